from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest

from solver import Balance, InputError, Instance, Rules
from solver.model.rotation import Period, Rotation, RotationRequest
from solver.rotation.results import Measures, measure
from solver.rules.verify_rotation import rotation_violations

LINE = Instance.from_rows([[2, 3], [4, 4], [5, None]], [(0, 1)], "abc", ["Ana", "Bo"])
FAST = Balance((0, 1), (0, 1, 0))  # Ana a and c: 7, Bo b: 4
SWAPPED = Balance((1, 0), (0, 1, 1))  # Bo a: 3, Ana b and c: 9
ALONE = Balance((0, 1), (0, 0, 0))  # Ana does all: 11


def week(tolerance="1.15", second=None, **fields):
    request = RotationRequest.uniform(LINE, 2, Decimal(tolerance), base_cycle=7)
    periods = (request.periods[0], replace(request.periods[1], **second or {}))
    return replace(request, periods=periods, **fields)


def faults(request, *plans):
    return " ".join(fault.message for fault in rotation_violations(request, Rotation(plans)))


def test_the_budget_is_exact_where_floats_round_down():
    assert int(1.15 * 100) == 114
    assert RotationRequest.uniform(LINE, 4, Decimal("1.15"), base_cycle=25).budget == 115


def test_a_slow_locked_period_leaves_the_others_their_bases():
    assert week(second={"locked": ALONE}).budget == 11 + 7
    assert week(second={"locked": FAST}).budget == 16


def test_measures_count_each_pair_once():
    request = week(second={"previous": FAST}, values=np.array([[1, 2, 3], [4, 5, 6]]))
    assert measure(request, Rotation((FAST, ALONE))) == Measures(
        changes=1,
        value=1 + 2 + 3 + 5,
        variety=4,
        idle=1,
        least_variety=1,
        total_cycle=18,
        moves=1,
        rearranged=1,
    )


def test_a_rotation_at_the_budget_is_valid():
    assert not faults(week(), FAST, SWAPPED)


@pytest.mark.parametrize(
    ("asked", "words"),
    [
        (week("1.1"), "add up to 16, over the 15"),
        (
            week(period_tolerance=Decimal("1.2")),
            'Period "2": The cycle time 9 is over the cap of 8',
        ),
        (week(strenuous=((2, 1),)), '"Ana" does "c" in 2 periods; the cap is 1'),
        (week(second={"rules": Rules(barred=((0, 1),))}), 'Period "2": "Bo" is barred from "a"'),
        (week(second={"crew": (0,)}), "each worker present one station"),
        (week(second={"locked": FAST}), "locked plan has changed"),
    ],
)
def test_the_verifier_names_what_is_broken(asked, words):
    assert words in faults(asked, FAST, SWAPPED)


def test_locked_periods_may_break_rules_made_since():
    locked = Period("past", (), Rules(barred=((0, 0),)), 7, locked=FAST)
    request = RotationRequest(LINE, (locked, locked), Decimal(1), strenuous=((2, 1),))
    assert not faults(request, FAST, FAST)


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: week("0.99"), "tolerance must be from 1"),
        (lambda: week("NaN"), "tolerance must be from 1"),
        (lambda: week(period_tolerance=Decimal("0.5")), "tolerance must be from 1"),
        (lambda: RotationRequest.uniform(LINE, 0, Decimal(1)), "at least one period"),
        (lambda: RotationRequest.uniform(LINE, 10**9, Decimal(1)), "the limit is 60"),
        (lambda: week(strenuous=((0, 0),)), 'The cap on "a"'),
        (lambda: week(strenuous=((3, 1),)), "does not exist"),
        (lambda: week(values=np.ones((2, 3))), "whole value"),
        (lambda: week(values=-np.ones((2, 3), dtype=int)), "whole value"),
        (lambda: week(second={"crew": (0, 2)}), "worker who does not exist"),
        (lambda: week(second={"base_cycle": -1}), "negative"),
        (lambda: week(second={"rules": Rules(pinned=((9, 0),))}), "does not exist"),
        (lambda: week(second={"previous": Balance((0, 1), (0, 1))}), "another line"),
        (lambda: week(second={"locked": Balance((0, 1), (1, 1, 1))}), "cannot do"),
    ],
)
def test_bad_requests_are_refused_with_the_cause(build, words):
    with pytest.raises(InputError, match=words):
        build()
