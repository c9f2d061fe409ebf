"""Plans for the real times: the best expected output, and targets kept at the low end.

The searches stay as they are. They run on several tables that lengthen doubtful times, and draws
of the real times decide among their plans.
"""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

import numpy as np

from solver.balancing.auto import METHOD, Auto
from solver.balancing.questions import CrewResult
from solver.balancing.solving import prepare, solve
from solver.engine.limits import Clock, Limits
from solver.engine.results import Progress, Result, Status
from solver.forecast.draws import Draws, Range, Work, draws_of
from solver.model.balance import Balance
from solver.model.estimates import TimeModel
from solver.model.instance import Instance
from solver.model.times import CANNOT, MAX_DECIMALS, MAX_TIME, Ticks
from solver.text import tr

Listener = Callable[[Progress], None]
Question = Callable[[Instance, Ticks, Limits, Listener | None], Result]

USUAL_CAUTION = 10.0
_CAUTIONS = (USUAL_CAUTION, 20.0, 5.0, 40.0)
_CHOOSING_SEED = 1  # not that of the forecast
_SHORTEST_TURN = 0.05  # seconds
_TIGHTENINGS = 8


def cautious(
    instance: Instance, model: TimeModel, cycle_time: Ticks, caution: float = USUAL_CAUTION
) -> Instance:
    """The line with each time lengthened by what its doubt costs near this cycle time.

    The mean of the largest load is close to a soft maximum of mean + caution x variance / 2, with
    the loads in cycle times. Near a given cycle time that is a sum over a station's tasks.
    """
    effects, doubt = model.effects, model.doubt
    alone = doubt * effects.own_variance + doubt**2 * effects.task_variance[:, None]
    shared = doubt * effects.worker_covariance.diagonal()
    part = np.minimum(model.medians * 10**instance.decimals / max(float(cycle_time), 1), 1)
    times = model.medians * (1 + (alone + shared + caution * (alone * part + shared)) / 2)
    decimals = max(instance.decimals, min(2, MAX_DECIMALS))
    ticks = np.rint(np.nan_to_num(times.T).clip(max=MAX_TIME) * 10**decimals).astype(np.int64)
    return replace(instance, times=np.where(instance.able, ticks, CANNOT), decimals=decimals)


def best_expected(
    instance: Instance,
    model: TimeModel,
    parameters: Auto | None = None,
    limits: Limits | None = None,
    on_progress: Listener | None = None,
    start: Balance | None = None,
) -> Result:
    """As `solve` with `auto`, for the best mean output. The figures are on the line's own times.

    Until something is measured all estimates are alike in doubt, and the fastest plan is as good.
    """
    parameters = parameters or Auto()
    if not model.is_corrected:
        return solve(instance, parameters, limits, on_progress, start=start)
    turns = _Turns(limits)
    first = solve(instance, parameters, turns.next(3), on_progress, start=start)
    if not first.balance:
        if first.status is Status.UNKNOWN and not turns.clock.expired:
            return solve(instance, parameters, turns.next(1), turns.listener(on_progress))
        return first
    draws = Draws(model, seed=_CHOOSING_SEED)

    def mean_cycle_time(balance: Balance) -> float:
        return float(draws.cycle_times(Work.of_balance(balance)).mean())

    best = first
    for done, caution in enumerate(_CAUTIONS):
        if turns.clock.expired or not best.balance:
            break
        line = cautious(instance, model, first.cycle_time, caution)
        listener = turns.listener(on_progress, standing=best)
        found = solve(line, parameters, turns.next(len(_CAUTIONS) - done), listener)
        if found.balance and mean_cycle_time(found.balance) < mean_cycle_time(best.balance):
            cycle_time, now = found.balance.cycle_time(instance), turns.clock.elapsed
            best = replace(best, balance=found.balance, cycle_time=cycle_time, seconds_to_best=now)
    status = Status.OPTIMAL if best.cycle_time <= best.lower_bound else Status.FEASIBLE
    return replace(best, status=status, seconds=turns.clock.elapsed)


def at_the_low_end(
    question: Question,
    instance: Instance,
    model: TimeModel,
    target: Ticks,
    limits: Limits | None = None,
    on_progress: Listener | None = None,
) -> Result:
    """`reaches` or `fewest_workers`, with a plan that keeps the target in nine draws of ten.

    The target on the estimates is tightened until it does. Only the first search proves anything.
    """
    turns, draws = _Turns(limits), draws_of(model)

    def slow_cycle_time(balance: Balance) -> Fraction:
        slow = Range.of(draws.cycle_times(Work.of_balance(balance))).high
        return Fraction(f"{slow:.12g}") * 10**instance.decimals

    first = found = question(instance, target, turns.next(3), on_progress)
    if not first.balance:
        return first
    for _ in range(_TIGHTENINGS):
        if not found.balance or (slow := slow_cycle_time(found.balance)) <= target:
            break
        tighter = found.cycle_time * target / slow
        found = question(instance, tighter, turns.next(3), turns.listener(on_progress))
    balance = found.balance
    if not balance or slow_cycle_time(balance) > target:  # the last hope: everyone, at their best
        balance = best_expected(instance, model, limits=turns.next(1)).balance
    result = replace(first, seconds=turns.clock.elapsed, seconds_to_best=turns.clock.elapsed)
    if not balance or slow_cycle_time(balance) > target:
        words = tr(
            "The estimates reach the target, but the low end of their range does not. Time some"
            " tasks to narrow the range, or ease the target."
        )
        return replace(result, status=Status.UNKNOWN, balance=None, cycle_time=None, message=words)
    is_proved = isinstance(first, CrewResult) and len(balance.crew) <= first.crew_bound
    status = Status.OPTIMAL if is_proved else Status.FEASIBLE
    return replace(result, status=status, balance=balance, cycle_time=balance.cycle_time(instance))


class _Turns:
    """Shares one time limit out among searches that run one after another."""

    def __init__(self, limits: Limits | None) -> None:
        prepare(METHOD.name)
        self._limits = limits or Limits()
        self.clock = Clock(self._limits.seconds or METHOD.default_seconds, self._limits.control)

    def next(self, parts: int) -> Limits:
        """The limits of a search that gets one part in `parts` of the time that is left."""
        return replace(self._limits, seconds=max(self.clock.remaining / parts, _SHORTEST_TURN))

    def listener(self, outer: Listener | None, standing: Result | None = None) -> Listener | None:
        """Reports on the shared clock. A search on another table shows `standing` meanwhile."""

        def forward(progress: Progress) -> None:
            shown = standing or progress
            if outer:
                figures = shown.balance, shown.cycle_time, shown.lower_bound
                count = standing.iterations if standing else progress.iteration
                outer(Progress(self.clock.elapsed, count, *figures))

        return outer and forward
