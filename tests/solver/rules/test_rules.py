from dataclasses import replace

import pytest

from solver import Balance, InputError, Instance, Rules, Status, solve, violations
from solver.rules.reduction import reduce_rules
from tests.support.lines import all_balances, small_line, with_random_rules

LINE = Instance.from_rows(
    [[1, 1], [1, 1], [None, 1]], [(0, 1), (1, 2)], ["Fold", "Fill", "Seal"], ["A", "B"]
)
PLAN = Balance((0, 1), (0, 0, 1))


@pytest.mark.parametrize(
    ("plan", "rules", "message"),
    [
        (Balance((0, 0), (0, 0, 1)), Rules(), "each worker present one station"),
        (Balance((0, 1), (0, 0, 2)), Rules(), "each task one station"),
        (Balance((0, 1), (0, 0, 0)), Rules(), '"A" cannot do "Seal"'),
        (Balance((0, 1), (1, 0, 1)), Rules(), '"Fold" must be done before "Fill"'),
        (PLAN, Rules(pinned=((0, 1),)), '"Fold" is pinned to "B"'),
        (PLAN, Rules(barred=((0, 0),)), '"A" is barred from "Fold"'),
        (PLAN, Rules(together=((1, 2),)), '"Fill", "Seal" must stay together'),
        (PLAN, Rules(worker_stations=((0, (1,)),)), '"A" cannot work at station 1'),
        (PLAN, Rules(task_stations=((1, 1),)), '"Fill" must be at station 2'),
        (PLAN, Rules(apart=((0, 1),)), '"A" and "B" must not be at the same station or the next'),
        (replace(PLAN, benches=(0, 2)), Rules(companions=((1, 0),)), '"B" needs "A" at the same'),
    ],
)
def test_the_verifier_names_each_kind_of_fault(plan, rules, message):
    [fault] = violations(replace(LINE, rules=rules), plan)
    assert message in fault.message


def test_rules_about_two_people_lapse_when_either_is_away():
    line = Instance.from_rows([[1] * 4], rules=Rules(apart=((0, 1),), companions=((2, 3),)))
    assert len(violations(line, Balance((2, 0, 1, 3), (0,)))) == 2
    assert not violations(line, Balance((2, 0), (0,)), crew=(0, 2))
    assert line.with_crew([3, 2, 0]).rules == Rules(companions=((1, 0),))


def test_nobody_is_kept_apart_from_themselves():
    with pytest.raises(InputError, match='names "B" twice'):
        replace(LINE, rules=Rules(apart=((1, 1),)))


def test_folding_rules_keeps_exactly_the_valid_plans():
    for seed in range(48):
        line = with_random_rules(small_line(seed), seed)
        reduction = reduce_rules(line)
        folded = {reduction.expand(plan) for plan in all_balances(reduction.instance)}
        assert folded == set(all_balances(line)), seed


def test_groups_that_precede_each_other_merge():
    line = Instance.from_rows([[1]] * 4, [(0, 1), (2, 3)], rules=Rules(together=((0, 3), (1, 2))))
    assert reduce_rules(line).instance.times.tolist() == [[4]]


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        (Rules(pinned=((2, 0),)), ['nobody who can do "Seal"', '"Seal" is pinned to "A"']),
        (Rules(together=((0, 2),), barred=((1, 1),)), ["stay together", 'barred from "Fill"']),
        (Rules(task_stations=((0, 5),)), ["station 6, but the line ends at 2"]),
        (Rules(task_stations=((0, 1), (2, 0))), ['"Fold" cannot come after "Seal"']),
        (Rules(worker_stations=((0, (0,)), (1, (0,)))), ['limits of "A", "B"']),
    ],
)
def test_conflicting_rules_are_named(rules, words):
    result = solve(replace(LINE, rules=rules))
    assert result.status == Status.INFEASIBLE
    assert all(word in result.message for word in words), result.message
