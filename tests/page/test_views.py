from html.parser import HTMLParser

from hypothesis import given
from hypothesis import strategies as st

from sailings import run
from sailings.notation.style import Style
from sailings.report import Column, Step, Table, Working
from sailings_page import shell
from sailings_page.answer import figures, tables, working
from sailings_page.answer.grid import TableOptions
from sailings_page.markup import tag

awkward = st.text("<>&\"'/=;# \nabimg{}", min_size=1)


class Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.text = [], [], ""
        self.feed(html)
        self.close()

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.attributes.append(dict(attrs))

    def handle_data(self, data):
        self.text += data


@given(awkward)
def test_text_stays_text_in_content_and_attributes(text):
    parsed = Parsed(tag("p", text, title=text))
    assert (parsed.tags, parsed.attributes, parsed.text) == (["p"], [{"title": text}], text)


@given(awkward, st.booleans())
def test_a_name_in_a_table_adds_no_element(name, editable):
    def parsed(text):
        named = Table("t", "T", [Column("name", "Name", "text")], [{"name": text}])
        return Parsed(tables.table(named, TableOptions(range(1), Style(), is_editable=editable)))

    assert parsed(name).tags == parsed("plain").tags
    assert name in parsed(name).text


def test_a_formula_is_set_with_fractions_and_scripts():
    step = Step("Step", "frac{a^{2}}{b_{1}} < 1", "", "", "Source")
    parsed = Parsed(working.working([Working("Method", [step])], {}))
    assert {"sup", "sub"} <= set(parsed.tags)
    assert "a2 / b1 < 1" in parsed.text


def test_figures_carry_their_keys_at_full_precision():
    answer = run("sailing", {"from": "1, 2", "to": "3, 4"})
    found = Parsed(figures.figures(answer.answer, answer.style)).attributes
    shown = {each["data-key"]: float(each["data-value"]) for each in found if "data-key" in each}
    assert len(shown) == 4
    assert shown.items() <= answer.to_dict()["values"].items()


def test_each_field_has_one_box():
    names = [each["name"] for each in Parsed(shell.slots()["fields"]).attributes if "name" in each]
    assert len(names) == len(set(names)) > 15
