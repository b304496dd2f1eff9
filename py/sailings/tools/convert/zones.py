"""The zone that UTM is answered in: that asked for, or else the standard one."""

import re
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid, Position
from sailings.geodesy.grids import utm
from sailings.notation.grids import read_zoned, write_utm
from sailings.notes import Note, warning
from sailings.report import Figure, Value
from sailings.report.tool import Field, Form

UTM_ZONE = Field("utm_zone", "UTM zone", hint="1 to 60; the standard one if left out")
# A zone is 334 km to each side of its central meridian at most, and MGRS letters it to here.
_FAR_M = 400_000


class Gridded(NamedTuple):
    """A position in the zone of the answer, and in its standard zone, which may be the same."""

    chosen: utm.Projected
    standard: utm.GridPoint

    @property
    def is_standard(self) -> bool:
        return self.chosen.point.zone == self.standard.zone

    def zone_notes(self, on_datum: str) -> list[Note]:
        """Of a zone that is not the standard one. `on_datum` is such as " on ED50", or empty."""
        standard = write_utm(self.standard, 3)
        notes = [Note(f"In its standard zone, the position{on_datum} is {standard}.")]
        zone, north, easting_m, _ = self.chosen.point
        off_m = abs(easting_m - utm.false_origin_m(zone, north)[0])
        if zone != utm.UPS and off_m > _FAR_M:
            notes.append(
                warning(
                    f"The position{on_datum} is far outside zone {zone}, "
                    f"{off_m / 1000:,.0f} km from its central meridian. Check the zone."
                )
            )
        return notes


def given_zone(form: Form) -> int | None:
    """The zone of the position, if it is a grid reference."""
    found = read_zoned(form.texts.get("position", ""), form.earth)
    return found.zone if found else None


def on_grid(position: Position, earth: Ellipsoid, form: Form) -> Gridded:
    def read(text: str) -> utm.Projected:
        zone = _read_zone(text)
        utm.check_reach(position, earth, zone)
        return utm.to_grid(position, earth, zone)

    standard = utm.to_grid(position, earth)
    return Gridded(form.optional(UTM_ZONE.name, read) or standard, standard.point)


def given_zone_figure(position: Position, earth: Ellipsoid, form: Form, on_datum: str) -> Figure:
    """The answer in the zone that the position was given in. It is blank if that is no news."""
    zone, text = given_zone(form), None
    if zone not in (None, utm.zone_of(position)) and UTM_ZONE.name not in form:
        text = write_utm(utm.to_grid(position, earth, zone).point, 3)
    return Figure(f"UTM{on_datum}, in the zone given", [Value("given_zone_utm", "text", text)])


def _read_zone(text: str) -> int:
    if re.fullmatch("[0-9]{1,2}", text.strip()) and 1 <= int(text) <= 60:
        return int(text)
    raise InputError("Give the zone's number alone, from 1 to 60.")
