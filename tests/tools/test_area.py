"""The area and perimeter of a polygon, and the warning of edges that cross."""

import itertools
import math
import random
import shutil
import subprocess

import pytest
from scipy.integrate import quad

from sailings import Ellipsoid, Geodesic, InputError, Position, RhumbLine, run
from sailings.geodesy.geometry.areas import strip
from sailings.geodesy.geometry.intersections import intersect
from sailings.geodesy.geometry.self_intersections import self_intersection
from sailings.jobs import finish
from sailings.tools import load

LINES = "rhumb", "geodesic"
RADIUS_M = 1852 * 10800 / math.pi


def area(points, line="geodesic", **rest):
    report = run("area", {"points": points.replace("; ", "\n"), "line": line, **rest})
    return report.values(), " ".join(report.to_dict()["notes"])


@pytest.mark.parametrize(
    ("points", "line", "perimeter_m", "area_m2"),
    [
        ("89, 0; 89, 90; 89, 180; 89, -90", "geodesic", 631819.87452801, 24952305678.000),
        ("0, -1; -1, 0; 0, 1; 1, 0", "geodesic", 627598.27316536, 24619419146.886),
        ("90, 0; 0, 0; 0, 90", "geodesic", 30022685.63002007, 63758202715511.055),
        ("89, 0.1; 89, 90.1; 89, -179.9", "geodesic", 539297.66709241, 12476152839.000),
        ("9, -0.00000000000001; 9, 180; 9, 0", "geodesic", 36026861.80766834, 0),
        (
            "41, -111.05; 41, -104.05; 45, -104.05; 45, -111.05",
            "rhumb",
            2029616.31495238,
            253588376329.168,
        ),
        (
            "66 33 44N 0E; 66 33 44N 180E; 66 33 44N 0E",
            "rhumb",
            15985058.78324985,
            21208418252304.688,
        ),
    ],
)
def test_against_geographiclibs_own_tests(points, line, perimeter_m, area_m2):
    found, _ = area(points, line)
    assert found["area_m2"] == pytest.approx(area_m2, abs=0.2)
    assert found["perimeter_m"] == pytest.approx(perimeter_m, abs=1e-6)


@pytest.mark.skipif(not shutil.which("Planimeter"), reason="needs GeographicLib's Planimeter")
@pytest.mark.parametrize("line", LINES)
def test_against_planimeter(line):
    uniform, polygons = random.Random(1).uniform, []
    for count in range(90):
        size, lat, lon = 10 ** uniform(-4, 2.3), uniform(-89, 89), uniform(-180, 180)
        height = size * (1 if count % 3 else 10 ** uniform(-10, 0))  # some nearly east and west
        lats = (max(-90, min(90, lat + uniform(-height, height))) for _ in range(3 + count % 4))
        corners = [(x, math.remainder(lon + uniform(-size, size), 360)) for x in lats]
        if sum(abs(x) == 90 for x, _ in corners) <= (line == "geodesic"):
            polygons.append("".join(f"{x:.13f} {y:.13f}\n" for x, y in corners))
    command = ["Planimeter", "-p", "9", *["-R"] * (line == "rhumb")]
    output = subprocess.check_output(command, input="\n".join(polygons), text=True)
    for points, row in zip(polygons, output.splitlines(), strict=True):
        found = load("area").run({"points": points, "line": line}, brief=True).values()
        _, perimeter_m, area_m2 = map(float, row.split())
        assert abs(found["area_m2"] - abs(area_m2)) < 1 + 1e-10 * abs(area_m2), points
        assert found["perimeter_m"] == pytest.approx(perimeter_m, abs=1e-5)


@pytest.mark.parametrize("lats", [(10, 50), (-70, 85), (40, 40 + 1e-9), (-33, -33), (30, -30.1)])
def test_a_rhumb_strip_on_the_flattest_figure_against_quadrature(lats):
    earth = Ellipsoid(6378137, 1 / 8)

    def over(f, start, end):
        return quad(lambda t: f(start + (end - start) * t), 0, 1, epsabs=0, epsrel=1e-12)[0]

    def zone(lat):
        ring = over(lambda x: earth.meridian_radius_m(x) * earth.parallel_radius_m(x), 0, lat)
        return ring * math.radians(lat)

    def stretch(lat):
        return earth.meridian_radius_m(lat) / earth.parallel_radius_m(lat)

    mean = quad(
        lambda t: zone(x := lats[0] + (lats[1] - lats[0]) * t) * stretch(x),
        0,
        1,
        epsabs=0.5,
        epsrel=1e-13,
    )[0]
    edge = RhumbLine.between(Position(lats[0], 0), Position(lats[1], 90), earth)
    assert strip(edge).area_m2 == pytest.approx(mean / over(stretch, *lats) * math.pi / 2, abs=0.5)


@pytest.mark.parametrize("line", LINES)
@pytest.mark.parametrize(
    ("points", "share"),
    [
        ("90, 33; 0, 0; 0, 90", 1 / 8),
        ("0, 135; 0, -135; -90, 0; 0, 135", 1 / 8),
        ("90, 0; 90, 90; 0, 90; 0, 0", 1 / 8),
        ("90, 0; 0, 10; -90, 50; 0, 70", 1 / 6),
        ("0, 0; 0, 120; 0, -120", 1 / 2),
    ],
)
def test_shares_of_a_sphere_either_way_round(points, share, line):
    for order in points, "; ".join(reversed(points.split("; "))):
        found, notes = area(order, line, earth="nautical")
        assert found["area_m2"] == pytest.approx(share * 4 * math.pi * RADIUS_M**2, abs=0.5)
        assert "cross" not in notes


@pytest.mark.parametrize("line", LINES)
@pytest.mark.parametrize(
    ("points", "tangled"),
    [
        ("0, 0; 1, 1; 0, 1; 1, 0", True),
        ("0, 179; 1, -179; 0, -179; 1, 179", True),
        ("0, 0; 2, 0; 1, 1; 1, -1", True),
        ("-1, -1; 0, 0; 1, 1; -1, 1; 0, 0; 1, -1", True),
        ("-1, -1; 0, 0; 1, 1; 0, 2; 0, -2", True),
        ("80, 0; 80, 120; 80, -120; 70, 40; 89, 60", True),
        ("0, 0; 0, 1; 0, 2; 1, 2; 2, 2; 2, 1; 1, 1; 1, 0; 0, 0", False),
        ("0, 170; 0, 180; 5, 180; 5, -170; 9, -170; 9, 170", False),
        ("80, 0; 80, 90; 80, 180; 80, -90", False),
    ],
)
def test_edges_that_cross_are_warned_of(points, tangled, line):
    assert ("Check the order" in area(points, line)[1]) == tangled


@pytest.mark.parametrize("kind", [RhumbLine, Geodesic])
def test_the_sweep_finds_what_trying_every_pair_does(kind):
    draw, outcomes = random.Random(2), set()
    for count in range(60):
        lat, lon, size = draw.uniform(-80, 80), draw.choice([0, 178]), draw.choice([0.01, 2])
        grid = [Position(lat + size * i, lon + size * j) for i in range(4) for j in range(4)]
        corners = draw.sample(grid, 4 + count % 2)
        edges = [kind.between(*ends) for ends in itertools.pairwise([*corners, corners[0]])]
        results = [
            (pair, intersect(*pair))
            for (i, j), pair in zip(
                itertools.combinations(range(len(edges)), 2),
                itertools.combinations(edges, 2),
                strict=True,
            )
            if 1 < j - i < len(edges) - 1
        ]
        if any(result.relation == "coinciding" for _, result in results):
            continue
        # Well inside both, so that a corner within a hair of an edge may count either way.
        shares = [
            [x / edge.distance_m for edge, x in zip(pair, result.found[0].alongs_m, strict=True)]
            for pair, result in results
            if result.found
        ]
        depth = max((min(min(x, 1 - x) for x in both) for both in shares), default=-1)
        if abs(depth) > 1e-3:
            assert bool(finish(self_intersection(edges))) == (depth > 0), corners
            outcomes.add(depth > 0)
    assert outcomes == {True, False}


def test_many_points_are_deferred():
    draw = random.Random(3)
    reach = ((draw.uniform(0.1, 1), math.tau * i / 600) for i in range(600))
    corners = [f"{50 + r * math.cos(a):.9f}, {r * math.sin(a):.9f}" for r, a in reach]
    assert load("area").begin({"points": "\n".join(corners)}).deferred
    assert area("; ".join(corners))[1] == ""
    corners[100], corners[400] = corners[400], corners[100]
    assert "cross or touch" in area("; ".join(corners))[1]


def test_the_offer_measures_to_the_closing_edge_too():
    (offer,) = run("area", {"points": "0, 0\n5, 5\n0, 10", "earth": "nautical"}).offers
    found = run(offer.tool, {**offer.fields, "position": "-1, 5", "earth": "nautical"}).values()
    assert found["nearest_m"] == pytest.approx(60 * 1852)


def test_too_few_points_and_no_area():
    with pytest.raises(InputError, match="points: Give three or more"):
        area("0, 0; 1, 1")
    for points in "0, 0; 0, 1; 0, 2", "5, 5; 5, 5; 5, 5":
        found, notes = area(points)
        assert (found["area_m2"], notes) == (0, "These edges enclose nothing.")


def test_a_field_is_also_given_in_hectares():
    report = run("area", {"points": "0, 0\n0, 0.01\n0.01, 0.01\n0.01, 0", "earth": "nautical"})
    assert report.answer[0].remark == "123.48 hectares"  # 1111.2 m each way
