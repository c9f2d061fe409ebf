import multiprocessing
import os
import threading

import pytest
from PySide6.QtWidgets import QWidget

from alwabp_gui.background import compiling
from alwabp_gui.background.compiling import Compiler, Status
from alwabp_gui.background.units import Unit, all_units
from alwabp_gui.background.work import BackgroundWork
from alwabp_gui.shell.session import CompileNotice
from solver import Control
from solver.balancing.registry import DEFAULT_METHOD
from solver.engine.method import ON_DEMAND, OnDemand
from tests.support.gated_units import GatedUnit, is_in_background

PATIENCE = 60_000


@pytest.fixture
def start():
    started = []

    def start(*units, **options):
        started.append(Compiler(list(units), **options))
        return started[-1]

    yield start
    for compiler in started:
        compiler.close()


def test_the_default_method_comes_first_and_every_unit_has_its_own_marker():
    units = all_units()
    assert units[0] == Unit(DEFAULT_METHOD)
    assert len({unit.marker for unit in units}) == len(units)


def test_a_wanted_method_jumps_the_queue_and_a_waiting_job_can_be_stopped(qtbot, start, tmp_path):
    slow, wanted = GatedUnit("slow", tmp_path), GatedUnit("wanted", tmp_path).release()
    compiler = start(slow, wanted)
    qtbot.waitUntil(lambda: slow.process is not None, timeout=PATIENCE)
    assert compiler.status() == Status(0, 2, slow)

    assert compiler.wait_for([wanted], Control())
    assert wanted.marker.exists()
    assert wanted.process != os.getpid()
    assert compiler.status() == Status(1, 2, slow)

    stopped = Control()
    stopped.stop()
    assert not compiler.wait_for([slow], stopped)
    compiler.close()
    assert not multiprocessing.active_children()
    assert not slow.marker.exists()


def test_a_method_that_is_waited_for_compiles_at_normal_priority(qtbot, start, tmp_path):
    default, wanted = GatedUnit("default", tmp_path), GatedUnit("wanted", tmp_path)
    compiler = start(default, wanted)
    qtbot.waitUntil(lambda: default.process is not None, timeout=PATIENCE)
    assert not is_in_background(default.process)
    default.release()
    qtbot.waitUntil(lambda: wanted.process is not None, timeout=PATIENCE)
    unasked = wanted.process
    assert is_in_background(unasked)

    job = threading.Thread(target=compiler.wait_for, args=([wanted], Control()))
    job.start()
    qtbot.waitUntil(lambda: len(wanted.processes) == 2, timeout=PATIENCE)
    [asked] = wanted.processes - {unasked}
    assert not is_in_background(asked)
    wanted.release()
    job.join()
    assert wanted.marker.exists()


def test_shipped_kernels_serve_while_the_machines_own_compile(qtbot, start, tmp_path, monkeypatch):
    monkeypatch.setattr(compiling, "_UNDISTURBED_SECONDS", 0)
    default, other = GatedUnit("default", tmp_path).release(), GatedUnit("other", tmp_path)
    compiler = start(default, other, are_shipped=True)
    assert compiler.status() is None
    assert compiler.wait_for([other], Control())
    qtbot.waitUntil(lambda: other.process is not None, timeout=PATIENCE)
    assert is_in_background(other.process)
    assert default.processes == {os.getpid(), other.process}
    assert (default.marker.exists(), other.marker.exists()) == (True, False)


def test_kernels_on_demand_come_after_the_defaults_and_stop_ends_a_wait_for_them(
    qtbot, qapp, monkeypatch, tmp_path
):
    warmed, results = [], []
    group = OnDemand("Rare", lambda: warmed.append(True))
    monkeypatch.setitem(ON_DEMAND, group.name, group)
    unit = Unit(group.name, "on demand")
    assert [each.name for each in all_units()[:2]] == [DEFAULT_METHOD] * 2
    assert all_units().index(unit) < all_units().index(Unit("tabu"))

    monkeypatch.setenv("ALWABP_CACHE", str(tmp_path))
    monkeypatch.setattr(Compiler, "_work", lambda _: None)  # so that it never gets compiled
    compiling.start()
    job = BackgroundWork(qapp)
    job.succeeded.connect(results.append)
    try:
        job.start(lambda *_: group())
        qtbot.waitUntil(lambda: compiling.status().current == unit, timeout=PATIENCE)
        with qtbot.waitSignal(job.ended):
            job.finish()
    finally:
        compiling.stop()
    assert warmed == results == []
    for _ in range(2):
        group()
    assert warmed == [True]


def test_a_second_child_compiles_the_end_of_a_unit_and_ends_with_the_first(qtbot, start, tmp_path):
    end = GatedUnit("end", tmp_path)
    unit = GatedUnit("whole", tmp_path, end)
    compiler = start(unit)
    qtbot.waitUntil(lambda: bool(unit.process and end.process), timeout=PATIENCE)
    assert len({unit.process, end.process, os.getpid()}) == 3
    compiler.close()
    assert not multiprocessing.active_children()


def test_a_later_unit_that_is_waited_for_gets_a_second_child_too(qtbot, start, tmp_path):
    default, end = GatedUnit("default", tmp_path), GatedUnit("end", tmp_path)
    later = GatedUnit("later", tmp_path, end)
    compiler, control = start(default, later), Control()
    job = threading.Thread(target=compiler.wait_for, args=([default, later], control))
    job.start()
    qtbot.waitUntil(lambda: default.process is not None, timeout=PATIENCE)
    default.release()
    qtbot.waitUntil(lambda: bool(later.process and end.process), timeout=PATIENCE)
    assert default.process == later.process != end.process
    control.stop()
    job.join()


def test_a_dead_child_releases_the_job_without_claiming_success(qtbot, start, tmp_path):
    unit = GatedUnit("doomed", tmp_path)
    compiler = start(unit)
    qtbot.waitUntil(lambda: unit.process is not None, timeout=PATIENCE)
    [child] = multiprocessing.active_children()
    child.kill()
    assert compiler.wait_for([unit], Control())
    assert not unit.marker.exists()


def test_a_warm_cache_starts_no_process_and_loads_the_default_method(qtbot, start, tmp_path):
    unit = GatedUnit("warm", tmp_path).release()
    unit.marker.parent.mkdir()
    unit.marker.touch()
    assert start(unit).status() is None
    qtbot.waitUntil(lambda: unit.process == os.getpid())


def test_a_cache_that_cannot_be_written_starts_no_process(start, tmp_path):
    (tmp_path / "ready").touch()
    assert start(GatedUnit("any", tmp_path)).status() is None


def test_the_notice_shows_only_while_something_compiles(qtbot, monkeypatch):
    window = QWidget()
    qtbot.addWidget(window)
    notice = CompileNotice(window)
    window.show()
    assert not notice.isVisible()
    monkeypatch.setattr(compiling, "status", lambda: Status(1, 9, Unit("tabu")))
    qtbot.waitUntil(notice.isVisible)
    assert "Tabu search" in notice.text()
