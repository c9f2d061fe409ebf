import pickle
import threading
from dataclasses import replace
from unittest.mock import Mock

import pytest

from solver import METHODS, Balance, Control, InputError, Instance, Limits, Status, generate, solve
from solver.balancing.tabu import METHOD as TABU
from solver.engine import limits
from solver.engine.limits import Clock
from solver.model.errors import InvalidPlanError


def test_a_task_that_nobody_can_do_is_named():
    result = solve(Instance.from_rows([[1, 2], [None, None]], tasks=["Fold", "Seal"]))
    assert (result.status, result.message) == (Status.INFEASIBLE, 'Nobody can do task "Seal".')


def test_a_wrong_plan_never_reaches_the_caller(monkeypatch):
    def careless(search, _):
        search.offer(Balance((0, 1), (1, 0)))

    monkeypatch.setitem(METHODS, "tabu", replace(TABU, run=careless, warm_up=None))
    with pytest.raises(InvalidPlanError, match="must be done before"):
        solve(Instance.from_rows([[1, 1], [1, 1]], [(0, 1)]), "tabu")


def test_an_unknown_method_lists_the_known_ones():
    with pytest.raises(InputError, match=r'no method "magic".*tabu'):
        solve(generate(3, 2), "magic")


@pytest.mark.parametrize(
    ("texts", "message"),
    [
        ({"iterations": "many"}, "iterations must be a whole number"),
        ({"iterations": "-1"}, "iterations must be a whole number"),
        ({"start": "worst"}, "start must be one of"),
        ({"colour": "red"}, 'no option "colour"'),
    ],
)
def test_options_check_themselves(texts, message):
    with pytest.raises(InputError, match=message):
        TABU.parameters.parse(texts)


@pytest.mark.parametrize("wrong", [{"seconds": 0}, {"seed": -1}, {"threads": 0}])
def test_limits_check_themselves(wrong):
    with pytest.raises(InputError):
        Limits(**wrong)


def test_a_paused_clock_grants_single_steps_until_it_is_stopped():
    control = Control()
    clock = Clock(None, control)
    control.step()
    assert clock.allowance(500) == 1
    threading.Timer(0.02, control.stop).start()
    assert clock.allowance(500) == 0


def test_a_pause_in_an_inner_run_stops_the_outer_clock_too(monkeypatch):
    control, now = Control(), [1.0]

    def sleep_long(_):
        now[0] += 100
        control.resume()

    monkeypatch.setattr(limits, "time", Mock(perf_counter=lambda: now[0], sleep=sleep_long))
    outer, inner = Clock(10, control), Clock(5, control)
    now[0] += 2
    control.pause()
    assert inner.allowance() == 1
    assert (now[0], outer.elapsed, inner.elapsed) == (103, 2, 2)


def test_limits_can_be_sent_to_another_process():
    sent = Limits(5, seed=3)
    sent.control.pace = 20
    received = pickle.loads(pickle.dumps(sent))
    assert (received, received.control.pace, received.control.hold(1)) == (sent, 20, 1)
