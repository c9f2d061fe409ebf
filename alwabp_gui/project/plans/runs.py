"""The balancing part of a project: its settings, its kept runs and the plan on show."""

import statistics
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Literal

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rules import DATED_KINDS, tasks_of, worker_of
from alwabp_gui.project.plans.curve import Curve
from alwabp_gui.project.plans.plan import Plan, line_stamp
from alwabp_gui.project.plans.questions import Goal, cycle_time_for
from solver import Limits, Status
from solver.balancing.registry import DEFAULT_METHOD
from solver.model.instance import MAX_WORKERS

MAX_RUNS = 200
_MAX_KEPT_STEPS = 100_000  # in all the kept plans, so that the file stays far below its size limit
MAX_SECONDS = 604_800
MAX_SEED = 2**31 - 1
MAX_TARGET = 10**10
_MIN_TARGET = Decimal("0.0001")
_MAX_PACE = 1_000_000


@dataclass(frozen=True)
class Settings:
    goal: Goal = "fastest"
    target: Decimal | None = None
    target_kind: Literal["cycle", "demand"] = "cycle"  # a cycle time, or units a day
    fewest_stations: int = 2
    variant: str = ""  # to balance for; by default the job's mix, or else its first variant
    method: str = DEFAULT_METHOD
    options: dict[str, dict[str, str]] = field(default_factory=dict)  # changed ones, by method
    time_limit: float | None = None  # takes the place of a method's `iterations`
    seed: int = 0
    threads: int | None = None
    pace: float | None = None  # iterations a second while watching; 0 is step by step

    def __post_init__(self) -> None:
        Limits(self.time_limit, self.seed, self.threads)
        if not (
            (
                self.target is None
                or (self.target.is_finite() and _MIN_TARGET <= self.target <= MAX_TARGET)
            )
            and 1 <= self.fewest_stations <= MAX_WORKERS
            and (self.time_limit or 0) <= MAX_SECONDS
            and self.seed <= MAX_SEED
            and 0 <= (self.pace or 0) <= _MAX_PACE
        ):
            raise ValueError("a balancing setting is out of range")

    def target_cycle_time(
        self, line: Line, steady_factor: Fraction = Fraction(1)
    ) -> Fraction | None:
        """A demand needs a shorter one by the job's allowance and counts."""
        if self.target is None:
            return None
        if self.target_kind == "cycle":
            return Fraction(self.target)
        return cycle_time_for(self.target, line.shift_hours, line.unit) * steady_factor


@dataclass(frozen=True)
class Run:
    """A search as it stands or as it ended. Times are in the line's unit."""

    id: int = 0
    settings: Settings = field(default_factory=Settings)
    problem: str = ""  # see `problem_of`
    status: Status = Status.UNKNOWN
    plan: Plan | None = None
    lower_bound: Decimal | None = None  # on the cycle time of the plan's crew, rounded down
    crew_bound: int | None = None  # on the number of workers
    target: Decimal | None = None  # the cycle time asked for
    seconds: float = 0.0
    seconds_to_best: float = 0.0
    iterations: int = 0
    improves: bool = False  # it started from the plan on show
    spares: bool = False  # its plan leaves some of the line's workers out
    message: str = ""
    curve: Curve = field(default_factory=Curve)  # of the number of workers, where that is the goal

    def __post_init__(self) -> None:
        times = [time for time in (self.lower_bound, self.target) if time is not None]
        figures = (self.id, self.seconds, self.seconds_to_best, self.iterations)
        if not (
            all(time.is_finite() and abs(time.adjusted()) < 20 and time >= 0 for time in times)
            and all(0 <= figure < 2**63 for figure in figures)
        ):
            raise ValueError("a figure of a run is out of range")

    @property
    def exact_bound(self) -> Fraction | None:
        """A team's proved cycle time may have more decimals than `lower_bound` keeps."""
        is_proved = self.status is Status.OPTIMAL and self.settings.goal == "fastest"
        if is_proved and self.plan and self.plan.is_shared:
            return self.plan.exact_cycle_time
        return None if self.lower_bound is None else Fraction(self.lower_bound)


def problem_of(line: Line, day: date | None = None) -> str:
    """What a run proves holds for this key. A rule that begins or ends changes the problem."""
    day = day or date.today()
    dated = (
        rule for kind in DATED_KINDS for rule in line.rules.of_kind(kind) if rule.holds_on(day)
    )
    keys = {"-".join(map(str, (*tasks_of(rule), worker_of(rule)))) for rule in dated}
    return " ".join([line_stamp(line), *sorted(keys)])


def gap(plan: Plan, lower_bound: Decimal | Fraction | None) -> float | None:
    """The most by which the plan's cycle time exceeds the best possible, as a share of that."""
    cycle_time = plan.exact_cycle_time
    if cycle_time == lower_bound:
        return 0.0
    if not lower_bound or cycle_time < lower_bound:
        return None
    return float(cycle_time / Fraction(lower_bound) - 1)


def _steps(runs: list[Run]) -> int:
    return sum(len(run.plan.steps) for run in runs if run.plan)


@dataclass(frozen=True)
class Balancing:
    plan: Plan | None = None  # the one on show
    settings: Settings = field(default_factory=Settings)
    runs: tuple[Run, ...] = ()
    shown_run: int | None = None  # the id of the run that the plan came from
    next_id: int = 1

    def run(self, run_id: int | None) -> Run | None:
        return next((run for run in self.runs if run.id == run_id), None)

    @property
    def chosen_crew(self) -> tuple[int, ...] | None:
        """For `check_plan`: the plan's people, if its search left the others out on purpose."""
        run = self.run(self.shown_run)
        return self.plan.crew if self.plan and run and run.spares else None

    def with_run(self, run: Run) -> "Balancing":
        """Number the run and keep it. Past the limits, the oldest that is not on show goes."""
        runs = [*self.runs, replace(run, id=self.next_id)]
        while len(runs) > MAX_RUNS or (len(runs) > 2 and _steps(runs) > _MAX_KEPT_STEPS):
            del runs[1 if runs[0].id == self.shown_run else 0]
        return replace(self, runs=tuple(runs), next_id=self.next_id + 1)

    def restored(self, run: Run) -> "Balancing":
        """A run without a plan leaves the present plan on show."""
        return replace(self, plan=run.plan or self.plan, shown_run=run.id)

    def without(self, run_ids: set[int]) -> "Balancing":
        runs = tuple(run for run in self.runs if run.id not in run_ids)
        shown_run = None if self.shown_run in run_ids else self.shown_run
        return replace(self, runs=runs, shown_run=shown_run)

    def lower_bound(self, plan: Plan, problem: str) -> Fraction | None:
        """The best that any kept run has proved for this problem and this plan's crew.

        A run may have had smaller teams than the line allows, so its own plan's set the limit.
        """
        proofs = self._proofs.get((problem, frozenset(plan.crew)), ())
        return max((bound for size, bound in proofs if size >= plan.largest_team), default=None)

    @cached_property
    def _proofs(self) -> dict[tuple[str, frozenset[int]], list[tuple[int, Fraction]]]:
        proofs: dict[tuple[str, frozenset[int]], list[tuple[int, Fraction]]] = {}
        for run in self.runs:
            if run.plan and (bound := run.exact_bound) is not None:
                key = (run.problem, frozenset(run.plan.crew))
                proofs.setdefault(key, []).append((run.plan.largest_team, bound))
        return proofs


@dataclass(frozen=True)
class Series:
    """Runs that differ only in their seed. The figures are about those that found a plan."""

    runs: tuple[Run, ...]

    @property
    def cycle_times(self) -> list[Fraction]:
        return [run.plan.exact_cycle_time for run in self.runs if run.plan]

    @property
    def mean(self) -> Fraction:
        return statistics.mean(self.cycle_times)

    @property
    def spread(self) -> float | None:
        """The sample's standard deviation, which takes two runs."""
        times = self.cycle_times
        return statistics.stdev(map(float, times)) if len(times) > 1 else None

    @property
    def seconds_to_best(self) -> float:
        return statistics.fmean(run.seconds_to_best for run in self.runs if run.plan)

    @property
    def seconds(self) -> float:
        return statistics.fmean(run.seconds for run in self.runs)


def series_of(runs: Iterable[Run], problem: str) -> list[Series]:
    """Of the searches from scratch for this problem's fastest line. A seed counts once."""
    by_settings: dict[object, dict[int, Run]] = {}
    for run in runs:
        settings = run.settings
        if run.problem == problem and settings.goal == "fastest" and not run.improves:
            options = frozenset(settings.options.get(settings.method, {}).items())
            key = (settings.method, options, settings.time_limit, settings.threads)
            by_settings.setdefault(key, {})[settings.seed] = run
    return [Series(tuple(by_seed.values())) for by_seed in by_settings.values()]
