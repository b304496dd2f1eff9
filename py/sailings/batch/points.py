"""The text for a position, a height or X Y Z, from the cells that give it."""

from collections.abc import Collection
from math import cos, hypot, radians, sin

from sailings.errors import InputError
from sailings.formats.common.imported import unreadable
from sailings.formats.tables.columns.numbers import NumberCells, is_bare
from sailings.formats.tables.headings.roles import Heading
from sailings.formats.tables.positions.hemispheres import PositionReader
from sailings.formats.tables.positions.named_places import check_not_placeholder
from sailings.formats.tables.rows import TableRow
from sailings.notation.measures import read_height, read_units, read_xyz
from sailings.notation.positions import read_position

_AGREEING_DEG = 1


def point_fields(fields: Collection[str], prefix: str) -> dict[str, tuple[str, str, str]]:
    """The fields that can give each of a tool's points: its position, its height, its X Y Z."""
    if "xyz" in fields:
        return {"from": ("position", "height", "xyz")}
    return {
        end: (name, f"{name}_height", f"{name}_xyz") if f"{name}_xyz" in fields else (name, "", "")
        for end in ("from", "to", "position")
        if (name := prefix + end) in fields
    }


def position_text(reader: PositionReader, row: TableRow) -> str:
    """What is no latitude and longitude goes to the tool as it is, for it may be a name or grid."""
    columns, text = reader.columns, reader.columns.text(row)
    if not columns.axes and columns.whole.first == "latitude":
        check_not_placeholder(text)
        try:
            read_position(text)
        except InputError:
            return text
    position = reader.read(row)
    return f"{position.lat_deg!r}, {position.lon_deg!r}"


def read_metres(heading: Heading, row: TableRow, numbers: NumberCells, units: str) -> float:
    """A height, or one of X, Y and Z. `units` is the row's cell in a column of units."""
    name = "height" if heading.role == "height" else heading.role.upper()
    if not (cell := row.cell(heading.column)):
        raise InputError(f"The {name} is missing.")
    text = numbers.text(cell, heading.unit)
    if units and is_bare(text) and read_units(units) != "m":
        raise InputError(f"It is not clear that {text} is in {units}. Write the unit after it.")
    try:
        return read_height(text)
    except InputError as error:
        raise unreadable(name, cell, error) from None


def xyz_text(x_m: float, y_m: float, z_m: float) -> str:
    # Mapping programs head the longitude X and the latitude Y.
    if 0 < max(abs(x_m), abs(y_m)) <= 360 and abs(z_m) < 20_000:
        raise InputError(
            "These look like degrees and a height, not metres from the centre. "
            "If so, head the columns lat, lon and height."
        )
    return f"{x_m!r};{y_m!r};{z_m!r}"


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
