from dataclasses import replace
from decimal import Decimal

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from alwabp_gui.line.crew.dialog import CrewDialog
from alwabp_gui.project.file import save_project
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.weeks import JobSchedule, NewTaskCap, Pattern
from alwabp_gui.widgets.document import Document
from tests.support.centres import centre_of
from tests.support.line_user import LEFT, focused, press, type_in
from tests.support.paced import FOLD, A, B, C, paced_line, standards_only, table
from tests.support.plans import box_line


@pytest.fixture
def ask(qtbot):
    def ask(line):
        document = Document(centre_of(line=line))
        dialog = CrewDialog(document, None)
        document.setParent(dialog)
        qtbot.addWidget(dialog)
        with qtbot.waitActive(dialog):
            dialog.show()
        return dialog, document

    return ask


@pytest.mark.parametrize(
    "keys", ["A\n80\n\nB\n125%\nsea\n\nC\n\n\n\n", "A\t80\t\t\tB\t125\tsea\n\t\tC\n\n\n\n"]
)
def test_names_paces_and_a_cannot_are_typed_in_one_run_as_one_undo_step(ask, keys):
    dialog, document = ask(standards_only())
    type_in(keys)
    assert (document.line, dialog.isVisible()) == (paced_line(), False)
    assert document.undo_stack.count() == 1


@pytest.mark.parametrize(
    ("keys", "cause", "kept"),
    [("D\n0\n", 'Worker "D"', "0"), ("a\n90\n", "already", "a"), ("\t90\n", "empty", "")],
)
def test_a_bad_row_is_named_and_nothing_changes(ask, keys, cause, kept):
    dialog, document = ask(paced_line())
    type_in(keys)
    dialog.accept()
    assert cause in dialog.notice.label.text()
    assert (focused().text(), dialog.isVisible(), document.undo_stack.count()) == (kept, True, 0)


@pytest.mark.parametrize("line", [paced_line(), box_line(), edits.add_workers(box_line())])
def test_accepting_without_a_change_changes_nothing(ask, line):
    dialog, document = ask(line)
    dialog.accept()
    assert (document.line, dialog.isVisible()) == (line, False)


def test_a_click_on_a_task_ticks_it_for_the_current_person_and_people_can_leave(ask):
    dialog, document = ask(paced_line())
    press("Up", "Up")
    tasks = dialog.cannot.list
    for row in (0, 2):
        QTest.mouseClick(tasks.viewport(), LEFT, pos=tasks.visualItemRect(tasks.item(row)).center())
    dialog.people.rows[0].name.setFocus()
    QTest.mouseClick(dialog.remove_button, LEFT)
    dialog.accept()
    assert table(document.line) == [[None, 20], [32, 40], [8, 10]]


def test_in_a_full_table_a_name_alone_gives_an_empty_column_and_a_pace_gives_estimates(ask):
    dialog, document = ask(box_line())
    type_in("D\n\n\nE\n50\nfill\n\n\n")
    line = document.line
    assert [row[:3] for row in table(line)] == table(box_line())
    assert [row[3] for row in table(line)] == [None] * 4
    doubled = [2 * Decimal(str(standard)) for standard in line.ratings.standards]
    assert [row[4] for row in table(line)] == [doubled[0], None, *doubled[2:]]
    assert not dialog.isVisible()


def test_names_and_paces_are_pasted_from_a_spreadsheet(ask):
    dialog, document = ask(standards_only())
    QApplication.clipboard().setText("A\t80%\r\nB\t125\r\nC\t\r\n")
    press("Ctrl+V")
    dialog.accept()
    assert document.line.workers == paced_line().workers


def test_pasted_paces_keep_their_rows_when_the_first_is_empty(ask):
    dialog, document = ask(paced_line())
    QApplication.clipboard().setText("\r\n60\r\n70\r\n")
    dialog.people.rows[0].pace.setFocus()
    press("Ctrl+V")
    dialog.accept()
    assert [worker.pace for worker in document.line.workers] == [None, 60, 70]


def test_people_come_from_another_project_with_paces_patterns_and_cannots(ask, tmp_path):
    theirs = edits.set_times(paced_line(), {(FOLD, C): Decimal(40)})
    schedule = JobSchedule(patterns=(Pattern(B, (0, 4)),), new_task_caps=(NewTaskCap(A, 1),))
    save_project(centre_of(line=theirs, schedule=schedule), tmp_path / "other.alwabp")
    dialog, document = ask(edits.add_tasks(standards_only(), 2))
    type_in("b\n60\n")
    dialog.take_from(tmp_path / "other.alwabp")
    dialog.accept()
    line, schedule = document.line, document.schedule
    assert [(each.name, each.pace) for each in line.workers] == [("b", 60), ("A", 80), ("C", 50)]
    b, a, _ = line.worker_index
    assert (schedule.patterns, schedule.new_task_caps) == (
        (Pattern(b, (0, 4)),),
        (NewTaskCap(a, 1),),
    )
    assert table(line)[2] == [None, Decimal("12.5"), 20]


def test_a_file_that_is_no_project_is_named(ask, tmp_path):
    (tmp_path / "notes.alwabp").write_text("Hello")
    dialog, _ = ask(standards_only())
    dialog.take_from(tmp_path / "notes.alwabp")
    assert "notes.alwabp" in dialog.notice.label.text()
    assert len(dialog.people.rows) == 1


def test_a_new_project_of_standard_times_leads_straight_to_the_question(open_line, dialogs, qtbot):
    user = open_line(Line())
    dialogs.expect(lambda dialog: dialog.reject())
    user.document.load(replace(user.document.centre, line=standards_only()))
    qtbot.waitUntil(lambda: dialogs.seen == ["Who works on this line?"])


def test_the_same_letters_again_tick_the_next_task_that_has_them(ask):
    dialog, document = ask(standards_only())
    type_in("A\n\nf\nf\n\n\n")
    assert (table(document.line), dialog.isVisible()) == ([[None], [None], [10]], False)


def test_the_row_being_typed_stays_in_sight_in_a_long_list(ask):
    dialog, _ = ask(edits.add_workers(standards_only(), 40))
    for keys in ("", "A\n\n\nB\n\n\n", "C\n0\n"):
        type_in(keys)
        box = focused()
        assert box.visibleRegion().boundingRect() == box.rect()
    assert dialog.notice.isVisible()
