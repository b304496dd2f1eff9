"""Running a tool on every row of a table. While its results are shown, they are the answer."""

from dataclasses import replace
from typing import TYPE_CHECKING

from sailings.errors import InputError
from sailings.jobs import Job
from sailings.report import Report
from sailings.report.batching import BATCH_FIELDS
from sailings_page import messages
from sailings_page.effects import File, FitChart, PickFile, SaveFile, ScrollTo, Task
from sailings_page.form import fields
from sailings_page.markup import problem
from sailings_page.memoize import memoize_last
from sailings_page.state import FinishedBatch, Notice, Screen, State

if TYPE_CHECKING:
    from sailings.batch import BatchResult


def visible(state: State) -> FinishedBatch | None:
    """A batch is seen only with the tool and the settings that it was worked with."""
    batch = state.batch if state.folds.get("batch") else None
    return batch if batch and batch.settings == (state.tool, *_defaults(state).values()) else None


def _defaults(state: State) -> dict[str, str]:
    """What holds for every row that has no column for it. The form's positions never do."""
    texts = fields.box_texts(state)
    return {name: texts[name] for name in BATCH_FIELDS.get(state.tool, ())}


def pick(state: State, _: str) -> State:
    return state.request(PickFile(run))


def typed(state: State, box: tuple[str, str]) -> State:
    return state.with_texts({"batch": box[1]})


def pasted(state: State, text: str) -> State:
    """A table that was pasted into a box meant for one value."""
    return run_text(typed(state, ("", text)))


def run_text(state: State, _: object = None) -> State:
    return run(state, File(state.tool, state.texts.get("batch", "").encode("utf-8-sig", "replace")))


def run(state: State, file: File) -> State:
    tool, defaults = state.tool, _defaults(state)

    def work() -> "Job[BatchResult | str]":
        from sailings.batch import run_batch

        try:
            return (yield from run_batch(tool, file.data, defaults))
        except InputError as error:
            return str(error) if error.field in defaults else error.cause

    def finished(state: State, result: "BatchResult | str") -> State:
        if isinstance(result, str):
            return state._replace(batch_problem=result)
        batch = FinishedBatch((tool, *defaults.values()), file.stem, result)
        state = state._replace(batch=batch).unfold("batch")
        return state.request(FitChart(), ScrollTo("batch-result"))

    state = state.unfold("batch")._replace(batch=None, batch_problem="")
    return state.request(Task("Working through the table", work, finished))


def save(state: State, _: str) -> State:
    """Save the results, and then say so, with the warnings that go with them."""
    from sailings_page.answer.batch_table import warnings_of

    assert state.batch
    name, result = f"{state.batch.name}-results.csv", state.batch.result

    def saved(state: State, _: bool) -> State:
        return state._replace(notice=Notice((f"Saved {name}.",), notes=warnings_of(result)))

    return state.request(SaveFile(File(name, result.data, "text/csv"), then=saved))


def close(state: State, _: str) -> State:
    return state.unfold("batch", False).request(FitChart(), ScrollTo())


def drawing(state: State) -> Report:
    """What the chart shows: the batch, or else the answer."""
    batch = visible(state)
    return _plotted(batch.result) if batch else state.answer.drawing


@memoize_last
def _plotted(result: "BatchResult") -> Report:
    return Report([], paths=list(result.paths), marks=list(result.marks))


def draw(state: State) -> Screen:
    is_open, batch = bool(state.folds.get("batch")), visible(state)
    screen: Screen = {
        ("batch", "hidden"): state.tool not in BATCH_FIELDS,
        ("batch", "open"): is_open,
        ("", "data-batch"): "" if batch else None,
        ("batch-result", "hidden"): not batch,
    }
    if not (is_open and state.tool in BATCH_FIELDS):
        return screen
    from sailings.batch.samples import SAMPLES

    screen["batch-text", "value"] = state.texts.get("batch", "")
    screen["batch-text", "placeholder"] = SAMPLES[state.tool]
    screen["batch-problem", "innerHTML"] = problem(state.batch_problem)
    screen["batch-result", "innerHTML"] = ""
    if batch:
        from sailings_page.answer import batch_table

        tool, style = fields.tool_named(state.tool), fields.style(state)
        if tool.name in ("convert", "baseline"):
            style = replace(style, precision="survey")
        screen["figures", "innerHTML"] = batch_table.summary(batch.result, tool)
        screen["warnings", "innerHTML"] = ""  # the batch has its own, above its rows
        in_message = tuple(messages.notes_in_message(state))
        screen["batch-result", "innerHTML"] = batch_table.preview(
            batch.result, tool, style.angular, in_message
        )
    return screen
