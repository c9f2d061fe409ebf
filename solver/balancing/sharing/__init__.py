"""`auto` on a line that is not serial: stations may be shared, or fewer than the people."""

import math
from dataclasses import replace

import numpy as np

from solver.balancing.annealing.line import ItemLine
from solver.balancing.annealing.polishing import polish, unevenness
from solver.balancing.auto import Auto, race_for
from solver.balancing.auto.diagnosis import explain, why_out_of_reach
from solver.balancing.auto.goals import FastestLine, Goal, WithinCycle
from solver.balancing.sharing.bounds import best_team_loads, most_at_work
from solver.balancing.sharing.exhaustive import Exhaustive, SharedQuestion
from solver.balancing.sharing.goals import SharedGoal, SharedWithinCycle, shared_lanes
from solver.engine.limits import Limits
from solver.engine.method import on_demand
from solver.engine.race import NO_HALT, Race
from solver.engine.results import Progress
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import lower_bound, upper_bound
from solver.model.generator import generate
from solver.model.instance import Instance
from solver.model.times import Ticks
from solver.text import tr, tr_later

# The serial search has the first part of the time limit, and all of a short one. Then the shared
# search has a trial, and goes on only if that puts it clearly ahead.
_SERIAL_PART, _SHORT_SECONDS, _TRIAL_END = 0.5, 0.25, 0.6
_MOVES_BY_TIME_LIMIT = (0.01, 1.0), (100, 1500)  # seconds; moves for each task and person
_SLICE_EFFORT, _SLICES = 3_000_000, 40  # each some tens of milliseconds
_CLEAR_LEAD = 1.02  # over the serial plan's cycle time
_QUIET_SECONDS = 0.1  # handing a plan over takes time that a short search would miss
_PASSES_TO_EXPLAIN = 100


def run(search: Search, parameters: Auto) -> None:
    _pursue(SharedGoal(search), parameters.iterations)
    if search.infeasible and not search.message:
        search.message = _serial_conflict(search) or _why_no_plan(search.instance)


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


class SerialRival:
    """The very search that the line would get without sharing, in turns with the shared one.

    Its plans are plans of a shared line too. Its clock starts when it is made, so the shared
    search's opening takes no time from it.
    """

    def __init__(self, shared: SharedGoal, passes: int) -> None:
        self._shared, self._passes = shared, passes
        instance = shared.search.instance.sharing(1)
        search = self._search = Search(instance, shared.search.limits, self._listen)
        search.raise_bound(lower_bound(instance))
        self._goal: Goal | None = None
        if instance.is_serial or not (instance.rules.name_stations or instance.rules.space_people):
            self._goal = self._new_goal() if self._can_win(search.lower_bound) else None
        self._race = self._goal and race_for(self._goal, passes)

    @property
    def is_open(self) -> bool:
        """Whether it might still find a better plan than the best so far."""
        goal, shared = self._goal, self._shared
        if not goal or goal.is_settled() or shared.is_settled():
            return False
        if isinstance(goal, WithinCycle):
            return goal.lower <= shared.most_people
        return self._can_win(goal.lower)

    @property
    def is_clearly_behind(self) -> bool:
        shared, plan = self._shared, self._search.best
        if not plan or not self._search.cycle_time:
            return bool(shared.search.best)
        if not shared.line.tables.uses_everyone:
            return shared.most_people + 1 < len(plan.crew)
        return shared.cycle_time * _CLEAR_LEAD < self._search.cycle_time

    def run(self, seconds: float) -> None:
        """Go on until its clock shows these seconds, or for its number of passes."""
        search, shared = self._search, self._shared
        if self._race:
            self._race.run(
                self._passes or math.inf,
                lambda: not self.is_open or search.clock.elapsed >= seconds,
            )
            search.report(force=True)
        if search.best:
            self._hand_over(search.best)
        # One member of each team could do its station alone, if the others may stand aside.
        elif search.infeasible and isinstance(self._goal, FastestLine):
            shared.search.infeasible |= _may_stand_aside(search.instance)

    def _new_goal(self) -> Goal:
        shared, search = self._shared, self._search
        if shared.line.tables.uses_everyone:  # a plan that misses a target is still a good start
            return FastestLine(search, search.instance.station_count)
        return WithinCycle(search, int(shared.enough), uses_everyone=False)

    def _can_win(self, least_cycle_time: Ticks) -> bool:
        shared = self._shared
        if shared.enough:
            return least_cycle_time <= shared.enough
        return not shared.fastest or least_cycle_time < shared.cycle_time

    def _listen(self, progress: Progress) -> None:
        search = self._shared.search
        # With passes, a seed must repeat, and when reports come depends on the clock.
        if progress.balance and not self._passes and progress.seconds > _QUIET_SECONDS:
            self._hand_over(progress.balance)
        tries = sum(len(trace.current) for trace in progress.traces)
        search.trace([float(search.cycle_time or math.nan)] * tries)

    def _hand_over(self, plan: Balance) -> None:
        """Under a limit on the stations, those left out stand idle at the end."""
        line = self._shared.line
        everyone = range(line.instance.worker_count if line.tables.uses_everyone else 0)
        aside = sorted(set(everyone) - set(plan.crew))
        self._shared.accept(Balance.of([*plan.worker_at, *aside], plan.station_of))


def _may_stand_aside(instance: Instance) -> bool:
    """Whether no rule says where people stand, so that any of them can go idle to the end."""
    return not (instance.rules.worker_stations or instance.rules.space_people)


def _serial_conflict(search: Search) -> str:
    """Why the line has no plan whatever its stations and teams, if that is so."""
    if not _may_stand_aside(search.instance):
        return ""
    line = replace(search.instance, rules=replace(search.instance.rules, share=1, benches=None))
    serial = Search(line, search.limits)
    serial.clock = search.clock
    any_plan = WithinCycle(serial, upper_bound(line), uses_everyone=True)
    race_for(any_plan, _PASSES_TO_EXPLAIN).run(_PASSES_TO_EXPLAIN)
    return explain(serial) if serial.infeasible else ""
