"""Rebalance a shared line with the serial search, which takes each team for one worker."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from solver.balancing import auto
from solver.engine.limits import BorrowedClock, Clock, Control, Limits
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import lower_bound
from solver.model.instance import Instance, numbered
from solver.model.rules import Rules
from solver.model.times import CANNOT, MAX_DECIMALS, Ints, team_load
from solver.rules.registry import allowed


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
    search.clock = BorrowedClock(Clock(None, Control()), lambda: bool(halt[0]))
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
