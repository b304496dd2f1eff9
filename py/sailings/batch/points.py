"""The text for a position field, from the cells that give it."""

from math import cos, hypot, radians, sin

from sailings.errors import InputError
from sailings.formats.tables.hemispheres import PositionReader
from sailings.formats.tables.named_places import check_not_placeholder
from sailings.formats.tables.rows import TableRow
from sailings.notation.measures import read_xyz
from sailings.notation.positions import read_position

_AGREEING_DEG = 1


def position_text(reader: PositionReader, row: TableRow) -> str:
    """What is no latitude and longitude goes to the tool as it is, for it may be a name or grid."""
    place, text = reader.place, reader.place.text(row)
    if not place.axes and (not place.whole or place.whole.first == "latitude"):
        check_not_placeholder(text)
        try:
            read_position(text)
        except InputError:
            return text
    position = reader.read(row)
    return f"{position.lat_deg!r}, {position.lon_deg!r}"


def check_agreement(xyz: str, position: str) -> None:
    """Refuse X Y Z that lie elsewhere than the position beside them, as a map grid's would."""
    x_m, y_m, z_m = read_xyz(xyz)
    try:
        given = read_position(position)
    except InputError:
        return
    lat, lon = radians(given.lat_deg), radians(given.lon_deg)
    along_m = (x_m * cos(lon) + y_m * sin(lon)) * cos(lat) + z_m * sin(lat)
    if along_m < hypot(x_m, y_m, z_m) * cos(radians(_AGREEING_DEG)):
        raise InputError(
            "X Y Z, as metres from the centre, are far from the position beside them. "
            "Take out the columns that are not to be used."
        )
