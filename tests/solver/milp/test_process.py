import math
import os
import signal
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest

from solver.milp import child, process
from solver.milp.process import Cbc, Outcome
from solver.milp.program import Program
from tests.support.cbc import CRASHES, HANGS, child_that, watched_children

ROOT = Path(__file__).parents[3]


def knapsack(room):
    """Weights 3, 4 and 5 are worth 4, 5 and 7."""
    program = Program()
    taken = program.add_variables(np.ones(3, dtype=bool))
    program.add_cost(taken, [-4, -5, -7])
    program.add_rows([(taken[None], [3, 4, 5])], "<", room)
    return program


def always():
    return True


def test_one_child_serves_every_solve_and_prints_nothing(capfd):
    with watched_children() as children, Cbc(always) as cbc:
        outcomes = [cbc.solve(knapsack(room), math.inf) for room in (7, 8, -1)]
    assert [outcome.bound for outcome in outcomes] == [-(4 + 5), -(4 + 7), math.inf]
    assert outcomes[1].values.tolist() == [1, 0, 1]
    assert all(outcome.finished for outcome in outcomes)
    assert len(children) == 1
    assert capfd.readouterr() == ("", "")
    assert "mip" not in sys.modules


@pytest.mark.parametrize(("script", "word"), [(CRASHES, "unexpectedly"), (HANGS, "overran")])
def test_a_crash_or_an_overrun_costs_only_its_step(script, word):
    cbc = Cbc(always)
    with watched_children():
        with child_that(script):
            assert cbc.solve(knapsack(7), 0.1) == Outcome()
        assert word in cbc.fault
        with cbc:
            assert cbc.solve(knapsack(7), 60).bound == -9


def test_stop_ends_a_hung_child_and_blames_nobody(monkeypatch):
    monkeypatch.setattr(process, "_LATE_START_SECONDS", math.inf)
    answers = iter([True] * 100)
    with watched_children(), child_that(HANGS), Cbc(lambda: next(answers, False)) as cbc:
        assert cbc.solve(knapsack(7), math.inf) == Outcome()
    assert not cbc.fault


NEVER_READY = "import time; time.sleep(600)"


def test_a_child_that_never_gets_ready_is_reported_and_not_waited_for_again(monkeypatch):
    monkeypatch.setattr(process, "_LATE_START_SECONDS", 0)
    monkeypatch.setattr(process, "_START_SECONDS", 0.1)
    with watched_children() as children, child_that(NEVER_READY), Cbc(always) as cbc:
        assert [cbc.solve(knapsack(7), math.inf) for _ in range(2)] == [Outcome()] * 2
    assert "had not started" in cbc.fault
    assert len(children) == 1


def test_a_run_whose_time_goes_on_waiting_for_the_child_says_so(monkeypatch):
    monkeypatch.setattr(process, "_LATE_START_SECONDS", 0)
    answers = iter([True] * 3)
    with child_that(NEVER_READY), Cbc(lambda: next(answers, False)) as cbc:
        assert cbc.solve(knapsack(7), math.inf) == Outcome()
    assert "had not started" in cbc.fault


# Loads as libgfortran does on Windows, where any pending read of the input would block it.
INSPECTS_INPUT = f"""
import os, runpy, stat, threading
child = runpy.run_path({child.__file__!r})
def load():
    assert threading.active_count() == 1 and not stat.S_ISFIFO(os.fstat(0).st_mode)
    raise ImportError("nothing was reading")
child["serve"].__globals__["_load"] = load
child["serve"]()
"""


def test_nothing_reads_the_standard_input_while_cbc_loads():
    with child_that(INSPECTS_INPUT), Cbc(always) as cbc:
        cbc.solve(knapsack(7), 60)
    assert "nothing was reading" in cbc.fault


LEAVES_ITS_PIPES_OPEN = """
import pickle, subprocess, sys, time
command = [sys.executable, "-c", "import time; time.sleep(600)"]
heir = subprocess.Popen(command, stdin=sys.stdin, stdout=sys.stdout)
pickle.dump((heir.pid,), sys.stdout.buffer); sys.stdout.flush()
time.sleep(600)
"""


def test_killing_returns_although_the_pipes_stay_open(monkeypatch):
    monkeypatch.setattr(process, "_END_SECONDS", 0.1)
    with child_that(LEAVES_ITS_PIPES_OPEN):
        running = process._Child()
    [heir] = running.receive(60)
    running.send(bytes(1_000_000))  # more than the pipe holds: the writer is stuck too
    killing = threading.Thread(target=running.kill)
    killing.start()
    killing.join(60)
    has_returned = not killing.is_alive()
    is_still_reading = running._threads[-1].is_alive()
    os.kill(heir, signal.SIGTERM)
    assert has_returned
    assert not is_still_reading or sys.platform != "win32"


def test_a_missing_library_or_interpreter_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("PMIP_CBC_LIBRARY", str(tmp_path / "absent"))
    with Cbc(always) as cbc:
        assert cbc.solve(knapsack(7), 60) == Outcome()
    assert "library could not be loaded" in cbc.fault
    monkeypatch.setattr(sys, "executable", str(tmp_path / "absent"))
    with Cbc(always) as cbc:
        assert cbc.solve(knapsack(7), 60) == Outcome()
    assert "could not run" in cbc.fault


def test_a_frozen_application_starts_itself_with_the_flag(monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    assert process._command() == [sys.executable, child.FLAG]


# No main guard. The child inherits the script's stderr, which closes only once both have ended.
DIES_IN_MID_SOLVE = """
import os, subprocess, threading
from solver import Limits, generate, solve
from solver.balancing.mip import MipParameters
from tests.support.cbc import after_each_job_is_sent
print("the script ran", flush=True)
start = subprocess.Popen
subprocess.Popen = lambda *command, **options: start(*command, **options | {"stderr": None})
die = threading.Timer(0.5, os._exit, [7])
with after_each_job_is_sent(lambda _: die.start()):
    solve(generate(60, 9), MipParameters(start="none"), Limits(600))
"""


def test_the_child_does_not_rerun_a_script_and_ends_when_its_parent_dies(tmp_path, monkeypatch):
    script = tmp_path / "unguarded.py"
    script.write_text(DIES_IN_MID_SOLVE)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, timeout=300)
    assert (done.returncode, done.stdout, done.stderr) == (7, "the script ran\n", "")
