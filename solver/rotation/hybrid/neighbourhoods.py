"""Model (7.1)-(7.12) over more than BLRT1 and BLRT2 leave free: chapter 9's future work."""

from collections.abc import Iterator
from itertools import combinations, zip_longest

from solver.milp.line_model import Freedom
from solver.milp.process import Cbc
from solver.rotation.mip_steps import SHORTEST_STEP, improve, seated
from solver.rotation.search import RotationSearch

_STEP_SHARE = 0.1  # of the time left
_GROUPS_A_ROUND = 2  # for each person


def search_larger_neighbourhoods(search: RotationSearch, cbc: Cbc) -> None:
    """A round without a gain frees one more person, until that is everyone or time is up."""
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
