"""Saving or sharing the open route as a file."""

from collections.abc import Mapping
from functools import partial

from sailings.errors import InputError
from sailings.formats.catalogue import WRITERS
from sailings.formats.rtz.source_file import rtz_format
from sailings.formats.writing import PLOTTER_POINTS, Export, write_route
from sailings.jobs import Job
from sailings.navigation.routes.route import Route
from sailings.navigation.routes.thinning import Fit, thin
from sailings.notation.measures import read_distance
from sailings_page import messages
from sailings_page.effects import CheckSharing, File, Task
from sailings_page.form import fields
from sailings_page.markup import button, buttons, field, options, submit, tag, text_field
from sailings_page.route import edits
from sailings_page.state import Screen, State, dialog_of, plan_of

# The last choices are kept among the boxes' texts, under these names.
_FORMAT, _TOLERANCE, _LENGTH = "format", "tolerance", "name-length"


def ask(state: State, _: str) -> State:
    if not edits.require_no_draft(state).route.waypoints:
        raise InputError("The route has no waypoints yet.")
    samples = [
        File(key + writer.extension, b"", writer.media_type) for key, writer in WRITERS.items()
    ]
    return state.request(CheckSharing(samples, _open_dialog))


def _open_dialog(state: State, shareable: list[str]) -> State:
    """A route that came from an ECDIS is offered in the version that it came in."""
    route, last = plan_of(state).route, state.texts.get(_FORMAT, "gpx")
    format = rtz_format(route) if route.source_file or last.startswith("rtz") else last
    formats = options(((key, writer.label) for key, writer in WRITERS.items()), format)
    why = "This format cannot mark a great-circle leg, so waypoints are added along it."
    short = "For a plotter that cuts names short. Each is kept unlike the others."
    event = "route.exporting.format_chosen"
    select = tag("select", formats, id=_FORMAT, name=_FORMAT, data_input=event, autofocus=True)
    tolerance, length = state.texts.get(_TOLERANCE, "0.1 NM"), state.texts.get(_LENGTH, "")
    for_curves = text_field("Keep to great circles within", _TOLERANCE, tolerance, why)
    numeric = {"inputmode": "numeric", "placeholder": "No limit"}
    content = [
        field("Format", _FORMAT, select),
        tag("div", for_curves, id="for-curves"),
        text_field("Longest name, in letters", _LENGTH, length, short, **numeric),
        buttons(submit("Save file"), tag("button", "Share", id="share-file", value="share")),
    ]
    shareable = [name.rpartition(".")[0] for name in shareable]
    state = state.open_dialog("Export the route", content, "route.exporting.export", shareable)
    return format_chosen(state, (_FORMAT, format))


def format_chosen(state: State, box: tuple[str, str]) -> State:
    format, has_curves = box[1], plan_of(state).route.has_great_circles
    parts: Screen = {
        ("for-curves", "hidden"): "line" in WRITERS[format].holds or not has_curves,
        ("share-file", "hidden"): format not in dialog_of(state).context,
    }
    return state._replace(dialog=dialog_of(state)._replace(updates=parts))


def export(state: State, form: Mapping[str, str]) -> State:
    try:
        tolerance_m = read_distance(form[_TOLERANCE], fields.style(state).units)
    except InputError as error:
        raise InputError(f"Tolerance: {error.cause}") from None
    length = form[_LENGTH].strip()
    if length and not (length.isdecimal() and len(length) < 4):
        raise InputError("Give the longest name as a number of letters, or leave it blank.")
    choices = {name: form[name] for name in (_FORMAT, _TOLERANCE, _LENGTH)}
    state = state.with_texts(choices).close_dialog()
    return _write(state, Fit(tolerance_m, 0, thinned=False), shares=bool(form["pressed"]))


def export_fitted(state: State, fit: str) -> State:
    """Again, at the tolerance that a plotter's limit allows. The route itself is not thinned."""
    tolerance_m, thinned = fit.split()
    return _write(state, Fit(float(tolerance_m), 0, thinned == "True"), shares=False)


def _write(state: State, fit: Fit, shares: bool) -> State:
    work = partial(_writing, state, edits.require_valid_points(state).route, fit)
    return state.request(Task("Writing the file", work, partial(_written, shares)))


def _writing(state: State, route: Route, fit: Fit) -> Job[Export]:
    earth, length = fields.earth(state), state.texts[_LENGTH].strip()
    if fit.thinned:
        route = yield from thin(route, earth, fit.tolerance_m)
    format, texts = state.texts[_FORMAT], fields.tool_inputs(state)
    longest = int(length) if length else None
    return (yield from write_route(route, format, earth, fit.tolerance_m, texts, longest))


def _written(shares: bool, state: State, made: Export) -> State:
    again = ""
    if fit := made.fit:
        label = f"Save it in {PLOTTER_POINTS} points or fewer"
        value = f"{fit.tolerance_m} {fit.thinned}"
        again = button(label, "route.exporting.export_fitted", value=value)
    file = File(made.name, made.data, made.media_type)
    return messages.export(state, file, shares, made.notes, again)
