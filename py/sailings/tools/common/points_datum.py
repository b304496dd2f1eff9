"""The field `datum` of the tools that take points, and the warning that calls for it."""

from collections.abc import Sequence
from dataclasses import replace

from sailings.errors import InputError
from sailings.geodesy import WGS84, Ellipsoid, Geodesic, Position
from sailings.geodesy.datums import DATUMS, Datum, shift
from sailings.navigation.routes.route import Route
from sailings.notation.datums import datum_key
from sailings.notes import Note, Remedy, warning
from sailings.report.tool import DATUM, Form

_WGS84 = DATUMS["wgs84"]
_DECIMALS = 9  # a tenth of a millimetre


def chosen_datum(form: Form) -> Datum | None:
    if datum := DATUMS.get(form.choice(DATUM)):
        require_earth(form.earth)
    return datum


def require_earth(earth: Ellipsoid, field: str = DATUM.name) -> None:
    if not earth.is_earth:
        cause = f"These are datums of the Earth, and the figure chosen is {earth.name}."
        raise InputError(cause, field)


def grid_ellipsoid(form: Form) -> Ellipsoid:
    """That on which grid references among the points are read."""
    datum = chosen_datum(form)
    return datum.ellipsoid if datum else form.earth


def on_wgs84(position: Position, datum: Datum) -> Position:
    if not (stages := shift(position, 0.0, datum, _WGS84)):
        return position
    end = stages[-1].end.position
    return Position(round(end.lat_deg, _DECIMALS), round(end.lon_deg, _DECIMALS))


def shifted_route(route: Route, datum: Datum) -> Route:
    waypoints = (replace(one, position=on_wgs84(one.position, datum)) for one in route.waypoints)
    return replace(route, waypoints=tuple(waypoints), datum="")


def datum_notes(stated: str, chosen: Datum | None, positions: Sequence[Position]) -> list[Note]:
    """On the datum that the points say they are on, and the one that they are shifted from."""
    if not (chosen and positions):
        return [_unshifted(stated, positions[0])] if stated and positions else []
    notes = []
    if stated not in ("", chosen.name):
        notes.append(
            warning(f"The points are said to be on {stated}, but are taken as on {chosen.name}.")
        )
    if transformation := chosen.transformation:
        size = f"by about {_shift_m(positions[0], chosen):,.0f} m"
        accuracy = f"good to {transformation.accuracy_m:g} m (EPSG:{transformation.epsg})"
        notes.append(
            Note(f"The points are shifted from {chosen.name} to WGS 84, {size}, {accuracy}.")
        )
        if not all(map(transformation.covers, positions)):
            notes.append(
                warning(
                    f"Some points are outside {transformation.area}, which that shift is for. "
                    "There it may be far less accurate."
                )
            )
    return notes


def _unshifted(stated: str, first: Position) -> Note:
    start = f"The points are on {stated}, not WGS 84"
    if not (key := datum_key(stated)):
        return warning(
            f"{start}, and Sailings cannot shift them. They may be hundreds of metres out."
        )
    shift_m = _shift_m(first, DATUMS[key])
    text = f"{start}, and have not been shifted. The shift is about {shift_m:,.0f} m."
    return Note(text, is_warning=True, remedy=Remedy("Shift to WGS 84", DATUM.name, key))


def _shift_m(position: Position, datum: Datum) -> float:
    return Geodesic.between(position, on_wgs84(position, datum), WGS84).distance_m
