"""Why a textbook's answer is not the one at the top, and the way to the sphere on which it is."""

from math import radians

from sailings.geodesy import NAUTICAL, Ellipsoid
from sailings.navigation.methods.textbook import minute_m
from sailings.report import Offer, Working


def why_they_differ(earth: Ellipsoid) -> str:
    if earth.is_sphere:
        return "On a sphere only mid-latitude sailing differs, as it takes one latitude for a leg."
    equator_m, pole_m = (radians(earth.meridian_radius_m(lat) / 60) for lat in (0, 90))
    return (
        f"The textbook methods differ from the exact ones because they take every minute of arc as "
        f"{minute_m(earth):,.0f} m, whereas on this figure a minute of latitude grows from "
        f"{equator_m:,.0f} m at the equator to {pole_m:,.0f} m at the poles."
    )


def sphere_offers(tool: str, earth: Ellipsoid) -> list[Offer]:
    if not earth.is_earth or earth == NAUTICAL:
        return []
    return [Offer("Use the nautical sphere, as the books do", tool, {"earth": "nautical"})]


def beside_the_answer(working: Working, tool: str, earth: Ellipsoid) -> Working:
    """A textbook's working, saying where it need not agree with the answer."""
    if earth.is_sphere or not working.steps:
        return working
    why = "The books' Earth is a sphere, so this differs from the answer on the ellipsoid."
    if working.title == "Mercator":
        why = "The parts are the ellipsoid's, as in the tables, but each 1′ of l is taken as equal."
    remark = f"{working.remark} {why}".lstrip()
    return working._replace(remark=remark, offers=sphere_offers(tool, earth))
