"""How a week is planned. The next week starts with the same settings."""

from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from solver import Limits
from solver.model.instance import MAX_TASKS, MAX_WORKERS
from solver.text import tr

Style = Literal["same_benches", "few_changes", "most_variety"]

MAX_SLOWDOWN = 500
MAX_SECONDS = 3600
MAX_LEARN_AFTER = 60


class Placement(NamedTuple):
    task: int
    bench: int  # from 1


@dataclass(frozen=True)
class Settings:
    slowdown: int = 10  # percent on the mean cycle time
    period_slowdown: int | None = None  # percent on any one period's
    use_history: bool = True
    method: str = "auto"
    options: dict[str, str] = field(default_factory=dict)  # the method's, as `Parameters.parse`
    seconds: float = 10.0
    seed: int = 0
    style: Style = "most_variety"
    few_moves: int = 3  # how many tasks "few changes" lets change bench before a period
    layout: tuple[Placement, ...] = ()  # what "same benches" keeps to; () lets the search choose
    starts_afresh: bool = False  # the first period need not follow the last published one
    max_new: int | None = None  # unknown tasks for one person in one period
    learn_after: int = 1  # periods of practice after which a task is known
    max_learners: int | None = None  # people with a new task in a period; None goes by the coaches

    def __post_init__(self) -> None:
        if not all(0 <= s <= MAX_SLOWDOWN for s in (self.slowdown, self.period_slowdown or 0)):
            fault = tr("The allowed slowdown must be from 0 to {limit}%.")
            raise ValueError(fault.format(limit=MAX_SLOWDOWN))
        if self.seconds > MAX_SECONDS:
            raise ValueError(tr("The time limit is at most {limit} s.").format(limit=MAX_SECONDS))
        Limits(self.seconds, self.seed)
        check_task_cap(self.few_moves)
        check_task_cap(self.max_new or 0)
        if not 1 <= self.learn_after <= MAX_LEARN_AFTER:
            fault = tr("A task is learnt in 1 to {limit} periods.")
            raise ValueError(fault.format(limit=MAX_LEARN_AFTER))
        benches = dict(self.layout).values()
        if len(benches) < len(self.layout) or not all(1 <= b <= MAX_WORKERS for b in benches):
            raise ValueError(tr("A layout names a task twice, or a station that does not exist."))

    @property
    def max_moves(self) -> int | None:
        return {"same_benches": 0, "few_changes": self.few_moves}.get(self.style)

    def with_max_moves(self, cap: int | None) -> "Settings":
        if cap:
            return replace(self, style="few_changes", few_moves=cap)
        return replace(self, style="most_variety" if cap is None else "same_benches")

    @property
    def fixed_benches(self) -> dict[int, int]:
        """Each task's bench by its id; empty unless the layout is fixed."""
        return dict(self.layout) if self.style == "same_benches" else {}


def check_task_cap(count: int) -> None:
    if not 0 <= count <= MAX_TASKS:
        raise ValueError(tr("A cap on tasks must be from 0 to {limit}.").format(limit=MAX_TASKS))
