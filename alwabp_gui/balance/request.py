"""The goals and methods that a line allows, and one search from a snapshot to a Run."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from alwabp_gui.background import compiling
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.job import Job
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.check import instance_of
from alwabp_gui.project.plans.curve import CurveRecorder
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.questions import NEED_A_TARGET, Question, answer, parameters_of
from alwabp_gui.project.plans.runs import Run, Settings, problem_of
from solver import METHODS, Balance, Control, InputError, Limits, Progress, Result
from solver.balancing.questions import CrewResult
from solver.balancing.registry import DEFAULT_METHOD
from solver.balancing.solving import why_unavailable
from solver.engine.method import Method
from solver.model.times import MAX_DECIMALS, Ticks, from_ticks
from solver.text import tr, tr_later


class GoalWords(NamedTuple):
    title: str
    explanation: str
    terms: str  # what the literature calls it


GOALS = {
    "fastest": GoalWords(
        tr_later("Fastest line"),
        tr_later("The shortest cycle time with all workers."),
        "ALWABP-2, SALBP-2",
    ),
    "fewest": GoalWords(
        tr_later("Fewest workers"),
        tr_later("How few workers reach the target, and which."),
        "ALWABP-1, SALBP-1",
    ),
    "reach": GoalWords(
        tr_later("Reach a target"),
        tr_later("Whether all the workers together reach the target."),
        "SALBP-F",
    ),
    "efficient": GoalWords(
        tr_later("Most efficient crew"),
        tr_later("The number of identical workers with the least idle time."),
        "SALBP-E",
    ),
}


def method_of(settings: Settings) -> Method:
    """The other goals, and a method that this version lacks, use the default method."""
    name = settings.method if settings.goal == "fastest" else DEFAULT_METHOD
    return METHODS.get(name) or METHODS[DEFAULT_METHOD]


def line_to_balance(centre: Centre, job: Job) -> Line:
    """With the chosen variant. By default a mixed job has the shares of its orders."""
    line, chosen = centre.line(job.id), job.balancing.settings.variant
    if line.variants and (chosen in line.variants or not job.is_mixed):
        return line.as_run(((chosen if chosen in line.variants else line.variants[0], 1),))
    ordered: Counter[str] = Counter()
    for order in centre.orders:
        if order.job == job.id and order.variant in line.variants:
            ordered[order.variant] += order.quantity
    return line.as_run(tuple(ordered.items()))


def unavailable_methods(line: Line) -> dict[str, str]:
    """The reason, by method name. An unfinished line is refused when it is run."""
    try:
        instance = instance_of(line)
    except InputError:
        return {}
    reasons = {name: why_unavailable(method, instance) for name, method in METHODS.items()}
    return {name: reason for name, reason in reasons.items() if reason}


def unavailable_goals(line: Line) -> dict[str, str]:
    """The reason, by goal."""
    if not _has_identical_workers(line):
        return {"efficient": tr("This needs workers who all have the same times.")}
    stations = line.rules.bench_limit or len(line.workers)
    if line.rules.people_per_station > 1 or stations < len(line.workers):
        return {"efficient": tr("This needs a station for each person.")}
    return {}


def _has_identical_workers(line: Line) -> bool:
    return all(
        len(task.times) == len(line.workers) and len(set(task.times.values())) == 1
        for task in line.tasks
    )


@dataclass(frozen=True)
class Request:
    line: Line
    settings: Settings
    start: Plan | None = None  # a current plan to improve on; its crew does the work
    competes: bool = False  # one of several: its plan goes on show only if it is the fastest
    steps: bool = False  # it begins paused, after one iteration
    job: int = 0
    steady_factor: Fraction = Fraction(1)  # of the job's forecast, for a demand
    day: date = field(default_factory=date.today)


def execute(request: Request, control: Control, report: Callable[[Run], None]) -> Run | None:
    """On the work's thread. None if it was stopped before it began."""
    search = _Search(request, control, report)
    return search.run() if compiling.wait_for(control, [search.method.name]) else None


class _Search:
    def __init__(self, request: Request, control: Control, report: Callable[[Run], None]) -> None:
        line, settings, start = request.line.as_run(), request.settings, request.start
        self.method = method_of(settings)
        self._line, self._report, self._request = line, report, request
        self._limits = Limits(settings.time_limit, settings.seed, settings.threads, control)
        self._instance = instance_of(line, request.day)
        self._start = start.to_balance(line) if start else None
        self._counts_workers = settings.goal == "fewest"
        decimals = 0 if self._counts_workers else self._instance.decimals
        self._recorder = CurveRecorder(self.method.weight_names, decimals)
        self._balance: Balance | None = None
        self._options = dict(settings.options.get(self.method.name, {}))
        if settings.time_limit:
            self._options.pop("iterations", None)
        self._run = Run(
            settings=replace(
                settings, method=self.method.name, options={self.method.name: self._options}
            ),
            problem=problem_of(line, request.day),
            improves=start is not None,
        )

    def run(self) -> Run:
        result = self._ask()
        self._note(result)
        return replace(
            self._run,
            status=result.status,
            crew_bound=result.crew_bound if isinstance(result, CrewResult) else None,
            seconds_to_best=result.seconds_to_best,
            iterations=result.iterations,
            message=result.message,
        )

    def _ask(self) -> Result:
        settings, instance = self._run.settings, self._instance
        target = settings.target_cycle_time(self._line, self._request.steady_factor)
        if settings.goal in NEED_A_TARGET:
            if target is None:
                raise InputError(tr("Enter a target cycle time or a demand per day."))
            is_demand = settings.target_kind == "demand"
            shown = instance.time(instance.load_limit(target)) if is_demand else settings.target
            self._run = replace(self._run, target=shown)
        question = Question(
            settings.goal,
            parameters_of(self.method, self._options, is_timed=bool(settings.time_limit)),
            target,
            settings.fewest_stations,
            start=self._start,
            line=self._line,
            shares_as_needed=True,
        )
        return answer(question, instance, self._limits, self._watch)

    def _watch(self, progress: Progress) -> None:
        if self._counts_workers:
            count = len(progress.balance.crew) if progress.balance else None
            self._recorder.add(Progress(progress.seconds, progress.iteration, None, count, 0))
        else:
            self._recorder.add(progress)
        self._note(progress)
        self._report(replace(self._run, iterations=progress.iteration))

    def _note(self, state: Progress | Result) -> None:
        plan = self._run.plan
        if state.balance != self._balance:
            self._balance = balance = state.balance
            plan = Plan.from_balance(self._line, balance) if balance else None
        # Where the crew is the question, a bound may be about another crew than the plan's.
        has_bound = self._run.settings.goal in ("fastest", "reach")
        self._run = replace(
            self._run,
            plan=plan,
            spares=plan is not None and len(plan.crew) < len(self._line.workers),
            lower_bound=self._rounded_down(state.lower_bound) if has_bound else None,
            seconds=state.seconds,
            curve=self._recorder.curve(),
        )

    def _rounded_down(self, bound: Ticks) -> Decimal:
        """So that it stays a bound."""
        return from_ticks(int(bound * 10 ** (MAX_DECIMALS - self._instance.decimals)), MAX_DECIMALS)
