"""A position and height to X, Y, Z, or the reverse, and the position in every notation."""

from sailings.notation.style import NOTATIONS, Style
from sailings.report import Figure, Report, Value, Working, position_values
from sailings.report.space_points import HEIGHT_HINT, XYZ_HINT, point_mark, point_notes, read_point
from sailings.report.tool import FROM, Example, Field, Form, Tool
from sailings.tools.working.cartesian import conversion, latitudes


def compute(form: Form) -> Report:
    point, earth = read_point(form, "position", "height", "xyz"), form.earth
    position, geocentric_deg = point.position, point.geocentric_latitude_deg
    reduced_deg = earth.reduced_latitude_deg(position.lat_deg)

    height = Value("height_m", "metres", point.height_m, "height")
    geodetic = Figure("Geodetic", [*position_values(position), height])
    if "xyz" in form and form.style.precision == "chart":  # too coarse to stand alone beside them
        in_full = Style(form.style.notation, precision="survey").position(position)
        geodetic = geodetic._replace(remark=in_full)
    axes = zip("xyz", point.xyz_m, strict=True)
    cartesian = Figure("Cartesian", [Value(f"{a}_m", "metres", m, a.upper()) for a, m in axes])
    # To the millimetre whatever the precision, since these are for copying.
    written = [
        Figure(
            label,
            [Value(f"position_{key}", "text", Style(key, precision="survey").position(position))],
        )
        for key, label in NOTATIONS.items()
    ]
    given, found = (cartesian, geodetic) if "xyz" in form else (geodetic, cartesian)
    report = Report(
        answer=[found],
        details=[
            given,
            *written,
            Figure("Reduced latitude", [Value("reduced_lat_deg", "latitude", reduced_deg)]),
            Figure(
                "Geocentric latitude",
                [Value("geocentric_lat_deg", "latitude", geocentric_deg)],
                remark="Of the point at its height" if point.height_m else "",
            ),
        ],
        notes=point_notes(point, "The point", earth),
        marks=[point_mark(point, "Position", "position")],
    )
    if geocentric_deg is None:
        report.notes.append("The centre has no geocentric latitude.")
    if not form.brief:
        title = "X Y Z to geodetic, after Bowring" if "xyz" in form else "Geodetic to X Y Z"
        report.working = [
            Working(title, conversion(point, earth, form.style)),
            Working("Other latitudes", latitudes(point, reduced_deg, earth)),
        ]
    return report


_SURVEY = {"earth": "wgs84", "notation": "dms", "precision": "survey"}

TOOL = Tool(
    "convert",
    "Convert",
    "A position and height to Cartesian X Y Z and back, and into every notation.",
    [
        Field("position", "Position", "position", FROM.hint),
        Field("height", "Height", hint=HEIGHT_HINT),
        Field("xyz", "Or X Y Z", hint=XYZ_HINT, excludes=("position", "height")),
    ],
    compute,
    [
        Example(
            "North Sea, to X Y Z", {"position": "53°48′33.820″N 002°07′46.380″E", "height": "73"}
        ),
        Example("North Sea, from X Y Z", {"xyz": XYZ_HINT, **_SURVEY}),
        Example("Geostationary satellite", {"xyz": "36515241 -21082085 0", **_SURVEY}),
        Example("On the polar axis", {"xyz": "0 0 6356752.314245", **_SURVEY}),
    ],
)
