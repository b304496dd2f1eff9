"""Finding where a function changes sign."""

from collections.abc import Callable


def root(
    f: Callable[[float], float], a: float, b: float, fa: float, fb: float, tolerance: float
) -> float:
    """The change of sign between a and b, where f has the values fa and fb of opposite sign.

    This is Chandrupatla's method: inverse quadratic interpolation where the last three points
    allow it, and bisection where they do not, so it also closes on a jump.
    """
    share = fa / (fa - fb)
    while fa and fb and abs(b - a) > 2 * tolerance:
        least = tolerance / abs(b - a)
        x = a + min(max(share, least), 1 - least) * (b - a)
        fx = f(x)
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        along, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
        share = 0.5
        if rise * rise < along and (1 - rise) ** 2 < 1 - along:
            share = fa / (fb - fa) * fc / (fb - fc)
            share += (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
    return a if abs(fa) < abs(fb) else b
