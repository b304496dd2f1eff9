"""What is said of an export, and what its file is called."""

import pytest

from route_files import note_texts, read, route_of, rtz, rtz_waypoint, write
from sailings import InputError
from sailings.formats import writing
from sailings.formats.catalogue import WRITERS
from sailings.navigation.routes.editing import change

PLAIN = route_of((50, -5), (49, -6), name="")
PACIFIC = route_of((35, 140), (37.7, -123.1), line="geodesic")


@pytest.mark.parametrize(
    ("fields", "lost", "is_warning"),
    [
        ({"speed": "6"}, "speeds, stays and times", True),
        ({"departure": "2027-06-05 09:00"}, "speeds, stays and times", True),
        ({"vessel": "Tern"}, "the vessel, voyage and draught", False),
        ({"voyage": "7"}, "the vessel, voyage and draught", False),
        ({"draught": "2 m"}, "the vessel, voyage and draught", False),
    ],
)
def test_just_what_is_lost_of_the_voyage_is_named(fields, lost, is_warning):
    (note,) = write(PLAIN, "geojson", fields=fields).notes
    assert (note.text, note.is_warning) == (f"GeoJSON has no place for {lost}.", is_warning)


def test_nothing_is_said_to_be_lost_that_the_route_did_not_have():
    from_ecdis = read(rtz(rtz_waypoint(50, -5) + rtz_waypoint(49, -6))).route
    assert write(PLAIN, "csv").notes == write(from_ecdis, "gpx").notes == []


def test_a_great_circle_is_followed_within_a_cable_unless_told_otherwise():
    assert "keep within 0.1 NM of the great circle" in write(PACIFIC, "gpx").notes[0].text


def test_added_waypoints_stop_at_the_limit_on_points(monkeypatch):
    count = len(read(write(PACIFIC, "gpx", tolerance_m=9000).data).route.waypoints)
    monkeypatch.setattr(writing, "MOST_POINTS", count)
    assert write(PACIFIC, "gpx", tolerance_m=9000).data
    monkeypatch.setattr(writing, "MOST_POINTS", count - 1)
    with pytest.raises(InputError, match="wider tolerance"):
        write(PACIFIC, "gpx", tolerance_m=9000)


@pytest.mark.parametrize("format", WRITERS)
def test_only_a_file_for_plotters_is_said_to_be_too_long_for_them(format):
    export = write(route_of(*((0, n) for n in range(51))), format)
    assert ("some plotters" in " ".join(note_texts(export))) == (format == "gpx")


@pytest.mark.parametrize(
    ("format", "name"), [("gpx", "To-St-Malo.gpx"), ("rtz1.0", "To St. Malo.rtz")]
)
def test_the_file_is_named_for_the_route(format, name):
    export = write(route_of((50, -5), (49, -2), name="To St. Malo"), format)
    assert (export.name, read(export.data).route.name) == (name, "To St. Malo")


def test_a_gpx_route_with_no_times_has_no_extensions():
    assert b"opencpn" not in write(PLAIN, "gpx").data


def test_a_stay_of_days_with_no_departure_is_kept_by_rtz_1_2_and_told_lost_by_1_0():
    route = change(route_of((50, -5), (49, -6), (48, -6)), 1, stay_s=200_000)
    assert read(write(route, "rtz").data).route.waypoints[1].stay_s == 200_000
    (note,) = write(route, "rtz1.0").notes
    assert note.is_warning
    assert note.text.endswith("so it is left out at waypoint 2.")
