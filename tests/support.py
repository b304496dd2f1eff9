"""What many tests need: reference files, strategies, and measures of closeness."""

import csv
import math
from pathlib import Path

import pytest
from hypothesis import strategies as st

from sailings import WGS84, Geodesic, Position
from sailings.geodesy.ellipsoids import ELLIPSOIDS

ROOT = Path(__file__).resolve().parents[1]

latitudes = st.floats(-90, 90)
longitudes = st.floats(-180, 180)
positions = st.builds(Position, latitudes, longitudes)
open_sea = st.builds(Position, st.floats(-80, 80), longitudes)
figures = st.sampled_from([ELLIPSOIDS[name] for name in ("wgs84", "nautical", "mars", "saturn")])


def shared(name):
    """A file of the reference collection kept beside the checkout; skips where there is none."""
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"the reference collection beside the checkout has no {name}")
    return path


def shared_rows(name):
    with shared(name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def whole_geodtest():
    """The 10,000 lines of which `published.geodtest` is a sample, in the same form."""
    for text in shared("reference/geodtest-short.dat").read_text().splitlines():
        lat1, lon1, course_deg, lat2, lon2, _, distance_m, *_ = map(float, text.split())
        yield (lat1, lon1), (lat2, lon2), course_deg, distance_m


def apart_m(one, other, earth=WGS84):
    return Geodesic.between(one, other, earth).distance_m


def turn_deg(one, other):
    """The size of the angle between two courses or longitudes."""
    return abs(math.remainder(one - other, 360))
