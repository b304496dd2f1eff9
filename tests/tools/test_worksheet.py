from sailings.report import Step
from sailings.tools.working.worksheet import Worksheet

SHEET = Worksheet({"f": "0.5", "σ": "−10°", "σ_{1}": "20°", "x": "−3", "sin α": "0.1"}, "Book")


def test_only_whole_symbols_are_replaced():
    assert SHEET.substituted("frac{f}{σ_{1}} + Δσ + sin α_{1}") == "frac{0.5}{20°} + Δσ + sin α_{1}"


def test_a_negative_value_is_bracketed_only_where_its_sign_could_mislead():
    assert SHEET.substituted("x − x + frac{x}{x^{2}}") == "−3 − (−3) + frac{−3}{(−3)^{2}}"


def test_a_times_sign_is_shown_only_between_numbers():
    step = SHEET.step("Title", "x = f × cos σ", "7")
    assert step == Step("Title", "x = f cos σ", "0.5 × cos (−10°)", "−3", "Book, eq. 7")


def test_a_result_is_named_unless_it_is_the_left_side():
    assert SHEET.step("Title", "tan σ = f").result == "σ = −10°"
    assert SHEET.step("Title", "sin α = f").result == "0.1"


def test_a_ratio_follows_the_numbers_even_if_it_is_zero():
    assert SHEET.step("Title", "tan σ = frac{f}{x}", ratio=-1 / 6).numbers.endswith(" = −0.166667")
    assert SHEET.step("Title", "tan σ = f − f", ratio=0.0).numbers == "0.5 − 0.5 = 0"
