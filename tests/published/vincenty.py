"""The test lines of Vincenty's method, which is the one that Robbins gives.

Lines a to e are from T. Vincenty, "Direct and inverse solutions of geodesics on the ellipsoid with
application of nested equations", Survey Review, 1975. The last is Geoscience Australia's worked
example, from Flinders Peak to Buninyong. All were read from transcriptions.
"""

# Ellipsoid, start and end; the forward azimuth at each of them; metres.
LINES = {
    "a": (
        "bessel1841", (55.75, 0), (-33.433333333333, 108.216666666667),
        96.602444333333, 137.872781816667, 14110526.170,
    ),
    "b": (
        "intl1924", (37.331931575, 0), (26.128566516667, 41.476529802778),
        95.466564136111, 118.099711558333, 4085966.703,
    ),
    "c": (
        "intl1924", (35.269791283333, 0), (67.370771216667, 137.791198430556),
        15.739930138889, 144.927755963889, 8084823.839,
    ),
    "d": (
        "intl1924", (1, 0), (-0.998286322222, 179.296674991667),
        89, 91.001699258333, 19960000.000,
    ),
    "e": (
        "intl1924", (1, 0), (1.020885977778, 179.7716229),
        4.999999986111, 174.999968002778, 19780006.558,
    ),
    "Flinders Peak": (
        "grs80", (-37.951033416667, 144.424867888889), (-37.652821138889, 143.926495527778),
        306.868158333333, 307.173630555556, 54972.271,
    ),
}  # fmt: skip
