"""The zone that UTM is answered in: that asked for, or else that of the reference given."""

import re
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid, Position
from sailings.geodesy.grids import utm
from sailings.notation.grids import read_zoned, write_utm
from sailings.notes import Note, warning
from sailings.report import Offer
from sailings.report.tool import Field, Form

UTM_ZONE = Field("utm_zone", "UTM zone", hint="1 to 60, or standard; as given if left out")
STANDARD_ZONE = Offer("Use the standard zone", "convert", {UTM_ZONE.name: "standard"})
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
    def read(text: str) -> int | None:
        if (zone := _read_zone(text)) is not None:
            utm.check_reach(position, earth, zone)
        return zone

    zone = form.read(UTM_ZONE.name, read) if UTM_ZONE.name in form else given_zone(form)
    standard = utm.to_grid(position, earth)
    is_standard = zone in (None, standard.point.zone)
    return Gridded(standard if is_standard else utm.to_grid(position, earth, zone), standard.point)


def _read_zone(text: str) -> int | None:
    """None stands for the standard zone."""
    text = text.strip().lower()
    if text == "standard":
        return None
    if re.fullmatch("[0-9]{1,2}", text) and 1 <= int(text) <= 60:
        return int(text)
    raise InputError("Give the zone's number alone, from 1 to 60, or “standard”.")
