"""Areas against Planimeter, and distances by sea against Pub. 151."""

from statistics import median, quantiles

import pytest

from published import planimeter, pub151
from sailings import run
from sailings.tools import load


@pytest.mark.parametrize(("points", "line", "perimeter_m", "area_m2"), planimeter.POLYGONS)
def test_against_geographiclibs_polygons(points, line, perimeter_m, area_m2):
    found = run("area", {"points": points.replace("; ", "\n"), "line": line}).values()
    assert found["area_m2"] == pytest.approx(area_m2, abs=0.2)
    assert found["perimeter_m"] == pytest.approx(perimeter_m, abs=1e-6)


def test_against_pub_151s_hard_voyages():
    errors = []
    for start, end, published_nm in pub151.VOYAGES:
        fields = {"from": "{}, {}".format(*start), "to": "{}, {}".format(*end)}
        found_m = load("seaway").run(fields, brief=True).values()["total_distance_m"]
        errors.append(abs(found_m / 1852 / published_nm - 1))
    assert median(errors) < 0.015
    assert quantiles(errors, n=10)[-1] < 0.08
