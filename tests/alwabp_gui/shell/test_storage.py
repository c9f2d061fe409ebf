import errno
import os
from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent, QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QLabel

from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.file.writing import backup_of
from alwabp_gui.shell.files import recent
from tests.support.frame import menu_action, pick, retitle


def change_on_disk(path):
    save_project(replace(load_project(path), title="Changed by somebody else"), path)


@pytest.mark.parametrize(
    ("answer", "title_on_disk", "leaves"),
    [
        ("Save", "Changed", True),
        ("Don't Save", "Kit packing", True),
        ("Cancel", "Kit packing", False),
    ],
)
def test_unsaved_changes_are_asked_about(window, dialogs, saved, answer, title_on_disk, leaves):
    window.storage.open(saved)
    retitle(window)
    dialogs.expect(answer)
    pick(window, "File", "New")
    assert load_project(saved).title == title_on_disk
    assert (window.document.path is None) == leaves


def test_cancelling_save_as_keeps_the_window_open(window, dialogs):
    pick(window, "File", "New")
    retitle(window)
    dialogs.expect("Save", lambda dialog: dialog.reject())
    assert not window.close()
    assert window.document.centre.title == "Changed"


def test_an_example_is_saved_as_a_new_file_with_the_suffix_added(window, dialogs, tmp_path):
    pick(window, "File", "Open an Example", "Kit packing")
    dialogs.expect(tmp_path / "mine")
    pick(window, "File", "Save")
    assert load_project(tmp_path / "mine.alwabp") == window.document.centre
    assert window.windowTitle().startswith("mine")


def test_a_name_with_a_dot_gets_the_suffix_and_replaces_nothing_unasked(window, dialogs, saved):
    other = saved.rename(saved.with_name("hall 1.2.alwabp"))
    pick(window, "File", "New")
    dialogs.expect(other.with_suffix(""), "Cancel", other.with_suffix(""), "Replace")
    pick(window, "File", "Save As")
    assert load_project(other).line().tasks
    pick(window, "File", "Save As")
    assert not load_project(other).line().tasks


def test_saving_keeps_the_previous_save_which_replaces_a_damaged_file(window, dialogs, saved):
    window.storage.open(saved)
    retitle(window)
    pick(window, "File", "Save")
    pick(window, "File", "Close Project")
    assert load_project(backup_of(saved)).title == "Kit packing"

    saved.write_text("{")
    dialogs.expect("Open the Backup")
    window.storage.open(saved)
    assert window.document.centre.title == "Kit packing"
    assert window.document.path is None
    assert saved.read_text() == "{"


def test_a_refused_file_leaves_the_open_project_alone(window, dialogs, saved, tmp_path):
    window.storage.open(saved)
    retitle(window)
    newer = tmp_path / "newer.alwabp"
    newer.write_text('{"format": "alwabp-project", "version": 99}')
    formats = []

    def look(box):
        formats.extend(label.textFormat() for label in box.findChildren(QLabel) if label.text())
        box.accept()

    dialogs.expect("Don't Save", look)
    window.storage.open(newer)
    assert "saved by a newer" in dialogs.seen[-1]
    assert formats == [Qt.TextFormat.PlainText] * 2
    assert (window.document.path, window.document.centre.title) == (saved, "Changed")
    assert window.isWindowModified()


@pytest.mark.parametrize(
    ("code", "cause"), [(errno.ENOSPC, "disk is full"), (errno.EROFS, "read-only")]
)
def test_a_failed_save_is_reported_with_the_work_kept(
    window, dialogs, saved, monkeypatch, code, cause
):
    window.storage.open(saved)
    retitle(window)
    before, elsewhere = saved.read_bytes(), saved.with_name("elsewhere.alwabp")
    failures = [OSError(code, os.strerror(code))]

    def sync(_):
        if failures:
            raise failures.pop()

    monkeypatch.setattr(os, "fsync", sync)
    dialogs.expect("Save Elsewhere…", elsewhere)
    pick(window, "File", "Save")
    assert cause in dialogs.seen[0]
    assert saved.read_bytes() == before
    assert load_project(elsewhere).title == "Changed"


def test_a_file_that_is_open_elsewhere_is_warned_about(open_window, dialogs, saved):
    first, second = open_window(), open_window()
    first.storage.open(saved)
    dialogs.expect("Open a Copy")
    second.storage.open(saved)
    assert "open in another window" in dialogs.seen[0]
    assert second.document.path is None

    dialogs.expect("Cancel")
    assert not second.storage.save_to(saved)
    first.close()
    second.storage.open(saved)
    assert second.document.path == saved


def test_a_change_on_disk_is_not_replaced_without_asking(window, dialogs, saved):
    window.storage.open(saved)
    retitle(window)
    change_on_disk(saved)
    dialogs.expect("Cancel", "Replace")
    pick(window, "File", "Save")
    assert load_project(saved).title == "Changed by somebody else"
    pick(window, "File", "Save")
    pick(window, "File", "Save")  # our own save is no news
    assert load_project(saved).title == "Changed"
    assert load_project(backup_of(saved)).title == "Changed by somebody else"


def test_a_save_made_while_we_are_asked_about_its_window_is_not_lost(open_window, dialogs, saved):
    first, second = open_window(), open_window()
    first.storage.open(saved)

    def save_there_and_open_anyway(box):
        retitle(first)
        pick(first, "File", "Save")
        next(button for button in box.buttons() if "Anyway" in button.text()).click()

    dialogs.expect(save_there_and_open_anyway)
    second.storage.open(saved)
    assert second.document.centre.title == "Changed"


def test_coming_back_to_the_window_offers_to_reload_a_changed_file(window, saved):
    window.storage.open(saved)
    change_on_disk(saved)
    QApplication.sendEvent(window, QEvent(QEvent.Type.ActivationChange))
    assert window.banner.isVisible()
    window.banner.buttons[0].click()
    assert window.document.centre.title == "Changed by somebody else"


def test_a_recent_file_that_is_gone_leaves_the_list(window, dialogs, saved):
    window.storage.open(saved)
    pick(window, "File", "Close Project")
    saved.unlink()
    dialogs.expect("OK")
    pick(window, "File", "Open Recent", "1")
    assert recent.files() == []
    assert not menu_action(window, "File", "Open Recent").isEnabled()


def test_open_offers_every_kind_of_file_that_is_read(window, dialogs):
    offered = []
    dialogs.expect(lambda dialog: (offered.extend(dialog.nameFilters()), dialog.reject()))
    pick(window, "File", "Open")
    assert all(f"*.{kind} " in offered[0] for kind in ("alwabp", "xlsx", "xlsm", "xls", "ods"))


def test_dropping_a_line_file_opens_it_as_an_unsaved_project(qtbot, window, dialogs, tmp_path):
    path = tmp_path / "two tasks"
    path.write_text("2\n3 4\nInf 5\n1 2\n-1 -1\n")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    how = (
        Qt.DropAction.CopyAction,
        data,
        Qt.MouseButton.LeftButton,
        Qt.KeyboardModifier.NoModifier,
    )
    for event in (QDragEnterEvent(QPointF(300, 300), *how), QDropEvent(QPointF(300, 300), *how)):
        QApplication.sendEvent(window.windowHandle(), event)
        assert event.isAccepted()
    qtbot.waitUntil(lambda: window.storage.has_project)
    assert [len(task.times) for task in window.document.line.tasks] == [2, 1]
    assert (window.document.name, window.document.path) == ("two tasks", None)
    assert window.isWindowModified()
    dialogs.expect("Don't Save")
    pick(window, "File", "New")
    assert not window.isWindowModified()
