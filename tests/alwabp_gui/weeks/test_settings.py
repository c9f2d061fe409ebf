from dataclasses import replace

from PySide6.QtCore import Qt

from alwabp_gui.project.editing.people import with_people
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import WorkerStations
from alwabp_gui.project.people import Pattern
from alwabp_gui.weeks.settings.dialog import SettingsDialog
from alwabp_gui.widgets.working_day import WorkingDayDialog
from solver.rotating import ROTATION_METHODS
from tests.support.orders import KIT, LAMP
from tests.support.plans import ANA, BEN, FILL, FOLD, LABEL, SEAL, box_line, box_plan
from tests.support.weeks import MONDAY, quick_week, week_of

LINE = box_line()


def open_settings(desk, tab=0):
    desk.click(desk.page.bar.settings)
    dialog = desk.dialog(SettingsDialog)
    dialog.tabs.setCurrentIndex(tab)
    dialog.activateWindow()
    desk.qtbot.wait(1)
    return dialog


def type_number(qtbot, box, digits):
    box.setFocus()
    box.selectAll()
    qtbot.keyClicks(box, digits)
    qtbot.keyClick(box, Qt.Key.Key_Tab)


def test_ok_without_a_change_changes_nothing(open_centre, two_jobs):
    desk = open_centre(two_jobs("draft"))
    for week in (desk.page.bar.earlier, desk.page.bar.later):
        desk.click(week)
        open_settings(desk, 3).accept()
    assert desk.document.undo_stack.count() == 0


def test_the_settings_are_one_step_and_planning_keeps_to_them(open_page, qtbot):
    desk = open_page(LINE, quick_week())
    dialog = open_settings(desk)
    type_number(qtbot, dialog.planning.slowdown, "40")
    type_number(qtbot, dialog.planning.learn_after, "3")
    qtbot.keyClick(dialog.planning.steadiness, Qt.Key.Key_Up)
    dialog.method.cap.setValue(20)
    dialog.accept()
    changes = {"slowdown": 40, "period_slowdown": 20, "learn_after": 3, "style": "few_changes"}
    assert desk.week.settings == replace(quick_week().settings, **changes)
    assert desk.document.undo_stack.count() == 1
    desk.run(desk.page.bar.plan)
    assert max(plan.cycle_time for plan in desk.week.plans) <= 6  # 20% over 5


def test_days_split_into_halves_with_names_and_a_holiday(open_page, qtbot):
    desk = open_page(LINE, quick_week().with_absences([(ANA, 0)], True))
    centre = desk.document.centre
    ben = replace(centre.person(BEN), pattern=Pattern(mornings=(0,)))
    desk.document.edit("", with_people(centre, [ben], MONDAY))
    dialog = open_settings(desk, 1)
    desk.click(dialog.days.rows[4].remove)
    desk.click(dialog.days.split_button)
    qtbot.keyClicks(dialog.days.rows[0].name, "Early")
    dialog.days.rows[7].holiday.click()
    dialog.accept()
    periods = desk.week.periods
    assert [period.title for period in periods[:2]] == ["Early", "Monday afternoon"]
    assert [period.absent for period in periods[:3]] == [(ANA, BEN), (ANA,), ()]
    assert [period.holiday for period in periods] == [False] * 7 + [True]


def test_a_short_friday_gives_every_day_its_hours(open_page):
    desk = open_page(LINE, quick_week())
    for hours, weights in ((8, [1] * 5), (6.1, [4, 4, 4, 4, 3])):
        dialog = open_settings(desk, 1)
        dialog.days.rows[4].hours.setValue(hours)
        dialog.accept()
        assert desk.week.weights == weights
    assert desk.document.undo_stack.count() == 1


def test_a_working_day_in_odd_minutes_leaves_the_days_without_hours_of_their_own(open_page):
    desk = open_page(LINE, quick_week())
    dialog = open_settings(desk, 1)
    desk.click(dialog.days.hours_button)
    day = desk.dialog(WorkingDayDialog)
    day.breaks[0][0].setValue(20)
    day.accept()
    dialog.accept()
    assert round(60 * desk.document.centre.day.working_hours) == 385
    assert desk.week == quick_week()


def test_tab_goes_through_the_days_and_on_to_ok(open_page):
    desk = open_page(LINE, quick_week())
    dialog = open_settings(desk, 1)
    days = dialog.days
    desk.click(days.add_button)
    desk.qtbot.wait(1)
    fields = [widget for row in days.rows for widget in row.widgets]
    fields[0].setFocus()
    for expected in (*fields[1:], days.add_button, days.split_button):
        dialog.focusNextChild()
        assert dialog.focusWidget() is expected
    dialog.focusNextChild()
    assert dialog.focusWidget().text() == "OK"


def test_a_layout_is_fixed_by_typing_and_refused_against_the_order_of_work(open_page, qtbot):
    desk = open_page(LINE, week_of([box_plan(LINE)]))
    dialog = open_settings(desk, 2)
    tab = dialog.stations
    tab.is_fixed.click()
    qtbot.wait(1)
    type_number(qtbot, tab.numbers[FOLD], "3")
    dialog.accept()
    assert '"Fill" cannot be at an earlier station than "Fold"' in dialog.notice.label.text()
    qtbot.keyClick(tab.source, Qt.Key.Key_Down)
    qtbot.wait(1)
    type_number(qtbot, tab.numbers[LABEL], "2")
    dialog.accept()
    assert desk.week.settings.fixed_benches == {FOLD: 1, LABEL: 2, FILL: 2, SEAL: 3}
    assert "leave their station: Monday" in desk.notice


def test_each_job_keeps_what_was_typed_for_it(open_centre, two_jobs, qtbot):
    desk = open_centre(two_jobs("draft"))
    dialog = open_settings(desk, 2)
    type_number(qtbot, dialog.stations.team, "3")
    qtbot.keyClick(dialog.stations.job, Qt.Key.Key_Down)
    dialog.stations.is_fixed.click()
    dialog.accept()
    centre = desk.document.centre
    assert [centre.line(job).rules.people_per_station for job in (KIT, LAMP)] == [3, 1]
    assert desk.week.settings.fixed_benches.keys() == centre.line(LAMP).task_index.keys()
    desk.run(desk.page.bar.plan)
    assert "ready" in desk.standing


def test_a_method_that_cannot_honour_a_rule_is_unavailable_with_the_reason(open_page, monkeypatch):
    plain = replace(ROTATION_METHODS["auto"], name="plain", title="Plain", honours=frozenset())
    monkeypatch.setitem(ROTATION_METHODS, "plain", plain)
    desk = open_page(add_rules(LINE, WorkerStations(ANA, (1,))), quick_week())
    tab = open_settings(desk, 3).method
    items = tab.method.model()
    assert items.item(tab.method.findData("auto")).isEnabled()
    assert not items.item(tab.method.findData("plain")).isEnabled()
    assert '"Plain" cannot honour rules about stations' in tab.obstacles.text()
