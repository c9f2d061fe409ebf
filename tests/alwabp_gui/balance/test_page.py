from datetime import time
from decimal import Decimal

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import TaskStation
from alwabp_gui.project.people import WorkingDay
from alwabp_gui.project.plans.curve import VALUE
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets.plan_view.figures import rounded_up
from solver import METHODS, Balance, Instance, generate
from tests.support.plans import (
    ANA,
    BEN,
    FOLD,
    LABEL,
    SEAL,
    box_line,
    box_plan,
    centre,
    drag,
    with_task,
    with_time,
)


def test_one_button_gives_a_proved_plan_in_one_undo_step(open_page):
    planner = open_page(box_line())
    planner.run()
    # Loads 4, 3 + 2 and 3: 3,600 / 5 an hour, and 12 / (3 x 5) of the time is work.
    assert planner.figures == ["720", "5 s", "80%"]
    assert planner.standing == "✓ Proved best"
    planner.document.undo_stack.undo()
    assert (planner.standing, planner.balancing.runs) == ("No plan yet", ())


def test_a_proof_survives_a_rename_but_no_change_of_the_problem(open_page):
    planner = open_page(box_line(), details=True)
    planner.run()
    planner.document.edit("Rename", line=with_task(box_line(), FOLD, name="Crease"))
    assert planner.standing == "✓ Proved best"
    planner.document.edit("Retime", line=with_time(box_line(), FOLD, BEN, 1))
    assert planner.standing == "Valid plan"  # Ana folds
    assert planner.page.runs.table.model().index(0, 3).data() == "line changed"
    planner.document.edit("Retime", line=with_time(box_line(), FOLD, ANA, 1))
    assert planner.standing == "⚠ Outdated plan"
    assert not planner.page.run_bar.improve.isEnabled()
    planner.click(planner.page.bars.update_button)
    assert planner.standing == "Valid plan"


def test_a_dragged_plan_is_measured_against_the_proof_and_can_be_improved(open_page):
    planner = open_page(box_line())
    planner.run()
    bars = planner.page.bars
    drag(bars, centre(bars, 1, LABEL), centre(bars, 0))
    assert planner.standing == "Valid plan"
    planner.click(planner.page.goal_bar.details)
    assert planner.standing == "At most 20% from the best possible"
    assert planner.document.undo_stack.count() == 2
    planner.click(planner.page.run_bar.improve)
    planner.wait_for_the_end()
    assert (planner.balancing.plan.cycle_time, planner.balancing.runs[-1].improves) == (5, True)


def test_improving_keeps_the_plans_own_crew(open_page):
    line = box_line()
    planner = open_page(line, Plan.from_balance(line, Balance((1, 2), (0, 0, 0, 0))))
    planner.click(planner.page.run_bar.improve)
    planner.wait_for_the_end()
    assert ANA not in planner.balancing.plan.crew
    assert planner.balancing.plan.cycle_time == 6 + 3


def test_a_broken_plan_is_never_called_valid(open_page):
    planner = open_page(box_line(), box_plan(box_line(), (2, 1, 0, 2)))
    assert (planner.standing, planner.figures[0]) == ("✕ Breaks 2 rules", "—")


def test_the_page_says_why_there_is_no_plan(qtbot, open_page):
    planner = open_page(with_task(box_line(), SEAL, times={}))
    planner.run()
    assert planner.standing == "✕ No plan exists"
    assert 'Nobody can do task "Seal".' in planner.page.notice.label.text()
    with qtbot.waitSignal(planner.page.page_wanted):
        planner.click(planner.page.notice.buttons[0])
    planner.document.edit("Mend", line=box_line())
    assert not planner.page.notice.isVisible()


def test_an_unfinished_line_is_refused_in_words(open_page):
    planner = open_page(Line())
    planner.run()
    assert planner.page.notice.label.text() == "The line has no tasks."
    assert not planner.balancing.runs


def test_a_method_that_cannot_honour_the_rules_is_disabled_with_the_reason(open_page):
    planner = open_page(add_rules(box_line(), TaskStation(SEAL, 3)), method="tabu")
    bar = planner.page.goal_bar
    enabled = [bar.method.model().item(row).isEnabled() for row in range(len(METHODS))]
    assert enabled == ["worker_stations" in method.honours for method in METHODS.values()]
    assert bar.summary.text() == '"Tabu search" cannot honour rules about stations.'
    assert not planner.page.run_bar.run.isEnabled()


def test_the_form_sets_the_run_and_undo_sets_the_form(open_page):
    planner = open_page(Line.from_instance(generate(30, 6, variability=3)))
    advanced = planner.page.advanced
    planner.choose(planner.page.goal_bar.method, "tabu")
    planner.click(planner.page.goal_bar.details)
    planner.type(advanced.seed, "7")
    planner.type(advanced.forms["tabu"].fields["iterations"], "30")
    planner.run()
    [run] = planner.balancing.runs
    assert (run.settings.method, run.settings.seed, run.iterations) == ("tabu", 7, 30)
    planner.type(advanced.time_limit, "0.2")
    assert not advanced.forms["tabu"].fields["iterations"].isEnabled()
    planner.run()
    assert planner.balancing.runs[-1].seconds >= 0.2
    for _ in range(2):
        planner.document.undo_stack.undo()
    assert advanced.time_limit.value() == 0


@pytest.mark.parametrize(("kind", "target"), [("cycle", "10"), ("demand", "2880")])
def test_the_fewest_workers_for_a_target(open_page, kind, target):
    planner = open_page(box_line(), day=WorkingDay(time(8), Decimal(8)))
    planner.choose(planner.page.goal_bar.goal, "fewest")
    planner.choose(planner.page.goal_bar.target_kind, kind)
    planner.type(planner.page.goal_bar.target, target)
    planner.run()
    assert planner.standing == "✓ 2 workers are enough"
    assert "Target: 10 s. Proved fewest. Not needed:" in planner.page.headline.detail.text()
    assert planner.balancing.runs[0].curve.best.rows[-1, VALUE] == 2
    planner.document.edit(
        "Retime", line=with_time(box_line(), FOLD, planner.balancing.plan.crew[0], 7)
    )
    planner.click(planner.page.bars.update_button)
    assert len(planner.balancing.plan.stations) == 2


def test_a_shortcut_takes_the_number_still_being_typed(qtbot, open_page):
    planner = open_page(box_line(), goal="reach")
    box = planner.page.goal_bar.target
    with qtbot.waitActive(planner.page):
        planner.page.activateWindow()
    box.setFocus()
    box.selectAll()
    qtbot.keyClicks(box, "8")
    qtbot.keyClick(box, Qt.Key.Key_F5)
    planner.wait(lambda: planner.balancing.runs)
    assert planner.balancing.runs[0].target == 8


def test_print_opens_the_report_of_the_plan(open_page):
    planner = open_page(box_line(), box_plan(box_line()))
    opened = []

    def close_dialog():
        opened.append(type(QApplication.activeModalWidget()).__module__)
        QApplication.activeModalWidget().reject()

    QTimer.singleShot(0, close_dialog)
    planner.click(planner.page.run_bar.report)
    planner.wait(lambda: opened)
    assert opened == ["alwabp_gui.reports.dialog"]


def test_a_target_is_reached_or_out_of_reach(open_page):
    planner = open_page(box_line(), goal="reach", target=Decimal(5))
    planner.run()
    assert planner.standing == "✓ The target is reached"
    planner.type(planner.page.goal_bar.target, "4.9")
    planner.run()
    assert planner.page.notice.label.text().startswith("The target is out of reach.")


def test_the_most_efficient_crew_is_offered_for_identical_workers_only(open_page):
    planner = open_page(box_line())
    assert not planner.page.goal_bar.goal.model().item(3).isEnabled()
    identical = Line.from_instance(Instance.from_rows([[5] * 4] * 3))
    planner.document.edit("Replace", line=identical)
    planner.choose(planner.page.goal_bar.goal, "efficient")
    planner.run()
    assert planner.standing == "✓ Most efficient with 3 workers"


def test_at_most_is_rounded_up():
    assert [rounded_up(share) for share in (0.00001, 0.0321, 0.07)] == ["0.1%", "3.3%", "7%"]


def test_a_plan_for_fewer_workers_survives_a_time_that_it_does_not_use(open_page):
    planner = open_page(box_line(), goal="fewest", target=Decimal(10))
    planner.run()
    [spare] = set(box_line().worker_index) - set(planner.balancing.plan.crew)
    planner.document.edit("Retime", line=with_time(box_line(), LABEL, spare, 9))
    assert planner.standing == "Valid plan"


def test_a_plan_is_judged_anew_when_the_run_that_spared_a_worker_is_deleted(open_page):
    planner = open_page(box_line(), details=True, goal="fewest", target=Decimal(10))
    planner.run()
    [spared] = set(box_line().worker_index) - set(planner.balancing.plan.crew)
    planner.document.edit("Retime", line=with_time(box_line(), FOLD, spared, 7))
    assert planner.standing == "Valid plan"
    planner.page.runs.select([1])
    planner.click(planner.page.runs.delete)
    assert planner.standing == "⚠ Outdated plan"  # as on paper, and once the project is reopened


def test_the_details_wait_behind_one_switch_that_is_remembered(open_page):
    page = open_page(box_line()).page
    assert (page.runs.isVisible(), page.advanced.isVisible()) == (False, False)
    assert (page.plots.isVisible(), page.goal_bar.method.isVisible()) == (True, True)
    page.goal_bar.details.click()
    again = open_page(box_line()).page
    assert (again.runs.isVisible(), again.advanced.isVisible()) == (True, True)
