from dataclasses import replace

import pytest

from solver import Instance, Rules, generate
from solver.rotation.results import idle_count
from solver.rules.least_share import least_share
from tests.support.crowds import all_shared_balances


@pytest.mark.parametrize("seed", range(20))
def test_no_larger_team_gives_more_people_work_and_a_smaller_one_fewer(seed):
    line = replace(generate(2 + seed % 2, 4, seed, cannot=0.4), arcs=())
    idle = [min(map(idle_count, all_shared_balances(line.sharing(s)))) for s in range(1, 5)]
    assert least_share(line) == 1 + idle.index(min(idle))


def test_a_limit_on_stations_and_someone_who_works_alone_ask_for_larger_teams():
    line = Instance.from_rows([[1] * 6] * 6)
    assert least_share(line) == 1
    assert least_share(replace(line, rules=Rules(benches=3))) == 2
    assert least_share(replace(line, rules=Rules(benches=3, alone=(0,)))) == 3  # 1 + 2 + 3
