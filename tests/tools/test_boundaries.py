"""Parts, holes, the closing edge and the kinds of edge, in each tool that takes a boundary.

Areas and perimeters are from GeographicLib's Planimeter, with -R for rhumb edges.
"""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sailings import Geodesic, InputError, Position, run
from sailings.formats.boundaries import as_boundaries, boundary_of, write_boundary
from sailings.formats.points import find_boundary
from sailings.formats.reading import read_routes
from sailings.jobs import finish
from sailings.navigation.boundary import Boundary, Corner, Outline

OUTER, OUTER_M2, OUTER_M = [(60, -3), (60, -1), (61, -1), (61, -3)], 12246281757, 442656.415
HOLE = [(60.2, -2.5), (60.2, -2), (60.6, -2), (60.6, -2.5)]
HOLE_M2, HOLE_M = 1228393168, 144259.935
APART, APART_M2 = [(58, 1), (58, 2), (57, 1.5)], 3308075381
# With its first edge on the parallel, for which Planimeter was given 2,000 short geodesics.
STATUTE = (
    "The zone is enclosed by a line beginning at 44°00′N 9°00′W, thence due east along the "
    "parallel to 44°00′N 7°00′W, thence along the geodesic to 42°30′N 7°30′W, thence along the "
    "geodesic to 42°00′N 9°30′W, and thence along the geodesic to the point of beginning."
)
STATUTE_M2 = 30463887227


def text(*parts):
    lines = ([f"[{kind}]", *(f"{lat}, {lon}" for lat, lon in ring)] for kind, ring in parts)
    return "\n".join(line for part in lines for line in part)


def box(south, west, north, east):
    return [(south, west), (south, east), (north, east), (north, west)]


def geojson(*polygons):
    rings = [[[[lon, lat] for lat, lon in [*ring, ring[0]]] for ring in one] for one in polygons]
    return json.dumps({"type": "MultiPolygon", "coordinates": rings})


def kml(*polygons):
    def ring(side, corners):
        tuples = " ".join(f"{lon},{lat}" for lat, lon in [*corners, corners[0]])
        content = f"<LinearRing><coordinates>{tuples}</coordinates></LinearRing>"
        return f"<{side}BoundaryIs>{content}</{side}BoundaryIs>"

    shapes = "".join(
        f"<Polygon>{ring('outer', outer)}{''.join(ring('inner', hole) for hole in holes)}</Polygon>"
        for outer, *holes in polygons
    )
    return f"<kml><Placemark><MultiGeometry>{shapes}</MultiGeometry></Placemark></kml>"


def opened(content):
    """The text that the page and the command make of a file."""
    (whole,) = as_boundaries(finish(read_routes(content.encode())))
    assert not any(note.is_warning for note in whole.notes)
    return write_boundary(boundary_of(whole))


def answer(tool, points, **fields):
    return run(tool, {"points": points, **fields}).to_dict()


@pytest.mark.parametrize("write", [geojson, kml])
@pytest.mark.parametrize("hole", [HOLE, HOLE[::-1]])
def test_holes_are_taken_off_and_parts_added_whichever_way_they_run(write, hole):
    found = answer("area", opened(write([OUTER, hole], [APART])))
    assert found["values"]["area_m2"] == pytest.approx(OUTER_M2 - HOLE_M2 + APART_M2, abs=2)
    first, second = found["tables"]["parts"]
    assert (first["area_m2"], second["area_m2"]) == pytest.approx(
        (OUTER_M2 - HOLE_M2, APART_M2), abs=1
    )
    assert first["perimeter_m"] == pytest.approx(OUTER_M + HOLE_M, abs=0.002)
    assert found["warnings"] == []


@pytest.mark.parametrize("arrive", [str, opened])
@pytest.mark.parametrize(("cut_deg", "more"), [(180, []), (179.9999999, []), (180, [(52, -180)])])
def test_the_cut_at_180_is_no_edge(arrive, cut_deg, more):
    points = arrive(geojson([box(51, 178, 53, cut_deg)], [box(51, -cut_deg, 53, -177) + more]))
    found = answer("area", points)
    assert found["values"]["area_m2"] == pytest.approx(76412177445, abs=1)
    assert found["values"]["perimeter_m"] == pytest.approx(1131743.828, abs=0.001)
    assert found["warnings"] == []
    off = answer("offtrack", points, position="52.5, 179.9")["values"]
    assert off["nearest_lat_deg"] == pytest.approx(53)
    assert len(answer("separation", points)["tables"]["legs"]) == 6


@pytest.mark.parametrize("line", ["rhumb", "geodesic"])
@pytest.mark.parametrize("arrive", [str, opened])
def test_each_edge_is_as_the_text_gives_it(line, arrive):
    found = answer("area", arrive(STATUTE), line=line)
    assert found["values"]["area_m2"] == pytest.approx(STATUTE_M2, abs=20)
    assert [row["line"] for row in found["tables"]["edges"]] == ["rhumb", *["geodesic"] * 3]


@pytest.mark.parametrize("arrive", [str, opened])
def test_the_closing_edge_is_in_every_tool(arrive):
    closing = Geodesic.between(Position(42, -9.5), Position(44, -9))
    middle_m = closing.distance_m / 2
    abeam = Geodesic.from_course(
        closing.position_at(middle_m), closing.course_at(middle_m) - 90, 3000
    )
    position = f"{abeam.end.lat_deg}, {abeam.end.lon_deg}"
    off = answer("offtrack", arrive(STATUTE), position=position)["values"]
    assert (off["nearest_m"], off["leg"]) == (pytest.approx(3000, abs=1e-6), "4 to 1")
    assert answer("separation", arrive(STATUTE))["tables"]["legs"][-1]["leg"] == "4 to 1"


def test_a_plain_list_is_open_in_offtrack_until_it_is_closed():
    fields = {"points": "0, 0\n0, 1\n1, 1\n1, 0", "position": "0.5, 0"}
    report = run("offtrack", fields)
    assert report.values()["nearest_m"] > 50_000
    (offer,) = report.offers
    assert run("offtrack", fields | offer.fields).values()["nearest_m"] == pytest.approx(
        0, abs=1e-6
    )


def test_an_edge_that_gives_no_kind_is_of_the_one_chosen():
    edges = answer("area", "0, 0\n0, 1 [rhumb]\n1, 1", line="geodesic")["tables"]["edges"]
    assert [row["line"] for row in edges] == ["rhumb", "geodesic", "geodesic"]


def test_edges_of_two_kinds_that_cross_are_found():
    # The great circle rises to 60.38°N, over the corner; the parallel would not.
    corners = "60, 0 [rhumb]\n60, 20 [{}]\n62, 20\n60.2, 10\n62, 0"
    assert answer("area", corners.format("rhumb"), line="geodesic")["warnings"] == []
    (warning,) = answer("area", corners.format("geodesic"))["warnings"]
    assert "1 to 2" in warning


sides = st.lists(st.integers(0, 6), min_size=2, max_size=2, unique=True).map(sorted)


@given(sides, sides, sides, sides, st.sampled_from(["area", "hole"]), st.sampled_from([0, 177]))
def test_overlaps_and_stray_holes_are_warned_of_and_shared_edges_are_not(
    lats, lons, other_lats, other_lons, kind, east
):
    def ring(lats, lons):
        west_deg, east_deg = ((east + lon + 180) % 360 - 180 for lon in lons)
        return box(40 + lats[0], west_deg, 40 + lats[1], east_deg)

    def cells(lats, lons):
        return {(lat, lon) for lat in range(*lats) for lon in range(*lons)}

    points = text(("area", ring(lats, lons)), (kind, ring(other_lats, other_lons)))
    one, other = cells(lats, lons), cells(other_lats, other_lons)
    is_wrong = other - one if kind == "hole" else other & one
    assert bool(answer("area", points)["warnings"]) == bool(is_wrong)


def test_a_hole_round_the_pole_is_inside_its_area():
    rings = ([(lat, lon) for lon in (0, 120, -120)] for lat in (70, 80))
    assert answer("area", text(*zip(["area", "hole"], rings, strict=True)))["warnings"] == []


def test_a_cap_drawn_with_a_slit_is_the_cap_and_one_drawn_as_a_box_is_a_warning():
    coast = [(-70, lon) for lon in (-180, -60, 60, 180)]
    plain = answer("area", text(("area", coast[:3])))
    slit = answer("area", geojson([[*coast, (-90, 180), (-90, -180)]]))
    for key in "area_m2", "perimeter_m":
        assert slit["values"][key] == pytest.approx(plain["values"][key], rel=1e-12)
    assert slit["warnings"] == []
    assert "more corners" in answer("area", geojson([box(-90, -180, -70, 180)]))["warnings"][0]


@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_headings_are_found_whatever_ends_the_lines(newline):
    points = text(("area", OUTER), ("hole", HOLE)).replace("\n", newline)
    assert answer("area", points)["values"]["area_m2"] == pytest.approx(OUTER_M2 - HOLE_M2, abs=1)


def test_a_line_beside_areas_is_left_out_with_a_warning():
    found = answer("area", text(("area", OUTER), ("line", APART)))
    assert found["values"]["area_m2"] == pytest.approx(OUTER_M2, abs=1)
    assert found["warnings"] == ["Left out of the area, as not closed: Line 1."]


@pytest.mark.parametrize(
    ("points", "cause"),
    [
        (text(("hole", HOLE)), "must follow its"),
        (text(("area", OUTER), ("hole", [])), "Part 2 has no positions"),
        (text(("area", OUTER), ("area", [(1, 1), (91, 2), (3, 3)])), "Part 2, line 2"),
    ],
)
def test_a_fault_names_its_part(points, cause):
    with pytest.raises(InputError, match=cause):
        answer("area", points)


positions = st.builds(Position, st.integers(-89, 89).map(float), st.integers(-179, 179).map(float))
names = st.text('ab "\\[]é', max_size=6).map(lambda name: " ".join(name.split()))
corners = st.builds(Corner, positions, names, st.sampled_from(["", "rhumb", "geodesic"]))
rings = st.lists(corners, min_size=3, max_size=5, unique_by=lambda c: c.position).map(tuple)
outlines = st.builds(Outline, st.sampled_from(["area", "line"]), rings, names)


@given(st.lists(outlines, min_size=1, max_size=3), rings, st.sampled_from(["", "ED50", "Tokyo"]))
def test_a_boundary_is_read_back_from_its_text(outlines, hole, datum):
    if outlines[-1].is_closed:
        outlines.append(Outline("hole", hole))
    boundary = Boundary(outlines, datum)
    assert boundary_of(find_boundary(write_boundary(boundary))) == boundary


@pytest.mark.parametrize("title", ["Datum: ED50", "# Datum: ED50"])
def test_a_datum_above_the_first_heading_is_that_of_every_parts_grid(title):
    grid = "31V 480000 6300000\n31V 490000 6310000\n31V 490000 6300000"
    plain, headed = (find_boundary(f"{title}\n{text}") for text in (grid, f"[area]\n{grid}"))
    assert (headed.route.datum, headed.route.waypoints) == ("ED50", plain.route.waypoints)
