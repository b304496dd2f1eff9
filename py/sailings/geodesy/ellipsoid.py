"""An oblate ellipsoid of revolution, and the measures of its meridians and parallels."""

from dataclasses import dataclass
from functools import cached_property
from math import atan2, atanh, degrees, radians, sin, sqrt

from sailings.errors import InputError
from sailings.geodesy.angles import sincos

GREATEST_FLATTENING = 1 / 8


@dataclass(frozen=True)
class Ellipsoid:
    """An ellipsoid given by its equatorial radius a and its flattening f = (a − b) / a.

    A flattening of 0 is a sphere. `body` is "Earth" where the Earth's coasts and magnetic
    field belong on the ellipsoid; left out, that is judged by its size.
    """

    equatorial_radius_m: float
    flattening: float = 0.0
    name: str = "Custom"
    body: str = ""

    def __post_init__(self) -> None:
        if not 1 <= self.equatorial_radius_m <= 1e10:
            raise InputError(
                f"The radius must be from 1 m to 10 million km, not {self.equatorial_radius_m:g} m."
            )
        if not 0 <= self.flattening <= GREATEST_FLATTENING:
            raise InputError(f"The flattening must be from 0 to 1/8, not {self.flattening:.6g}.")
        if not self.body and 6.35e6 <= self.equatorial_radius_m <= 6.4e6 and self.flattening < 0.01:
            object.__setattr__(self, "body", "Earth")

    @property
    def is_earth(self) -> bool:
        return self.body == "Earth"

    @property
    def is_sphere(self) -> bool:
        return self.flattening == 0

    @cached_property
    def polar_radius_m(self) -> float:
        """b = a (1 − f)"""
        return self.equatorial_radius_m * (1 - self.flattening)

    @cached_property
    def eccentricity_squared(self) -> float:
        """e² = f (2 − f)"""
        return self.flattening * (2 - self.flattening)

    @cached_property
    def eccentricity(self) -> float:
        return sqrt(self.eccentricity_squared)

    @property
    def equal_volume_radius_m(self) -> float:
        """R = ∛(a² b)"""
        return float(self.equatorial_radius_m * (1 - self.flattening) ** (1 / 3))

    @property
    def equal_area_radius_m(self) -> float:
        """R² = (a² + b² artanh(e) / e) / 2"""
        e = self.eccentricity
        stretch = atanh(e) / e if e else 1.0
        return sqrt((self.equatorial_radius_m**2 + self.polar_radius_m**2 * stretch) / 2)

    def normal_radius_m(self, lat_deg: float) -> float:
        """N = a / √(1 − e² sin²φ), the radius of curvature in the prime vertical."""
        sin_lat = sin(radians(lat_deg))
        return self.equatorial_radius_m / sqrt(1 - self.eccentricity_squared * sin_lat**2)

    def meridian_radius_m(self, lat_deg: float) -> float:
        """M = N³ (1 − e²) / a², the radius of curvature of the meridian."""
        normal_m = self.normal_radius_m(lat_deg)
        return normal_m**3 * (1 - self.eccentricity_squared) / self.equatorial_radius_m**2

    def parallel_radius_m(self, lat_deg: float) -> float:
        """r = N cos φ, the distance from the polar axis."""
        return self.normal_radius_m(lat_deg) * sincos(lat_deg)[1]

    def reduced_latitude_deg(self, lat_deg: float) -> float:
        """tan β = (1 − f) tan φ"""
        sin_lat, cos_lat = sincos(lat_deg)
        return degrees(atan2((1 - self.flattening) * sin_lat, cos_lat))

    def meridian_arc_m(self, lat_deg: float) -> float:
        """The distance along a meridian from the equator, north positive."""
        mean_m, harmonics_m = self.meridian_series
        lat = radians(lat_deg)
        return mean_m * lat + sum(m * sin(2 * k * lat) / 2 for k, m in enumerate(harmonics_m, 1))

    @cached_property
    def meridian_series(self) -> tuple[float, tuple[float, ...]]:
        """m₀ and m₁, m₂, … of the meridian arc m₀ φ + ½ Σ mₖ sin 2kφ, to full double precision.

        With n = f / (2 − f), M = a (1 − n)² (1 + n) |1 + n exp 2iφ|⁻³. Each of the two
        conjugate factors is a binomial series, and their product is a Fourier series.
        """
        n = self.flattening / (2 - self.flattening)
        binomial = [1.0]
        while abs(term := binomial[-1] * -n * (1 + 0.5 / len(binomial))) > 1e-16:
            binomial.append(term)
        scale_m = self.equatorial_radius_m * (1 - n) ** 2 * (1 + n)
        fourier_m = [
            scale_m * sum(p * q for p, q in zip(binomial, binomial[k:], strict=False))
            for k in range(len(binomial))
        ]
        return fourier_m[0], tuple(2 * m / k for k, m in enumerate(fourier_m[1:], 1))
