"""What a kind of rule is made of. The types of its fields describe its form."""

from collections.abc import Collection, Iterable, Mapping
from datetime import date
from typing import Annotated, ClassVar, Literal, NamedTuple, Self, get_type_hints

from solver.text import tr_later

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
    """Each kind is a frozen dataclass that checks itself in `__post_init__`."""

    title: ClassVar[str]  # of its form
    explanation: ClassVar[str]
    sentence: ClassVar[str]  # says the rule; the placeholders are its fields
    form_entry: ClassVar[str] = ""  # in context menus: opens its form
    quick_entry: ClassVar[str] = ""  # in context menus: sets it, where the click tells every field
    needs_sharing: ClassVar[bool] = False  # context menus offer it only on a line that shares
    glyph: ClassVar[str] = ""  # its mark in the task table
    option: ClassVar[tuple[str, str] | None] = None  # on the command line: its flag and help
    solver_name: ClassVar[str] = ""  # its field of `solver.Rules`; none if it is about weeks
    inputs: ClassVar[dict[str, Input]]  # by field, in order: read off their types

    def __init_subclass__(cls) -> None:
        hints = get_type_hints(cls, include_extras=True).items()
        cls.inputs = {name: h.__metadata__[0] for name, h in hints if hasattr(h, "__metadata__")}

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


def meanings_of(kind: type[Rule]) -> set[Meaning]:
    return {each.meaning for each in kind.inputs.values()}


def is_about_whole_line(kind: type[Rule]) -> bool:
    """A line has at most one rule of such a kind."""
    return meanings_of(kind).isdisjoint({"task", "worker"})


def tasks_of(rule: Rule) -> tuple[int, ...]:
    return (rule.task,) if hasattr(rule, "task") else getattr(rule, "tasks", ())


def worker_of(rule: Rule) -> int | None:
    return getattr(rule, "worker", None)
