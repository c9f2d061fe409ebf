"""Lines 5 to 8 of Algorithm 13: the four heuristics fill a pool for each distinct line."""

from collections import deque
from collections.abc import Mapping
from typing import NamedTuple

from solver.balancing import solving
from solver.balancing.registry import METHODS
from solver.model.balance import Balance
from solver.rotation.hybrid.pool import Pool
from solver.rotation.lines import PeriodLine
from solver.rotation.search import RotationSearch


class _Feeder(NamedTuple):
    method: str
    options: Mapping[str, str]
    weight: int  # its part of the time
    protected: int = 0  # keep only its last so many plans, and never replace those


_FEEDERS = (
    _Feeder("genetic", {}, 3, protected=100),
    _Feeder("best-rule", {}, 1, protected=96),
    _Feeder("extended-tabu", {"start": "best-restart", "iterations": "10000"}, 5),
    _Feeder("grasp", {}, 3),
)


def warm_up(search: RotationSearch) -> None:
    for feeder in _FEEDERS:
        solving.prepare(feeder.method)


def fill_pools(search: RotationSearch, capacity: int, seconds: float) -> dict[str, Pool]:
    """A pool for each line's key, reused unless its line, size, seed or time limit has changed."""
    lines = {search.lines[p].key: search.lines[p] for p in search.request.open_periods}
    recipe = capacity, search.limits.seed, search.clock.seconds
    stored = {key: search.memory.pools.get(f"hybrid {key}", (None, None)) for key in lines}
    pools = {key: pool for key, (its_recipe, pool) in stored.items() if its_recipe == recipe}
    search.pool_size = sum(map(len, pools.values()))
    missing = [line for key, line in lines.items() if key not in pools]
    ends_at = search.clock.elapsed + seconds
    for done, line in enumerate(missing):
        pool = pools[line.key] = Pool(line.instance, capacity, search.limits.seed)
        _fill(search, line, pool, (ends_at - search.clock.elapsed) / (len(missing) - done))
        if search.allowance():  # one that was cut short is too poor to keep
            search.memory.pools[f"hybrid {line.key}"] = recipe, pool
    return pools


def _fill(search: RotationSearch, line: PeriodLine, pool: Pool, seconds: float) -> None:
    """Time that one heuristic leaves goes to those after it."""
    ends_at = search.clock.elapsed + seconds
    weight_left = sum(feeder.weight for feeder in _FEEDERS)
    for feeder in _FEEDERS:
        share = (ends_at - search.clock.elapsed) * feeder.weight / weight_left
        weight_left -= feeder.weight
        if share > 0 and search.allowance():
            _feed(search, line, pool, feeder, share)


def _feed(
    search: RotationSearch, line: PeriodLine, pool: Pool, feeder: _Feeder, seconds: float
) -> None:
    method = METHODS[feeder.method]
    elsewhere = search.pool_size - len(pool)
    latest: deque[Balance] = deque(maxlen=feeder.protected)

    def add(plan: Balance) -> None:
        pool.add(plan, method.title, protected=bool(feeder.protected))
        search.pool_size = elsewhere + len(pool)

    solving.solve(
        line.instance,
        method.parameters.parse(feeder.options),
        search.share(seconds),
        lambda _: search.report(),
        on_plan=latest.append if feeder.protected else add,
    )
    for plan in latest:
        add(plan)
