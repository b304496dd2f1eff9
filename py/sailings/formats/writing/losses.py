"""What a format changes or has no place for, said to whoever saves a route in it."""

from sailings.formats.common.export import Writer
from sailings.formats.decoding.safe_xml import ILLEGAL
from sailings.formats.rtz.source_file import holds_more
from sailings.geodesy import WGS84, Ellipsoid
from sailings.navigation.routes.route import QUANTITIES, Route
from sailings.navigation.routes.schedule import Voyage
from sailings.notation.units import UNITS_M
from sailings.notes import Note, warning


def loss_notes(route: Route, voyage: Voyage, writer: Writer, earth: Ellipsoid) -> list[Note]:
    notes = []
    if lost := _lost(route, voyage, writer):
        between = "; " if len(lost) > 2 else " or "
        text = f"{writer.name} has no place for {between.join(lost)}."
        notes.append(Note(text, is_warning=any(lost.values())))
    texts = [
        route.name,
        voyage.vessel,
        voyage.name,
        *(w.name + w.all_remarks for w in route.waypoints),
    ]
    if writer.is_xml and ILLEGAL.search("".join(texts)):
        notes.append(Note("Characters that XML cannot hold were replaced in names by \ufffd."))
    if route.has("leg_note") and "leg_note" not in writer.holds and "remark" in writer.holds:
        text = f"{writer.name} has the notes on legs as remarks of the waypoints that they lead to."
        notes.append(Note(text))
    if route.datum and "datum" not in writer.holds:
        text = (
            f"The positions are on {route.datum} and are not shifted, "
            "but whatever opens the file will take them to be on WGS 84."
        )
        notes.append(warning(text))
    figure = earth.equatorial_radius_m, earth.flattening
    if figure != (WGS84.equatorial_radius_m, WGS84.flattening):
        text = (
            f"The positions are on {earth.name} and are not converted, "
            "but whatever opens the file will take them to be on WGS 84."
        )
        notes.append(warning(text))
    return notes


def _lost(route: Route, voyage: Voyage, writer: Writer) -> dict[str, bool]:
    """Each thing that will not be in the file, and whether it bears on how the route is sailed.

    The kind of line is not among them, since waypoints are added to stand for it.
    """
    lost = {}
    is_timed = bool(voyage.departure or voyage.speed_kn)
    for key, quantity in QUANTITIES.items():
        is_remark = quantity.kind == "text" and "remark" in writer.holds
        is_held = key in writer.holds or quantity.kind == "line" or is_remark
        if not is_held and (route.has(key) or (key == "speed_kn" and is_timed)):
            lost[quantity.plural] = quantity.kind != "text"
    if route.name and "route name" not in writer.holds:
        lost["the route's name"] = False
    if (voyage.vessel or voyage.name or voyage.draught) and "voyage" not in writer.holds:
        lost["the vessel, voyage and draught"] = False
    if holds_more(route) and "source file" not in writer.holds:
        lost["the rest of what its RTZ file held"] = True
    return lost


def added_note(name: str, added: int, tolerance_m: float) -> Note:
    start, within = f"{name} cannot mark a great-circle leg", written_tolerance(tolerance_m)
    if not added:
        return Note(f"{start}, but here the rhumb line keeps within {within} of each.")
    return Note(
        f"{start}, so {added:,} waypoint{'s were' if added > 1 else ' was'} added. "
        f"The rhumb lines between them keep within {within} of the great circle."
    )


def written_tolerance(tolerance_m: float) -> str:
    tolerance_nm = tolerance_m / UNITS_M["NM"]
    return f"{tolerance_nm:,.6g} NM" if tolerance_nm >= 0.01 else f"{tolerance_m:.6g} m"
