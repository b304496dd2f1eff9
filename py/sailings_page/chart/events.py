"""What tapping, dragging and the chart's own buttons do."""

from sailings.geodesy import Position
from sailings.notation.places import Place, labelled
from sailings_page.chart import scene
from sailings_page.effects import FitChart, PushHistory, ShowPopup
from sailings_page.form import fields, typing
from sailings_page.markup import Html, button, buttons, tag
from sailings_page.state import State
from sailings_page.view import View

Pointer = tuple[str, float, float]
"""The handle of the mark pointed at, if there is one, and the latitude and longitude."""


def moved(state: State, view: list[object]) -> State:
    """The user's own view is kept through a change of size."""
    return state._replace(chart=state.chart._replace(view=View.of(view), is_moved_by_user=True))


def resized(state: State, view: list[object]) -> State:
    state = state._replace(chart=state.chart._replace(view=View.of(view)))
    return state if state.chart.is_moved_by_user else fit(state)


def covered(state: State, view: list[object]) -> State:
    """A button or a note has come or gone, and the labels must make way."""
    seen = state.chart.view._replace(covered=View.of(view).covered)
    return state._replace(chart=state.chart._replace(view=seen))


def projected(state: State, view: list[object]) -> State:
    return fit(resized(state, view))


def fit(state: State, _: object = None) -> State:
    return state.request(FitChart(always=True))


def fill_screen(state: State, _: str) -> State:
    return state._replace(chart=state.chart._replace(fills_screen=not state.chart.fills_screen))


def names_loaded(state: State, _: None) -> State:
    """The names of ports and countries have come."""
    return state._replace(chart=state.chart._replace(has_names=True))


def drag(state: State, pointer: Pointer, is_dragging: bool = True) -> State:
    chart = state.chart._replace(is_moved_by_user=True)
    state = state._replace(is_dragging=is_dragging, chart=chart)
    handle, text = pointer[0], fields.position_at_scale(state, _position(pointer))
    if state.is_route:
        from sailings_page.route.edits import drag_waypoint

        return drag_waypoint(state, int(handle), fields.place(state, text).position)
    return typing.write(state, {handle: text}).request(PushHistory())


def drop(state: State, pointer: Pointer) -> State:
    return drag(state, pointer, is_dragging=False)


def tap(state: State, pointer: Pointer) -> State:
    """A stray tap must not change the answer, so a tap only asks."""
    handle, lat_deg, lon_deg = pointer
    state = state._replace(chart=state.chart._replace(is_moved_by_user=True))
    if handle and state.is_route:
        from sailings_page.route import editor

        return editor.choose(state, handle)
    if handle:
        return state
    text = title = fields.position_at_scale(state, _position(pointer))
    from sailings_page.chart.place_labels import port_at

    if port := port_at(scene.labels(state), state.chart.view, _position(pointer)):
        place = Place(port.position, port.title)
        text, title = labelled(place), place.written(fields.style(state))
    content = tag("div", tag("p", title), buttons(*_choices(state, text)))
    return state.request(ShowPopup(content, lat_deg, lon_deg))


def _choices(state: State, text: str) -> list[Html]:
    """The buttons that a tap offers, for the position or place in `text`."""
    if state.is_route:
        return [button("Add waypoint here", "route.edits.add_at", value=text)]
    return [
        button(f"{field.label} here", "chart.events.use_position", value=f"{field.name} {text}")
        for field in fields.of_kind(state.tool, "position")
    ]


def use_position(state: State, choice: str) -> State:
    name, _, text = choice.partition(" ")
    return typing.write(state, {name: text}).request(PushHistory(), ShowPopup())


def _position(pointer: Pointer) -> Position:
    return Position(max(-90, min(90, pointer[1])), pointer[2])
