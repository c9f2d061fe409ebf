import os
import subprocess
import sys
import threading
from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from alwabp_gui.project.file import load_project
from alwabp_gui.project.jobs.line import Lap
from alwabp_gui.shell.dialogs import FaultReporter
from alwabp_gui.shell.files import recovery
from tests.support.frame import pick, retitle

CRASH = """
import os, sys
from pathlib import Path
from PySide6.QtWidgets import QApplication
from alwabp_gui.shell import session
from alwabp_gui.shell.files import recovery
from tests.support.frame import retitle
recovery.DELAY_MILLISECONDS = 0
application = QApplication([])
window = session.Session(application).window
session.compiling.start = lambda: None
window.storage.open(Path(sys.argv[1]))
retitle(window)
while not any(Path(os.environ["ALWABP_HOME"]).glob("recovery/*/project.alwabp")):
    application.processEvents()
os._exit(9)
"""


def copies(home):
    return list(home.glob("recovery/*/project.alwabp"))


@pytest.fixture(autouse=True)
def quick_autosave(monkeypatch):
    monkeypatch.setattr(recovery, "DELAY_MILLISECONDS", 0)


def test_work_survives_a_crash_and_the_dead_process_holds_no_lock(qtbot, open_window, saved, home):
    assert subprocess.run([sys.executable, "-c", CRASH, saved], timeout=120).returncode == 9
    window = open_window()
    assert window.recovery_banner.isVisible()
    window.recovery_banner.buttons[0].click()
    assert (window.document.path, window.document.centre.title) == (saved, "Changed")
    assert window.isWindowModified()
    assert len(copies(home)) == 1
    pick(window, "File", "Save")
    assert load_project(saved).title == "Changed"
    qtbot.waitUntil(lambda: not copies(home))


def test_a_slow_disk_holds_up_no_edit_and_the_last_one_is_copied(qtbot, window, saved, monkeypatch):
    disk, written = threading.Event(), []

    def write(_, centre, origin):
        written.append(centre.title)
        assert disk.wait(20)

    monkeypatch.setattr(recovery.Autosave, "write", write)
    window.storage.open(saved)
    retitle(window, "First")
    qtbot.waitUntil(lambda: bool(written))
    window.document.undo_stack.undo()
    for title in ("Second", "Third"):
        retitle(window, title)
        qtbot.wait(20)
    disk.set()
    qtbot.waitUntil(lambda: written == ["First", "Third"])


def test_the_work_of_a_live_window_is_not_offered(qtbot, open_window, saved, home):
    first = open_window()
    first.storage.open(saved)
    retitle(first)
    qtbot.waitUntil(lambda: bool(copies(home)))
    assert not open_window().recovery_banner.isVisible()


def test_a_stopwatch_reading_is_copied_at_once(qtbot, window, saved, home, monkeypatch):
    monkeypatch.setattr(recovery, "DELAY_MILLISECONDS", 3_600_000)
    window.storage.open(saved)
    line = window.document.line
    laps = (Lap(line.tasks[0].id, line.workers[0].id, date(2025, 1, 6), Decimal(12)),)
    window.document.edit("Lap", line=replace(line, laps=laps))
    qtbot.waitUntil(lambda: bool(copies(home)))
    assert load_project(copies(home)[0]).line().laps == laps


def test_choosing_not_to_save_leaves_no_copy(qtbot, window, dialogs, saved, home):
    window.storage.open(saved)
    retitle(window)
    qtbot.waitUntil(lambda: bool(copies(home)))
    dialogs.expect("Don't Save")
    window.close()
    assert not list(home.glob("recovery/*"))


def test_an_offer_stands_until_it_is_answered(open_window, saved, home):
    first = open_window()
    first.storage.open(saved)
    retitle(first)
    first.shut_down(keep_unsaved=True)
    open_window().close()
    last = open_window()
    last.recovery_banner.buttons[1].click()
    assert not copies(home)
    assert not last.storage.has_project


@pytest.mark.parametrize("seconds_after_the_copy", [60, -60])
def test_recovered_work_does_not_silently_replace_another_save(
    open_window, dialogs, saved, home, seconds_after_the_copy
):
    os.utime(saved, (1e9, 1e9))
    first = open_window()
    first.storage.open(saved)
    retitle(first)
    first.shut_down(keep_unsaved=True)
    saved_at = copies(home)[0].stat().st_mtime + seconds_after_the_copy
    os.utime(saved, (saved_at, saved_at))
    second = open_window()
    second.recovery_banner.buttons[0].click()
    dialogs.expect("Cancel")
    pick(second, "File", "Save")
    assert "changed on disk" in dialogs.seen[0]


def test_a_copy_that_does_not_know_its_files_stamp_is_restored_with_care(
    open_window, dialogs, saved, home
):
    (folder := home / "recovery" / "20250106-080000-0").mkdir(parents=True)
    (folder / "origin").write_bytes(os.fsencode(saved))
    (folder / "project.alwabp").write_bytes(saved.read_bytes())
    window = open_window()
    window.recovery_banner.buttons[0].click()
    assert window.document.path == saved
    dialogs.expect("Cancel")
    assert not window.storage.save()


def test_a_failing_autosave_is_mentioned(qtbot, window, saved, home):
    (home / "recovery").touch()
    window.storage.open(saved)
    retitle(window)
    qtbot.waitUntil(lambda: "No recovery copy" in window.statusBar().currentMessage())


def test_an_unexpected_error_is_logged_once_and_the_project_can_be_saved(
    qtbot, window, dialogs, saved, monkeypatch, caplog
):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)
    FaultReporter(window.storage.save_as, window)
    window.storage.open(saved)
    retitle(window)
    rescued = saved.with_name("rescued.alwabp")
    dialogs.expect("Save As…", rescued)
    for _ in range(3):
        thread = threading.Thread(target=lambda: 1 / 0)
        thread.start()
        thread.join()
    qtbot.waitUntil(rescued.exists)
    assert load_project(rescued).title == "Changed"
    assert caplog.text.count("Unexpected error") == 1
