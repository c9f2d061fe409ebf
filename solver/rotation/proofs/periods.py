"""A small line's open periods as bit sets, the branch and bound's arrays, and the plan for a find.

Only who does what, the precedences, the cycle times and the turns are kept. Every other rule is
left out, so what holds here is a bound for the request, and what is found here must be verified.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from solver.model.balance import Balance
from solver.model.bounds import upper_bound
from solver.model.instance import Instance
from solver.model.times import Flags, Floats, Ints
from solver.rotation.bounds import ever
from solver.rotation.lines import PeriodLine
from solver.rotation.search import RotationSearch
from solver.rules.periods.registry import caps
from solver.rules.registry import allowed

LOW, HIGH = 0, 1

MOST_TASKS = 63  # the bits of a word
MOST_WORKERS = 10


class Question(NamedTuple):
    """Who does what in each period, for the most reward less the price of the cycle times?"""

    times: Ints  # [worker, task]
    later: Ints  # [period, task]
    earlier: Ints
    rewards: Floats  # [period, worker, task]
    losses: Floats  # [worker, task]: for having the pair in both periods; may be infinite
    weights: Ints  # by period
    budget: int  # for the weighted cycle times
    cycle_price: float
    unit: float  # a typical reward, which sizes the steps towards better prices


class Node(NamedTuple):
    """What is still open at one point of the search, or with a first axis, at each depth."""

    may_do: Ints  # [period, worker]
    cycles: Ints  # [period, LOW or HIGH]
    prices: Floats  # [period, worker]: of a tick of their time


class Scratch(NamedTuple):
    sets: Ints  # [5, worker], for narrowing
    profits: Floats  # [best or second best, period, task]
    takers: Ints  # the workers who bring those
    slopes: Floats  # [3, period, worker]: the subgradient, the last step, the best prices
    choices: Floats  # [period, task]: its workers, each counted less the more they would lose
    favourites: Ints  # [period, task]


class OpenPeriod(NamedTuple):
    """An open period's limits. Equal ones are interchangeable here."""

    may_do: tuple[int, ...]  # by worker: tasks as bits
    later: tuple[int, ...]  # by task: those that cannot be at an earlier station, itself included
    earlier: tuple[int, ...]
    least_cycle: int
    cycle_cap: int
    weight: int


class OpenPeriods:
    def __init__(self, search: RotationSearch) -> None:
        request, relaxation = search.request, search.relaxation
        self.turns = np.maximum(caps(request).turns - request.locked_counts, 0)
        self.by_index: dict[int, OpenPeriod] = {}
        possible = {index: pairs & (self.turns > 0) for index, pairs in relaxation.possible.items()}
        self.values = relaxation.values * ever(possible)
        longest, cycle_caps = upper_bound(search.instance), search.cycle_caps
        for index, pairs in possible.items():
            no_later = search.lines[index].reduction.no_later
            self.by_index[index] = OpenPeriod(
                as_bits(pairs),
                as_bits(no_later),
                as_bits(no_later.T),
                int(search.least_cycles[index]),
                int(min(cycle_caps[index], longest)),
                request.weights[index],
            )
        periods = self.by_index.values()
        slack = int(search.budget - request.total_cycle(search.least_cycles))
        self.budget: int = min(
            slack + sum(period.weight * period.least_cycle for period in periods),
            sum(period.weight * period.cycle_cap for period in periods),
        )


def question_for(
    instance: Instance, periods: Sequence[OpenPeriod], rewards: ArrayLike, unit: float
) -> Question:
    """A question with no losses, no price on cycle time, and a budget that the caps keep."""
    return Question(
        instance.times.copy(),
        np.array([period.later for period in periods], dtype=np.int64),
        np.array([period.earlier for period in periods], dtype=np.int64),
        np.array(rewards, dtype=np.float64),
        np.zeros(instance.times.shape),
        np.array([period.weight for period in periods], dtype=np.int64),
        sum(period.weight * period.cycle_cap for period in periods),
        0.0,
        float(unit),
    )


def as_bits(table: Flags) -> tuple[int, ...]:
    return tuple((table @ (1 << np.arange(table.shape[1]))).tolist())


def plan_for(line: PeriodLine, worker_of: Ints) -> Balance | None:
    """Put the crew in an order that suits their tasks and the rules about stations, if any does."""
    instance, tables = line.unreduced, allowed(line.unreduced)
    member_of = np.searchsorted(line.crew, worker_of)
    does = member_of == np.arange(len(line.crew))[:, None]
    waits_for = as_bits(does @ instance.precedence.closure.T @ does.T)
    may_stand = tables.worker_at & ~(does @ ~tables.task_at)

    @cache
    def order_after(placed: int) -> tuple[int, ...] | None:
        if placed.bit_count() == len(does):
            return ()
        for member in np.argsort(~does.any(axis=1), kind="stable").tolist():
            with_them = placed | 1 << member
            is_free = with_them != placed and not waits_for[member] & ~with_them
            may_be_next = is_free and may_stand[member, placed.bit_count()]
            if may_be_next and (others := order_after(with_them)) is not None:
                return member, *others
        return None

    if not (order := order_after(0)):
        return None
    return Balance.of(order, np.argsort(order)[member_of]).in_full_line(line.crew)
