import pytest

from route_files import gpx, names, note_texts, points, read, read_all, refusal

ROUTE = (
    '<rte><name>R</name><rtept lat="1" lon="2"><name>A</name></rtept><rtept lat="3" lon="4"/></rte>'
)
TRACK = '<trk><trkseg><trkpt lat="5" lon="6"/><trkpt lat="7" lon="8"/></trkseg></trk>'
LOOSE = '<wpt lat="9" lon="10"/>'


@pytest.mark.parametrize(
    "root",
    [
        "<gpx>",
        '<gpx version="1.0" xmlns="http://www.topografix.com/GPX/1/0">',
        '\ufeff<?xml version="1.0"?><gpx>',
        '\n\n<?xml version="1.0" encoding="UTF-16"?><!-- saved --><gpx>',
        '<!DOCTYPE gpx><gpx xsi:schemaLocation="undeclared">',
        '<!DOCTYPE gpx SYSTEM "gpx.dtd"><gpx>',
    ],
)
def test_whatever_comes_before_the_route(root):
    assert points(gpx(ROUTE, root)) == [(1, 2), (3, 4)]
    assert names(gpx(ROUTE, root)) == ["A", ""]


def test_prefixed_names():
    text = '<g:gpx xmlns:g="urn:x"><g:rte><g:rtept lat="1" lon="2"/></g:rte></g:gpx>'
    assert points(text) == [(1, 2)]


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-be", "utf-32", "windows-1251", "koi8-r"])
def test_encodings(encoding):
    body = '<wpt lat="1" lon="2"><name>Мурманск</name></wpt>'
    text = f'<?xml version="1.0" encoding="{encoding}"?>{gpx(body)}'
    assert names(text.encode(encoding)) == ["Мурманск"]


def test_routes_come_before_tracks_and_tracks_before_waypoints():
    found = read_all(gpx(LOOSE + TRACK + "<rte/>" + ROUTE + ROUTE.replace(">R<", ">S<")))
    assert [(one.kind, one.route.name) for one in found] == [
        ("GPX route", "R"),
        ("GPX route", "S"),
        ("GPX track", ""),
        ("GPX waypoints", ""),
    ]


def test_empty_segments_are_passed_over():
    track = TRACK.replace("<trk>", "<trk><trkseg/>").replace("</trk>", "<trkseg></trkseg></trk>")
    assert list(map(points, read_all(gpx(track)))) == [[(5, 6), (7, 8)]]


def test_a_gap_in_a_track_is_not_bridged_unsaid():
    track = TRACK.replace("</trk>", '<trkseg><trkpt lat="20" lon="21"/></trkseg></trk>')
    first, second, joined = read_all(gpx(track))
    assert points(first) + points(second) == points(joined) == [(5, 6), (7, 8), (20, 21)]
    assert "part 1 of 2" in " ".join(note_texts(first))
    assert "not recorded" in " ".join(note_texts(joined))


def test_what_is_left_out_is_said():
    body = '<rte><rtept lat="1" lon="2"><ele>3</ele><time>2025-01-01T00:00:00Z</time></rtept></rte>'
    notes = note_texts(read(gpx(body)))
    assert "Not carried over: heights." in notes
    assert "“2025-01-01T00:00:00Z”, are not used" in notes[1]
    assert "rhumb lines" in notes[0]


def test_a_name_in_an_extension_is_not_the_points():
    body = '<wpt lat="1" lon="2"><extensions><name>X</name></extensions></wpt>'
    assert names(gpx(body)) == [""]


@pytest.mark.parametrize(
    ("attributes", "cause"),
    [
        ('lat="91" lon="2"', "more than 90"),
        ('lat="NaN" lon="2"', "not a decimal number"),
        ('lat="1e999" lon="2"', "not a decimal number"),
        ('lat="1_0" lon="2"', "not a decimal number"),
        ('lat="1"', "longitude is missing"),
    ],
)
def test_a_bad_point_is_reported_by_line(attributes, cause):
    message = refusal(gpx(f"\n{LOOSE}\n<wpt {attributes}/>"))
    assert message.startswith("Line 3")
    assert cause in message


def test_a_file_cut_short_gives_no_part_of_its_route():
    assert "cut short" in refusal(gpx(ROUTE)[:-3])
