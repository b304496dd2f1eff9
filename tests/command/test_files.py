import csv
import html
import io
import json
import re
import sys
from pathlib import Path

import pytest

from sailings import run

TWO_ROUTES = """<gpx version="1.1">
<rte><name>Out</name><rtept lat="0" lon="0"><name>A</name></rtept><rtept lat="0" lon="2"/></rte>
<rte><name>Home</name><rtept lat="0" lon="2"/><rtept lat="1" lon="2"/><rtept lat="2" lon="2"/></rte>
</gpx>"""
OCEAN = '--points=35, 140 "Åhus" [radius=0.5]\n37.7, -123.1 "<B>" [geodesic port=0.2]'


def report(sailings, *arguments):
    status, out, err = sailings(*arguments, "--json")
    assert (status, err) == (0, "")
    return json.loads(out)


def give(monkeypatch, data):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(data)))


@pytest.mark.parametrize(("choice", "points"), [([], 2), (["--route=2"], 3), (["--route=home"], 3)])
def test_a_files_first_route_is_used_unless_another_is_chosen(sailings, choice, points):
    Path("plan.dat").write_text(TWO_ROUTES)
    found = report(sailings, "route", "--file=plan.dat", "--earth=nautical", *choice)
    assert len(found["tables"]["waypoints"]) == points
    assert found["values"]["total_distance_m"] == pytest.approx(120 * 1852)
    assert ("2 for GPX route “Home” (3 points)" in found["notes"][0]) == (not choice)


@pytest.mark.parametrize(
    ("which", "cause"), [("3", "No route"), ("0", "No route"), ("Out", "More")]
)
def test_a_choice_of_route_is_never_guessed(sailings, which, cause):
    Path("plan.gpx").write_text(TWO_ROUTES.replace("Home", "Out"))
    status, out, err = sailings("route", "--file=plan.gpx", f"--route={which}")
    assert (status, out) == (2, "")
    assert err.startswith(f"sailings: --route: {cause}")


def test_standard_input_in_a_code_page(sailings, monkeypatch):
    give(monkeypatch, "name;lat;lon\nСочи;43,5;39,7\nЯлта;44,5;34,2".encode("cp1251"))
    rows = report(sailings, "route", "--file=-", "--encoding=windows-1251")["tables"]["waypoints"]
    assert [(row["name"], row["lat_deg"]) for row in rows] == [("Сочи", 43.5), ("Ялта", 44.5)]


def test_separation_takes_a_file_and_blames_it(sailings):
    # Recomputed from Viher and Lapaine's equations, on their sphere.
    Path("line.csv").write_text("lat,lon\n40,-60\n-40,60\n")
    values = report(sailings, "separation", "--file=line.csv", "--earth=sphere:6370000")["values"]
    assert values["separation_m"] == pytest.approx(402_302.977, abs=0.002)
    Path("line.csv").write_text("lat,lon\n40,-60\n")
    assert sailings("separation", "--file=line.csv").err.startswith("sailings: --file: ")


@pytest.mark.parametrize("format", ["rtz", "csv"])
def test_an_export_that_marks_great_circles_comes_back_the_same(sailings, format):
    Path("saved").write_text(sailings("route", OCEAN, f"--export={format}").out, "utf-8")
    again = report(sailings, "route", "--file=saved")
    assert again["tables"] == report(sailings, "route", OCEAN)["tables"]


@pytest.mark.parametrize("format", ["gpx", "kml", "geojson"])
def test_other_exports_follow_the_great_circle_within_the_tolerance(sailings, format):
    status, out, err = sailings("route", OCEAN, f"--export={format}", "--tolerance=5", "--speed=9")
    assert status == 0
    assert "within 5 NM" in err
    assert ("speeds, stays and times" in err) == (format != "gpx")
    Path("saved").write_text(out, "utf-8")
    rows = report(sailings, "route", "--file=saved")["tables"]["waypoints"]
    assert 4 * 1852 < max(row["inbound_separation_m"] for row in rows[1:]) < 5 * 1852 + 0.01


def test_an_export_keeps_the_routes_name_and_the_files_notes(sailings):
    Path("plan.gpx").write_text(TWO_ROUTES)
    _, out, err = sailings("route", "--file=plan.gpx", "--export=rtz")
    assert 'routeName="Out"' in out
    assert "The first of 2 routes" in err


def test_a_track_is_exported_as_its_rhumb_legs(sailings):
    track = ["track", "--from=-17, 170", "--to=-40, -120", "--legs=4"]
    Path("saved").write_text(sailings(*track, "--export=gpx").out, "utf-8")
    route = report(sailings, "route", "--file=saved")
    assert len(route["tables"]["waypoints"]) == 5
    total_m = report(sailings, *track)["values"]["total_distance_m"]
    assert route["values"]["total_distance_m"] == pytest.approx(total_m, abs=0.01)


def test_a_batch_goes_on_past_a_bad_row_and_ends_with_status_1(sailings, monkeypatch):
    give(monkeypatch, b"name,lat,lon\nA,0,2\nB,91,0\nC,1,0\n")
    status, out, err = sailings("sailing", "--batch=-", "--from=0, 0", "--earth=nautical")
    a, b, c = csv.DictReader(out.splitlines())
    assert [float(row["rhumb_distance_m"]) / 1852 for row in (a, c)] == pytest.approx([120, 60])
    assert (bool(b["error"]), b["rhumb_distance_m"]) == (True, "")
    assert status == 1
    assert "1 of 3 rows failed" in err


def test_a_clean_batch_agrees_with_the_tool(sailings):
    Path("xyz.csv").write_text("x;y;z\n3771793,968;140253,342;5124304,349\n", "utf-16")
    status, out, _ = sailings("convert", "--batch=xyz.csv")
    (row,) = csv.DictReader(out.splitlines())
    values = run("convert", {"xyz": "3771793.968 140253.342 5124304.349"}).to_dict()["values"]
    assert (status, float(row["height_m"])) == (0, values["height_m"])


PLAN = "--points=0, 0\n0, 1 [speed=20 stay=2h]\n0, 2 [speed=5]"


@pytest.mark.parametrize("format", ["gpx", "rtz", "rtz1.0", "csv"])
@pytest.mark.parametrize(
    ("options", "hours"),
    [([], 17), (["--speed=10"], 12), (["--arrival=2027-01-01 08:00"], 8)],
)
def test_a_speed_or_an_arrival_governs_every_leg_of_a_file(sailings, format, options, hours):
    sailings("route", PLAN, "--departure=2027-01-01 00:00", f"--export={format}", "--output=saved")
    found = report(sailings, "route", "--file=saved", "--earth=nautical", *options)
    assert found["values"]["arrival_utc"] == f"2027-01-01T{hours:02}:00:00+00:00"
    assert ("set aside" in " ".join(found["notes"])) == bool(options)


@pytest.mark.parametrize("kind", [[], ["--json"], ["--csv=waypoints"], ["--export=gpx"]])
def test_output_is_what_would_be_printed(sailings, kind):
    Path("out").write_text("old")
    assert sailings("route", OCEAN, *kind, "--output=out")[:2] == (0, "")
    assert Path("out").read_bytes().decode() == sailings("route", OCEAN, *kind).out
    assert [path.name for path in Path().iterdir()] == ["out"]


def test_output_that_fails_part_way_leaves_the_old_file(sailings, monkeypatch):
    def fail(data):
        sys.stdout.buffer.write(data[:50])
        raise KeyboardInterrupt

    Path("out").write_text("old")
    assert sailings("route", "--points=91, 0", "--output=out").status == 2
    monkeypatch.setattr("sailings.command.console.send", fail)
    assert sailings("route", OCEAN, "--export=gpx", "--output=out").status == 130
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("out", "old")]


@pytest.mark.parametrize("path", ["missing/out", ".", ""])
def test_output_to_nowhere_is_refused(sailings, path):
    status, _, err = sailings("route", OCEAN, f"--output={path}")
    assert (status, err[:19]) == (2, "sailings: --output:")


def test_a_file_may_be_saved_over_itself_and_rtz_takes_its_name(sailings):
    Path("Leg 1.rtz").write_text(TWO_ROUTES)
    _, _, err = sailings("route", "--file=Leg 1.rtz", "--export=rtz1.0", "--output=Leg 1.rtz")
    assert 'routeName="Leg 1"' in Path("Leg 1.rtz").read_text()
    assert "named as its file" in err


def test_the_option_that_is_offered_brings_a_route_within_50_points(sailings):
    for source in [OCEAN, "--tolerance=0.01"], ["--file=long"]:
        err = sailings("route", *source, "--export=gpx", "--output=long").err
        offered = err.split()[-1].rstrip(".")
        out = sailings("route", source[0], "--export=gpx", offered, "--name-length=5").out
        names = re.findall("<name>(.{1,5})</name>", html.unescape(out))
        assert 25 < len(set(names)) == out.count("<rtept") <= 50


def test_an_old_files_departure_does_not_cost_it_its_magnetic_courses(sailings):
    Path("old.csv").write_text("lat,lon,departure_utc\n50,-5,2021-05-25 08:43\n49,-6,")
    Path("bare.csv").write_text("lat,lon\n50,-5\n49,-6")

    def variation(*arguments):
        found = report(sailings, "route", "--speed=6", *arguments)
        leg = found["tables"]["waypoints"][1]
        return (found["values"]["departure_utc"] or "")[:4], leg["inbound_variation_deg"]

    assert variation("--file=old.csv") == ("2021", variation("--file=bare.csv")[1])
    assert variation("--file=old.csv", "--departure=2020-01-01 09:00") == ("2020", None)


@pytest.mark.parametrize("tool", ["route", "area"])
def test_grid_references_are_shifted_only_if_their_file_states_the_datum(sailings, tool):
    grids = "31U 500000 5900000\n31U 510000 5900000\n31U 510000 5910000\n"
    Path("grids.txt").write_text(grids)
    status, out, err = sailings(tool, "--file=grids.txt", "--datum=ed50")
    assert (status, out, "“Datum: ED50”" in err) == (2, "", True)
    assert report(sailings, tool, "--file=grids.txt", "--datum=wgs84")
    Path("grids.txt").write_text(f"Datum: ED50\n{grids}")
    typed = report(sailings, tool, f"--points={grids}", "--datum=ed50")
    assert report(sailings, tool, "--file=grids.txt", "--datum=ed50")["values"] == typed["values"]
