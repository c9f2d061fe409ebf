from dataclasses import replace

from alwabp_gui.weeks.dialogs.patterns import PatternsDialog
from PySide6.QtCore import Qt

from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import WorkerStations
from alwabp_gui.project.weeks import Pattern
from alwabp_gui.weeks.dialogs.advanced import AdvancedDialog
from alwabp_gui.weeks.dialogs.details import DetailsDialog
from alwabp_gui.weeks.dialogs.periods import PeriodsDialog
from alwabp_gui.weeks.dialogs.replan import ReplanDialog, first_to_come
from solver.rotating import ROTATION_METHODS
from tests.support.plans import ANA, BEN, CAI, box_line, box_plan
from tests.support.weeks import MONDAY, published, quick_week

LINE = box_line()


def test_days_split_into_halves_with_names_and_a_holiday(open_page, qtbot):
    week = quick_week().with_absences([(ANA, 0), (BEN, 0)], True)
    desk = open_page(LINE, week, patterns=(Pattern(BEN, mornings=(0,)),))
    desk.click(desk.page.board_panel.periods_button)
    dialog = desk.dialog(PeriodsDialog)
    desk.click(dialog.rows[4].remove)
    desk.click(dialog.split_button)
    qtbot.keyClicks(dialog.rows[0].name, "Early")
    dialog.rows[7].holiday.click()
    dialog.accept()
    periods = desk.week.periods
    assert [period.title for period in periods[:2]] == ["Early", "Monday afternoon"]
    assert [period.absent for period in periods[:3]] == [(ANA, BEN), (ANA,), ()]
    assert [period.holiday for period in periods] == [False] * 7 + [True]
    assert desk.document.undo_stack.count() == 1


def test_a_part_timers_day_reaches_this_week_and_the_next(open_page):
    desk = open_page(LINE, quick_week())
    desk.click(desk.page.board_panel.patterns_button)
    dialog = desk.dialog(PatternsDialog)
    desk.tick(2, 4, dialog.board)
    dialog.accept()
    desk.click(desk.page.week_list.next_button)
    weeks = desk.document.schedule.weeks
    assert [week.periods[4].absent for week in weeks] == [(CAI,), (CAI,)]


def test_a_replan_lists_its_changes_and_makes_none_until_they_are_accepted(open_page):
    week = published(LINE, [box_plan(LINE)] * 5)
    week = replace(week, settings=replace(week.settings, slowdown=20))
    desk = open_page(LINE, week)
    for is_accepted in (False, True):
        desk.click(desk.page.bar.replan)
        dialog = desk.dialog(ReplanDialog)
        dialog.first.setCurrentIndex(2)
        desk.tick(2, 1, dialog.board)  # Tuesday is past
        desk.tick(2, 2, dialog.board)
        assert not dialog.accept_button.isEnabled()
        desk.run(dialog.find_button)
        assert dialog.changes.topLevelItemCount() == 1
        change = dialog.changes.topLevelItem(0).child(0)
        assert [change.text(column) for column in range(3)] == ["Seal", "Cai", "Ben"]
        assert desk.week == week
        desk.click(dialog.accept_button) if is_accepted else dialog.reject()
    assert [period.absent for period in desk.week.periods] == [(), (), (CAI,), (), ()]
    assert desk.document.undo_stack.count() == 1


def test_a_replan_starts_today():
    week = quick_week()
    days = [MONDAY.replace(day=day) for day in (1, 6, 10)]
    assert [first_to_come(week, day) for day in days] == [0, 2, 4]


def test_a_method_that_cannot_honour_a_rule_is_unavailable_with_the_reason(open_page, monkeypatch):
    honours = {"honours": frozenset()}
    plain = replace(ROTATION_METHODS["auto"], name="plain", title="Plain", **honours)
    monkeypatch.setitem(ROTATION_METHODS, "plain", plain)
    desk = open_page(add_rules(LINE, WorkerStations(ANA, (1,))), quick_week())
    desk.page.bar.advanced.trigger()
    dialog = desk.dialog(AdvancedDialog)
    items = dialog.method.model()
    assert items.item(dialog.method.findData("auto")).isEnabled()
    assert not items.item(dialog.method.findData("plain")).isEnabled()
    assert '"Plain" cannot honour rules about stations.' in dialog.notice.label.text()


def test_settings_are_kept_and_the_details_tell_how_they_were_used(open_page, qtbot):
    desk = open_page(LINE, quick_week())
    desk.page.bar.limits.slowdown.selectAll()
    qtbot.keyClicks(desk.page.bar.limits.slowdown, "40")
    qtbot.keyClick(desk.page.bar.limits.slowdown, Qt.Key.Key_Return)
    desk.page.bar.advanced.trigger()
    dialog = desk.dialog(AdvancedDialog)
    dialog.cap.setValue(20)
    dialog.accept()
    assert desk.week.settings == replace(quick_week().settings, slowdown=40, period_slowdown=20)
    desk.run(desk.page.bar.plan)
    assert max(plan.cycle_time for plan in desk.week.plans) == 6  # 20% over 5
    desk.page.week_actions.details.trigger()
    details = desk.dialog(DetailsDialog)
    assert desk.texts(details.stages)[-1][1] == str(len(desk.week.pairs))
    assert all(row[3] for row in desk.texts(details.periods))


def test_tab_goes_through_the_periods_before_the_buttons(open_page, qtbot):
    desk = open_page(LINE, quick_week())
    desk.click(desk.page.board_panel.periods_button)
    dialog = desk.dialog(PeriodsDialog)
    desk.click(dialog.add_button)
    fields = [widget for row in dialog.rows for widget in row.widgets]
    fields[0].setFocus()
    for expected in (*fields[1:], dialog.add_button, dialog.split_button):
        dialog.focusNextChild()
        assert dialog.focusWidget() is expected
