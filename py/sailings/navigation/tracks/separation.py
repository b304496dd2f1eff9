"""How far the rhumb line lies from the geodesic between the same ends.

The separation is the greatest, over the rhumb line's points, of the shortest distance to the
geodesic. It is found on a conformal sphere, which settles a short leg; refined on the ellipsoid
for a long one; and searched for between nearly antipodal ends.
"""

from collections.abc import Callable, Sequence
from math import inf, pi, sin
from typing import NamedTuple

from sailings.geodesy import Ellipsoid, Position
from sailings.geodesy.angles import longitude_difference
from sailings.navigation.tracks.conformal import ConformalLeg
from sailings.navigation.tracks.offsets import Correction, Farthest, Offsets

_COINCIDE = Farthest(0.0, None, None)
# An error of this many radii, 6 µm on the Earth, is not worth refining.
_NEGLIGIBLE = 1e-12


class Separation(NamedTuple):
    """A leg's lobes, the greatest first, and how that one was found. Coinciding lines have none.

    `sphere` is None after a search. `corrections` is empty where the sphere was enough.
    """

    lobes: Sequence[Farthest]
    sphere: ConformalLeg | None = None
    sphere_m: float = 0.0
    corrections: Sequence[Correction] = ()

    @property
    def greatest(self) -> Farthest:
        return self.lobes[0] if self.lobes else _COINCIDE


def farthest(start: Position, end: Position, earth: Ellipsoid) -> Farthest:
    """The point of the rhumb line that lies farthest from the geodesic."""
    return separation(start, end, earth, least_share=0.5).greatest


def separation(
    start: Position, end: Position, earth: Ellipsoid, least_share: float = 0.001
) -> Separation:
    """The farthest point, and across the equator a second lobe if it is this share of the first."""
    if _coincide(start, end, earth):
        return Separation([])
    sphere = ConformalLeg(start, end, earth)
    error = _relative_error(sphere)
    if error == inf:
        return _search(start, end, earth, least_share)
    lobes = [lobe for lobe in sphere.lobes() if lobe.offset]
    greatest = max((abs(lobe.offset) for lobe in lobes), default=0.0)
    offsets = Offsets(start, end, earth) if greatest * error > _NEGLIGIBLE else None
    found = []
    for lobe in lobes:
        share, sphere_m = abs(lobe.offset) / greatest, abs(lobe.offset) * sphere.radius_m
        if share < least_share - 2 * error * least_share:
            continue
        position = sphere.position(lobe)
        if not offsets:
            point = Farthest(sphere_m, position, sphere.abeam(lobe))
            found.append(Separation([point], sphere, sphere_m))
        elif refined := offsets.refine(position, sphere.abeam_share(lobe)):
            found.append(Separation([refined[0]], sphere, sphere_m, refined[1]))
        elif share > 0.5 - error:
            return _search(start, end, earth, least_share)
    if len(found) < 2:
        return found[0] if found else Separation([])
    first, second = found[::-1] if _exceeds(found[1].greatest, found[0].greatest) else found
    return first._replace(lobes=[*first.lobes, *second.lobes])


def bounds_m(start: Position, end: Position, earth: Ellipsoid) -> tuple[float, float]:
    """The least and the most that the separation can be, for far less than it costs to find."""
    if _coincide(start, end, earth):
        return 0.0, 0.0
    sphere = ConformalLeg(start, end, earth)
    error = _relative_error(sphere)
    if error == inf:
        return 0.0, inf
    sphere_m = sphere.radius_m * max((abs(lobe.offset) for lobe in sphere.lobes()), default=0.0)
    if sphere_m * error <= _NEGLIGIBLE * sphere.radius_m:
        return sphere_m, sphere_m
    return sphere_m / (1 + error), sphere_m * (1 + error)


def worst_leg(bounds: Sequence[tuple[float, float]], exact_m: Callable[[int], float]) -> int:
    """The index of the leg that strays most, measuring only those that could be it."""
    worst, worst_m = 0, -inf
    for index in sorted(range(len(bounds)), key=lambda i: -bounds[i][1]):
        if bounds[index][1] <= worst_m:
            break
        if (stray_m := exact_m(index)) > worst_m:
            worst, worst_m = index, stray_m
    return worst


def _coincide(start: Position, end: Position, earth: Ellipsoid) -> bool:
    """Whether the leg is a meridian, or a part of the equator that is the shortest way."""
    if start.lon_deg == end.lon_deg or start.is_pole or end.is_pole:
        return True
    if start.lat_deg or end.lat_deg:
        return False
    dlon_deg = abs(longitude_difference(start.lon_deg, end.lon_deg))
    return dlon_deg < 180 and dlon_deg <= 180 * (1 - earth.flattening)


def _relative_error(sphere: ConformalLeg) -> float:
    """A measured bound on the sphere's relative error. There is none near the antipode."""
    earth, arc = sphere.earth, sphere.arc
    if arc > pi * (0.99 - 2 * earth.flattening):
        return inf
    return earth.eccentricity_squared * arc**3 / sin(arc) / 4 if arc else 0.0


def _search(start: Position, end: Position, earth: Ellipsoid, least_share: float) -> Separation:
    lobes = Offsets(start, end, earth).search()
    greatest = _COINCIDE
    for lobe in lobes:
        greatest = lobe if _exceeds(lobe, greatest) else greatest
    if not greatest.distance_m:
        return Separation([])
    least_m = least_share * greatest.distance_m
    lesser = [lobe for lobe in lobes if lobe is not greatest and lobe.distance_m >= least_m]
    return Separation([greatest, *lesser])


def _exceeds(later: Farthest, earlier: Farthest) -> bool:
    """Of two lobes that are mirror images, the earlier stands, whatever the rounding."""
    return later.distance_m > earlier.distance_m * (1 + 1e-11)
