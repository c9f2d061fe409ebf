"""Locks from other computers, and folders that are denied or not connected."""

import errno
import io
import os
import shutil
import time

import pytest

from alwabp_gui.project.file import lock as lease
from alwabp_gui.shell.files import recent
from alwabp_gui.system import settings
from tests.support.frame import pick, retitle


def lock_from_elsewhere(lock, minutes_ago):
    lock.write_text("4242\npythonw\nOFFICE-PC\nits-machine-id\nits-boot-id\n")
    os.utime(lock, (time.time() - 60 * minutes_ago,) * 2)


@pytest.fixture
def lock(saved):
    return saved.with_name(f".{saved.name}.lock")


@pytest.mark.parametrize("minutes_ago", [11, -11])
def test_a_lock_that_nobody_renews_lapses(window, saved, lock, minutes_ago):
    lock_from_elsewhere(lock, minutes_ago)
    window.storage.open(saved)
    assert window.document.path == saved
    assert "OFFICE-PC" not in lock.read_text()


def test_open_anyway_takes_the_lock_over_and_a_copy_leaves_it(window, dialogs, saved, lock):
    lock_from_elsewhere(lock, 9)
    dialogs.expect("Open a Copy", "Open Anyway")
    window.storage.open(saved)
    assert "OFFICE-PC" in dialogs.seen[0]
    assert "OFFICE-PC" in lock.read_text()
    window.storage.open(saved)
    assert lock.read_text().startswith(f"{os.getpid()}\n")
    pick(window, "File", "Close Project")
    assert not lock.exists()


def test_an_open_window_renews_its_lock(qtbot, window, saved, lock, monkeypatch):
    monkeypatch.setattr(lease, "RENEWAL_SECONDS", 0.01)
    window.storage.open(saved)
    os.utime(lock, (0, 0))
    qtbot.waitUntil(lambda: lock.stat().st_mtime > time.time() - 60)


@pytest.mark.parametrize("leaver", [0, 1])
def test_of_two_windows_the_one_that_stays_holds_the_lock(
    qtbot, open_window, dialogs, saved, lock, monkeypatch, leaver
):
    monkeypatch.setattr(lease, "RENEWAL_SECONDS", 0.01)
    windows = open_window(), open_window()
    dialogs.expect("Open Anyway")
    for window in windows:
        window.storage.open(saved)
    windows[leaver].close()
    qtbot.waitUntil(lock.exists)
    windows[1 - leaver].close()
    assert not lock.exists()


def test_work_from_a_crash_on_another_computer_is_offered_in_time(open_window, saved, home):
    first = open_window()
    first.storage.open(saved)
    retitle(first)
    first.shut_down(keep_unsaved=True)
    [folder] = home.glob("recovery/*")
    for minutes_ago, is_offered in ((1, False), (11, True)):
        lock_from_elsewhere(folder.with_suffix(".lock"), minutes_ago)
        assert open_window().recovery_banner.isVisible() == is_offered


@pytest.fixture
def recent_project(window, saved):
    (folder := saved.parent / "drive").mkdir()
    path = saved.rename(folder / saved.name)
    window.storage.open(path)
    pick(window, "File", "Close Project")
    return path


def test_a_denied_folder_is_explained_and_stays_recent(
    window, dialogs, recent_project, monkeypatch
):
    def denying(call):
        def guarded(path, *arguments, **options):
            if str(path).startswith(f"{recent_project.parent}{os.sep}"):
                raise PermissionError(errno.EACCES, "Permission denied")
            return call(path, *arguments, **options)

        return guarded

    for module, name in ((os, "stat"), (os, "lstat"), (os, "open"), (io, "open")):
        monkeypatch.setattr(module, name, denying(getattr(module, name)))
    dialogs.expect("OK", "Cancel")
    pick(window, "File", "Open Recent", "1")
    assert "may not open" in dialogs.seen[0]
    assert recent.files() == [recent_project]
    pick(window, "File", "New")
    assert not window.storage.save_to(recent_project)
    assert "read-only" in dialogs.seen[1]


@pytest.mark.parametrize("leaves_mount_point", [False, True])
def test_a_disconnected_drive_is_explained_and_stays_recent(
    window, dialogs, recent_project, leaves_mount_point
):
    shutil.rmtree(recent_project.parent)
    if leaves_mount_point:
        recent_project.parent.mkdir()
        settings.settings().setValue("recent_drives", [f"1{2**64} {recent_project}"])
    dialogs.expect("OK")
    pick(window, "File", "Open Recent", "1")
    assert "not connected" in dialogs.seen[0]
    assert recent.files() == [recent_project]
