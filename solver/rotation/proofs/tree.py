"""The arrays of the branch and bound over one or two periods. Sets of tasks are bits."""

from typing import NamedTuple

from solver.model.times import Floats, Ints

LOW, HIGH = 0, 1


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
