from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import pytest

from alwabp_gui.project.jobs.line import Line, Task, Worker
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import BenchLimit, Sharing, Together, WorksAlone
from alwabp_gui.project.plans.check import State, check_plan
from alwabp_gui.project.plans.moves import Moves, refit
from alwabp_gui.project.plans.plan import Plan
from solver import Balance, violations
from tests.support.lines import all_balances, small_line
from tests.support.plans import ANA, BEN, CAI, FILL, FOLD, LABEL, SEAL, box_line, box_plan

SHARING = add_rules(box_line(), Sharing(2))


def task_outcomes(plan, line, task):
    return [Moves(plan, line).move_task(task, bench - 1) for bench in plan.benches]


def team_plan(benches=()):
    """Ana and Ben take 4 + 5 + 2 and 6 + 3 + 2; Cai seals in 3."""
    return Plan.from_balance(SHARING, Balance.of_teams([(0, 1), (2,)], (0, 0, 0, 1), benches))


def test_a_task_has_a_cycle_time_or_a_fault_at_each_station():
    line = box_line()
    label = task_outcomes(box_plan(line), line, LABEL)
    assert [outcome.cycle_time for outcome in label] == [4 + 2, 3 + 2, 3 + Decimal("2.5")]
    fold = task_outcomes(box_plan(line), line, FOLD)
    assert [len(outcome.faults) for outcome in fold] == [0, 0, 2]
    assert fold[2].cycle_time is None


def test_tasks_kept_together_move_together():
    line = add_rules(box_line(), Together((FOLD, LABEL)))
    outcome = task_outcomes(box_plan(line), line, LABEL)[1]
    assert (outcome.balance.station_of, outcome.faults) == ((1, 1, 1, 2), ())


@pytest.mark.parametrize("seed", range(24))
def test_from_a_valid_plan_a_move_is_allowed_just_when_the_result_is_valid(seed):
    instance = small_line(seed)
    line = Line.from_instance(instance)
    for balance in list(all_balances(instance))[:3]:
        plan = Plan.from_balance(line, balance)
        outcomes = [o for task in line.tasks for o in task_outcomes(plan, line, task.id)]
        outcomes += [Moves(plan, line).swap(plan.crew[0], other) for other in plan.crew]
        for outcome in outcomes:
            assert bool(outcome.faults) == bool(violations(instance, outcome.balance))


def test_refitting_places_new_tasks_and_those_of_the_absent():
    old = box_line()
    weigh = Task(8, "Weigh", {ANA: Decimal(1), CAI: Decimal(2)}, (FILL,))
    line = replace(old, tasks=(*old.tasks, weigh))
    plan = refit(box_plan(old), line)
    assert plan.station_of == {FOLD: 0, LABEL: 0, FILL: 1, SEAL: 2, 8: 2}
    short = refit(plan, line, [ANA, CAI])
    assert short.station_of == {FOLD: 0, LABEL: 0, FILL: 0, SEAL: 1, 8: 1}
    assert check_plan(short, line, crew=[ANA, CAI]).state is State.VALID
    assert refit(short, line, [BEN, CAI]).crew == (BEN, CAI)


def test_joining_a_station_takes_the_tasks_that_would_be_left_with_nobody():
    outcome = Moves(box_plan(SHARING), SHARING).join(BEN, 0)
    assert outcome.in_place == Balance.of_teams([(0, 1), (2,)], (0, 0, 0, 1), (0, 2))
    assert Plan.from_balance(SHARING, outcome.balance) == team_plan()
    assert (outcome.cycle_time, outcome.faults) == (Fraction(11, 2), ())


def test_tasks_stay_with_a_neighbour_where_they_cannot_come_along():
    outcome = Moves(box_plan(SHARING), SHARING).join(ANA, 2)  # Cai cannot fold
    assert outcome.balance == Balance.of_teams([(1,), (0, 2)], (0, 0, 0, 1))
    assert not outcome.faults


def test_numbered_benches_keep_their_numbers():
    assert Moves(box_plan(SHARING), SHARING, benches=3).join(BEN, 0).balance.benches == (0, 2)
    moves = Moves(team_plan((0, 2)), SHARING, benches=3)
    assert moves.join(CAI, 1).balance == team_plan().to_balance(SHARING)
    assert moves.leave_team(BEN).balance == Balance((0, 1, 2), (0, 0, 0, 2))
    assert moves.move_task(LABEL, 2).balance.bench_of == (0, 0, 2, 2)


def test_leaving_a_team_opens_a_station_next_door():
    assert Moves(team_plan(), SHARING).leave_team(ANA).balance == Balance((1, 0, 2), (0, 0, 0, 2))


def test_a_move_names_the_rules_about_sharing_that_it_breaks():
    line = add_rules(SHARING, WorksAlone(ANA))
    assert Moves(box_plan(line), line).join(BEN, 0).faults
    line = add_rules(SHARING, BenchLimit(2))
    moves = Moves(box_plan(line, (0, 0, 0, 2)), line)
    assert [bool(moves.move_task(LABEL, bench).faults) for bench in range(3)] == [
        False,
        True,
        False,
    ]


def test_an_absence_thins_a_team_and_a_newcomer_fills_it():
    thinned = refit(team_plan((0, 2)), SHARING, [BEN, CAI], keep_benches=True)
    assert (thinned.teams, thinned.benches) == (((BEN,), (CAI,)), (1, 3))
    assert refit(thinned, SHARING, keep_benches=True).teams == ((BEN,), (ANA,), (CAI,))
    line = replace(SHARING, workers=(*SHARING.workers, Worker(8, "Dee")))
    assert refit(team_plan(), line, [ANA, CAI, 8]).teams == ((ANA, 8), (CAI,))
