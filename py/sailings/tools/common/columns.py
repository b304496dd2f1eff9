"""What the tools' tables have in common."""

from collections.abc import Sequence

from sailings.notation.style import Scalar
from sailings.report import Column, Row

POSITION_COLUMNS = (
    Column("lat_deg", "Latitude", "latitude"),
    Column("lon_deg", "Longitude", "longitude"),
)


def table_row(columns: Sequence[Column], *cells: Scalar) -> Row:
    """The cells, in the order of the columns, under their keys."""
    return {column.key: cell for column, cell in zip(columns, cells, strict=True)}
