"""The search for one person at each station, whose plans are plans of a shared line too."""

import math
from dataclasses import replace

from solver.balancing.auto import race_for
from solver.balancing.auto.diagnosis import explain
from solver.balancing.auto.goals import FastestLine, Goal, WithinCycle
from solver.balancing.sharing.goals import SharedGoal
from solver.engine.results import Progress
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import lower_bound, upper_bound
from solver.model.instance import Instance
from solver.model.times import Ticks

_CLEAR_LEAD = 1.02  # over the serial plan's cycle time
_QUIET_SECONDS = 0.1  # handing a plan over takes time that a short search would miss
_PASSES_TO_EXPLAIN = 100


class SerialRival:
    """The very search that the line would get without sharing, in turns with the shared one.

    Its clock starts when it is made, so the shared search's opening takes no time from it.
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


def serial_conflict(search: Search) -> str:
    """Why the line has no plan whatever its stations and teams, if that is so."""
    if not _may_stand_aside(search.instance):
        return ""
    line = replace(search.instance, rules=replace(search.instance.rules, share=1, benches=None))
    serial = Search(line, search.limits)
    serial.clock = search.clock
    any_plan = WithinCycle(serial, upper_bound(line), uses_everyone=True)
    race_for(any_plan, _PASSES_TO_EXPLAIN).run(_PASSES_TO_EXPLAIN)
    return explain(serial) if serial.infeasible else ""
