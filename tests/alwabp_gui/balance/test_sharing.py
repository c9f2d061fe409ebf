from decimal import Decimal

from PySide6.QtCore import Qt

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Sharing, TaskPeople
from alwabp_gui.project.plans.plan import Plan
from solver import METHODS, Balance, Instance
from tests.support.plans import centre, drag

WRAP = 1
# Wrapping takes 60, 30 or 70, and sealing takes anyone 10.
LINE = Line.from_instance(
    Instance.from_rows([[60, 30, 70], [10] * 3], [(0, 1)], ["Wrap", "Seal"], ["Ana", "Ben", "Cai"])
)
ONE_EACH = add_rules(LINE, Sharing(1))
SHARING = add_rules(LINE, Sharing(2))


def test_a_long_task_that_holds_the_line_back_points_to_sharing(open_page):
    planner = open_page(ONE_EACH)
    planner.run()
    detail = planner.page.headline.detail.text()
    assert detail.startswith('The long task "Wrap" holds the line back.')
    assert detail.endswith('raise "People per station".')


def test_a_long_task_that_cannot_be_shared_does_not(open_page):
    planner = open_page(add_rules(ONE_EACH, TaskPeople(WRAP, 1)))
    planner.run()
    assert planner.page.headline.detail.text() == "No plan for these workers is faster."


def test_the_control_shares_stations_and_the_figures_count_people(qtbot, open_page):
    planner = open_page(ONE_EACH)
    qtbot.keyClick(planner.page.goal_bar.people, Qt.Key.Key_Up)
    assert planner.document.line == SHARING
    planner.run()
    # Two are busy all the time, and Cai for 10 of 20.
    assert (planner.figures, planner.standing) == (
        ["180", "20 s", "83.3%"],
        "✓ Proved best",
    )
    bar = planner.page.goal_bar
    enabled = [name for row, name in enumerate(METHODS) if bar.method.model().item(row).isEnabled()]
    assert enabled == ["auto"]
    assert "one person at each station" in bar.method.itemData(3, Qt.ItemDataRole.ToolTipRole)
    qtbot.keyClick(planner.page.goal_bar.people, Qt.Key.Key_Down)
    assert planner.standing == "✕ Breaks 1 rule"


def test_a_team_made_by_hand_is_one_undo_step_and_can_be_improved(open_page):
    plan = Plan.from_balance(SHARING, Balance((1, 0, 2), (0, 1)))
    planner = open_page(SHARING, plan)
    bars = planner.page.bars
    drag(bars, centre(bars, 2), centre(bars, 0))
    assert (planner.figures[1], planner.document.undo_stack.count()) == ("21 s", 1)
    planner.click(planner.page.run_bar.improve)
    planner.wait_for_the_end()
    assert planner.figures[1] == "20 s"


def test_a_target_between_whole_times_is_not_rounded_down_for_teams(open_page):
    line = Line.from_instance(Instance.from_rows([[5, 5, 5]]))
    planner = open_page(add_rules(line, Sharing(3)), goal="fewest", target=Decimal("2.5"))
    planner.run()
    assert planner.standing == "✓ 2 workers are enough"
    planner.choose(planner.page.goal_bar.goal, "reach")
    planner.type(planner.page.goal_bar.target, "1.6667")
    planner.run()
    assert planner.standing == "✓ The target is reached"
    planner.type(planner.page.goal_bar.target, "1.6666")
    planner.run()
    assert planner.page.notice.label.text().startswith("The target is out of reach.")


def test_stations_are_shared_as_needed_while_the_other_methods_keep_one_each(open_page):
    planner = open_page(LINE, options={"tabu": {"iterations": "50"}})
    planner.run()
    assert planner.balancing.plan.cycle_time == 20
    assert all(station.steps for station in planner.balancing.plan.stations)
    planner.choose(planner.page.goal_bar.method, "tabu")
    planner.run()
    assert (planner.balancing.plan.cycle_time, planner.balancing.plan.is_shared) == (30, False)


def test_a_target_below_the_longest_task_points_to_sharing(open_page):
    planner = open_page(ONE_EACH, goal="reach", target=Decimal(25))
    planner.run()
    assert planner.page.notice.label.text().endswith('raise "People per station".')
