"""Plans for the real times: the best expected output, and targets kept at the low end.

The searches stay as they are. They run on several tables that lengthen doubtful times, and draws
of the real times decide among their plans. `crew` gives the model's column for each worker of the
instance, where that has only some of them.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from solver.balancing.auto import METHOD
from solver.balancing.solving import prepare_for, solve
from solver.engine.limits import Clock, Limits
from solver.engine.method import Parameters
from solver.engine.results import Progress, Result, Status
from solver.forecast.draws import Draws, Range, Work, draws_of
from solver.model.balance import Balance
from solver.model.estimates import TimeModel
from solver.model.instance import Instance
from solver.model.times import CANNOT, MAX_TIME, Floats, Ticks
from solver.rules.verify import violations
from solver.text import tr

Listener = Callable[[Progress], None]
Question = Callable[[Instance, Ticks, Limits, Listener | None], Result]

_CAUTIONS = (10.0, 20.0, 5.0, 40.0)
_CHOOSING_SEED = 1  # not that of the forecast
_SHORTEST_TURN = 0.05  # seconds
_TIGHTENINGS = 8


def cautious_times(model: TimeModel, cycle_time: float, caution: float = _CAUTIONS[0]) -> Floats:
    """By task and worker: each time lengthened by what its doubt costs near this cycle time.

    The mean of the largest load is close to a soft maximum of mean + caution x variance / 2, with
    the loads in cycle times. Near a given cycle time that is a sum over a station's tasks.
    """
    effects, doubt = model.effects, model.doubt
    alone = doubt * effects.own_variance + doubt**2 * effects.task_variance[:, None]
    shared = doubt * effects.worker_covariance.diagonal()
    part = np.minimum(model.medians / (cycle_time or 1), 1)
    times = model.medians * (1 + (alone + shared + caution * (alone * part + shared)) / 2)
    return np.minimum(np.nan_to_num(times), MAX_TIME)


def best_expected(
    instance: Instance,
    model: TimeModel,
    parameters: str | Parameters = METHOD.name,
    limits: Limits | None = None,
    on_progress: Listener | None = None,
    *,
    start: Balance | None = None,
    crew: Sequence[int] = (),
) -> Result:
    """As `solve`, for the best mean output. The figures are on the line's own times.

    Until something is measured all estimates are alike in doubt, and the fastest plan is as good.
    """
    if not model.is_corrected:
        return solve(instance, parameters, limits, on_progress, start=start)
    turns, crew = _Turns(instance, limits), list(crew or range(instance.worker_count))
    first = solve(instance, parameters, turns.next(3), on_progress, start=start)
    if first.status is Status.UNKNOWN and not turns.clock.expired:
        first = solve(instance, parameters, turns.next(1), turns.listener(on_progress))
    if not first.balance:
        return first
    draws = Draws(model, seed=_CHOOSING_SEED)
    near = float(instance.time(first.balance.cycle_time(instance)))

    def mean_cycle_time(balance: Balance) -> float:
        return float(draws.cycle_times(Work.of_balance(balance.in_full_line(crew))).mean())

    best = first.balance
    if start and not violations(instance, start):
        best = min(best, start, key=mean_cycle_time)
    for done, caution in enumerate(_CAUTIONS):
        if turns.clock.expired:
            break
        line = with_times(instance, cautious_times(model, near, caution).T[crew])
        standing = replace(first, balance=best, cycle_time=best.cycle_time(instance))
        listener = turns.listener(on_progress, standing)
        found = solve(line, parameters, turns.next(len(_CAUTIONS) - done), listener).balance
        if found and mean_cycle_time(found) < mean_cycle_time(best):
            best, first = found, replace(first, seconds_to_best=turns.clock.elapsed)
    return turns.result(first, best, is_proved=best.cycle_time(instance) <= first.lower_bound)


def at_the_low_end(
    question: Question,
    instance: Instance,
    model: TimeModel,
    target: Ticks,
    limits: Limits | None = None,
    on_progress: Listener | None = None,
    *,
    crew: Sequence[int] = (),
) -> Result:
    """`reaches` or `fewest_workers`, with a plan that keeps the target in nine draws of ten.

    The target on the estimates is tightened until it does. Only the first search proves anything.
    """
    turns, crew = _Turns(instance, limits), crew or range(instance.worker_count)

    def slow_cycle_time(balance: Balance) -> Fraction:
        cycle_times = draws_of(model).cycle_times(Work.of_balance(balance.in_full_line(crew)))
        return Fraction(f"{Range.of(cycle_times).high:.12g}") * Fraction(10) ** instance.decimals

    first = question(instance, target, turns.next(2), on_progress)
    if not (balance := first.balance):
        return first
    people = len(balance.crew)
    for _ in range(_TIGHTENINGS):
        if not balance or (slow := slow_cycle_time(balance)) <= target:
            break
        tighter = balance.cycle_time(instance) * target / slow
        balance = question(instance, tighter, turns.next(3), turns.listener(on_progress)).balance
    if not balance or slow_cycle_time(balance) > target:  # the last hope: everyone, at their best
        balance = best_expected(instance, model, limits=turns.next(1), crew=crew).balance
    if balance and slow_cycle_time(balance) <= target:
        is_proved = first.status is Status.OPTIMAL and len(balance.crew) <= people
        return turns.result(first, balance, is_proved=is_proved)
    words = tr(
        "The estimates reach the target, but the low end of their range does not. Time some tasks"
        " to narrow the range, or ease the target."
    )
    missed = replace(first, status=Status.UNKNOWN, balance=None, cycle_time=None, message=words)
    return replace(missed, seconds=turns.clock.elapsed)


def with_times(instance: Instance, times: Floats) -> Instance:
    decimals = max(instance.decimals, 2)
    ticks = np.rint(times * 10**decimals).astype(np.int64)
    return replace(instance, times=np.where(instance.able, ticks, CANNOT), decimals=decimals)


class _Turns:
    """Shares one time limit out among searches that run one after another."""

    def __init__(self, instance: Instance, limits: Limits | None) -> None:
        prepare_for(instance)
        self._instance, self._limits = instance, limits or Limits()
        self.clock = Clock(self._limits.seconds or METHOD.default_seconds, self._limits.control)

    def next(self, parts: int) -> Limits:
        """The limits of a search that gets one part in `parts` of the time that is left."""
        return replace(self._limits, seconds=max(self.clock.remaining / parts, _SHORTEST_TURN))

    def result(self, first: Result, balance: Balance, *, is_proved: bool) -> Result:
        """That of the first search, with the plan that was chosen in the end."""
        return replace(
            first,
            status=Status.OPTIMAL if is_proved else Status.FEASIBLE,
            balance=balance,
            cycle_time=balance.cycle_time(self._instance),
            seconds=self.clock.elapsed,
        )

    def listener(self, outer: Listener | None, standing: Result | None = None) -> Listener | None:
        """Reports on the shared clock. A search on another table shows `standing` meanwhile."""

        def forward(progress: Progress) -> None:
            shown = standing or progress
            if outer:
                figures = shown.balance, shown.cycle_time, shown.lower_bound
                count = standing.iterations if standing else progress.iteration
                outer(Progress(self.clock.elapsed, count, *figures))

        return outer and forward
