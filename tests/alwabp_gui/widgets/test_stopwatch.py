from datetime import date, timedelta
from decimal import Decimal

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from alwabp_gui.project.file import decode_project, encode_project
from alwabp_gui.project.jobs.estimate_edits import add_readings
from alwabp_gui.project.jobs.line import Reading
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.runs import Balancing
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.stopwatch.dialog import StopwatchDialog, TimingPanel
from alwabp_gui.widgets.stopwatch.laps_table import FIRST_LAP, NEW_TIME
from solver import Balance
from tests.support.centres import centre_of
from tests.support.line_user import LEFT, press, type_in
from tests.support.paced import FILL, FOLD, SEAL, A, B, C, paced_line, table
from tests.support.plans import box_line

PLAN = Plan.from_balance(paced_line(), Balance.of((0, 1, 2), (0, 1, 0)))


class Timer:
    """Someone at the stopwatch, whose clock stands still between taps."""

    def __init__(self, qtbot, project, cells=()):
        self.document, self.moment = Document(project), 0.0
        self.dialog = StopwatchDialog(self.document, None, cells)
        self.document.setParent(self.dialog)
        self.dialog.clock.now = lambda: self.moment
        qtbot.addWidget(self.dialog)
        with qtbot.waitActive(self.dialog):
            self.dialog.show()

    @property
    def line(self):
        return self.document.line

    def tap(self, *waits):
        for seconds in waits:
            self.moment += seconds
            press("Space")


def test_cycles_are_timed_a_bad_reading_is_struck_out_and_the_median_is_accepted(qtbot):
    user = Timer(qtbot, centre_of(line=paced_line(), balancing=Balancing(PLAN)))
    user.tap(100, 30, 11, 95)  # A's station is Fold and Seal
    press("Del")
    user.tap(12, 34.04, 14)
    assert table(user.line) == table(paced_line())
    assert user.dialog.laps.cells.cell(0, NEW_TIME).text == "32"
    user.dialog.accept_button.click()
    fold, seal = user.line.task(FOLD), user.line.task(SEAL)
    assert (fold.measured, seal.measured, user.line.laps) == ({A: 32}, {A: 12}, ())
    assert fold.readings == {A: ((date.today(), 30), (date.today(), 34))}
    user.document.undo_stack.undo()
    assert [lap.struck for lap in user.line.laps] == [False, False, True, False, False, False]
    user.document.undo_stack.undo()
    assert user.line == paced_line()


def test_escape_stops_the_clock_without_a_reading_and_a_bounce_gives_none(qtbot):
    user = Timer(qtbot, centre_of(line=paced_line()), [(FOLD, B), (FILL, B)])
    user.tap(0, 20, 0.01)
    user.moment += 300
    press("Esc")
    assert user.dialog.isVisible()
    user.tap(60, 41)
    assert [(lap.task, lap.worker, lap.time) for lap in user.line.laps] == [
        (FOLD, B, 20),
        (FILL, B, 41),
    ]


@pytest.mark.parametrize("is_flagged", [True, False])
def test_holding_enter_takes_one_reading(qtbot, is_flagged):
    user = Timer(qtbot, centre_of(line=paced_line()), [(FOLD, A)])
    user.tap(0)
    enter = Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier, ""
    for repeat in range(12):
        user.moment += 0.1 if repeat else 24
        for kind in (QEvent.Type.KeyRelease, QEvent.Type.KeyPress)[not repeat :]:
            key = QKeyEvent(kind, *enter, is_flagged and repeat > 0)
            key.setTimestamp(0 if is_flagged else 1000 + repeat)
            QApplication.sendEvent(user.dialog.focusWidget(), key)
    assert [lap.time for lap in user.line.laps] == [24]


@pytest.mark.parametrize(
    ("answer", "time"), [("Leave Out", 23), ("Accept All", "12.7"), ("Cancel", 0)]
)
def test_a_reading_far_from_the_expected_is_queried(qtbot, dialogs, answer, time):
    user = Timer(qtbot, centre_of(line=paced_line()), [(FOLD, A)])
    user.tap(0, 23, 2.4)
    dialogs.expect(answer)
    user.dialog.accept_button.click()
    assert dialogs.seen[0].endswith("A, Fold: 2.4 s, where about 25 s was expected")
    assert user.line.task(FOLD).measured.get(A, 0) == Decimal(time)


def test_with_other_work_between_the_tasks_each_is_started_by_a_tap_of_its_own(qtbot):
    user = Timer(qtbot, centre_of(line=paced_line()), [(FOLD, A), (SEAL, A)])
    user.dialog.clock.pauses.click()
    user.tap(0, 20)
    assert user.dialog.person.currentText() == "A (1): 1 to time"
    user.tap(500, 9, 500, 22)
    assert [(lap.task, lap.time) for lap in user.line.laps] == [(FOLD, 20), (SEAL, 9), (FOLD, 22)]


def test_space_starts_the_clock_after_tasks_are_ticked_by_mouse_or_by_keys(qtbot):
    user = Timer(qtbot, centre_of(line=paced_line()))
    type_in("seal\n\n")
    user.tap(0, 5)
    press("Esc")
    tasks = user.dialog.tasks.list
    QTest.mouseClick(tasks.viewport(), LEFT, pos=tasks.visualItemRect(tasks.item(0)).center())
    user.tap(0, 7, 6)
    assert [(lap.task, lap.time) for lap in user.line.laps] == [(SEAL, 5), (FOLD, 7), (SEAL, 6)]


def test_readings_that_wait_are_saved_and_the_stopwatch_opens_on_them(qtbot):
    user = Timer(qtbot, centre_of(line=paced_line()), [(FILL, C)])
    user.tap(0, 50, 54)
    user.dialog.close()
    again = Timer(qtbot, decode_project(encode_project(user.document.centre)))
    assert again.dialog.person.currentText() == "C (2)"
    again.dialog.accept_button.click()
    assert again.line.task(FILL).measured == {C: 52}


def test_readings_are_typed_from_paper_and_a_bad_one_is_named(qtbot):
    user = Timer(qtbot, centre_of(line=paced_line()), [(FOLD, A), (FILL, A)])
    user.dialog.laps.setFocus()
    type_in("21\n0:23\n-4\n")
    assert 'Task "Fold", worker "A"' in user.dialog.notice.label.text()
    assert user.dialog.laps.cells.cell(0, FIRST_LAP + 2).text == ""
    type_in("\n44,5\n")
    assert [(lap.task, lap.time) for lap in user.line.laps] == [
        (FOLD, 21),
        (FOLD, 23),
        (FILL, Decimal("44.5")),
    ]


def test_new_readings_are_discarded_and_accepted_ones_forgotten(qtbot):
    days = [date.today() - timedelta(ago) for ago in (90, 40)]
    readings = [Reading(day, Decimal(time)) for day, time in zip(days, (50, 40), strict=True)]
    line = add_readings(paced_line(), {(FOLD, A): readings})
    user = Timer(qtbot, centre_of(line=line), [(FOLD, A)])
    user.tap(0, 30)
    user.dialog.discard_button.click()
    user.dialog.forget_button.click()
    assert user.line == paced_line()


def test_the_panel_leads_to_the_stopwatch_on_the_advised_pairs(qtbot, dialogs):
    document, ticked = Document(centre_of(line=paced_line())), []
    panel = TimingPanel(document, None)
    qtbot.addWidget(panel)
    panel.show_plans([PLAN])
    assert "3 of 3" in panel.label.text()

    def look(stopwatch):
        for index in range(3):
            stopwatch.person.setCurrentIndex(index)
            ticked.append(stopwatch.tasks.ticked)
        stopwatch.reject()

    dialogs.expect(look)
    panel.button.click()
    assert ticked == [[FOLD, SEAL], [FILL], []]
    document.load(centre_of(line=box_line()))
    panel.show_plans([PLAN])
    assert panel.isHidden()
