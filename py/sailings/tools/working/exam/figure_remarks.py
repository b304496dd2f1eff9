"""Whether a textbook's method is worked on the figure that the books use, and the way to that.

The books take 1′ as 1 NM, as on the nautical sphere, but their meridional parts are a spheroid's.
So every method gives their answer on WGS 84, and every method but Mercator's on that sphere.
"""

from sailings.geodesy import NAUTICAL, WGS84, Ellipsoid
from sailings.navigation.methods.textbook import minute_m
from sailings.report import Offer, Working
from sailings.tools.working.exam.plane import MERCATOR_TITLE


def sphere_offers(tool: str, earth: Ellipsoid) -> list[Offer]:
    if not earth.is_earth or earth == NAUTICAL:
        return []
    return [Offer("Use the nautical sphere (not for Mercator)", tool, {"earth": "nautical"})]


def _spheroid_offers(tool: str, earth: Ellipsoid) -> list[Offer]:
    if not earth.is_earth or earth == WGS84:
        return []
    return [Offer("Use WGS 84, for the books' answer", tool, {"earth": "wgs84"})]


def with_figure_remark(working: Working, tool: str, earth: Ellipsoid) -> Working:
    """A textbook's working, saying where it need not agree with the book, or with the answer."""
    if not working.steps:
        return working
    if working.title == MERCATOR_TITLE:
        why, offers = mercator_remark(earth), _spheroid_offers(tool, earth)
    else:
        why, offers = _minute_remark(earth), sphere_offers(tool, earth)
    return working._replace(remark=f"{working.remark} {why}".strip(), offers=offers)


def mercator_remark(earth: Ellipsoid) -> str:
    if earth == WGS84:
        return (
            "Mercator sailing is worked as in the books: "
            "the meridional parts are the spheroid's, and each 1′ of latitude is 1 NM."
        )
    if earth.is_earth and not earth.is_sphere:
        return (
            f"Mercator sailing here takes the meridional parts of {earth.name}, "
            "so it may differ a little from a book whose tables are of another spheroid."
        )
    return (
        "Mercator sailing here does not give the books' answer: they take the meridional parts "
        "from the Earth's spheroid, as WGS 84 does, and these are of the figure chosen."
    )


def _minute_remark(earth: Ellipsoid) -> str:
    if earth == NAUTICAL:
        return ""
    if earth.is_earth and not earth.is_sphere:
        return (
            "This is worked as in the books, on a sphere where 1′ is 1 NM, "
            "so it differs from the answer on the ellipsoid."
        )
    return f"This is not on the books' sphere: 1′ is {minute_m(earth):,.2f} m here, and not 1 NM."
