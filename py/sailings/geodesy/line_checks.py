"""The checks that the rhumb line and the geodesic share."""

from math import isfinite

from sailings.errors import InputError


def check_run(course_deg: float, distance_m: float) -> None:
    """Refuse a course and distance that set out no line."""
    if not isfinite(course_deg):
        raise InputError(f"The course {course_deg} is not a finite number.", "course")
    if not (isfinite(distance_m) and distance_m >= 0):
        raise InputError(f"The distance must be zero or more, not {distance_m} m.", "distance")


def check_along(course_deg: float | None, distance_m: float) -> None:
    """Refuse a distance along a line that leads nowhere."""
    if not isfinite(distance_m):
        raise InputError(f"The distance {distance_m} is not a finite number.", "distance")
    if distance_m and course_deg is None:
        raise InputError("A line from a point to itself has no course to follow.", "distance")
