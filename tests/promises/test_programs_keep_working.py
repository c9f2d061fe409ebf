import json
import math
from dataclasses import replace
from pathlib import Path

import pytest

from solver import Instance, RotationRequest, Rules, fewest_workers, reaches, rotate, solve
from tests.promises.interface import interface

RELEASED = json.loads(Path(__file__).with_name("released-interface.json").read_text())


@pytest.fixture(scope="module")
def today():
    return interface()


def still_fits(released, now):
    """Positions, names and defaults stay; a parameter may gain a default; new ones have one."""
    now = [name if (name := each.partition("=")[0]) in released else each for each in now]
    positional = [each for each in released if not each.startswith("*")]
    return (
        now[: len(positional)] == positional
        and set(released) <= set(now)
        and all("=" in each for each in now if each not in released)
    )


def test_every_released_name_flag_field_and_json_key_is_still_there(today):
    assert RELEASED.keys() - today.keys() == set()


def test_every_released_call_still_fits(today):
    shared = RELEASED.keys() & today.keys()
    assert {n: today[n] for n in shared if not still_fits(RELEASED[n], today[n])} == {}


@pytest.mark.parametrize(
    ("now", "fits"),
    [
        (["a", "b=1", "c=", "*d="], True),
        (["a=None", "b=1"], True),
        (["a", "c=", "b=1"], False),
        (["a", "b=2"], False),
        (["a", "b=1", "*c"], False),
    ],
)
def test_what_counts_as_fitting(now, fits):
    assert still_fits(["a", "b=1"], now) == fits


LINE = Instance.from_rows([[2, None], [3, 4], [None, 5]])


@pytest.mark.parametrize("share", [1, 2])
def test_an_endless_target_asks_who_can_do_the_line_at_all(share):
    assert fewest_workers(LINE, math.inf, share=share).balance.crew in [(0, 1), (1, 0)]
    assert reaches(LINE, math.inf, share=share).status == "feasible"


def test_whole_numbers_may_come_as_floats_or_text():
    assert solve(Instance(("a", "b"), ("A",), [["2", "3"]])).cycle_time == 5
    tied = replace(LINE, rules=Rules(task_stations=((1, 1.0), (2, 1.0))))
    assert solve(tied).cycle_time == 9


@pytest.mark.parametrize(("cap", "status"), [(1.0, "infeasible"), (math.inf, "optimal")])
def test_a_strenuous_cap_may_be_a_float(cap, status):
    request = RotationRequest.uniform(LINE, 2, 1, base_cycle=5.0)
    assert rotate(replace(request, strenuous=((0, cap),))).status == status
