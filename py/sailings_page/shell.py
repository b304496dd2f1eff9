"""What the build writes into index.html, so that it shows before Python has loaded."""

from sailings.tools import TOOLS, load
from sailings_page.answer import panel
from sailings_page.answer.solving import answer_form
from sailings_page.chart import scene
from sailings_page.form import template
from sailings_page.state import ChartState, State
from sailings_page.view import View


def slots() -> dict[str, str]:
    return template.slots() | {"first_answer": template.as_script(_first_answer())}


def _first_answer() -> dict[str, object]:
    """The answer and the track of the page that a visitor with no link is shown."""
    tool = load(TOOLS[0])
    state = answer_form(State(tool.name, tool.examples[0].fields, chart=ChartState(View(0, 4))))
    return {
        "figures": panel.draw_live(state)["figures", "innerHTML"],
        "scene": scene.draw_live(state)["chart", "scene"],
        "window": scene.window(state),
    }
