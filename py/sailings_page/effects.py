"""What an event may ask of the browser, which does each once the screen has been drawn."""

from collections.abc import Callable, Sequence
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

from sailings.jobs import Job

S = TypeVar("S")  # the state, which holds these, and so cannot be imported here


class File(NamedTuple):
    name: str
    data: bytes
    media_type: str = ""

    @property
    def stem(self) -> str:
        return self.name.rpartition(".")[0] or self.name


class PushHistory(NamedTuple):
    """Make a history entry. Steps in a row with one name, such as typing in a box, share one."""

    name: str = ""


class FitChart(NamedTuple):
    """Bring the drawing into view: `always`, or only if it lies elsewhere than it did."""

    always: bool = False


class Focus(NamedTuple):
    """Focus an element. With `if_keyboard`, not if a touch keyboard would then hide the chart."""

    id: str
    selects: bool = False
    if_keyboard: bool = False


class ScrollTo(NamedTuple):
    """Scroll an element into view, or with no id, scroll back to the top."""

    id: str = ""


class ShowPopup(NamedTuple):
    """Show some choices at a place on the chart, or with none, take them away."""

    content: str = ""
    lat_deg: float = 0
    lon_deg: float = 0


class Task(NamedTuple, Generic[S]):
    """Long work that the user can cancel. `then` is the event that takes its result."""

    title: str
    work: Callable[[], Job[Any]]
    then: Callable[[S, Any], S]


class PickFile(NamedTuple, Generic[S]):
    """Let the user choose a file, which the event takes."""

    event: Callable[[S, File], S]


class SaveFile(NamedTuple, Generic[S]):
    """Download a file or share it. The event, if there is one, takes whether it was shared."""

    file: File
    shares: bool = False
    then: Callable[[S, bool], S] | None = None


class CopyText(NamedTuple):
    """Copy text to the clipboard. On a handheld device, a link goes to the share sheet."""

    what: str
    text: str
    is_link: bool = False


class Locate(NamedTuple, Generic[S]):
    """Ask the device where it is. The event takes the position and its accuracy in metres."""

    event: Callable[[S, tuple[float, float, float]], S]


class CheckSharing(NamedTuple, Generic[S]):
    """Ask which of these kinds of file can be shared. The event takes their names."""

    files: Sequence[File]
    event: Callable[[S, list[str]], S]


class Print(NamedTuple):
    pass


Effect: TypeAlias = (
    PushHistory
    | FitChart
    | Focus
    | ScrollTo
    | ShowPopup
    | Task[S]
    | PickFile[S]
    | SaveFile[S]
    | CopyText
    | Locate[S]
    | CheckSharing[S]
    | Print
)
