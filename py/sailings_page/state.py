"""All that the page knows. An event is a function from one State, and a value, to the next."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias

from sailings.errors import InputError
from sailings.geodesy import WGS84, Ellipsoid
from sailings.jobs import Job
from sailings.navigation.routes.route import Route
from sailings.report import Report
from sailings.world.data import NotFetched
from sailings_page.cues import Cue
from sailings_page.plan import Plan
from sailings_page.storage.shelf import Shelf
from sailings_page.view import View, Window

if TYPE_CHECKING:
    from sailings.batch import BatchResult

# What is raised where the browser must fetch something, after which the same can be tried again.
MISSING = (NotFetched, ModuleNotFoundError)

Screen: TypeAlias = dict[tuple[str, str], object]
"""The value of each property of each element, by its id. The id of the root is ""."""


class Question(NamedTuple):
    """What the tool is asked. The open route is given whole, and not as text."""

    tool: str
    texts: Mapping[str, str]
    is_brief: bool = False
    route: Route | None = None


class Answer(NamedTuple):
    """A report or an error, or neither as yet.

    While there is `work` to be done, `waiting` says what. `drawing` is for the chart, which has
    something to show even without a report. `known` is what the next answer need not read again.
    """

    question: Question | None = None
    report: Report | None = None
    error: InputError | None = None
    drawing: Report = Report([])
    waiting: str = ""
    work: "Callable[[], Job[Answer]] | None" = None
    known: Mapping[str, Any] = {}
    is_slow: bool = False

    @property
    def is_awaited(self) -> bool:
        """Whether the work still to be done is the answer itself, and not a check on it."""
        return bool(self.waiting and not (self.report and self.report.paths))


class Batch(NamedTuple):
    """A table's results, with the tool and settings that they were worked with."""

    settings: tuple[str, ...]
    name: str
    result: "BatchResult"


class Suggestion(NamedTuple):
    text: str
    name: str
    detail: str


class Suggesting(NamedTuple):
    """The places offered under the box being typed in, and the one that the keys have reached."""

    box: str
    text: str
    offered: tuple[Suggestion, ...]
    reached: int = -1


class Chart(NamedTuple):
    """`fitted` is what the view was last made to hold, and `is_held` that the user has it since."""

    view: View = View(0, 1)
    fitted: Window | None = None
    is_held: bool = False
    fills_screen: bool = False
    has_names: bool = False


class Notice(NamedTuple):
    """A message, with any buttons. One that `fades` goes away by itself."""

    texts: tuple[str, ...]
    buttons: str = ""
    is_alarm: bool = False
    fades: bool = False


class Dialog(NamedTuple):
    """`parts` change inside it without its being set anew. `held` is what it is asking about."""

    title: str
    content: str
    on_submit: str = ""
    held: Any = None
    parts: Screen = {}  # noqa: RUF012


class Device(NamedTuple):
    """What the browser is and allows.

    Its `storage` is "protected" from being cleared, "exposed" to it, or in Safari "expiring".
    """

    address: str = ""
    storage: Literal["protected", "exposed", "expiring"] = "protected"


class State(NamedTuple):
    tool: str = "sailing"
    texts: Mapping[str, str] = {}  # of every tool's boxes, but for those of the open route
    edits: tuple[str, ...] = ()  # the names of the boxes typed in, the latest first
    example: Mapping[str, str] = {}  # the fields of the example on show
    borrowed: Mapping[str, str] = {}  # what the boxes that it filled held before
    converted: tuple[str, str] = ("", "")  # Convert's position when it was left, and From then
    ellipsoid: Ellipsoid = WGS84  # the last figure that was no sphere
    suggesting: Suggesting | None = None
    plan: Plan | None = None
    shelf: Shelf = Shelf()
    is_dragging: bool = False
    answer: Answer = Answer()
    folds: Mapping[str, bool] = {}  # whether each that has been touched is open
    pages: Mapping[str, int] = {}  # for each table, a row of the page that is turned to
    batch: Batch | None = None
    batch_problem: str = ""
    chart: Chart = Chart()
    notice: Notice | None = None
    dialog: Dialog | None = None
    is_printing: bool = False
    device: Device = Device()
    cues: "tuple[Cue[State], ...]" = ()

    @property
    def is_route(self) -> bool:
        """Whether the tool is the route, whose fields are in `plan` and can be edited and saved."""
        return self.tool == "route"

    @property
    def chosen(self) -> int | None:
        """The index of the chosen waypoint, if the route is on show."""
        return self.plan.chosen if self.plan and self.is_route else None

    def cue(self, *cues: "Cue[State]") -> "State":
        """Ask the browser to do something once."""
        return self._replace(cues=(*self.cues, *cues))

    def tell(self, *texts: str, buttons: str = "", fades: bool = False) -> "State":
        return self._replace(notice=Notice(texts, buttons, fades=fades))

    def warn(self, *texts: str, buttons: str = "") -> "State":
        return self._replace(notice=Notice(texts, buttons, is_alarm=True))

    def ask(self, dialog: Dialog | None) -> "State":
        """Open the dialog, or close it. A message is seen only where it was given."""
        return self._replace(dialog=dialog, notice=None)

    def unfold(self, fold: str, is_open: bool = True) -> "State":
        return self._replace(folds={**self.folds, fold: is_open})


def plan_of(state: State) -> Plan:
    assert state.plan, "the route tool always has one"
    return state.plan
