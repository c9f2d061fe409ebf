from datetime import timedelta

from PySide6.QtCore import Qt

from alwabp_gui.project.weeks.period import Pair
from tests.support.plans import (
    CAI,
    LABEL,
    box_line,
    box_plan,
    centre,
    drag,
)
from tests.support.weeks import MONDAY, published, quick_week, week_of

LINE = box_line()
USUAL, BEN_LABELS = box_plan(LINE), box_plan(LINE, (0, 1, 1, 2))


def drag_label_to_ben(desk):
    view = desk.page.stations.view
    drag(view, centre(view, 0, LABEL), centre(view, 1))


def test_a_period_is_opened_from_the_board_and_adjusted_by_dragging(open_page, qtbot):
    desk = open_page(LINE, week_of([USUAL] * 2))
    desk.board.setCurrentIndex(desk.board.model().index(1, 1))
    qtbot.keyClick(desk.board, Qt.Key.Key_Return)
    qtbot.wait(1)
    drag_label_to_ben(desk)
    assert desk.week.plans == [USUAL, BEN_LABELS]
    assert desk.page.stations.lock.isChecked()
    assert desk.document.undo_stack.count() == 1


def test_a_published_period_is_adjusted_only_when_that_is_allowed(open_page):
    desk = open_page(LINE, published(LINE, [USUAL]))
    stations = desk.show(desk.page.stations)
    drag_label_to_ben(desk)
    assert desk.week.plans == [USUAL]
    stations.adjustable.click()
    drag_label_to_ben(desk)
    assert desk.week.plans == [BEN_LABELS]
    assert desk.week.published


def test_the_map_tells_new_from_practised_and_takes_goals(open_page, today_is):
    today_is(MONDAY + timedelta(7))
    week = week_of([BEN_LABELS] * 2, 1)
    desk = open_page(LINE, published(LINE, [USUAL]), week)
    practice = desk.show(desk.page.practice)
    assert desk.texts(practice.grid)[:3] == [["2", "", "✕"], ["", "2", ""], ["·", "▲ 2", ""]]
    desk.click_cell(practice.grid, 2, 2)
    desk.click(practice.goal_button)
    assert desk.document.schedule.goals == (Pair(CAI, LABEL),)
    assert desk.texts(practice.grid)[2][2] == "★"
    desk.click_cell(practice.grid, 0, 2)
    assert not practice.goal_button.isEnabled()


def test_a_double_click_opens_the_stations_of_that_job_and_day(open_centre, two_jobs, qtbot):
    desk = open_centre(two_jobs("draft"))
    place = desk.area(desk.names[desk.names.index("Lamp") + 1], 3).center()
    qtbot.mouseDClick(desk.board.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert desk.page.stations.isVisible()
    assert (desk.page.bar.job.currentText(), desk.page.stations.period.currentIndex()) == (
        "Lamp",
        3,
    )


def test_the_search_is_plotted_and_its_stages_are_listed(open_page):
    desk = open_page(LINE, quick_week())
    panel = desk.show(desk.page.search)
    desk.run(desk.page.bar.plan)
    [curve] = panel.plot.listDataItems()
    assert curve.getData()[1][-1] == len(desk.week.pairs)
    assert desk.texts(panel.stages)[-1][1] == str(len(desk.week.pairs))
    assert all(row[3] for row in desk.texts(panel.periods))
