"""The questions about one balance, as the window and the command line put them to the solver."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import Literal

import solver
from alwabp_gui.project.jobs.line import UNITS_PER_HOUR, Line, TimeUnit
from solver import METHODS, Balance, Instance, Limits, Progress, Result, Status
from solver.balancing.registry import DEFAULT_METHOD
from solver.engine.method import Method, Parameters
from solver.forecast.choosing import at_the_low_end, best_expected
from solver.model.rules import MAX_SHARE

# The shortest cycle time; the fewest workers for a target; whether the crew reaches a target;
# the most efficient number of identical workers.
Goal = Literal["fastest", "fewest", "reach", "efficient"]
NEED_A_TARGET = ("fewest", "reach")

_SECONDS_FOR_LARGER_TEAMS = 1.0

Listener = Callable[[Progress], None]


def cycle_time_for(demand: Decimal, shift_hours: Decimal, unit: TimeUnit) -> Fraction:
    """Exactly, since a shared station may meet it to the last decimal."""
    return Fraction(shift_hours * UNITS_PER_HOUR[unit]) / Fraction(demand)


def parameters_of(method: Method, options: Mapping[str, str], *, is_timed: bool) -> Parameters:
    """A time limit takes the place of the default number of iterations."""
    if is_timed and any(option.name == "iterations" for option in method.parameters.options()):
        options = {"iterations": "0", **options}
    return method.parameters.parse(options)


@dataclass(frozen=True)
class Question:
    """Each goal reads only what it needs. Workers are positions in the whole instance."""

    goal: Goal
    parameters: Parameters
    target: Decimal | Fraction | None = None  # a cycle time
    fewest_stations: int = 2
    absent: frozenset[int] = frozenset()
    start: Balance | None = None  # its crew does the work
    line: Line | None = None  # as it runs: it knows the estimates and the coaches
    shares_as_needed: bool = False  # unless the line has a size of teams

    @property
    def is_automatic(self) -> bool:
        return isinstance(self.parameters, METHODS[DEFAULT_METHOD].parameters)


def answer(question: Question, instance: Instance, limits: Limits, on_progress: Listener) -> Result:
    """Coaches fill in only as far as there is no plan without them."""
    ask = partial(_answer_for_crew, question, instance, limits, on_progress)
    if question.start:
        return ask(sorted(question.start.crew))
    present = [worker for worker in range(instance.worker_count) if worker not in question.absent]
    pinned = {worker for _, worker in instance.rules.pinned}
    coaches = [worker for worker in _coaches(question, present) if worker not in pinned]
    if question.goal == "fewest" or len(coaches) == len(present):
        return ask(present)
    crew = [worker for worker in present if worker not in coaches]
    while coaches:
        result = ask(crew)
        is_in_vain = result.status is Status.INFEASIBLE or question.goal == "reach"
        if result.balance or not is_in_vain or limits.control.stopped:
            return result
        uncovered = ~instance.able[crew].any(axis=0)
        coach = max(coaches, key=lambda worker: instance.able[worker, uncovered].sum())
        coaches.remove(coach)
        crew = sorted([*crew, coach])
    return ask(crew)


def _coaches(question: Question, crew: Sequence[int]) -> list[int]:
    return [w for w in crew if question.line and question.line.workers[w].is_coach]


def _answer_for_crew(
    question: Question, whole: Instance, limits: Limits, on_progress: Listener, crew: list[int]
) -> Result:
    instance = whole if len(crew) == whole.worker_count else whole.with_crew(crew)
    line, start = question.line, question.start
    if start:
        start = Balance.of_teams((map(crew.index, team) for team in start.teams), start.station_of)
    is_open = question.shares_as_needed and line and not line.rules.sharing
    may_share = is_open and question.is_automatic and question.goal != "efficient"
    if line and may_share:
        teams = map(len, start.teams) if start else ()
        instance = instance.sharing(max(line.team_size(len(crew)), *teams, 1))

    def forward(progress: Progress) -> None:
        balance = progress.balance and progress.balance.in_full_line(crew)
        on_progress(replace(progress, balance=balance))

    result = _search(replace(question, start=start), instance, limits, forward, crew)
    if may_share and question.goal == "fastest":
        result = _with_work_for_all(result, instance, limits)
    return replace(result, balance=result.balance and result.balance.in_full_line(crew))


def _search(
    question: Question, instance: Instance, limits: Limits, on_progress: Listener, crew: list[int]
) -> Result:
    line, parameters, start = question.line, question.parameters, question.start
    model = line.time_model if line and line.has_estimates and question.is_automatic else None
    if question.goal == "efficient":
        return solver.most_efficient(instance, question.fewest_stations, limits)
    if question.goal == "fastest" and model:
        return best_expected(
            instance, model, parameters, limits, on_progress, start=start, crew=crew
        )
    if question.goal == "fastest":
        return solver.solve(instance, parameters, limits, on_progress, start=start)
    fewest = partial(
        solver.fewest_workers, reserves=list(map(crew.index, _coaches(question, crew)))
    )
    search = fewest if question.goal == "fewest" else solver.reaches
    target = instance.load_limit(question.target or 0)
    if model:
        return at_the_low_end(search, instance, model, target, limits, on_progress, crew=crew)
    return search(instance, target, limits, on_progress)


def _with_work_for_all(result: Result, instance: Instance, limits: Limits) -> Result:
    """Let the teams grow while that gives more people work."""
    brief = replace(limits, seconds=_SECONDS_FOR_LARGER_TEAMS)
    for share in range(instance.rules.share + 1, MAX_SHARE + 1):
        idle = _idle_people(result.balance) if result.balance else 0
        if not idle or limits.control.stopped:
            break
        larger = solver.solve(instance, limits=brief, start=result.balance, share=share)
        if not larger.balance or _idle_people(larger.balance) >= idle:
            break
        seconds = result.seconds + larger.seconds
        result = replace(larger, seconds=seconds, seconds_to_best=seconds)
    return result


def _idle_people(balance: Balance) -> int:
    return len(balance.crew) - len({worker for worker, _ in balance.pairs})
