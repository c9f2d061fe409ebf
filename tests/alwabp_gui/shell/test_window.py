import gc
import re
import threading
from collections import Counter

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QShortcut
from PySide6.QtWidgets import QAbstractButton, QLineEdit, QSplitter

from alwabp_gui.project.file import load_project
from alwabp_gui.shell.pages import PAGES
from alwabp_gui.shell.session import Collector
from tests.support.frame import menu_action, pick, retitle

CONTROL = Qt.KeyboardModifier.ControlModifier


def test_pages_wait_for_a_project_and_then_follow_the_keyboard(qtbot, window):
    qtbot.keyClick(window, Qt.Key.Key_2, CONTROL)
    assert window.pages.current_name == "start"
    qtbot.keyClick(window, Qt.Key.Key_N, CONTROL)
    assert window.pages.current_name == "line"
    for key, name in reversed(list(enumerate(("start", *PAGES)))):
        qtbot.keyClick(window, str(key), CONTROL)
        assert window.pages.current_name == name
        assert window.side_bar.buttons[name].isChecked()
        qtbot.keyClick(window, Qt.Key.Key_F6)
        assert window.side_bar.buttons[name].hasFocus()
        qtbot.keyClick(window, Qt.Key.Key_F6)
        assert window.pages.currentWidget().isAncestorOf(window.focusWidget())


def test_undo_and_redo_name_their_step_and_move_the_modified_mark(qtbot, window, saved):
    window.storage.open(saved)
    retitle(window)
    assert menu_action(window, "Edit", "Undo").text() == "&Undo: Retitle"
    qtbot.keyClick(window, Qt.Key.Key_Z, CONTROL)
    assert not window.isWindowModified()
    qtbot.keyClick(window, Qt.Key.Key_Y, CONTROL)
    assert window.document.centre.title == "Changed"
    assert window.isWindowModified()


def test_project_details_are_one_edit(window, dialogs, saved):
    def fill(dialog):
        dialog.findChild(QLineEdit).setText("Hall 2")
        dialog.accept()

    window.storage.open(saved)
    dialogs.expect(fill)
    pick(window, "Edit", "Project Details")
    assert window.document.centre.title == "Hall 2"
    assert window.document.undo_stack.count() == 1


def test_saving_takes_in_what_is_being_typed(qtbot, window, saved):
    window.storage.open(saved)
    field = QLineEdit(window)
    field.editingFinished.connect(lambda: retitle(window, field.text()))
    field.show()
    field.setFocus()
    qtbot.keyClicks(field, "Typed")
    qtbot.keyClick(field, Qt.Key.Key_S, CONTROL)
    assert load_project(saved).title == "Typed"


def test_the_layout_is_remembered(open_window, saved):
    def splitter_of(window):
        window.storage.open(saved)
        window.show_page("balance")
        return window.findChild(QSplitter, "balance_results")

    def top_share(splitter):
        return splitter.sizes()[0] / sum(splitter.sizes())

    first = open_window()
    first.showNormal()
    splitter = splitter_of(first)
    first.resize(first.width(), 700)
    splitter.moveSplitter(splitter.sizes()[0] - 40, 1)
    height, share = first.height(), top_share(splitter)
    first.close()
    second = open_window()
    assert second.height() == height
    assert top_share(splitter_of(second)) == pytest.approx(share, abs=0.01)


def test_a_page_fills_the_window_and_scrolls_when_the_window_is_too_small(qtbot, window, saved):
    window.storage.open(saved)
    window.showNormal()
    room = window.pages.parentWidget()
    for name in PAGES:
        window.show_page(name)
        page = window.pages.currentWidget()
        for size in ((1366, 740), (640, 460)):
            window.resize(*size)
            qtbot.wait(10)
            assert (window.width(), window.height()) == size
            assert page.size() == room.size().expandedTo(page.minimumSizeHint())


def test_no_two_commands_share_a_key(window, saved):
    window.storage.open(saved)
    for menu in window.menuBar().actions():
        titles = " ".join(action.text() for action in menu.menu().actions())
        assert max(Counter(re.findall(r"&(\w)", titles.lower())).values()) == 1, titles
    everywhere = Qt.ShortcutContext.WindowShortcut
    for name in PAGES:
        window.show_page(name)
        page = window.pages.currentWidget()
        actions = {*page.findChildren(QAction), *window.menuBar().findChildren(QAction)}
        keys = [k for a in actions if a.shortcutContext() == everywhere for k in a.shortcuts()]
        keys += [s.key() for s in page.findChildren(QShortcut) if s.context() == everywhere]
        keys += [b.shortcut() for b in page.findChildren(QAbstractButton) if b.isVisible()]
        counts = Counter(key.toString() for key in keys if not key.isEmpty())
        assert [key for key, count in counts.items() if count > 1] == [], name


def test_garbage_is_collected_on_the_windows_thread_only(qtbot, window):
    collected_on = set()

    class Cycle:
        def __init__(self):
            self.itself = self

        def __del__(self):
            collected_on.add(threading.current_thread())

    try:
        Collector(lambda: False, window)
        thread = threading.Thread(target=lambda: [Cycle() and None for _ in range(20_000)])
        thread.start()
        thread.join()
        qtbot.waitUntil(lambda: bool(collected_on))
    finally:
        gc.enable()
    assert collected_on == {threading.main_thread()}
