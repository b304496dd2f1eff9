"""The named ellipsoids: the Earth's from EPSG and the IERS, other bodies' from the IAU (2015)."""

from math import pi

from sailings.geodesy.ellipsoid import Ellipsoid

NAUTICAL_MILE_M = 1852.0


def _earth(name: str, a_m: float, inverse_flattening: float) -> Ellipsoid:
    return Ellipsoid(a_m, 1 / inverse_flattening, name, "Earth")


def _by_axes(name: str, a_m: float, b_m: float, body: str = "") -> Ellipsoid:
    return Ellipsoid(a_m, (a_m - b_m) / a_m, name, body or name)


WGS84 = _earth("WGS 84", 6378137.0, 298.257223563)
BESSEL = _earth("Bessel 1841", 6377397.155, 299.1528128)
NAUTICAL = Ellipsoid(NAUTICAL_MILE_M * 10800 / pi, 0.0, "Nautical sphere (1′ = 1 NM)")

ELLIPSOIDS = {
    "wgs84": WGS84,
    "grs80": _earth("GRS 80", 6378137.0, 298.257222101),
    "airy1830": _earth("Airy 1830", 6377563.396, 299.3249646),
    "airy1849": _earth("Airy Modified 1849", 6377340.189, 299.3249646),
    "australian": _earth("Australian National", 6378160.0, 298.25),
    "bessel1841": BESSEL,
    "cgcs2000": _earth("CGCS2000", 6378137.0, 298.257222101),
    "clarke1866": _by_axes("Clarke 1866", 6378206.4, 6356583.8, "Earth"),
    "clarke1880": _earth("Clarke 1880 (RGS)", 6378249.145, 293.465),
    "clarke1880ign": _by_axes("Clarke 1880 (IGN)", 6378249.2, 6356515.0, "Earth"),
    "everest1830": _earth("Everest 1830 (1937 Adjustment)", 6377276.345, 300.8017),
    "grs67": _earth("GRS 1967", 6378160.0, 298.247167427),
    "gsk2011": _earth("GSK-2011", 6378136.5, 298.2564151),
    "helmert1906": _earth("Helmert 1906", 6378200.0, 298.3),
    "iers1992": _earth("IERS 1992", 6378136.3, 298.257),
    "iers2010": _earth("IERS 2003 / 2010", 6378136.6, 298.25642),
    "intl1924": _earth("International 1924", 6378388.0, 297.0),
    "krassowsky1940": _earth("Krassowsky 1940", 6378245.0, 298.3),
    "pz90": _earth("PZ-90", 6378136.0, 298.257839303),
    "wgs72": _earth("WGS 72", 6378135.0, 298.26),
    "nautical": NAUTICAL,
    "moon": _by_axes("Moon", 1737400.0, 1737400.0),
    "mercury": _by_axes("Mercury", 2440530.0, 2438260.0),
    "venus": _by_axes("Venus", 6051800.0, 6051800.0),
    "mars": _by_axes("Mars", 3396190.0, 3376200.0),
    "jupiter": _by_axes("Jupiter", 71492000.0, 66854000.0),
    "saturn": _by_axes("Saturn", 60268000.0, 54364000.0),
    "uranus": _by_axes("Uranus", 25559000.0, 24973000.0),
    "neptune": _by_axes("Neptune", 24764000.0, 24341000.0),
}
