"""One search, from a snapshot of the project to a Run. It works in the job's thread."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

from alwabp_gui.background import compiling
from alwabp_gui.balance.choices import method_of
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.check import instance_of
from alwabp_gui.project.plans.curve import CurveRecorder
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.questions import NEED_A_TARGET, Question, answer, parameters_of
from alwabp_gui.project.plans.runs import Run, Settings, problem_of
from solver import Balance, Control, InputError, Limits, Progress, Result
from solver.balancing.questions import CrewResult
from solver.model.times import MAX_DECIMALS, Ticks, from_ticks
from solver.text import tr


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
    """None if it was stopped before it began."""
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
