import pytest

from route_files import kml, names, note_texts, points, read, read_all, refusal, zipped


def line(coordinates):
    return f"<LineString><coordinates>{coordinates}</coordinates></LineString>"


def point(name, coordinates):
    return f"<name>{name}</name><Point><coordinates>{coordinates}</coordinates></Point>"


@pytest.mark.parametrize(
    "coordinates",
    ["1.1,2.2,3.3 4,5,6", "1.1, 2.2, 3.3 4, 5, 6", "\n\t1.1 ,2.2\n\t4,5\n", "1.1,2.2, 3.3\n4,5,"],
)
def test_the_longitude_comes_first_however_it_is_spaced(coordinates):
    assert points(kml(line(coordinates))) == [(2.2, 1.1), (5, 4)]


def test_spaces_after_commas_leave_one_point():
    assert points(kml(point("A", "1.1, 2.2, 3.3"))) == [(2.2, 1.1)]


def test_points_alone_are_joined_in_order():
    text = kml(point("A", "1,2"), point("<![CDATA[<b>B</b>]]>", "3,4"))
    assert (points(text), names(text)) == ([(2, 1), (4, 3)], ["A", "<b>B</b>"])


def test_points_on_a_line_name_its_vertices():
    text = kml(point("C", "5,6"), line("1,2 3,4 5,6"), point("A", "1,2"))
    assert names(text) == ["A", "", "C"]
    assert len(read_all(text)) == 1


def test_points_off_the_line_are_offered_apart():
    found = read_all(kml(point("Wreck", "9,9"), line("1,2 3,4")))
    assert list(map(points, found)) == [[(2, 1), (4, 3)], [(9, 9)]]


def test_a_track_of_gx_coords():
    track = (
        "<gx:Track><when>2025</when><gx:coord>1 2 3</gx:coord><gx:coord>4 5 6</gx:coord></gx:Track>"
    )
    found = read(kml(track))
    assert points(found) == [(2, 1), (5, 4)]
    assert "Not carried over: heights." in note_texts(found)
    assert ["times" in note.text for note in found.notes if note.is_warning] == [True]


def test_parts_that_meet_are_one_route():
    text = kml(f"<MultiGeometry>{line('1,2 3,4')}{line('3,4 5,6')}</MultiGeometry>")
    assert list(map(points, read_all(text))) == [[(2, 1), (4, 3), (6, 5)]]


def test_a_polygon_gives_its_outline():
    ring = "<LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing>"
    polygon = f"<outerBoundaryIs>{ring}</outerBoundaryIs><innerBoundaryIs>{ring}</innerBoundaryIs>"
    (found,) = read_all(kml(f"<Polygon>{polygon}</Polygon>"))
    assert points(found) == [(0, 0), (0, 1), (1, 1), (0, 0)]
    assert "holes" in note_texts(found)[-1]


def test_a_kmz_begins_with_its_main_document():
    files = {"a.kml": kml(line("7,7 8,8")), "doc.kml": kml(line("1,2 3,4")), "__MACOSX/._a": "\0"}
    assert list(map(points, read_all(zipped(files)))) == [[(2, 1), (4, 3)], [(7, 7), (8, 8)]]


@pytest.mark.parametrize("coordinates", ["1,5,2,5 3,5,4,5", "1 2", "35,140 36,141"])
def test_what_is_not_longitude_and_latitude_is_refused(coordinates):
    assert "line 1" in refusal(kml(line(coordinates)))


@pytest.mark.parametrize(
    "coordinates", ["4,50,0, 3,51,0", "4,50,\n 3,51,\n", "4,50, 3,51", "4, 50, 0,\n3, 51, 0"]
)
def test_commas_between_tuples(coordinates):
    assert points(kml(line(coordinates))) == [(50, 4), (51, 3)]


@pytest.mark.parametrize("coordinates", ["4, 50, 3, 51, 2, 52", "4,5, 50,5 3,5, 51,5"])
def test_commas_that_could_part_anything_are_refused(coordinates):
    assert "is not longitude, latitude" in refusal(kml(line(coordinates)))


@pytest.mark.parametrize("coordinates", ["4,50,0,3,51,0,", "4.0,50,3,51", "4.0,50,9,3,51,120"])
def test_nothing_but_commas_where_only_one_size_of_tuple_fits(coordinates):
    assert points(kml(line(coordinates))) == [(50, 4), (51, 3)]


@pytest.mark.parametrize("coordinates", ["4.5,50,3,51,2,52", "4,5,50,5,3,5,51,5"])
def test_nothing_but_commas_where_several_fit(coordinates):
    assert "pairs or triples" in refusal(kml(line(coordinates)))


def test_a_bare_ampersand_means_itself():
    text = kml(point("Cow & Calf &amp; A&B", "1,2"), point("<![CDATA[C & D]]>", "3,4"))
    assert names(text) == ["Cow & Calf & A&B", "C & D"]


def test_a_point_with_no_position_does_not_split_a_track():
    coords = "<gx:coord>1 2 0</gx:coord><gx:coord/><gx:coord>4 5 0</gx:coord>"
    (found,) = read_all(kml(f"<gx:Track>{coords}</gx:Track>"))
    assert points(found) == [(2, 1), (5, 4)]
    assert "Not carried over: points with no position." in note_texts(found)


def test_padding_is_passed_over_only_after_whole_xml():
    text = kml(line("1,2 3,4"))
    assert points(text + "\n" + "\0" * 5000) == points(text.encode("utf-16-le")) == [(2, 1), (4, 3)]
    assert "cut short" in refusal(text.removesuffix("</kml>") + "\0" * 9)
    assert "zero byte" in refusal("lat,lon\n1,2\n3,4" + "\0" * 3)
