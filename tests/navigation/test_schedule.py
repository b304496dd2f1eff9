"""Legs of a degree on the nautical sphere's equator, which are 60 NM each."""

from datetime import UTC, datetime, timedelta

import pytest

from route_files import route_of
from sailings import InputError
from sailings.geodesy import NAUTICAL
from sailings.jobs import finish
from sailings.navigation.routes.passage import lay_off
from sailings.navigation.routes.schedule import Schedule, Voyage

NOON = datetime(2027, 6, 1, 12, tzinfo=UTC)


def schedule(voyage, **own):
    route = route_of((0, 0), (0, 1), (0, 2), (0, 3), **own)
    return Schedule.of(finish(lay_off(route, NAUTICAL)), voyage)


def test_only_the_stays_between_the_ends_count():
    timed = schedule(Voyage(NOON, 10), stay_s=3600)
    assert (timed.stays_s, timed.duration_s) == pytest.approx((7200, 20 * 3600))
    assert (timed.leaving(0), timed.mean_speed_kn) == (NOON, pytest.approx(10))


def test_the_speed_needed_allows_for_every_stay():
    timed = schedule(Voyage(NOON, arrival=NOON + timedelta(hours=20)), stay_s=3600)
    assert timed.speed_kn == pytest.approx(10)


def test_with_no_speed_there_is_no_mean():
    assert schedule(Voyage(NOON)).mean_speed_kn is None


def test_a_passage_may_take_a_century_at_most():
    def knots(years):
        return 180 / (years * 365.25 * 24)

    assert schedule(Voyage(speed_kn=knots(99))).duration_s
    with pytest.raises(InputError, match="100 years"):
        schedule(Voyage(speed_kn=knots(101)))
