import pytest
from hypothesis import given
from hypothesis import strategies as st

from sailings import Position
from sailings.geodesy.ellipsoids import ELLIPSOIDS
from sailings.notation.grids import read_grid
from sailings.notation.positions import read_position
from sailings.notation.style import GRIDS, Style
from support import apart_m, positions


@pytest.mark.parametrize(
    ("style", "kind", "value", "text"),
    [
        (Style(), "latitude", 43.999756838301, "44°00.0′N"),
        (Style(), "latitude", -0.5, "00°30.0′S"),
        (Style(), "latitude", -1e-9, "00°00.0′N"),
        (Style(), "longitude", 179.99999, "180°00.0′W"),
        (Style("dms"), "longitude", -7.9999999, "008°00′00″W"),
        (Style("dms", precision="fine"), "latitude", 41.3882277778, "41°23′17.62″N"),
        (Style("dd"), "longitude", 5.5, "005.5000°E"),
        (Style(), "course", 359.96, "000.0°"),
        (Style(), "course", 87.64, "087.6°"),
        (Style("dms", precision="fine"), "course", 96.602444333, "096°36′08.8″"),
        (Style(), "distance", 4821.3 * 1852, "4,821.3 NM"),
        (Style(), "distance", 0.1111, "0.111 m"),
        (Style(units="km"), "distance", 1852, "1.85 km"),
        (Style(units="mi"), "distance", 160934.4, "100.0 mi"),
        (Style(units="m", precision="survey"), "distance", 54972.2712, "54,972.271 m"),
        (Style(), "difference", -3704, "−2.00 NM"),
        (Style(), "difference", -1e-9, "0.0 NM"),
        (Style(), "variation", -3.26, "3.3°W"),
        (Style(), "time", "2026-12-31T23:59:45+10:00", "01 Jan 2027 00:00"),
        (Style(), "duration", 86399, "1 d 00 h 00 min"),
        (Style(), "course", None, "—"),
    ],
)
def test_writes(style, kind, value, text):
    assert style.write(kind, value) == text


def test_exact_position_is_no_longer_than_it_need_be():
    position = Position(35 + 10 / 60, -140.123456789)
    assert Style("dm").exact_position(position) == "35°10.0′N 140°07.40740734′W"
    assert Style("dd").exact_position(position) == "35.166666666667°N 140.123456789°W"


@pytest.mark.parametrize(
    ("style", "kind", "values", "texts"),
    [
        (Style(), "distance", [144.3, 1444.6, None], ["0.08 NM", "0.78 NM", "—"]),
        (Style(), "distance", [144.3, 12, 0], ["144.3 m", "12.0 m", "0.0 m"]),
        (Style(), "distance", [144.3, 0.25], ["144.300 m", "0.250 m"]),
        (Style(), "distance", [0, 185200, 37040], ["0.0 NM", "100.0 NM", "20.0 NM"]),
        (Style(), "distance", [3, 1e-9, 185200], ["<0.01 NM", "0.00 NM", "100.00 NM"]),
        (Style(), "difference", [-3, 3, -3704], [">−0.01 NM", "<+0.01 NM", "−2.00 NM"]),
        (Style(units="ft"), "distance", [0.3048, 30.48], ["1.00 ft", "100.00 ft"]),
        (Style(), "distance", [None], ["—"]),
        (Style(), "course", [87.64, None], ["087.6°", "—"]),
    ],
)
def test_a_column_keeps_one_unit_and_hides_nothing(style, kind, values, texts):
    assert list(map(style.column(kind, values), values)) == texts


@pytest.mark.parametrize(
    ("style", "text"),
    [
        (Style("utm"), "51 south 622830 3573382"),
        (Style("utm", precision="survey"), "51 south 622829.798 3573381.596"),
        (Style("mgrs"), "51E XR 22829 73381"),
        (Style("mgrs", precision="survey"), "51E XR 22829797 73381596"),
        (Style("mgrs", earth=ELLIPSOIDS["mars"]), "57°57.9′S 125°04.6′E"),
    ],
)
def test_grids_as_geoconvert_has_them(style, text):
    assert style.position(Position(-57.964263966, 125.076145297)) == text
    assert style.is_grid == ("°" not in text)
    assert style.latitude(10.5).startswith("10°30.0")


@given(positions, st.sampled_from(list(GRIDS)), st.sampled_from(["wgs84", "clarke1866"]))
def test_a_grid_reads_back_and_its_exact_form_moves_nothing(position, grid, figure):
    style = Style(grid, precision="survey", earth=(earth := ELLIPSOIDS[figure]))
    assert apart_m(read_grid(style.position(position), earth), position) < 1e-3
    text = style.exact_position(position)
    assert apart_m(read_grid(text, earth) or read_position(text), position) < 2e-7


@pytest.mark.parametrize(
    ("grid", "text"),
    [("utm", "33 north 500000.25 4000000.00"), ("mgrs", "33T WG 123 497"), ("mgrs", "B AN 12 34")],
)
def test_a_typed_reference_is_its_own_exact_form(grid, text):
    assert Style(grid).exact_position(read_grid(text)) == text
