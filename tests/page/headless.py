"""The page without a browser: its own loop runs each event, and all the work that follows it."""

import json

from sailings_page import screen
from sailings_page.app import App
from sailings_page.effects import Task
from sailings_page.form import fields
from sailings_page.state import ChartState, State
from sailings_page.view import View

BISCAY = View(0, 5, 115, 88, 127, 96)


class Page(App):
    """The page. `screen` is all that has been drawn, and `effects` what was last asked for."""

    def __init__(self, tool="sailing", **given):
        super().__init__(State(chart=ChartState(BISCAY)), {})
        self.screen, self.queue = {}, []
        given = {name.rstrip("_"): text for name, text in given.items()}
        texts = {
            field.name: given.get(field.name, "") for field in fields.tool_named(tool).all_fields
        }
        self.do("switching.by_link", {"tool": tool, "fields": texts, "key": "", "ignored": ""})

    def show(self, before, effects):
        self.screen |= screen.draw(self.state)
        json.dumps(list(self.screen.values()))
        self.effects += effects
        for effect in effects:
            if isinstance(effect, Task):
                self.start(self.run_task(effect))

    def show_progress(self, title, fraction=0):
        pass

    def log(self, fault):
        self.logged.append(fault)

    def explain(self, error):
        self.errors.append(error)
        return super().explain(error)

    def schedule(self, work):
        self.queue.append(work)

    async def sleep(self, duration_s):
        pass

    async def fetch(self, missing):
        raise missing  # everything is at hand here

    def do(self, event, value=""):
        """An error that the loop has caught, and told the user of, is raised again here."""
        self.effects, self.errors, self.logged = [], [], []
        self.send(event, value)
        while self.queue:
            assert not list(self.queue.pop(0).__await__()), "nothing here has to wait"
        if self.errors:
            raise self.errors[0]
        return self

    def type(self, **texts):
        for name, text in texts.items():
            self.do("form.typing.typed", (name.rstrip("_"), text))
        return self

    def tab(self, tool):
        return self.do("switching.by_tab", tool)

    def example(self, words):
        titles = [example.title for example in fields.tool_named(self.state.tool).examples]
        index = next(n for n, title in enumerate(titles) if words in title)
        return self.do("switching.by_example", ("", str(index)))

    def box(self, name):
        return fields.box_texts(self.state)[name]

    def value(self, key):
        return self.state.answer.report.values()[key]

    def html(self, id):
        return self.screen[id, "innerHTML"]
