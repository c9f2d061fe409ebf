"""Erasing a person in the window, with every copy that it keeps."""

import errno
import os
from base64 import b64encode
from datetime import date
from pathlib import Path

import pytest

from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.file.writing import backup_of
from alwabp_gui.shell.pages import PAGES
from solver.engine import held_files
from tests.support.erasable import ID, NAME, PHOTO, erasable_centre
from tests.support.frame import retitle
from tests.support.large_centre import large_centre


@pytest.fixture
def path(tmp_path):
    save_project(erasable_centre(), made := tmp_path / "centre.alwabp")
    backup_of(made).write_bytes(made.read_bytes())
    return made


def telling(*folders):
    files = (each for folder in folders for each in folder.rglob("*") if each.is_file())
    traces = (NAME.encode(), b64encode(PHOTO))
    return [file for file in files if any(trace in file.read_bytes() for trace in traces)]


def test_no_file_and_no_undo_step_keeps_the_person(open_window, dialogs, path, home):
    crashed = open_window()
    crashed.storage.open(path)
    retitle(crashed, "Unsaved")
    crashed.shut_down(keep_unsaved=True)
    window = open_window()
    window.storage.open(path)
    retitle(window)
    window.autosaver.write_now()
    for name in ("alwabp.log", "alwabp.old.log"):  # as an earlier release left them
        (home / name).write_text(NAME)
    path.with_name(f".{path.name}.0123abcd.tmp").write_text(NAME)
    assert len(telling(path.parent, home)) == 7
    dialogs.expect("Cancel", "Erase")
    window.document.erase_wanted.emit(ID)
    assert ID in load_project(path).person_by_id and ID in window.document.centre.person_by_id
    window.document.erase_wanted.emit(ID)
    assert not telling(path.parent, home)
    assert load_project(path) == window.document.centre and not window.storage.is_modified
    assert window.document.centre.title == "Changed" and not window.document.undo_stack.canUndo()
    window.recovery_banner.buttons[0].click()
    assert window.document.centre.title == "Unsaved"
    assert ID not in window.document.centre.person_by_id


def test_every_page_shows_weeks_that_had_the_person(qtbot, window, dialogs):
    this_week = monday_of(date.today())
    window.storage.adopt(large_centre(8, 2, 3, 6, last_monday=this_week))
    dialogs.expect("Erase")
    with qtbot.captureExceptions() as errors:
        window.document.erase_wanted.emit(ID)
        for name in PAGES:
            window.show_page(name)
            qtbot.wait(1)
            window.grab()
    assert not errors and ID not in window.document.centre.person_by_id


def test_a_project_without_a_file_is_erased_in_its_recovery_copy(window, dialogs, home):
    window.storage.adopt(erasable_centre(), modified=True)
    window.autosaver.write_now()
    dialogs.expect("Erase")
    window.document.erase_wanted.emit(ID)
    assert list(home.glob("recovery/*/project.alwabp")) and not telling(home)
    assert window.storage.is_modified


@pytest.mark.parametrize(
    ("owner", "step", "words", "is_erased"),
    [(os, "fsync", "Nothing was erased", False), (Path, "unlink", "centre.alwabp.bak", True)],
)
def test_what_could_not_be_erased_is_told(
    window, dialogs, path, monkeypatch, owner, step, words, is_erased
):
    def refuse(*_, **__):
        raise PermissionError(errno.EACCES, "held")

    window.storage.open(path)
    dialogs.expect("Erase", "OK")
    with monkeypatch.context() as patch:
        patch.setattr(held_files, "_PAUSES", ())
        patch.setattr(owner, step, refuse)
        window.document.erase_wanted.emit(ID)
    assert words in dialogs.seen[1]
    for centre in (window.document.centre, load_project(path)):
        assert (ID not in centre.person_by_id) == is_erased
