from datetime import timedelta

from PySide6.QtCore import QPointF, Qt

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.jobs.edits import set_times
from alwabp_gui.project.weeks import Pair
from tests.support.plans import (
    ANA,
    BEN,
    CAI,
    FOLD,
    LABEL,
    box_line,
    box_plan,
    centre,
    drag,
    with_time,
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


def test_a_click_on_a_point_of_the_trade_off_adopts_it(open_page, qtbot):
    desk = open_page(LINE, quick_week())
    panel = desk.show(desk.page.trade_off)
    desk.run(panel.run_button)
    assert not desk.week.plans
    point = desk.week.trade_offs[-1]
    loss = 1 - desk.week.trade_offs[0].mean_cycle_time / point.mean_cycle_time
    place = QPointF(100 * float(loss), point.figures.variety)
    panel.plot.grab()
    at = panel.plot.mapFromScene(panel.plot.getViewBox().mapViewToScene(place))
    qtbot.mouseClick(panel.plot.viewport(), Qt.MouseButton.LeftButton, pos=at)
    assert len(desk.week.pairs) == point.figures.variety > desk.week.trade_offs[0].figures.variety
    assert sum("◇" in row[0] for row in desk.texts(panel.grid)) == 1
    desk.document.edit("", line=with_time(with_time(LINE, FOLD, BEN, 5), FOLD, ANA, 5))
    assert "Compare again" in panel.hint.text()


def test_history_shows_each_workers_tasks_week_by_week(open_page, today_is):
    today_is(MONDAY + timedelta(7))
    desk = open_page(LINE, published(LINE, [USUAL] * 2), published(LINE, [BEN_LABELS], 1))
    history = desk.show(desk.page.history)
    assert desk.texts(history.workers)[-1][:2] == ["Everyone", "5 of 11"]
    assert desk.texts(history.workers)[1][:3] == ["Ben", "2 of 4", "50%"]
    desk.click_cell(history.workers, 1, 0)
    assert history.tasks.cells.rows == ["Fill", "Label", "Fold", "Seal"]
    fill, label, fold, _ = desk.texts(history.tasks)
    assert (fill[1:], label[1:], fold[:2]) == (["3", "1", "2"], ["1", "1", ""], ["Never", "0"])
    everyone, ben = (curve.getData()[1].round().tolist() for curve in history.plot.listDataItems())
    assert (everyone, ben) == ([36, 45], [25, 50])


def test_dependence_puts_the_single_point_of_failure_first_and_forgets_an_old_line(open_page):
    desk = open_page(set_times(LINE, {(FOLD, BEN): None}), quick_week())
    panel = desk.show(desk.page.dependence)
    desk.run(panel.run_button)
    everyone, ana, *others = desk.texts(panel.grid)
    assert everyone[:2] == ["Nobody", "720 an hour"]  # Ana 4, Ben 3 + 2, Cai 3
    assert ana[:2] == ["Ana", "✕ The line stops"]
    assert 'Teach "Fold" to' in ana[3]
    assert len(others) == 2
    desk.document.edit("", line=LINE)
    assert not desk.texts(panel.grid)


def test_opening_another_project_ends_the_search_for_dependence(open_page):
    desk = open_page(LINE, quick_week())
    desk.click(desk.show(desk.page.dependence).run_button)
    desk.document.load(Centre())
    assert not desk.page.is_busy()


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
