"""A job as the centre keeps it. Its people belong to the centre; `Centre.line` joins the two."""

from dataclasses import dataclass, field
from typing import Literal

from alwabp_gui.project.jobs.line import Lap, Task, TimeUnit
from alwabp_gui.project.jobs.rules import LineRules
from alwabp_gui.project.plans.runs import Balancing
from solver import InputError
from solver.text import tr

JobState = Literal["active", "paused", "finished"]

MAX_ALLOWANCE = 100
# What a job and its line have in common.
LINE_FIELDS = ("tasks", "rules", "unit", "shows_standards", "laps", "variants", "allowance")


@dataclass(frozen=True)
class Job:
    id: int
    name: str = ""  # empty while it is the project's only job, and goes by the project's title
    state: JobState = "active"
    is_standing: bool = False  # it runs without orders
    is_mixed: bool = False  # its variants run mixed, not one after the other
    workers: tuple[int, ...] = ()  # the columns of its table, leavers included
    tasks: tuple[Task, ...] = ()
    rules: LineRules = field(default_factory=LineRules)
    unit: TimeUnit = "s"
    shows_standards: bool = False
    laps: tuple[Lap, ...] = ()
    variants: tuple[str, ...] = ()
    allowance: int = 0
    balancing: Balancing = field(default_factory=Balancing)

    def __post_init__(self) -> None:
        if not 0 <= self.allowance <= MAX_ALLOWANCE:
            raise InputError(tr("An allowance is from 0 to {limit}%.").format(limit=MAX_ALLOWANCE))
