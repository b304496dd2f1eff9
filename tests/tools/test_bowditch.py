"""The examples of the American Practical Navigator (2019), chapter 12, and USCG exam questions."""

import math

import pytest

from sailings import WGS84, run
from sailings.geodesy import Position
from sailings.navigation.methods import textbook
from sailings.navigation.methods.napier import latitude_on, nearer_vertex
from sailings.notation.positions import read_position
from sailings.tools import load
from support import shared_rows

# The book rounds as it goes. A course rounded to 0.1° moves a long distance by a mile or so.
ROUNDING = {"deg": 0.05, "nm": 1.25, "arcmin": 0.25}


def method(tool, name, **fields):
    (row,) = (
        r for r in load(tool).begin(fields).to_dict()["tables"]["methods"] if r["method"] == name
    )
    return row


def between(name, start, end):
    row = method("sailing", name, **{"from": start, "to": end})
    return row["course_deg"], row["distance_m"] / 1852


def reached(name, start, course, distance):
    row = method("destination", name, course=course, distance=distance, **{"from": start})
    return row["lat_deg"], row["lon_deg"]


def traverse(runs):
    values = run("traverse", {"runs": runs}).to_dict()["values"]
    return {
        "course_deg": values["course_deg"],
        "distance_nm": values["distance_m"] / 1852,
        "dlat_north_nm": values["north_m"] / 1852,
        "departure_east_nm": values["east_m"] / 1852,
    }


def solve(kind, given):
    """Every quantity that the table asks of one kind of problem."""
    name = "Mercator" if "Mercator" in kind else "Mid-latitude"
    name = "Spherical great circle" if kind.startswith(("great", "track")) else name
    match given:
        case {"legs_course_x_nm": legs}:
            return traverse(legs.replace(" ", "\n"))
        case {"dlat_north_nm": north, "departure_east_nm": east}:
            runs = (north, "NS"), (east, "EW")
            return traverse("\n".join(f"{to['-' in x]} {x.lstrip('-')}" for x, to in runs))
        case {"start": start, "end": end, "limit": limit}:
            fields = {"from": start, "to": end, "limit": limit, "earth": "nautical"}
            values = load("track").run(fields, brief=True).values()
            return {
                "lon_reach_limit": values["first_junction_lon_deg"],
                "lon_leave_limit": values["second_junction_lon_deg"],
            }
        case {"start": start, "course_deg": course, "lon": lon}:
            top = nearer_vertex(read_position(start), float(course)).position
            return {"lat": latitude_on(top, read_position(f"0 N, {lon}").lon_deg)}
        case {"vertex": top, "dlo_deg": dlon}:
            top = read_position(top)
            return {"lat": latitude_on(top, top.lon_deg + float(dlon))}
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
            top = nearer_vertex(read_position(start), float(course))
            return {
                "vertex_lat": top.position.lat_deg,
                "vertex_lon": top.position.lon_deg,
                "vertex_distance_nm": top.arc_deg * 60,
            }
        case {"vertex": top, "distance_nm": distance}:
            (lat, west), (_, east) = (reached(name, top, to, distance) for to in "WE")
            return {"lat": lat, "lon_west": west, "lon_east": east}
        case {"lat": lat, "dlo_east_arcmin": dlon}:
            _, distance = between(name, f"{lat}, 0 00 E", f"{lat}, {float(dlon) / 60} E")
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


def test_against_the_reference_table():
    for row in shared_rows("reference/bowditch.csv"):
        given = dict(pair.split("=") for pair in row["inputs"].split("; "))
        found = solve(row["kind"], given)[row["quantity"]]
        assert found == pytest.approx(float(row["computed"]), abs=6e-7), row
        if row["flag"] != "WRONG":
            assert abs(found - float(row["printed_decimal"])) < ROUNDING[row["unit"]], row


@pytest.mark.parametrize(
    ("name", "start", "end", "course_deg", "distance_nm"),
    [
        ("Spherical great circle", "22 S, 116 E", "20 S, 31 E", 252.986803, 4693.534855),
        ("Mid-latitude", "8 48.9 S, 89 53.3 W", "17 06.9 S, 104 51.6 W", 240.365194, 1007.139015),
        ("Mercator", "32 14.7 N, 66 28.9 W", "36 58.7 N, 75 42.2 W", 301.847389, 538.226841),
        ("Mercator", "33 53.3 S, 18 23.1 E", "40 27.1 N, 73 49.4 W", 310.908288, 6811.329366),
    ],
)
def test_course_and_distance(name, start, end, course_deg, distance_nm):
    assert between(name, start, end) == pytest.approx((course_deg, distance_nm), abs=6e-7)


@pytest.mark.parametrize(
    ("name", "start", "course", "distance", "position"),
    [
        ("Spherical great circle", "28 N, 125 W", "249", "3000", (3.404147, -170.760369)),
        ("Mid-latitude", "15 17.0 N, 151 37.0 E", "070", "1253", (22.425854, 172.353270)),
        ("Mid-latitude", "44 36.3 N, 31 18.3 W", "270", "76.5", (44.605, -33.095819)),
        ("Mercator", "75 31.7 N, 79 08.7 W", "155", "263.5", (71.548132, -72.567171)),
    ],
)
def test_position_reached(name, start, course, distance, position):
    assert reached(name, start, course, distance) == pytest.approx(position, abs=6e-7)


def test_plane_and_traverse_sailing():
    found = traverse("158 15.5\n135 33.7\n259 16.1\n293 39.0\n169 40.4")
    assert math.dist((found["course_deg"], found["distance_nm"]), (192.330061, 67.243150)) < 1e-6
    assert traverse("005 188.0")["departure_east_nm"] == pytest.approx(16.385280, abs=6e-7)
    assert traverse("N 136\nW 203")["course_deg"] == pytest.approx(303.820137, abs=6e-7)
