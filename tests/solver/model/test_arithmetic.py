import itertools

from solver import Instance, Rules
from solver.model.balance import efficiency
from solver.model.bounds import lower_bound, station_windows, upper_bound
from solver.model.precedence import Precedence
from solver.rules.registry import allowed
from tests.support.lines import all_balances, small_line


def test_the_efficiency_of_section_2_2_4():
    assert efficiency([12, 12, 11, 10]) == 1 - 0.0625


def test_an_arc_beside_a_longer_path_is_not_essential():
    assert Precedence(3, [(0, 1), (1, 2), (0, 2)]).essential_arcs == [(0, 1), (1, 2)]


def test_two_of_three_long_tasks_share_one_of_two_stations():
    assert lower_bound(Instance.from_rows([[10, 10]] * 3)) == 20


def test_windows_of_a_chain():
    line = Instance.from_rows([[5, 9, 9]] * 4, itertools.pairwise(range(4)))
    earliest, latest = station_windows(line, 10)
    assert (earliest.tolist(), latest.tolist()) == ([0, 0, 1, 1], [1, 1, 2, 2])


def test_every_plan_lies_within_the_bounds_and_windows():
    for seed in range(32):
        line = small_line(seed)
        for plan in itertools.islice(all_balances(line), 0, None, 7):
            cycle_time = plan.cycle_time(line)
            assert lower_bound(line) <= cycle_time <= upper_bound(line)
            earliest, latest = station_windows(line, cycle_time)
            assert (earliest <= plan.station_of).all() and (latest >= plan.station_of).all()


def test_a_tied_task_narrows_the_windows_of_those_before_and_after_it():
    line = Instance.from_rows([[1] * 4] * 4, [(0, 1), (1, 2)], rules=Rules(task_stations=((1, 2),)))
    earliest, latest = allowed(line).task_windows(line.precedence)
    assert (earliest.tolist(), latest.tolist()) == ([0, 2, 2, 0], [2, 2, 3, 3])
