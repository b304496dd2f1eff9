"""Saving a position under a name."""

from collections.abc import Mapping

from sailings.errors import InputError
from sailings.notation.places import Place
from sailings.notation.positions import read_position
from sailings_page.form import fields
from sailings_page.markup import submit, text_field
from sailings_page.state import State, dialog_of
from sailings_page.storage import records
from sailings_page.storage.places import saved_place
from sailings_page.storage.store import PLACES, new_key


def ask(state: State, box: str) -> State:
    position = fields.place(state, fields.box_texts(state)[box]).position
    about = f"Type the name in any position box to get {fields.style(state).position(position)}."
    name = text_field("Name", "place-name", about=about, autofocus=True, maxlength=100)
    content = name, submit("Save")
    return state.open_dialog("Save as a place", content, "saved.new_place.save", position)


def save(state: State, form: Mapping[str, str]) -> State:
    name, position = form["place-name"].strip(), dialog_of(state).context
    if not name:
        raise InputError("Give the place a name.")
    if saved_place(state.store, name):
        raise InputError(f"You already have a place called “{name}”. Choose another name.")
    if _is_position(name):
        raise InputError("That name could be read as a position. Choose another.")
    store = state.store.put(new_key(PLACES), records.write(Place(position, name)))
    return state._replace(store=store).close_dialog().notify(f"“{name}” is saved.", fades=True)


def _is_position(text: str) -> bool:
    try:
        return bool(read_position(text))
    except InputError:
        return False
