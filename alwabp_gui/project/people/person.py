"""A person of the centre: what holds for them in every job, and how people learn."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Literal

from alwabp_gui.project.people.attendance import Appointment, Leave, Part, Pattern
from solver import InputError
from solver.text import tr, tr_later

Role = Literal["worker", "coach"]

# Kinds of work that a task can need and a person can lack. A centre adds its own.
USUAL_KINDS = (
    tr_later("lifting"),
    tr_later("standing"),
    tr_later("reading"),
    tr_later("counting"),
)


def kind_title(kind: str) -> str:
    """The usual kinds are stored in English. The centre's own stay as typed."""
    return tr(kind) if kind in USUAL_KINDS else kind


@dataclass(frozen=True)
class Person:
    id: int
    name: str
    pace: Decimal | None = None  # as given, in percent of the standard output
    role: Role = "worker"
    note: str = ""
    left: date | None = None  # they are planned no more, and keep their history
    lacks: tuple[str, ...] = ()  # kinds of work
    not_with: tuple[int, ...] = ()  # holds both ways, whichever of the two lists the other
    companion: int | None = None  # who works at their station or the next
    job: int | None = None  # the job that they are tied to
    pattern: Pattern = field(default_factory=Pattern)
    leave: tuple[Leave, ...] = ()
    appointments: tuple[Appointment, ...] = ()
    max_new: int | None = None  # unknown tasks in a period; 0 keeps them to their routine
    goals: tuple[int, ...] = ()  # the ids of tasks to learn
    known: tuple[int, ...] = ()  # the ids of tasks that they know, whatever the history says

    @property
    def is_coach(self) -> bool:
        return self.role == "coach"

    def is_away(self, day: date, part: Part = "day") -> bool:
        """By their pattern or their leave. A sick call is a tick in the week."""
        return self.pattern.misses(day, part) or any(each.covers(day) for each in self.leave)

    def appointments_on(self, day: date) -> list[Appointment]:
        return sorted((a for a in self.appointments if a.falls_on(day)), key=lambda a: a.start)


@dataclass(frozen=True)
class Learning:
    """How much slower the forecast takes someone to be at a task that is new to them."""

    slower: int = 30  # percent longer on the first day
    days: int = 3  # of practice, over which that fades to nothing

    def __post_init__(self) -> None:
        if not (0 <= self.slower <= 500 and 1 <= self.days <= 60):
            raise InputError(tr("Learners are 0 to 500% slower, for 1 to 60 days."))

    def slowness_after(self, days: float) -> float:
        """The factor on the time of a task after so many days of practice."""
        return 1 + self.slower / 100 * max(0, 1 - days / self.days)
