"""What a format changes or has no place for, said to whoever saves a route in it."""

from sailings.formats.decoding.safe_xml import ILLEGAL
from sailings.formats.rtz.source_file import origin_of
from sailings.geodesy import WGS84, Ellipsoid
from sailings.navigation.routes.route import Route
from sailings.navigation.routes.schedule import Voyage
from sailings.notation.style import UNITS_M


def loss_notes(route: Route, voyage: Voyage, name: str, earth: Ellipsoid) -> list[str]:
    """`name` is the format's, as in GPX."""
    waypoints, notes = route.waypoints, []

    def has(*fields: str) -> bool:
        return any(getattr(w, field) not in (None, "") for field in fields for w in waypoints)

    origin = origin_of(route)
    is_timed = any((voyage.departure, voyage.speed_kn)) or has("speed_kn", "stay_s")
    # Each thing, the formats that hold it, and whether the route has it.
    things = (
        ("turn radii", "RTZ CSV", has("turn_radius_nm")),
        ("cross-track limits", "RTZ CSV", has("port_limit_nm", "starboard_limit_nm")),
        ("speeds, stays and times", "RTZ CSV GPX", is_timed),
        ("remarks", "RTZ CSV GPX GeoJSON", has("remark")),
        ("the route's name", "RTZ GPX GeoJSON KML", route.name),
        ("the vessel, voyage and draught", "RTZ", voyage.vessel or voyage.name or voyage.draught),
        ("the rest of what its RTZ file held", "RTZ", origin and origin.has_more),
    )
    if dropped := [thing for thing, holders, given in things if given and name not in holders]:
        notes.append(f"{name} has no place for {' or '.join(dropped)}.")
    if name == "CSV" and any(waypoint.line == "geodesic" for waypoint in waypoints[1:]):
        notes.append(
            "Great-circle legs are marked in the column “line”, which a plotter may ignore."
        )
    if name == "KML" and len(waypoints) > 1:
        notes.append("A globe viewer draws each leg as a great circle, and not as a rhumb line.")
    texts = "".join(
        [route.name, voyage.vessel, voyage.name, *(w.name + w.remark for w in waypoints)]
    )
    if name in ("GPX", "RTZ", "KML") and ILLEGAL.search(texts):
        notes.append("Characters that XML cannot hold were replaced in names by \ufffd.")
    figure = earth.equatorial_radius_m, earth.flattening
    if figure != (WGS84.equatorial_radius_m, WGS84.flattening):
        notes.append(
            f"The positions are on {earth.name} and are not converted, "
            "but whatever opens the file will take them to be on WGS 84."
        )
    return notes


def added_note(name: str, added: int, tolerance_m: float) -> str:
    start, within = f"{name} cannot mark a great-circle leg", written_tolerance(tolerance_m)
    if not added:
        return f"{start}, but here the rhumb line keeps within {within} of each."
    return (
        f"{start}, so {added:,} waypoint{'s were' if added > 1 else ' was'} added. "
        f"The rhumb lines between them keep within {within} of the great circle."
    )


def written_tolerance(tolerance_m: float) -> str:
    tolerance_nm = tolerance_m / UNITS_M["NM"]
    return f"{tolerance_nm:,.6g} NM" if tolerance_nm >= 0.01 else f"{tolerance_m:.6g} m"
