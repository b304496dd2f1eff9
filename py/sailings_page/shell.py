"""What the build writes into index.html, so that it shows before Python has loaded."""

from sailings.tools import TOOLS, load
from sailings_page.answer import panel
from sailings_page.answer.solving import answer_form
from sailings_page.chart import scene
from sailings_page.form import template
from sailings_page.state import Chart, State
from sailings_page.view import View


def slots() -> dict[str, str]:
    return template.slots() | {"opening": template.as_script(_opening())}


def _opening() -> dict[str, object]:
    """The answer and the track of the page that a visitor with no link is shown."""
    tool = load(TOOLS[0])
    state = answer_form(State(tool.name, tool.examples[0].fields, chart=Chart(View(0, 4))))
    return {
        "figures": panel.live_parts(state)["figures", "innerHTML"],
        "scene": scene.live_parts(state)["chart", "scene"],
        "window": scene.window(state),
    }
