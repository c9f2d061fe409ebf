from alwabp_gui.project.planning.awkward import around_missed_pairs
from alwabp_gui.project.planning.request import week_request
from alwabp_gui.project.weeks import Pair, Schedule
from solver import Limits, Status
from solver.rotation.rotating import RotationResult
from tests.support.plans import BEN, FOLD, SEAL, box_line, box_plan
from tests.support.weeks import week_of

LINE = box_line()
FASTEST = box_plan(LINE, (0, 1, 1, 2))  # Ana 4, Ben 3 + 2, Cai 3


def locked_ticks(goal, budget):
    request = week_request(LINE, Schedule(goals=(goal,)), week_of([FASTEST] * 2)).request
    plans, ticks = (FASTEST.to_balance(LINE),) * 2, request.instance.ticks(budget)
    result = RotationResult(
        Status.FEASIBLE, plans, budget=ticks, base_plans=plans, base_cycles=(50, 50)
    )
    again = around_missed_pairs(request, result, Limits(30, threads=1))
    return again and [p.locked and p.locked.cycle_time(request.instance) for p in again.periods]


def test_one_period_is_built_around_a_missed_goal_if_the_budget_allows():
    assert locked_ticks(Pair(BEN, SEAL), budget=13) == [80, None]  # Ben seals in 8 s, against 5
    assert locked_ticks(Pair(BEN, SEAL), budget=12) is None


def test_a_goal_that_is_met_needs_no_second_run():
    assert locked_ticks(Pair(FASTEST.crew[0], FOLD), budget=99) is None
