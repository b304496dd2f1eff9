"""What tapping, dragging and the chart's own buttons do."""

from dataclasses import replace

from sailings.geodesy import Position
from sailings.notation.places import Place, labelled
from sailings_page.chart import scene
from sailings_page.chart.tracing import View
from sailings_page.cues import Fit, Popup
from sailings_page.desk import desk
from sailings_page.form import fields
from sailings_page.markup import buttons, tag
from sailings_page.state import State

Pointing = tuple[str, float, float]
"""The handle of the mark pointed at, if there is one, and the latitude and longitude."""


def moved(state: State, view: list[object]) -> State:
    """The user's own view is kept through a change of size."""
    return state._replace(chart=state.chart._replace(view=View.of(view), is_held=True))


def resized(state: State, view: list[object]) -> State:
    state = state._replace(chart=state.chart._replace(view=View.of(view)))
    return state if state.chart.is_held else fit(state)


def covered(state: State, view: list[object]) -> State:
    """A button or a note has come or gone, and the labels must make way."""
    seen = state.chart.view._replace(covered=View.of(view).covered)
    return state._replace(chart=state.chart._replace(view=seen))


def projected(state: State, view: list[object]) -> State:
    return fit(resized(state, view))


def fit(state: State, _: object = None) -> State:
    return state.cue(Fit(always=True))


def fill_screen(state: State, _: str) -> State:
    return state._replace(chart=state.chart._replace(fills_screen=not state.chart.fills_screen))


def named(state: State, _: None) -> State:
    """The names of ports and countries have come."""
    return state._replace(chart=state.chart._replace(has_names=True))


def drag(state: State, pointing: Pointing, is_dragging: bool = True) -> State:
    state = state._replace(is_dragging=is_dragging, chart=state.chart._replace(is_held=True))
    return desk(state).move_mark(state, pointing[0], as_seen(state, _position(pointing)))


def drop(state: State, pointing: Pointing) -> State:
    return drag(state, pointing, is_dragging=False)


def tap(state: State, pointing: Pointing) -> State:
    """A stray tap must not change the answer, so a tap only asks."""
    handle, lat_deg, lon_deg = pointing
    state = state._replace(chart=state.chart._replace(is_held=True))
    if handle:
        return desk(state).tap_mark(state, handle)
    text = title = as_seen(state, _position(pointing))
    if port := scene.port_at(state, _position(pointing)):
        place = Place(port.position, port.title)
        text, title = labelled(place), place.written(fields.style(state))
    content = tag("div", tag("p", title), buttons(*desk(state).choices(state, text)))
    return state.cue(Popup(content, lat_deg, lon_deg))


def take(state: State, choice: str) -> State:
    name, _, text = choice.partition(" ")
    return desk(state).move_mark(state, name, text).cue(Popup())


def as_seen(state: State, position: Position) -> str:
    """The position, written about as finely as the chart's scale lets it be chosen."""
    precision = "chart" if state.chart.view.zoom < 11 else "fine"
    return replace(fields.style(state).angular, precision=precision).position(position)


def _position(pointing: Pointing) -> Position:
    return Position(max(-90, min(90, pointing[1])), pointing[2])
