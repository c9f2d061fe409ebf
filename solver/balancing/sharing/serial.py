"""The search for one person at each station, put to work on a shared line."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from solver.balancing import auto
from solver.balancing.sharing.goals import FastestSharedLine, SharedGoal
from solver.engine.limits import Clock, Control, Limits
from solver.engine.results import Progress
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import lower_bound
from solver.model.instance import Instance, numbered
from solver.model.rules import Rules
from solver.model.times import CANNOT, MAX_DECIMALS, Ints, team_load
from solver.rules.registry import allowed

# The share of the run at which the serial search ends, by how many times slower its plan is.
_ENDS = ((1.1, 0.1), (1.02, 0.3), (0.0, 0.85))
_END_FOR_A_TARGET = 0.5
_PASSES_TO_EXPLAIN = 100


class _BorrowedClock(Clock):
    """Another run's time and pauses, with an end of its own."""

    def __init__(self, clock: Clock, is_over: Callable[[], bool]) -> None:
        super().__init__(clock.seconds, clock.control)
        self._clock, self._is_over = clock, is_over

    @property
    def elapsed(self) -> float:
        return self._clock.elapsed

    @property
    def expired(self) -> bool:
        return self._clock.expired or self._is_over()

    def allowance(self, wanted: int = 1) -> int:
        return 0 if self.expired else self._clock.allowance(wanted)


def search_serially(goal: SharedGoal, work: Callable[[Search], object], *, repeats: bool) -> None:
    """A serial plan is a plan here too, so seek one for as long as it might be the better."""
    search, instance = goal.search, goal.line.instance
    if instance.station_count < instance.worker_count:
        return

    def is_over() -> bool:
        if repeats:
            return False
        spent = search.clock.elapsed / search.clock.seconds
        if goal.is_settled() or not isinstance(goal, FastestSharedLine):
            return goal.is_settled() or spent > _END_FOR_A_TARGET
        if goal.fastest and serial.lower_bound >= goal.cycle_time:
            return True
        lag = (serial.cycle_time or math.inf) / (goal.cycle_time or 1) if goal.fastest else 1
        return any(lag >= least and spent > end for least, end in _ENDS)

    def listen(progress: Progress) -> None:
        if progress.balance and not repeats:
            goal.accept(progress.balance)
        search.trace([search.cycle_time or np.nan] * sum(len(t.current) for t in progress.traces))

    serial = Search(instance.sharing(1), search.limits, listen)
    serial.clock = _BorrowedClock(search.clock, is_over)
    serial.raise_bound(lower_bound(serial.instance))
    if not is_over():
        work(serial)
    if serial.best:
        goal.accept(serial.best)
    # One member of each team could do its station alone, if the others may stand aside.
    elif serial.infeasible and isinstance(goal, FastestSharedLine) and _may_stand_aside(instance):
        search.infeasible, search.message = True, serial.message


def _may_stand_aside(instance: Instance) -> bool:
    """Whether no rule says where people stand, so that any of them can go idle to the end."""
    return not (instance.rules.worker_stations or instance.rules.space_people)


def serial_conflict(search: Search) -> str:
    """Why the line has no plan whatever its benches and teams, if that is so."""
    rules = replace(search.instance.rules, share=1, benches=None)
    if not _may_stand_aside(search.instance):
        return ""
    serial = Search(replace(search.instance, rules=rules), search.limits)
    serial.clock = _BorrowedClock(search.clock, lambda: bool(serial.best))
    auto.run(serial, auto.Auto(iterations=_PASSES_TO_EXPLAIN))
    return serial.message if serial.infeasible else ""


def rebalance(
    instance: Instance, balance: Balance, passes: int, seed: int, halt: Ints
) -> Balance | None:
    """Keep the teams, and deal out the tasks and stations as if each team were one person."""
    busy = set(balance.station_of)
    teams = balance.teams
    if len(teams) > instance.station_count:
        if instance.rules.name_stations or instance.rules.space_people:
            return None
        kept = [station for station in range(len(teams)) if station in busy]
    else:
        kept = list(range(len(teams)))
    line = _line_of_teams(instance, balance, kept)
    search = Search(line, Limits(seed=seed, threads=1))
    search.clock = _BorrowedClock(Clock(None, Control()), lambda: bool(halt[0]))
    search.raise_bound(lower_bound(line))
    search.offer(Balance.of(range(len(kept)), map(kept.index, balance.station_of)))
    auto.run(search, auto.Auto(iterations=passes))
    assert search.best
    order = [kept[team] for team in search.best.worker_at]
    order += [station for station in range(len(teams)) if station not in kept]
    return Balance.of_teams((teams[station] for station in order), search.best.station_of)


def _line_of_teams(instance: Instance, balance: Balance, stations: list[int]) -> Instance:
    """A team's time for a task is the sum of f^2 x time, for its members' fractions f of the units.

    That is the tangent to the team's load, which is concave: right for its present tasks, and
    never too low for others.
    """
    tables, cycle_time = allowed(instance), float(balance.cycle_time(instance)) or 1.0
    scale = 60 * max(1, 100 // cycle_time) if cycle_time < 1e6 else 6e7 / cycle_time
    scale = 1 if instance.rules.share == 1 and cycle_time < 1e6 else scale
    teams, loads = balance.teams, balance.personal_loads(instance)
    rows, places = [], []
    for number, station in enumerate(stations):
        team, pace = list(teams[station]), team_load(loads[station])
        fractions = [float(pace / load) if pace else 1 / len(team) for load in loads[station]]
        times = np.minimum(np.square(fractions) @ tables.times[team], 2 * cycle_time) * scale
        may = (tables.times[team] < CANNOT).all(axis=0) & (tables.people_on_task >= len(team))
        rows.append(np.where(may, np.ceil(times - 1e-6).astype(np.int64), CANNOT))
        if not (may_stand := tables.worker_at[team].all(axis=0)).all():
            places.append((number, tuple(np.flatnonzero(may_stand).tolist())))
    team_of = {worker: at for at, station in enumerate(stations) for worker in teams[station]}

    def between_teams(pairs: Iterable[tuple[int, int]]) -> tuple[tuple[int, int], ...]:
        mapped = ((team_of[a], team_of[b]) for a, b in pairs if {a, b} <= team_of.keys())
        return tuple((first, second) for first, second in mapped if first != second)

    rules = Rules(
        worker_stations=tuple(places),
        task_stations=instance.rules.task_stations,
        apart=between_teams(instance.rules.apart),
        companions=between_teams(instance.rules.companions),
    )
    workers = numbered(len(rows))
    return replace(
        instance, workers=workers, times=np.array(rows), decimals=MAX_DECIMALS, rules=rules
    )
