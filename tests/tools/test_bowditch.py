"""The examples of the American Practical Navigator (2019), chapter 12, and USCG exam questions."""

import pytest

from published import bowditch
from sailings import WGS84, run
from sailings.geodesy import Position
from sailings.navigation.methods import textbook
from sailings.navigation.methods.napier import latitude_on, nearer_vertex
from sailings.notation.positions import read_position
from sailings.tools import load

# The book rounds as it goes. A course rounded to 0.1° moves a long distance by a mile or so.
ROUNDING = {"nm": 1.25, "arcmin": 0.25}
ROUNDING_DEG = 0.05

METHODS = {
    "Spherical great circle": bowditch.GREAT_CIRCLE,
    "Plane": bowditch.PLANE,
    "Mid-latitude": bowditch.MID_LATITUDE,
    "Mercator": bowditch.MERCATOR,
}


def method(tool, name, **fields):
    (row,) = (
        r for r in load(tool).begin(fields).to_dict()["tables"]["methods"] if r["method"] == name
    )
    return row


def between(name, start, end):
    row = method("sailing", name, **{"from": start, "to": end})
    return row["course_deg"], row["distance_m"] / 1852


def reached(name, start, course, distance):
    row = method("destination", name, course=f"{course}", distance=f"{distance}", **{"from": start})
    return row["lat_deg"], row["lon_deg"]


def traverse(runs):
    values = run("traverse", {"runs": runs}).to_dict()["values"]
    return {
        "course_deg": values["course_deg"],
        "distance_nm": values["distance_m"] / 1852,
        "dlat_north_nm": values["north_m"] / 1852,
        "departure_east_nm": values["east_m"] / 1852,
    }


def solve(name, given):
    """Every quantity that is asked of one kind of problem, by the method of that name."""
    match given:
        case {"runs": runs}:
            return traverse(runs.replace(", ", "\n"))
        case {"dlat_north_nm": north, "departure_east_nm": east}:
            north_south = "N" if north > 0 else "S"
            east_west = "E" if east > 0 else "W"
            return traverse(f"{north_south} {abs(north)}\n{east_west} {abs(east)}")
        case {"start": start, "end": end, "limit": limit}:
            fields = {"from": start, "to": end, "limit": limit, "earth": "nautical"}
            values = load("track").run(fields, brief=True).values()
            return {
                "lon_reach_limit": values["first_junction_lon_deg"],
                "lon_leave_limit": values["second_junction_lon_deg"],
            }
        case {"start": start, "course_deg": course, "lon": lon}:
            top = nearer_vertex(read_position(start), course).position
            return {"lat": latitude_on(top, read_position(f"0 N, {lon}").lon_deg)}
        case {"vertex": top, "dlo_deg": dlon}:
            top = read_position(top)
            return {"lat": latitude_on(top, top.lon_deg + dlon)}
        case {"start": start, "end": end}:
            course, distance = between(name, start, end)
            ends = read_position(start), read_position(end)
            values = run("sailing", {"from": start, "to": end, "earth": "nautical"}).values()
            return {
                "course_deg": course,
                "initial_course_deg": course,
                "distance_nm": distance,
                "arc_deg": distance / 60,
                "final_course_deg": textbook.great_circle_between(*ends, WGS84).final_course_deg,
                "vertex_lat": values["vertex_lat_deg"],
                "vertex_lon": values["vertex_lon_deg"],
                "departure_east_nm": textbook.mid_latitude_between(*ends, WGS84).departure_min,
                "meridional_difference_arcmin": textbook.mercator_between(*ends, WGS84).dparts_min,
            }
        case {"start": start, "course_deg": course, "distance_nm": distance}:
            lat, lon = reached(name, start, course, distance)
            west_deg = (read_position(start).lon_deg - lon) % 360
            return {"lat": lat, "lon": lon, "dlo_west_deg": west_deg}
        case {"start": start, "course_deg": course}:
            top = nearer_vertex(read_position(start), course)
            return {
                "vertex_lat": top.position.lat_deg,
                "vertex_lon": top.position.lon_deg,
                "vertex_distance_nm": top.arc_deg * 60,
            }
        case {"vertex": top, "distance_nm": distance}:
            (lat, west), (_, east) = (reached(name, top, to, distance) for to in "WE")
            return {"lat": lat, "lon_west": west, "lon_east": east}
        case {"lat": lat, "dlo_east_arcmin": dlon}:
            _, distance = between(name, f"{lat}, 0 00 E", f"{lat}, {dlon / 60} E")
            return {"departure_east_nm": distance}
        case {"lat": lat, "course_deg": course, "distance_nm": distance}:
            return {"dlo_east_arcmin": reached(name, f"{lat}, 0 00 E", course, distance)[1] * 60}
        case {"course_deg": course, "distance_nm": distance}:
            return traverse(f"{course} {distance}")
        case {"lat": lat}:
            found = textbook.mercator_between(
                Position(0, 0), read_position(f"{lat}, 0 00 E"), WGS84
            )
            return {"meridional_parts_arcmin": found.parts_min[1]}


@pytest.mark.parametrize(
    ("name", "title"), [(name, title) for name, problems in METHODS.items() for title in problems]
)
def test_the_answers_are_exact_and_within_the_books_rounding(name, title):
    given, answers = METHODS[name][title]
    found = solve(name, given)
    for quantity, (printed, unrounded) in answers.items():
        unit = quantity.split("_")[-1]
        assert found[quantity] == pytest.approx(unrounded, abs=6e-7), quantity
        assert abs(found[quantity] - printed) < ROUNDING.get(unit, ROUNDING_DEG), quantity


def test_the_coordinate_that_the_book_leaves_out():
    found = reached("Spherical great circle", "28 N, 125 W", "249", "3000")
    assert found == pytest.approx((3.404147, -170.760369), abs=6e-7)
    found = reached("Mid-latitude", "44 36.3 N, 31 18.3 W", "270", "76.5")
    assert found == pytest.approx((44.605, -33.095819), abs=6e-7)
