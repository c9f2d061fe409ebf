from dataclasses import replace
from datetime import date, time, timedelta
from decimal import Decimal

import pytest
from PySide6.QtCore import Qt

from alwabp_gui.people.page import PeoplePage
from alwabp_gui.people.person import GOAL, KNOWN
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.people import add_lack
from alwabp_gui.project.editing.weeks import monday_of, new_week
from alwabp_gui.project.jobs.edits import with_field
from alwabp_gui.project.people import Appointment, Leave
from alwabp_gui.widgets.document import Document
from tests.support.orders import KIT, LAMP, two_jobs, with_person

SOON = monday_of(date.today()) + timedelta(14)


@pytest.fixture
def page(qtbot):
    centre = with_person(two_jobs(), 3, not_with=(1,))
    centre = centre.with_line(KIT, with_field(centre.line(KIT), "needs", {KIT + 1: ("lifting",)}))
    made = PeoplePage(Document(centre.with_week(new_week(centre, SOON))))
    qtbot.addWidget(made)
    made.show()
    return made


def type_into(qtbot, field, text):
    field.selectAll()
    qtbot.keyClicks(field, text)
    qtbot.keyClick(field, Qt.Key.Key_Return)


def absences(page):
    return [period.absent for period in page.document.centre.weeks[0].periods]


def test_each_detail_is_one_undo_step_and_showing_people_changes_nothing(qtbot, page):
    details, stack, before = page.details, page.document.undo_stack, page.document.centre
    for row in (2, 4, 0):
        page.list.setCurrentRow(row)
    for field, text in ((details.name, "Worker Z"), (details.pace, "62,5"), (details.max_new, "0")):
        type_into(qtbot, field, text)
    for box in (details.role, details.job, details.companion):
        qtbot.keyClick(box, Qt.Key.Key_Down)
    changes = {"pace": Decimal("62.5"), "max_new": 0, "role": "coach", "job": KIT, "companion": 2}
    assert page.chosen.person == replace(before.person(1), name="Worker Z", **changes)
    assert stack.count() == 6 and page.list.item(0).text() == "Worker Z (coach)"
    stack.setIndex(0)
    assert page.document.centre is before and details.name.text() == "Worker A"


def test_a_refused_edit_says_why_and_shows_what_still_holds(qtbot, page):
    type_into(qtbot, page.details.name, "worker b")
    assert "already" in page.notice.label.text() and page.details.name.text() == "Worker A"
    page.details.companion.setCurrentText("Worker C")
    page.details.companion.activated.emit(2)
    assert "kept from them" in page.notice.label.text()
    assert page.details.companion.currentData() is None and not page.document.undo_stack.count()


def test_a_kind_of_work_closes_its_tasks_and_one_of_them_can_be_reopened(qtbot, page):
    def times():
        return [page.document.centre.line(job).task(job + 1).times.get(1) for job in (KIT, LAMP)]

    for typed, expected in (("lift", [None, 18]), ("Lamp", [None, None]), ("Kit", [None, None])):
        type_into(qtbot, page.details.cannot.finder, typed)
        assert times() == expected
    page.details.cannot.list.item(4).setCheckState(Qt.CheckState.Unchecked)  # after the four kinds
    assert times() == [18, None] and page.chosen.person.lacks == ("lifting",)


def test_a_kind_is_added_once_however_it_is_spelt():
    centre = two_jobs()
    for typed in ("Fine  work", "fine work", "LIFTING"):
        centre = add_lack(centre, centre.person(1), typed)
    assert (centre.kinds, centre.person(1).lacks) == (("Fine work",), ("Fine work", "lifting"))


def test_not_with_is_shown_and_lifted_from_either_side(qtbot, page):
    assert page.details.not_with.ticked == [3]
    type_into(qtbot, page.details.not_with.finder, "Worker C")
    assert not any(person.not_with for person in page.document.centre.people)


def test_someone_who_has_left_drops_out_of_not_with_once_unticked(qtbot, page):
    page.document.edit("", with_person(page.document.centre, 3, left=date.today()))
    type_into(qtbot, page.details.not_with.finder, "Worker C")
    assert page.details.not_with.list.count() == 3 and not page.document.centre.person(3).not_with


def test_a_pattern_and_a_holiday_tick_the_coming_weeks(page):
    page.tabs.setCurrentIndex(1)
    tab = page.attendance
    tab.ticks[1][4].click()
    tab.first.setDate(SOON)
    tab.last.setDate(SOON + timedelta(1))
    tab.leave.add.click()
    assert page.chosen.person.leave == (Leave(SOON, SOON + timedelta(1)),)
    assert absences(page) == [(1,), (1,), (), (), (1,)]
    tab.leave.list.setCurrentRow(0)
    tab.leave.remove.click()
    assert absences(page) == [(), (), (), (), (1,)]


def test_an_appointment_is_added_unless_it_ends_before_it_begins(page):
    page.tabs.setCurrentIndex(1)
    tab = page.attendance
    tab.day.setDate(SOON)
    tab.weekly.click()
    tab.visits.add.click()
    tab.end.setTime(time(9))
    tab.visits.add.click()
    assert page.chosen.person.appointments == (Appointment(SOON, time(10), time(11), True),)
    assert "must end after" in page.notice.label.text()


def test_goals_and_known_tasks_are_ticked_across_jobs_from_the_keyboard(qtbot, page):
    page.tabs.setCurrentIndex(2)
    for row, column in ((0, GOAL), (12, GOAL), (13, KNOWN), (0, GOAL), (5, 0)):
        page.skills.go_to(row, column)
        qtbot.keyClick(page.skills, Qt.Key.Key_Space)
    assert (page.chosen.person.goals, page.chosen.person.known) == ((LAMP + 1,), (LAMP + 2,))


def test_someone_who_has_left_is_listed_last_and_comes_back_with_their_times(qtbot, page):
    before = page.document.centre.line(KIT).tasks
    page.leaving.click()
    assert page.list.currentRow() == 4 and 1 not in page.document.centre.line(KIT).worker_index
    page.leaving.click()
    assert page.document.centre.line(KIT).tasks == before
    with qtbot.waitSignal(page.document.erase_wanted) as wanted:
        page.erase.click()
    assert wanted.args == [1]


def test_people_are_added_to_an_empty_project_all_or_none(page, monkeypatch):
    told = []
    monkeypatch.setattr("alwabp_gui.people.page.warn", lambda _, words: told.append(words))
    page.document.load(Centre())
    page.add("Worker A\n\nWorker B; 80; lifting")
    second = page.document.centre.people[1]
    assert (second.name, second.pace, second.lacks) == ("Worker B", 80, ("lifting",))
    assert page.details.name.text() == "Worker A" and not told
    assert not page.add("Worker C\t80\nWorker D\t9000")
    assert page.list.count() == 2 and "B2" in told[0]
