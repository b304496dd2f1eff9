import pytest

from sailings import InputError
from sailings.geodesy.ellipsoids import ELLIPSOIDS
from sailings.notation.earth import read_earth


@pytest.mark.parametrize("key", ELLIPSOIDS)
def test_a_figure_is_read_by_its_key_or_its_displayed_name(key):
    assert read_earth(key) is read_earth(ELLIPSOIDS[key].name) is ELLIPSOIDS[key]


def test_a_name_without_its_year_is_read_only_if_it_means_one_figure():
    assert read_earth("Bessel") is ELLIPSOIDS["bessel1841"]
    with pytest.raises(InputError, match="clarke1866, clarke1880"):
        read_earth("Clarke")


def test_an_inverse_flattening_in_place_of_the_polar_radius():
    with pytest.raises(InputError, match=r"write ellipsoid:6378137,1/298\.257"):
        read_earth("ellipsoid:6378137,298.257")
