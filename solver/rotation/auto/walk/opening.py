"""Build a rotation: share the slack among some periods and plan each in turn."""

from collections.abc import Iterable, Iterator

from solver.rotation.auto.walk.plans import PeriodPlan
from solver.rotation.auto.walk.replanner import MOST_STATIONS, Replanner
from solver.rotation.auto.walk.state import State

_SWEEP_STATIONS = 10
_TRIES = 4


def best_of(state: State, period: int, plans: Iterable[PeriodPlan | None]) -> State | None:
    states = (state.with_plan(period, plan) for plan in plans if plan)
    return max(states, key=lambda state: state.merit, default=None)


def spend_slack(state: State, shares: dict[int, float], replanner: Replanner) -> Iterator[State]:
    """Plan these periods in this order, each with its share of the slack that is left."""
    waiting = dict(shares)
    for period, share in shares.items():
        slot = state.problem.slots[period]
        extra = round(state.slack * share / sum(waiting.values()) / slot.weight)
        cap = min(state.plans[period].cycle + extra, state.cycle_cap(period))
        del waiting[period]
        for stations in _sweep(slot.stations):
            plan = replanner.replan(state, period, stations, cap, _TRIES)
            state = best_of(state, period, [plan, state.plans[period]]) or state
        is_short = slot.stations <= MOST_STATIONS  # on a long line, reach every period first
        annealed = replanner.anneal(state, {period: cap}) if is_short else None
        state = annealed if annealed and annealed.merit > state.merit else state
        yield state


def _sweep(count: int) -> list[slice]:
    if count <= MOST_STATIONS:
        return [slice(0, count)]
    firsts = range(0, count - 1, _SWEEP_STATIONS - 1)
    return [slice(first, min(first + _SWEEP_STATIONS, count)) for first in firsts]
