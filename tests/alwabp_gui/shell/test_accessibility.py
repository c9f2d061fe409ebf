"""What screen readers hear, and the high-contrast palette."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAccessible, QPalette, QWheelEvent
from PySide6.QtWidgets import QAbstractSpinBox, QComboBox

from alwabp_gui.line.graph.canvas import Canvas
from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.shell import appearance
from alwabp_gui.shell.pages import PAGES
from alwabp_gui.widgets.plan_view.view import PlanView
from tests.support.plans import box_line, box_plan


@pytest.fixture
def heard(monkeypatch):
    messages = []
    monkeypatch.setattr(QAccessible, "updateAccessibility", lambda e: messages.append(e.message()))
    return messages


def test_banners_and_steps_through_the_graph_are_announced(qtbot, window, saved, heard):
    window.storage.open(saved)
    window.show_page("line")
    window.banner.present("News", {})
    assert heard[-1] == "News"
    canvas = window.findChild(Canvas)
    qtbot.keyClick(canvas, Qt.Key.Key_Right)
    first = canvas.editor.line.tasks[0]
    follower = next(task for task in canvas.editor.line.tasks if first.id in task.predecessors)
    assert heard[-1].startswith(first.name) and follower.name in heard[-1]


def test_a_move_on_the_bars_is_announced(qtbot, heard):
    qtbot.addWidget(view := PlanView())
    view.show()
    view.show_plan(box_plan(line := box_line()), line)
    for key in (Qt.Key.Key_Up, Qt.Key.Key_Up, Qt.Key.Key_Space, Qt.Key.Key_End):
        qtbot.keyClick(view.chart, key)
    assert "Label" in heard[0] + heard[1] and heard[-1].startswith('Move "Label" to station')


def test_every_combo_box_of_the_pages_has_a_label(window):
    window.storage.open_example(EXAMPLES[0])
    for name in PAGES:
        window.show_page(name)
    boxes, label = window.findChildren(QComboBox), QAccessible.RelationFlag.Label
    lacking = [b for b in boxes if not QAccessible.queryAccessibleInterface(b).relations(label)]
    assert boxes and [(type(box), type(box.parent())) for box in lacking] == []


def test_the_systems_high_contrast_palette_is_kept(qapp, window, monkeypatch):
    monkeypatch.setattr(qapp.__class__, "setStyle", lambda _: None)
    systems, looks = qapp.palette().color(QPalette.ColorRole.Window), appearance.Appearance(window)
    looks.apply_theme()
    assert qapp.palette().color(QPalette.ColorRole.Window) != systems
    monkeypatch.setattr(looks, "_wants_high_contrast", lambda: True)
    looks.apply_theme()
    assert qapp.palette().color(QPalette.ColorRole.Window) == systems


def test_scrolling_past_a_box_changes_nothing(qapp, window):
    window.storage.open_example(EXAMPLES[0])
    for name in PAGES:
        window.show_page(name)
    boxes = (*window.findChildren(QComboBox), *window.findChildren(QAbstractSpinBox))
    for box in (each for each in boxes if each.window() is window):  # not a calendar's year
        shown = box.currentText if isinstance(box, QComboBox) else box.text
        for turn in (120, -120):
            before, at = shown(), box.rect().center()
            held = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
            phase = Qt.ScrollPhase.NoScrollPhase
            qapp.sendEvent(box, QWheelEvent(at, at, QPoint(), QPoint(0, turn), *held, phase, False))
            assert shown() == before, type(box)
