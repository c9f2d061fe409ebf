"""`auto` on a line that is not serial: stations may be shared, or fewer than the people."""

import math

import numpy as np

from solver.balancing import auto
from solver.balancing.annealing.line import ItemLine
from solver.balancing.annealing.polishing import polish, unevenness
from solver.balancing.auto.diagnosis import why_out_of_reach
from solver.balancing.sharing.bounds import best_team_loads, lower_bound, most_at_work
from solver.balancing.sharing.exhaustive import Exhaustive, SharedQuestion
from solver.balancing.sharing.goals import SharedGoal, SharedWithinCycle, shared_lanes
from solver.balancing.sharing.serial import SerialRival, serial_conflict
from solver.engine.limits import Limits
from solver.engine.method import on_demand
from solver.engine.race import NO_HALT, Race
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.generator import generate
from solver.model.instance import Instance
from solver.model.times import Ticks
from solver.text import tr, tr_later

__all__ = ["lower_bound", "prepare_sharing", "run", "within_cycle"]

# The serial search has the first part of the time limit, and all of a short one. Then the shared
# search has a trial, and goes on only if that puts it clearly ahead.
_SERIAL_PART, _SHORT_SECONDS, _TRIAL_END = 0.5, 0.25, 0.6
_MOVES_BY_TIME_LIMIT = (0.01, 1.0), (100, 1500)  # seconds; moves for each task and person
_SLICE_EFFORT, _SLICES = 3_000_000, 40  # each some tens of milliseconds


def run(search: Search, parameters: auto.Auto) -> None:
    _pursue(SharedGoal(search), parameters.iterations)
    if search.infeasible and not search.message:
        search.message = serial_conflict(search) or _why_no_plan(search.instance)


def within_cycle(search: Search, target: Ticks, *, uses_everyone: bool) -> int:
    """Keep a cycle time with everyone, or else with the fewest. Returns a bound on their number."""
    goal = SharedWithinCycle(search, target, uses_everyone=uses_everyone)
    _pursue(goal)
    if search.infeasible:
        fault = tr("No team can do task {tasks} within a cycle time of {target}.")
        fastest = best_team_loads(search.instance)
        search.message = why_out_of_reach(search.instance, target, fastest, fault)
    return goal.fewest_people


def _pursue(goal: SharedGoal, tries: int = 0) -> None:
    """Run the shared and the serial search in turns. A limit on the tries makes a seed repeat."""
    search, clock = goal.search, goal.search.clock
    threads = 1 if tries else search.limits.thread_count
    race = Race(search, shared_lanes(goal, threads), threads, goal.is_settled)
    race.run(1)
    serial = SerialRival(goal, tries)
    serial.run(math.inf if tries else max(_SERIAL_PART * clock.seconds, _SHORT_SECONDS))
    if serial.is_open and not tries:
        race.run(until=lambda: clock.elapsed >= _TRIAL_END * clock.seconds)
        if not serial.is_clearly_behind:
            serial.run(math.inf)
    race.run((tries or math.inf) - 1)
    _finish(search, goal.line)


def _why_no_plan(instance: Instance) -> str:
    if instance.station_count < instance.worker_count:
        fault = tr("No plan keeps the rules with a station limit of {limit}.")
        return fault.format(limit=instance.station_count)
    return tr("No plan keeps all the rules, even with shared stations.")


@on_demand(tr_later("Shared stations"))
def prepare_sharing() -> None:
    search = Search(generate(6, 3).sharing(2), Limits(threads=1))
    goal = SharedGoal(search)
    goal.accept(Balance.of(range(3), [0] * 6))
    Exhaustive(goal.line, goal.question()).advance(1, NO_HALT)


def _finish(search: Search, line: ItemLine) -> None:
    """The last touches. Whoever is idle after them cannot work, if the search below ended."""
    instance, balance, control = line.instance, search.best, search.limits.control
    if not balance or control.stopped:
        return
    workers, busier = instance.worker_count, None
    moves_per_item = int(np.interp(search.clock.seconds, *_MOVES_BY_TIME_LIMIT))
    # The serial search may have had all the time.
    if line.tables.uses_everyone and balance.cycle_time(instance) > search.lower_bound:
        balance = polish(line, balance, search.random, moves_per_item, squeeze=0.01)
    balance = polish(line, balance, search.random, moves_per_item)
    for _ in range(_SLICES if line.tables.uses_everyone else 0):
        cycle_time, idle, _ = unevenness(instance, balance)
        if idle <= workers - most_at_work(instance):
            break
        question = SharedQuestion(cycle_time, False, workers, idle - 1)
        if not busier or busier.question != question:
            busier = Exhaustive(line, question)
        steps = _SLICE_EFFORT // (instance.task_count + workers)
        found, is_impossible, _ = busier.advance(steps, NO_HALT)
        if found:
            balance = polish(line, found, search.random, moves_per_item=300)
        elif is_impossible or search.clock.expired:
            break
    search.offer(balance, wins_ties=True)
