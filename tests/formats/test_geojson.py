import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from route_files import names, points, read_all, refusal
from sailings.formats.decoding.bounded_json import read_json
from sailings.jobs import finish

LINE = {"type": "LineString", "coordinates": [[1, 2], [3.5, 4, 100]]}


def feature(geometry, **properties):
    return {"type": "Feature", "geometry": geometry, "properties": properties or None}


def point(name, *coordinates):
    return feature({"type": "Point", "coordinates": coordinates}, name=name)


def collection(*features, **members):
    return json.dumps({"type": "FeatureCollection", "features": features, **members})


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(LINE),
        json.dumps(feature(LINE), indent=4, sort_keys=True),
        json.dumps([feature(LINE)]),
        collection(feature(None), feature(LINE)),
        collection(feature({"type": "GeometryCollection", "geometries": [LINE]})),
        collection(feature({**LINE, "type": "MultiPoint"})),
        collection(point("A", 1, 2), point("B", "3.5", "4")),
        collection(feature(LINE), crs={"properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}}),
        f"\x1e{json.dumps(point('A', 1, 2))}\n\x1e{json.dumps(point('B', 3.5, 4))}\n",
    ],
)
def test_the_longitude_comes_first_in_every_form(text):
    assert points(text) == [(2, 1), (4, 3.5)]


def test_points_name_the_line_that_runs_through_them():
    text = collection(feature(LINE, name="R"), point("A", 1, 2), point(7, 3.5, 4))
    assert names(text) == ["A", "7"]
    assert [found.route.name for found in read_all(text)] == ["R"]


@pytest.mark.parametrize("sort_keys", [False, True])
def test_a_long_collection_with_its_members_in_any_order(sort_keys):
    def text(**members):
        features = [point(f"P{n}", n, -n) for n in range(50)]
        return json.dumps(json.loads(collection(*features, **members)), sort_keys=sort_keys)

    assert points(text()) == [(-n, n) for n in range(50)]
    assert "EPSG:4230" in refusal(text(crs={"properties": {"name": "EPSG:4230"}}))


def test_a_line_cut_at_180_is_one_route():
    parts = [[[179, 1], [180, 2]], [[-180, 2], [-179, 3]]]
    text = json.dumps({"type": "MultiLineString", "coordinates": parts})
    assert list(map(points, read_all(text))) == [[(1, 179), (2, -180), (3, -179)]]


def test_a_line_that_runs_on_past_180():
    assert points(json.dumps({**LINE, "coordinates": [[179, 1], [181, 2]]})) == [
        (1, 179),
        (2, -179),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (collection(feature(LINE), crs={"properties": {"name": "EPSG:3857"}}), "EPSG:3857"),
        (collection(point("A", 1, 2), point("B", 35, 140)), "Feature 2: The latitude 140°"),
        (collection(point("A", float("nan"), 2)), "longitude"),
        (collection(point("A", True, 2)), "not a number"),
        (collection(point("A", 1)), "needs a longitude and a latitude"),
        (collection(feature({**LINE, "coordinates": [1, 2]})), "wrongly nested"),
        (collection(feature(LINE))[:-2], "cut short"),
        (collection(), "no route"),
        ('{"name": "x"}', "not GeoJSON"),
    ],
)
def test_faults(text, cause):
    assert cause in refusal(text)


leaves = st.none() | st.booleans() | st.floats(allow_nan=False) | st.text(max_size=400)
values = st.recursive(leaves, lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner))


@given(values, st.sampled_from([None, 1, 200]))
def test_json_read_in_slices_is_as_the_standard_library_reads_it(value, indent):
    assert finish(read_json(json.dumps(value, indent=indent), lambda *_: None)) == [value]
