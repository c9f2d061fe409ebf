"""Each period's base: the fastest plan of its crew, found once for each distinct line."""

import math
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

import numpy as np

from solver.balancing.questions import reaches
from solver.balancing.solving import NOTHING_FOUND, solve
from solver.engine.limits import Clock, Limits
from solver.engine.results import Status
from solver.model.bounds import lower_bound
from solver.model.period import Period
from solver.model.rotation import RotationRequest
from solver.model.times import Ticks
from solver.rotation.auto.benches.runs import Runs
from solver.rotation.lines import PeriodLine
from solver.rotation.results import Obstacle, idle_count
from solver.rotation.search import Base, Memory, RotationSearch
from solver.rules.periods.rule import in_period
from solver.rules.verify import violations
from solver.text import tr

_TIME_SHARE_A_LINE = 0.15
_MOST_TIME_SHARE = 0.4
_LEAST_SECONDS = 0.02
_PATIENCES, _USUAL_CELLS = 1.25, 1_500  # whose shares an impatient run gives a table of this size
_WORK_SHARE, _WORK_RUNS = 0.1, 14  # of the time, for each base that leaves someone without work


def _seconds_if_impatient(request: RotationRequest, patience: float | None) -> float:
    cells = request.instance.task_count * max(len(period.crew) for period in request.periods)
    return (patience or math.inf) * _PATIENCES * max(cells / _USUAL_CELLS, 1)


class BaseFinder:
    """A first round shares out a part of the time; a second spends all it takes on lines left
    without a usable plan.
    """

    def __init__(
        self,
        request: RotationRequest,
        limits: Limits,
        clock: Clock,
        memory: Memory,
        on_tick: Callable[[object], None],
        patience: float | None = None,
    ) -> None:
        self.notice = ""  # names a given base cycle that was not reached
        self.was_cut_short = False  # Stop came before some base had had its search
        self._request = request
        self._limits = limits
        self._clock = clock
        self._seconds = min(clock.seconds, _seconds_if_impatient(request, patience))
        self._work_seconds = min(clock.seconds, patience or math.inf) * _WORK_SHARE
        self._memory, self._bases = memory, memory.bases
        self._on_tick = on_tick
        self._failures: dict[tuple[PeriodLine, Ticks | None], str] = {}  # why there is no plan

    def settle(self, lines: dict[int, PeriodLine]) -> tuple[dict[int, Period], list[Obstacle]]:
        """The periods, by index, with their bases filled in, and those that have no plan."""
        jobs = {index: (self._request.periods[index], line) for index, line in lines.items()}
        for period, line in jobs.values():
            self._adopt_given(period, line)
        due = self._seconds * min(
            _TIME_SHARE_A_LINE,
            _MOST_TIME_SHARE / len({(x, p.base_cycle) for p, x in jobs.values()}),
        )
        first = [(line, p.base_cycle) for p, line in jobs.values() if self._is_wanted(p, line, due)]
        first.sort(key=lambda job: job[1] is not None)  # the fastest plan may serve the others too
        share = min(_TIME_SHARE_A_LINE * len(set(first)), _MOST_TIME_SHARE)
        self._search_all(first, self._seconds * share)
        second = [
            (line, self._slowest_usable(period))
            for period, line in jobs.values()
            if (obstacle := self._obstacle(0, period, line)) and not obstacle.proved
        ]
        self._search_all(second, self._clock.seconds)
        settled, obstacles = {}, []
        for index, (period, line) in jobs.items():
            if obstacle := self._obstacle(index, period, line):
                obstacles.append(obstacle)
            else:
                settled[index] = self._with_base(period, line)
        if self._request.people_first:
            settled = {at: self._with_work_for_all(p, lines[at]) for at, p in settled.items()}
        return settled, obstacles

    def _adopt_given(self, period: Period, line: PeriodLine) -> None:
        plan = period.base_plan
        if plan and not violations(self._request.ruled(period.rules), plan, period.crew):
            bound = lower_bound(line.instance) if line.instance.rules.share == 1 else 0
            self._keep(line, Base(line.contract(plan), bound))

    def _keep(self, line: PeriodLine, found: Base) -> None:
        known = self._bases.get(line.key, found)
        plan = min(known.plan, found.plan, key=lambda plan: plan.cycle_time(line.instance))
        bound = max(known.lower_bound, found.lower_bound)
        self._bases[line.key] = Base(plan, bound, max(known.seconds, found.seconds))

    def _has_plan(self, line: PeriodLine, target: Ticks | None) -> bool:
        base = self._bases.get(line.key)
        return bool(base and (target is None or base.plan.cycle_time(line.instance) <= target))

    def _is_wanted(self, period: Period, line: PeriodLine, seconds: float) -> bool:
        """A plan that was given, or only had to be fast enough, does not pass for the fastest."""
        if period.base_cycle is not None:
            return not (period.locked or self._has_plan(line, period.base_cycle))
        base = self._bases.get(line.key)
        return not (base and (base.seconds >= seconds / 2 or self._is_fastest(line)))

    def _is_fastest(self, line: PeriodLine) -> bool:
        return line.key in self._bases and self._has_plan(line, self._bases[line.key].lower_bound)

    def _slowest_usable(self, period: Period) -> Ticks | None:
        """The budget is on the sum, so a plan that misses a given base cycle may still serve."""
        request, caps = self._request, []
        if period.base_cycle is not None:
            tolerance = min(request.tolerance, request.period_tolerance or request.tolerance)
            caps.append(request.slowed(period.base_cycle, tolerance))
        if period.cycle_cap is not None and not request.people_first:
            caps.append(request.slowed(period.cycle_cap, 1))
        return min(caps, default=None)

    def _search_all(self, jobs: list[tuple[PeriodLine, Ticks | None]], until: float) -> None:
        jobs = list(dict.fromkeys(jobs))
        for done, (line, target) in enumerate(jobs):
            is_served = target is not None and self._has_plan(line, target)
            if not (is_served or self._limits.control.stopped):
                seconds = (until - self._clock.elapsed) / (len(jobs) - done)
                self._search(line, target, max(seconds, _LEAST_SECONDS))
            if self._limits.control.stopped and target is None and not self._is_fastest(line):
                self.was_cut_short = True

    def _search(self, line: PeriodLine, target: Ticks | None, seconds: float) -> None:
        limits, known = replace(self._limits, seconds=seconds), self._bases.get(line.key)
        if target is None:
            start = line.reduction.expand(known.plan) if known else None
            result = solve(line.unreduced, "auto", limits, self._on_tick, start=start)
        else:
            result = reaches(line.unreduced, target, limits, self._on_tick)
        if result.balance:
            spent = 0.0 if target is not None else result.seconds
            plan = line.reduction.contract(result.balance)
            self._keep(line, Base(plan, result.lower_bound, spent))
        elif result.status == Status.INFEASIBLE:
            self._failures[line, target] = result.message

    def _obstacle(self, index: int, period: Period, line: PeriodLine) -> Obstacle | None:
        if period.locked:
            return None
        slowest = self._slowest_usable(period)
        failure = self._failures.get((line, period.base_cycle), self._failures.get((line, slowest)))
        if failure is not None and slowest is None:
            message = failure
        elif failure is not None and period.base_cycle is None:
            message = tr("The cap on the cycle time is out of reach. {cause}").format(cause=failure)
        elif failure is not None:
            message = tr("The base cycle time is out of reach. {cause}").format(cause=failure)
        elif self._has_plan(line, slowest):
            return None
        elif slowest is None:
            message = tr(NOTHING_FOUND)
        else:
            message = tr(
                "No plan with a cycle time of {cycle} or less was found before the search ended. "
                "Allow more time, or give a longer base cycle time."
            ).format(cycle=line.instance.time(slowest))
        return Obstacle(index, in_period(period, message), proved=failure is not None)

    def _with_base(self, period: Period, line: PeriodLine) -> Period:
        instance = self._request.instance
        base = self._bases.get(line.key)
        plans = [plan for plan in (period.locked, base and line.expand(base.plan)) if plan]
        fastest = min(plan.cycle_time(instance) for plan in plans)
        cycle = fastest if period.base_cycle is None else period.base_cycle
        if fastest > cycle and not period.locked:
            self.notice = tr(
                "The budget rests on the base cycle time of {cycle} that was given. The search for "
                "a plan that fast ended at {fastest}."
            ).format(cycle=instance.time(cycle), fastest=instance.time(fastest))
        return replace(period, base_cycle=cycle, base_plan=plans[0])

    def _with_work_for_all(self, period: Period, line: PeriodLine) -> Period:
        """Where people come first, a base is the fastest plan in which everyone has work."""
        if period.locked or not (period.base_plan and idle_count(period.base_plan)):
            return period
        instance, seconds = self._request.instance, self._work_seconds
        alone = replace(period, previous=None, max_learners=None)
        request = RotationRequest(
            instance, (alone,), Decimal(1), values=np.zeros_like(instance.times), people_first=True
        )
        limits, clock = replace(self._limits, seconds=seconds), Clock(seconds, self._limits.control)
        search = RotationSearch(request, [line], limits, clock, self._memory)
        runs = Runs(search, lambda: 0.0 if clock.expired else clock.remaining)
        for _ in range(_WORK_RUNS if idle_count(period.base_plan) > search.least_left_out else 0):
            if search.allowance():
                runs.vary(search.random)
        [plan] = (search.best or search.base).plans
        cycle = max(plan.cycle_time(instance), period.base_cycle or 0)
        return replace(period, base_plan=replace(plan, benches=()), base_cycle=cycle)
