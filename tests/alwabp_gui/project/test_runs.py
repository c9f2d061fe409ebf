from datetime import date
from decimal import Decimal

import pytest

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Bar
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.runs import MAX_RUNS, Balancing, Run, Settings, gap, problem_of
from solver import Balance, Instance, Status, generate
from tests.support.plans import BEN, FOLD, box_line, box_plan


def test_a_bound_holds_only_for_its_problem_and_its_crew():
    line = add_rules(box_line(), Bar(FOLD, BEN, last_day=date(2030, 1, 1)))
    barred, free = problem_of(line, date(2030, 1, 1)), problem_of(line, date(2030, 1, 2))
    plan, balancing = box_plan(line), Balancing()
    for bound in (5, 4):
        balancing = balancing.with_run(Run(problem=barred, plan=plan, lower_bound=Decimal(bound)))
    assert balancing.lower_bound(plan, barred) == 5
    assert balancing.lower_bound(plan, free) is None
    assert balancing.lower_bound(Plan.from_balance(line, Balance((0,), (0,) * 4)), barred) is None


def test_the_gap_is_a_share_of_the_bound():
    plan = box_plan(box_line())
    assert [gap(plan, Decimal(bound)) for bound in (6, 5, 0)] == [0, pytest.approx(0.2), None]


def test_past_the_limit_the_oldest_run_goes_unless_it_is_on_show():
    balancing = Balancing(shown_run=1)
    for _ in range(MAX_RUNS + 2):
        balancing = balancing.with_run(Run())
    assert [run.id for run in balancing.runs] == [1, *range(4, MAX_RUNS + 3)]


def test_large_plans_are_kept_in_smaller_numbers():
    line = Line.from_instance(generate(2000, 2))
    run, balancing = Run(plan=Plan.from_balance(line, Balance((0, 1), (0,) * 2000))), Balancing()
    for _ in range(60):
        balancing = balancing.with_run(run)
    assert [run.id for run in balancing.runs] == list(range(11, 61))


def test_a_plan_that_lists_a_station_twice_is_refused():
    with pytest.raises(ValueError, match="twice"):
        Plan(box_plan(box_line()).stations * 2)


def test_a_demand_per_shift_gives_the_cycle_time():
    settings = Settings(target=Decimal(3600), target_kind="demand")
    assert settings.target_cycle_time(box_line()) == 8  # 8 h x 3,600 s / 3,600 units


@pytest.mark.parametrize(
    "wrong", [{"seed": -1}, {"time_limit": 0.0}, {"target": Decimal("NaN")}, {"pace": -1.0}]
)
def test_settings_out_of_range_are_refused(wrong):
    with pytest.raises(ValueError):
        Settings(**wrong)


def test_cycle_times_that_only_print_alike_prove_nothing():
    line = Line.from_instance(Instance.from_rows([[1, 100_000, 100_001]]))
    best, near = (
        Plan.from_balance(line, Balance.of_teams(teams, (0,)))
        for teams in ([(0, 1), (2,)], [(0, 2), (1,)])
    )
    assert best.cycle_time == near.cycle_time == 1
    proof = Run(status=Status.OPTIMAL, plan=best, lower_bound=Decimal("0.9999"))
    bound = Balancing().with_run(proof).lower_bound(near, "")
    assert gap(best, bound) == 0 < gap(near, bound)
