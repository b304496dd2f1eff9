"""Why a textbook's answer is not the one at the top, and the way to the sphere on which it is."""

from sailings.geodesy import NAUTICAL, Ellipsoid
from sailings.report import Offer, Working
from sailings.tools.working.exam.plane import MERCATOR_TITLE


def sphere_offers(tool: str, earth: Ellipsoid) -> list[Offer]:
    if not earth.is_earth or earth == NAUTICAL:
        return []
    return [Offer("Use the nautical sphere, as the books do", tool, {"earth": "nautical"})]


def with_sphere_remark(working: Working, tool: str, earth: Ellipsoid) -> Working:
    """A textbook's working, saying where it need not agree with the answer."""
    if earth.is_sphere or not working.steps:
        return working
    why = "The books' Earth is a sphere, so this differs from the answer on the ellipsoid."
    if working.title == MERCATOR_TITLE:
        why = "The parts are the ellipsoid's, as in the tables, but each 1′ of l is taken as equal."
    remark = f"{working.remark} {why}".lstrip()
    return working._replace(remark=remark, offers=sphere_offers(tool, earth))
