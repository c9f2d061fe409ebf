"""AHRT, Algorithm 13: a pool of plans, the best choice among them, and two local searches."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, zip_longest

from solver.engine.method import Method, Parameters, option
from solver.milp.line_model import Freedom
from solver.milp.process import Cbc
from solver.rotation.hybrid.pool import fill_pools, warm_up
from solver.rotation.hybrid.selection import select
from solver.rotation.mip import SHORTEST_STEP, improve, running_cbc, seated, solve_whole, sweep
from solver.rotation.search import RotationSearch
from solver.text import tr_later

POOL = tr_later("Collecting plans")
SELECTION = tr_later("Choosing plans")
BLRT1 = tr_later("Shifting tasks (BLRT1)")
BLRT2 = tr_later("Replanning each period (BLRT2)")
LARGER = tr_later("Larger neighbourhoods")

# Each is a share of the time that is left as its stage or step begins. BLRT2 takes the rest.
_POOL_SHARE = 0.35
_SELECTION_SHARE = 0.2
_BLRT1_SHARE = 0.25
_LARGER_SHARE = 0.5  # kept back from BLRT2
_STEP_SHARE = 0.1  # for each larger neighbourhood

_GROUPS_A_ROUND = 2  # for each person


@dataclass(frozen=True)
class HybridParameters(Parameters):
    pool_size: int = option(
        10_000,
        tr_later("Pool size"),
        tr_later("The most plans to keep for each crew."),
        minimum=500,
        maximum=100_000,
    )
    shortlist: int = option(
        200,
        tr_later("Shortlist"),
        tr_later("How many of the pool's plans the selection model chooses among."),
        minimum=10,
        maximum=10_000,
    )
    larger_neighbourhoods: bool = option(
        False,
        tr_later("Larger neighbourhoods"),
        tr_later("End by replanning two periods at once, or a few people across all periods."),
    )


def run(search: RotationSearch, parameters: HybridParameters) -> None:
    with running_cbc(search) as cbc:
        search.begin(POOL)
        pools = fill_pools(search, parameters.pool_size, search.clock.remaining * _POOL_SHARE)
        search.begin(SELECTION)
        select(search, cbc, pools, parameters.shortlist, search.clock.remaining * _SELECTION_SHARE)
        search.begin(BLRT1)
        _shift_tasks(search, cbc)
        if not search.best:  # nothing so far keeps the caps on turns
            solve_whole(search, cbc)
            return
        search.begin(BLRT2)
        share = _LARGER_SHARE if parameters.larger_neighbourhoods else 0
        _replan_each_period(search, cbc, reserve=search.clock.remaining * share)
        if parameters.larger_neighbourhoods:
            search.begin(LARGER)
            _search_larger_neighbourhoods(search, cbc)


def _shift_tasks(search: RotationSearch, cbc: Cbc) -> None:
    """Algorithm 11: in all periods at once, workers stay and a task may move one station."""
    freedoms = {period: seated(search, period, reach=1) for period in search.request.open_periods}
    improve(search, cbc, freedoms, search.clock.remaining * _BLRT1_SHARE, keeps_sources=True)


def _replan_each_period(search: RotationSearch, cbc: Cbc, reserve: float) -> None:
    """Algorithm 12. On a long line CBC gains far sooner if tasks first move only a little."""
    stations = max(len(line.crew) for line in search.lines)
    for reach in (*(reach for reach in (2, 4) if stations > 4 * reach), None):
        sweep(search, cbc, workers_stay=True, reach=reach, reserve=reserve)


def _search_larger_neighbourhoods(search: RotationSearch, cbc: Cbc) -> None:
    """Model (7.1)-(7.12) over more than BLRT1 and BLRT2 leave free: chapter 9's future work.

    A round without a gain frees one more person, until that is everyone or time is up.
    """
    people = sorted({worker for line in search.open_lines for worker in line.crew})
    size, pairs_tried_on = 2, None
    while size <= max(len(people), 2) and search.allowance():
        before = search.best
        for freedoms in _round(search, people, size, with_pairs=pairs_tried_on is not before):
            if not search.allowance():
                return
            seconds = max(search.clock.remaining * _STEP_SHARE, SHORTEST_STEP)
            improve(search, cbc, freedoms, seconds)
        pairs_tried_on = before
        size += search.best is before


def _round(
    search: RotationSearch, people: list[int], size: int, *, with_pairs: bool
) -> Iterator[dict[int, Freedom]]:
    """Groups of people and pairs of periods in turn, each around the best rotation by then."""
    random = search.random
    draws = (
        random.permutation(people)[:size].tolist() for _ in range(_GROUPS_A_ROUND * len(people))
    )
    groups = dict.fromkeys(map(frozenset, draws))
    pairs = list(combinations(search.request.open_periods, 2)) if with_pairs else []
    random.shuffle(pairs)
    for group, pair in zip_longest(groups, pairs[: len(people)]):
        if group:
            yield few_people(search, group)
        if pair:
            yield {period: seated(search, period) for period in pair}


def few_people(search: RotationSearch, group: frozenset[int]) -> dict[int, Freedom]:
    """In every period, those of the group who are present may trade stations and tasks."""
    freedoms = {}
    for period in search.request.open_periods:
        crew = search.lines[period].crew
        movers = tuple(member for member, worker in enumerate(crew) if worker in group)
        if len(movers) > 1:
            freedoms[period] = seated(search, period)._replace(movers=movers)
    return freedoms


METHOD = Method(
    "hybrid",
    tr_later("Hybrid (pool and CBC)"),
    tr_later(
        "Collects thousands of good plans, has a mathematical solver choose the most varied mix, "
        "and then adjusts the chosen plans."
    ),
    HybridParameters,
    run,
    warm_up,
    honours=frozenset({"strenuous", "period_cap", "cycle_cap", "values", "locked"}),
)
