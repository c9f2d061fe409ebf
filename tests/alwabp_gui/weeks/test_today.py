from datetime import time

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from alwabp_gui.project.orders import Count
from alwabp_gui.project.people import Appointment
from alwabp_gui.today.page import TodayPage
from tests.support.orders import COACH, KIT, day, with_person


@pytest.fixture
def wednesday(open_centre, two_jobs, today_is):
    centre = two_jobs("published")
    today_is(day(2))
    return open_centre(centre, TodayPage)


def test_without_a_published_week_it_points_to_weeks(open_centre, two_jobs, qtbot):
    desk = open_centre(two_jobs("draft"), TodayPage)
    with qtbot.waitSignal(desk.page.page_wanted) as wanted:
        desk.click(desk.page.invitation.button)
    assert wanted.args == ["weeks"]


def test_it_shows_who_is_where_and_how_the_orders_stand(wednesday):
    desk = wednesday
    assert desk.page.title.text().startswith("Today: Wednesday")
    assert [desk.names[0], desk.names[3], desk.names[-1]] == ["Kit", "Lamp", "Coach A"]
    assert [desk.board.duty_at(row, 0).station for row in (1, 2, 4, 5)] == [1, 2, 1, 2]
    assert "900 Kit · ≈400 of 900 made" in desk.page.side.orders.text()
    desk.click(desk.page.later)
    assert desk.page.day == day(3)
    desk.click(desk.page.back_button)
    assert desk.page.day == day(2)


def test_a_click_on_the_edge_of_a_name_opens_that_persons_menu(wednesday, qtbot):
    names = wednesday.board.verticalHeader()
    edge = QPoint(10, names.sectionViewportPosition(2))
    qtbot.mouseClick(names.viewport(), Qt.MouseButton.LeftButton, pos=edge)
    assert wednesday.board.currentIndex().row() == 2
    assert "Away today" in wednesday.entries()


def test_a_sick_call_is_three_clicks_to_the_changed_pages(wednesday, printed, qtbot):
    desk, before = wednesday, wednesday.whole
    name = desk.names[1]
    desk.click_name(name)
    assert "Back" not in desk.entries()
    desk.pick("Away today")
    dialog = desk.remedies()
    least, *_, coach = (dialog.choices.item(row).text() for row in range(dialog.choices.count()))
    assert "1 person is disturbed" in least
    assert "Kit: about 100 units fewer" in least
    assert "A coach steps in\nNobody is disturbed" in coach
    qtbot.keyClick(dialog.choices, Qt.Key.Key_End)
    desk.click(dialog.print_button)
    assert printed == [(desk.whole, before)]
    assert COACH in desk.whole.periods[2].shifts[KIT].plan.crew
    assert desk.duty(name, 0).is_away
    for other in (0, 1, 3, 4):
        assert desk.whole.periods[other] == before.periods[other]
    desk.document.undo_stack.undo()
    assert desk.whole == before


def test_someone_away_for_the_rest_of_the_week_comes_back_by_the_keyboard(
    wednesday, printed, qtbot
):
    desk, name = wednesday, wednesday.names[1]
    desk.click_name(name)
    desk.pick("Away for the rest of the week")
    desk.click(desk.remedies().accept_button)
    assert [len(period.absent) for period in desk.whole.periods] == [0, 0, 1, 1, 1]
    desk.board.setCurrentIndex(desk.board.model().index(desk.names.index(name), 0))
    qtbot.keyClick(desk.board, Qt.Key.Key_Return)
    assert desk.entries() == ["Back", "Back for the rest of the week"]
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Return):
        qtbot.keyClick(QApplication.activePopupWidget(), key)
    qtbot.keyClick(desk.remedies().choices, Qt.Key.Key_Return)
    assert [len(period.absent) for period in desk.whole.periods] == [0, 0, 0, 1, 1]
    assert desk.duty(name, 0).station
    assert len(printed) == 1


def test_an_appointment_shows_its_cover_and_not_its_reason(wednesday):
    visit = Appointment(day(2), time(10), time(11, 30), note="Therapy")
    wednesday.document.edit("", with_person(wednesday.document.centre, 1, appointments=(visit,)))
    words = wednesday.page.side.visits.text()
    assert all(part in words for part in ("10:00", "Worker A", "Coach A stands in"))
    assert "Therapy" not in words


def test_the_evenings_count_is_typed_and_booked(wednesday, qtbot):
    desk, side = wednesday, wednesday.page.side
    assert not side.plot.isVisible()
    desk.click_cell(side.counts, 0, 2)
    qtbot.keyClick(side.counts, Qt.Key.Key_Return)
    editor = side.counts.indexWidget(side.counts.currentIndex())
    qtbot.keyClicks(editor, "190")
    qtbot.keyClick(editor, Qt.Key.Key_Return)
    desk.wait(lambda: desk.document.centre.counts)
    assert desk.document.centre.counts == (Count(KIT, day(2), 190),)
    assert side.plot.isVisible()
    assert "≈400 of 900" not in desk.settled().side.orders.text().splitlines()[0]
