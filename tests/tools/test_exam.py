"""The working in exam form: its arithmetic, its names, and its sketches."""

import itertools
import math
import random
import re

import pytest

from calculator import Calculator
from sailings import Geodesic, Position, RhumbLine
from sailings.geodesy import NAUTICAL
from sailings.geodesy.geodesic import vertex
from sailings.navigation.tracks.composite import lay_track
from sailings.navigation.tracks.spacing import Meridians, space_out
from sailings.notation.positions import read_position
from sailings.notation.style import Style
from sailings.report import Step
from sailings.tools import load
from sailings.tools.track.exam import textbook_workings
from sailings.tools.working.exam.triangles import CHARACTER, HEIGHT, WIDTH
from tools.test_working import EXAM

PLACES = {"′": 2, "°": 4, " NM": 3, " km": 3}


def workings(tool, earth="nautical", **fields):
    fields = {name.rstrip("_"): text for name, text in fields.items()}
    found = load(tool).begin({**fields, "earth": earth}).working
    return {working.title: working for working in found if re.match(EXAM, working.title)}


def track(start, end, limit_deg=None, every_deg=10):
    """The workings, and the waypoints that GeographicLib puts on the same sphere."""
    laid = lay_track(Geodesic.between(start, end, NAUTICAL), limit_deg)
    stretches = space_out(laid, Meridians(every_deg))
    points = [stop.position for stretch in stretches for stop in stretch.points[:-1]] + [end]
    legs = [RhumbLine.between(*ends, NAUTICAL) for ends in itertools.pairwise(points)]
    return {working.title: working for working in textbook_workings(laid, legs, Style())}, points


def results(working):
    return [step.result for step in working.steps]


def signed(text):
    """The degrees that a named latitude or longitude stands for."""
    degrees, minutes, name = re.search(r"(\d+)°(?:([\d.]+)′)?( \w)?$", text).groups()
    return (int(degrees) + float(minutes or 0) / 60) * (-1 if name in (" S", " W") else 1)


def result_of(working, symbol):
    return [s.result for s in working.steps if s.formula.split(" = ")[0].endswith(symbol)]


def holds(step):
    """Whether a calculator gives the result from the sizes as printed, within their rounding."""
    numbers, result = (
        re.sub(r"\b[NSEW] (?=\d)| [NSEW]\b|(?<=\d),(?=\d)", "", text)
        for text in (step.numbers, re.sub(r" \(.*\)$", "", step.result))
    )
    is_length, left = step.title == "As a length", step.formula.split(" = ")[0]
    calculator = Calculator(None if is_length else PLACES)
    answer = calculator.compile(result.split(" = ")[-1], is_result=True)
    if numbers.startswith("L = "):
        given = {k: calculator.compile(v) for k, v in (x.split(" = ") for x in numbers.split(", "))}
        formula = calculator.compile(step.formula.split(" = ")[1])
        tests = [lambda: formula({k: value({}) for k, value in given.items()}) - answer({})]
    else:
        worked, *shown = (
            calculator.compile(text, " = " in numbers) for text in numbers.split(" = ")
        )
        if shown:
            calculator.roundings[-1] = 5e-7
        function = getattr(math, left[:3]) if " = " in result else float
        scale = 1 / 10800 * math.pi if "length of 1′}" in step.formula else 1
        tests = [lambda: abs(worked({})) * scale - abs(function(answer({})))]
        tests += [lambda value=value: worked({}) - value({}) for value in shown]
        if " = " not in result:
            tests.append(lambda: min(0, worked({})))
        if is_length:
            calculator.roundings[1] = 0.005
    return all(abs(e) <= 1.1 * doubt + 1e-12 for e, doubt in map(calculator.with_doubt, tests))


def check(found):
    for working in found.values():
        assert working.symbols or not working.steps
        for step in working.steps:
            assert all(step), step
            assert "−" not in step.result, step
            if step.title != "Its quadrant":
                assert holds(step), step
        if working.sketch:
            check_sketch(working.sketch)


def check_sketch(sketch):
    boxes = []
    for x, y, text, anchor in sketch.labels:
        width = len(text) * CHARACTER
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        boxes.append((left, y - 9, left + width, y + 2))
        assert 0 <= left <= WIDTH - width, text
        assert 9 <= y <= HEIGHT - 2, text
    for a, b in itertools.combinations(boxes, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], sketch.labels
    for stroke in sketch.strokes:
        for (x1, y1), (x2, y2) in itertools.pairwise(stroke.points):
            for x, y in ((x1 + (x2 - x1) * i / 20, y1 + (y2 - y1) * i / 20) for i in range(21)):
                assert 0 <= x <= WIDTH
                assert 0 <= y <= HEIGHT
                assert not any(a < x < c and b < y < d for a, b, c, d in boxes), sketch.labels


def test_the_check_finds_a_wrong_step():
    step = Step("", "tan C = frac{p}{l}", "frac{30′}{40′} = 0.75", "C = 36.8699°", "")
    assert holds(step)
    assert not holds(step._replace(result="C = 36.9699°"))
    assert not holds(Step("", "l = L − L", "10° N − 12° N", "120′ N", ""))


def test_bowditchs_mercator_sailing_line_by_line():
    found = workings("sailing", "wgs84", from_="32 14.7N 66 28.9W", to="36 58.7N 75 42.2W")
    assert results(found["Mercator"]) == [
        "284′ N (4°44′)",
        "553.3′ W (9°13.3′)",
        "2033.45′ N",
        "2377.15′ N",
        "343.69′ N",
        "C = 58.1526°",
        "N 58.1526° W",
        "301.8474° (301.8°)",
        "538.23′",
        "538.2 NM",
    ]
    assert "DLo = 553.3′ W" in [label.text for label in found["Mercator"].sketch.labels]


def test_bowditchs_great_circle_and_vertex():
    found = workings("sailing", from_="22S 116E", to="20S 31E")["Spherical great circle"]
    assert {"S 72.9868° W", "252.9868° (253.0°)", "289.3507° (289.4°)"} <= set(results(found))
    found = workings("destination", from_="28N 125W", course="291", distance="3000")
    assert results(found["Vertex, on a sphere"]) == [
        "L_{v} = 34°28.93′ N",
        "DLo_{v} = 39°16.27′ W",
        "164°16.27′ W",
        "D_{v} = 33.9797° (2038.78′)",
    ]


def test_bowditchs_composite_sailing():
    found, _ = track(*map(read_position, ("36 57.7N 75 42.2W", "45 39.1N 1 29.8W")), 47)
    assert {"30°16.12′ W", "18°56.88′ W"} <= set(results(found["Composite sailing, by the book"]))
    check(found)


@pytest.mark.parametrize("seed", range(24))
def test_anywhere_the_sums_hold_and_the_names_are_right(seed):
    uniform = random.Random(seed).uniform
    start, end = (Position(round(uniform(-65, 65), 3), round(uniform(-180, 180), 3)) for _ in "ab")
    here, there = (f"{p.lat_deg}, {p.lon_deg}" for p in (start, end))
    line = Geodesic.between(start, end, NAUTICAL)

    found = workings("sailing", from_=here, to=there)
    check(found)
    circle = found["Spherical great circle"]
    for symbol, course_deg in ("Cn", line.initial_course_deg), ("Cn_{2}", line.final_course_deg):
        assert float(result_of(circle, symbol)[0].split("°")[0]) == pytest.approx(
            course_deg, abs=1e-4
        )

    run = {"course": f"{line.initial_course_deg:.9f}", "distance": f"{line.distance_m:.4f} m"}
    found = workings("destination", from_=here, line="geodesic", **run)
    check(found)
    reached = [signed(result_of(found["Spherical great circle"], s)[0]) for s in ("L_{2}", "λ_{2}")]
    assert reached == pytest.approx([end.lat_deg, end.lon_deg], abs=1e-4)
    check(workings("traverse", from_=here, runs=f"{uniform(0, 360):.1f} 310.5\n{seed * 15} 88"))

    top, highest = vertex(line), max(abs(start.lat_deg), abs(end.lat_deg))
    limits = [math.copysign((abs(top.position.lat_deg) + highest) / 2, top.position.lat_deg)]
    for limit_deg in [None, *limits * top.on_track]:
        found, points = track(start, end, limit_deg)
        check(found)
        steps = found["Waypoints, on a sphere"].steps if len(points) > 4 else ()
        for first, second in zip(steps[::2], steps[1::2], strict=True):
            point = points[int(re.search(r"\d+", first.title)[0]) - 1]
            assert signed(second.result) == pytest.approx(point.lat_deg, abs=1e-4)


@pytest.mark.parametrize(
    ("start", "end"),
    [
        ("0, 0", "0, 50"),
        ("0, 0", "-20, 50"),
        ("0, 0", "90, 50"),
        ("-90, 10", "20, 50"),
        ("50, -68", "50, 112"),
        ("-17, 179", "-17, -179"),
        ("-17, -179.95", "-17.7, 0.1"),
        ("-70.11, 10", "80.22, 10.1"),
        ("44.391418, 8.917934", "44.391, 8.917"),
    ],
)
def test_hard_legs(start, end):
    check(workings("sailing", "wgs84", from_=start, to=end))
    check(track(read_position(start), read_position(end))[0])


@pytest.mark.parametrize("course", ["0.5", "60", "89.5", "135", "181", "269", "300"])
@pytest.mark.parametrize("units", ["NM", "ft"])
def test_labels_keep_clear_of_a_thin_triangle_with_long_figures(course, units):
    (working,) = workings("traverse", runs=f"{course} 12345 NM", units=units).values()
    check_sketch(working.sketch)


def test_the_offer_removes_the_difference():
    fields = load("sailing").examples[0].fields
    (table,) = load("sailing").begin(fields).tables
    assert "1,843 m at the equator to 1,862 m at the poles" in table.remark
    assert not any("error" in column.label.lower() for column in table.columns)
    (table,) = load("sailing").begin({**fields, **table.offers[0].fields}).tables
    assert [row["distance_error_m"] for row in table.rows[1:]] == pytest.approx([0] * 5, abs=1e-4)
    assert not table.offers
