"""Reading a point in space, from a position and a height or from X, Y, Z."""

from collections.abc import Iterator

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid
from sailings.geodesy.cartesian import Point, from_cartesian, from_geodetic, has_several_normals
from sailings.notation.measures import read_height, read_xyz
from sailings.notes import Note, warning
from sailings.report import Mark
from sailings.report.tool import Field, Form

HEIGHT = Field("height", "Height", hint="Metres above the ellipsoid; 0 if left out")
XYZ = Field("xyz", "Or X Y Z", hint="3771793.968 140253.342 5124304.349")
# Beyond this a double no longer holds a tenth of a millimetre.
_FARTHEST_M = 1e11


def read_point(form: Form, position: str, height: str, xyz: str) -> Point:
    """The point given in whichever of these three fields are filled."""
    if xyz in form:
        xyz_m = form.read(xyz, read_xyz)
        _check_reach(max(map(abs, xyz_m)), xyz)
        return from_cartesian(xyz_m, form.earth)
    if position not in form:
        raise InputError("Give a position, such as 35°10.0′N 140°00.0′E, or else X Y Z.", position)
    place, height_m = form.position(position), form.optional(height, read_height) or 0.0
    _check_reach(abs(height_m), height)
    return from_geodetic(place, height_m, form.earth)


def point_mark(point: Point, label: str, field: str) -> Mark:
    """A point can be dragged only if it was given as a position."""
    if point.reduced_deg:
        return Mark("point", point.position, label)
    return Mark("end", point.position, label, field)


def point_notes(point: Point, name: str, earth: Ellipsoid) -> Iterator[Note]:
    """Where the point has more than one set of geodetic coordinates, or looks like a slip."""
    if not point.reduced_deg:
        if point.height_m <= -point.normal_m * (1 - earth.eccentricity_squared):
            yield warning(
                f"{name} is so deep that another part of the surface is as near or nearer, "
                "so its X Y Z may convert back to a different position and height."
            )
        return
    if _looks_projected(point, earth):
        yield warning(
            f"{name} is far from the surface, and its X Y Z look like an easting, a northing "
            "and a height. X Y Z are metres from the centre. "
            "Give UTM as a position, with its zone."
        )
    if has_several_normals(point, earth):
        yield warning(
            f"{name} is so near the centre that its latitude and height are not unique. "
            "Those of the nearest point of the surface are used; of two, the northern."
        )
    if not point.axis_distance_m:
        yield Note(f"{name} is on the polar axis, where any longitude will do; 0° is used.")


def _looks_projected(point: Point, earth: Ellipsoid) -> bool:
    """Whether X and Y are as a grid's are, Z is a height on land, and the point is not on land."""
    *across_m, z_m = point.xyz_m
    is_on_a_grid = all(1000 < length_m < 1e7 for length_m in across_m)
    return earth.is_earth and is_on_a_grid and abs(z_m) < 9000 and not -500 < point.height_m < 9000


def _check_reach(length_m: float, field: str) -> None:
    if length_m > _FARTHEST_M:
        raise InputError("This is more than 100 million km. Give it in metres.", field)
