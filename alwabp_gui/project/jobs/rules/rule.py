"""What a kind of rule is made of. The types of its fields describe its form."""

from collections.abc import Callable, Collection, Iterable, Mapping
from datetime import date
from typing import Annotated, Any, ClassVar, Literal, NamedTuple, Self, get_type_hints

from solver import InputError
from solver.text import tr, tr_later

Meaning = Literal["task", "worker", "station", "count", "day"]


class Input(NamedTuple):
    """How a field is asked for, written in a sentence, and handed to the solver."""

    meaning: Meaning
    label: str
    many: bool = False
    most: int = 0  # of a count
    usual: int | None = None  # a new rule's count, or days from today; None is the crew's size


TaskId = Annotated[int, Input("task", tr_later("&Task:"))]
TaskIds = Annotated[tuple[int, ...], Input("task", tr_later("&Tasks:"), many=True)]
WorkerId = Annotated[int, Input("worker", tr_later("&Worker:"))]
StationNumber = Annotated[int, Input("station", tr_later("&Station:"))]
StationNumbers = Annotated[tuple[int, ...], Input("station", tr_later("&Stations:"), many=True)]


class Rule:
    """A planner's rule. Each kind is a frozen dataclass, with any checks in `__post_init__`."""

    title: ClassVar[str]  # of its form, and in menus
    explanation: ClassVar[str]
    sentence: ClassVar[str]  # says the rule; the placeholders are its fields
    bad_count: ClassVar[str]  # refuses a count that is not from 1 to {limit}
    is_about_sharing: ClassVar[bool] = False  # context menus offer it only on a line that shares
    is_about_weeks: ClassVar[bool] = False  # not about one balance
    glyph: ClassVar[str] = ""  # its mark in the task table
    option: ClassVar[tuple[str, str] | None] = None  # on the command line: its flag and help
    solver_name: ClassVar[str]  # its field of `Rules`, or of `RotationRequest` if about weeks

    # Read off the types of its fields.
    inputs: ClassVar[dict[str, Input]]  # by field, in order
    meanings: ClassVar[set[Meaning]]
    is_about_whole_line: ClassVar[bool]  # a line has at most one such rule of a kind

    def __init_subclass__(cls) -> None:
        hints = get_type_hints(cls, include_extras=True).items()
        cls.inputs = {name: h.__metadata__[0] for name, h in hints if hasattr(h, "__metadata__")}
        cls.meanings = {each.meaning for each in cls.inputs.values()}
        cls.is_about_whole_line = cls.meanings.isdisjoint({"task", "worker"})

    def __post_init__(self) -> None:
        for name, asked in self.inputs.items():
            if asked.meaning == "count" and not 1 <= getattr(self, name) <= asked.most:
                raise InputError(tr(self.bad_count).format(limit=asked.most))

    @property
    def subject(self) -> object:
        """What a line has at most one rule of this kind about."""
        return tasks_of(self) or worker_of(self)

    @property
    def badge(self) -> str:
        """A few characters beside its glyph."""
        return ""

    def holds_on(self, day: date) -> bool:
        return True

    def rules_out(self, worker: int) -> bool:
        """Whether it keeps this worker from its task, while it holds."""
        return False

    def in_words(self, sentence: str, fields: Mapping[str, str]) -> str:
        """Given its translated `sentence`, and each field in words."""
        return sentence.format_map(fields)

    def absorbing(
        self, others: Iterable[Self], task_index: Mapping[int, int]
    ) -> tuple[Self, list[Self]]:
        """What it becomes when added to `others` of its kind, and which of them that replaces."""
        return self, []

    def without_tasks(self, gone: Collection[int]) -> Self | None:
        return None if any(task in gone for task in tasks_of(self)) else self

    def for_solver(self, task_index: Mapping[int, int], worker_index: Mapping[int, int]) -> Any:
        """The rule's entry: its fields but the days, from 0. A single one stands for itself."""
        numbers: dict[Meaning, Callable[[int], int]] = {
            "task": task_index.__getitem__,
            "worker": worker_index.__getitem__,
            "station": lambda station: station - 1,
            "count": int,
        }
        parts = [
            tuple(map(number, getattr(self, name))) if asked.many else number(getattr(self, name))
            for name, asked in self.inputs.items()
            if (number := numbers.get(asked.meaning))
        ]
        return parts[0] if len(parts) == 1 else tuple(parts)


def tasks_of(rule: Rule) -> tuple[int, ...]:
    return (rule.task,) if hasattr(rule, "task") else getattr(rule, "tasks", ())


def worker_of(rule: Rule) -> int | None:
    return getattr(rule, "worker", None)
