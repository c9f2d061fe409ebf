from datetime import date, timedelta

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QCheckBox, QListWidget, QSpinBox

from alwabp_gui.project.jobs.edits import delete_tasks
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import Pointed, add_rules
from alwabp_gui.project.jobs.rules import Bar, Pin, Strenuous, TaskStation, Together, WorkerStations
from alwabp_gui.widgets.rule_dialogs import RuleForm
from solver import generate
from tests.support.line_user import LEFT
from tests.support.plans import ANA, BEN, CAI, FILL, FOLD, LABEL, SEAL, box_line

TODAY = date.today()


def answer(*keys, kind=QSpinBox):
    def act(dialog):
        for key in keys:
            QTest.keyClick(dialog.findChild(kind), key)
        dialog.accept()

    return act


@pytest.mark.parametrize(
    ("title", "reply", "rule", "marked"),
    [
        ("Pin a", answer(), Pin(FILL, BEN), (1, 3)),
        ("Bar a", answer(), Bar(FILL, BEN, TODAY, TODAY + timedelta(13)), (1, 3)),
        ("Tie a", answer(Qt.Key.Key_Up), TaskStation(FILL, 2), (1, 0)),
        ("Limit a Str", answer(Qt.Key.Key_Down), Strenuous(FILL, 1), (1, 0)),
        (
            "Keep Tasks",
            answer(Qt.Key.Key_Down, Qt.Key.Key_Space, kind=QListWidget),
            Together((FILL, LABEL)),
            (2, 0),
        ),
    ],
)
def test_a_rule_is_set_marked_and_removed_from_a_cell(user, dialogs, title, reply, rule, marked):
    def look():
        user.click_cell(3, 5)
        area = user.table.visualRect(user.table.times.index(*marked))
        return user.table.viewport().grab(area).toImage()

    dialogs.expect(reply)
    unmarked = look()
    user.click_cell(1, 3)
    user.choose_in_menu(user.table.viewport(), user.cell(1, 3), title)
    assert list(user.line.rules) == [rule]
    assert user.line.tasks == box_line().tasks
    assert look() != unmarked
    user.click_cell(1, 3)
    user.choose_in_menu(user.table.viewport(), user.cell(1, 3), "Remove Rule", '"')
    assert (user.line, user.steps) == (box_line(), 2)
    assert look() == unmarked


def test_a_workers_stations_are_set_from_their_heading(user, dialogs):
    dialogs.expect(answer(Qt.Key.Key_Space, Qt.Key.Key_End, Qt.Key.Key_Space, kind=QListWidget))
    user.choose_in_menu(user.table.horizontalHeader().viewport(), user.heading(4), "Limit a Worker")
    assert list(user.line.rules) == [WorkerStations(CAI, (1, 3))]
    assert [mark.text for mark in user.table.times.marks.at(None, CAI)] == ["1,3"]


def test_tasks_selected_in_the_graph_are_kept_together(user, dialogs):
    dialogs.expect(answer())
    user.click_node(FOLD)
    user.click_node(LABEL, Qt.KeyboardModifier.ShiftModifier)
    user.choose_in_menu(user.canvas.viewport(), user.node(FOLD), "Keep Tasks")
    assert list(user.line.rules) == [Together((FOLD, LABEL))]


def test_a_form_explains_what_it_refuses_and_allows_an_open_end(qtbot):
    form = RuleForm(box_line(), Together, None, Pointed([FOLD]))
    qtbot.addWidget(form)
    form.accept()
    assert (form.rules, form.notice.label.text()) == (
        [],
        "Choose at least two tasks to keep together.",
    )
    form = RuleForm(box_line(), Bar, None, Pointed([FOLD], BEN))
    qtbot.addWidget(form)
    form.findChildren(QCheckBox)[1].click()
    form.accept()
    assert form.rules == [Bar(FOLD, BEN, TODAY, None)]


def test_several_tasks_are_pinned_at_once(user, dialogs):
    dialogs.expect(answer())
    user.select((0, 3), (1, 3))
    user.choose_in_menu(user.table.viewport(), user.cell(1, 3), "Pin a")
    assert (list(user.line.rules), user.steps) == ([Pin(FOLD, BEN), Pin(FILL, BEN)], 1)


def test_the_list_names_a_conflict_and_removes_its_cause(open_line, dialogs):
    user = open_line(add_rules(box_line(), Pin(SEAL, ANA), Bar(SEAL, ANA)))
    [problem] = user.page.problems.problems
    seen = []

    def remove_first(dialog):
        seen.append(dialog.conflicts.text())
        QTest.mouseClick(dialog.list.viewport(), LEFT, pos=QPoint(30, 8))
        QTest.mouseClick(dialog.remove_button, LEFT)
        seen.append(dialog.conflicts.text())
        dialog.reject()

    dialogs.expect(remove_first)
    user.page.bar.rules_action.trigger()
    assert seen == [f"✕ {problem.message}", ""]
    assert list(user.line.rules) == [Bar(SEAL, ANA)]


def test_a_large_lines_conflict_is_named_after_a_pause(open_line, qtbot):
    user = open_line(Line.from_instance(generate(201, 3, cannot=0)))
    user.document.edit("Tie", line=add_rules(user.line, TaskStation(7, 4)))
    qtbot.waitUntil(lambda: 7 in user.canvas.labels.faulty, timeout=60_000)
    user.document.edit("Delete", line=delete_tasks(user.line, [7]))
    assert user.page.problems.problems == []
