"""A file that is picked, dropped or pasted. Nothing changes until it has been read whole."""

import re
from dataclasses import replace
from functools import partial

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute
from sailings.jobs import Job
from sailings.report.batching import BATCH_FIELDS
from sailings_page.answer import batches
from sailings_page.effects import File, PickFile, Task
from sailings_page.form import examples, fields, typing
from sailings_page.markup import Html, button, item, tag
from sailings_page.state import State, dialog_of

_MOST_OFFERED = 500
_MOST_TYPED = 20_000  # characters, past which pasted points are opened like a file


def pick(state: State, _: str) -> State:
    return state.request(PickFile(open_file))


def dropped(state: State, file: File) -> State:
    is_for_batch = state.tool in BATCH_FIELDS and state.folds.get("batch")
    return batches.run(state, file) if is_for_batch else open_file(state, file)


def paste_event(state: State, box: str | None, text: str) -> str | None:
    """The event that takes text pasted into a box, or into none. None leaves it to the box."""
    is_long = len(text) > _MOST_TYPED and state.is_route
    # XML or JSON, which begins with <?xml, <!--, <gpx or {"type" and the like.
    is_file = is_long or re.match(r'[\s\ufeff]*(<(\?|!|gpx|kml|route)|\{\s*")', text)
    if box is None or (box == "field-points" and is_file):
        return "files.pasted"
    tool = fields.tool_named(state.tool)
    is_one_line = any(box == f"field-{f.name}" and f.kind != "lines" for f in tool.fields)
    if is_one_line and state.tool in BATCH_FIELDS and _is_table(text):
        return "answer.batches.pasted"
    return None


def _is_table(text: str) -> bool:
    """More lines than a position takes, and more numbers to a line than X, Y and Z would have."""
    lines = text[:2_000].strip().splitlines()
    # Each row holds two numbers or more, as in "50.1, -5.0".
    return len(lines) > 2 and all(re.search(r"\d\S*[\s,;].*\d", line) for line in lines[1:3])


def pasted(state: State, text: str) -> State:
    return open_file(state, File("", text.encode("utf-8-sig", "replace")))


def open_file(state: State, file: File, encoding: str | None = None) -> State:
    work = partial(_read, file, encoding)
    return state.request(Task("Reading the file", work, partial(_on_read, file)))


def _read(file: File, encoding: str | None) -> Job[list[ImportedRoute]]:
    from sailings.formats.reading import read_routes

    try:
        imported = yield from read_routes(file.data, encoding)
    except InputError as error:
        what = f"“{file.name}” was not opened." if file.name else "What was pasted was not opened."
        raise InputError(f"{what} {error.cause}") from None
    name = file.stem or "Pasted route"
    return [one._replace(route=replace(one.route, name=one.route.name or name)) for one in imported]


def _on_read(file: File, state: State, imported: list[ImportedRoute]) -> State:
    if imported[0].is_code_page_assumed and (pages := _code_pages(file)):
        intro = "The file does not say how its letters are coded. Which of these looks right?"
        return state.open_dialog("Which names?", [tag("p", intro), tag("ul", *pages)], context=file)
    noun, nouns = "route", "routes"
    if _takes_boundary(state):
        from sailings.formats.boundaries import as_boundaries

        imported, noun, nouns = as_boundaries(imported), "boundary", "boundaries"
    if len(imported) == 1:
        return _use(state, imported[0])
    intro = f"The file holds {len(imported):,} {nouns}."
    if len(imported) > _MOST_OFFERED:
        intro += f" These are the first {_MOST_OFFERED}; the command line can open any."
    choices = (
        item(
            one.route.name,
            one.summary,
            button("Open", "files.choose", value=index, aria_label=f"Open {one.route.name}"),
        )
        for index, one in enumerate(imported[:_MOST_OFFERED])
    )
    content = tag("p", intro), tag("ul", *choices)
    return state.open_dialog(f"Which {noun}?", content, context=imported)


def _code_pages(file: File) -> list[Html]:
    from sailings.formats.decoding.code_pages import code_pages

    return [
        item(
            page.sample,
            page.label,
            button("Use", "files.decode", value=page.encoding, aria_label=f"Use {page.label}"),
        )
        for page in code_pages(file.data)
    ]


def decode(state: State, encoding: str) -> State:
    return open_file(state.close_dialog(), dialog_of(state).context, encoding)


def choose(state: State, index: str) -> State:
    return _use(state, dialog_of(state).context[int(index)])


def _takes_boundary(state: State) -> bool:
    return not state.is_route and "points" in fields.box_texts(state)


def _use(state: State, imported: ImportedRoute) -> State:
    """A file's points fill the tool's box of points, if it has one, and else become a route."""
    from sailings.formats.boundaries import boundary_of, write_boundary
    from sailings_page.route import from_file

    state = state.close_dialog()
    if not _takes_boundary(state):
        return from_file.use(state, imported)
    points = write_boundary(boundary_of(imported), fields.style(state).angular.notation)
    texts = {name: text for name, text in imported.fields.items() if name == "earth"}
    state = typing.commit(examples.end(state), {"points": points, "datum": "", **texts})
    return state.notify(
        f"Opened “{imported.route.name}”: {imported.summary}.", notes=imported.notes
    )
