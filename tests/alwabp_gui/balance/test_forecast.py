from dataclasses import replace
from datetime import time
from decimal import Decimal

import pytest

from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.forecasting.output import likely_text, range_text
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.people import WorkingDay
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets.counts import MADE, CountsDialog
from alwabp_gui.widgets.plan_view.scene import Spot
from solver import Balance, Instance
from tests.support import paced
from tests.support.plans import LABEL, SEAL, box_line, box_plan, with_task

SIX_HOURS = WorkingDay(time(8), Decimal(6))


def with_coach(planner, position):
    centre = planner.document.centre
    people = list(centre.people)
    people[position] = replace(people[position], role="coach")
    planner.document.edit("Role", replace(centre, people=tuple(people)))
    return people[position].id


def test_estimates_give_a_range_below_what_the_cycle_time_says(open_page):
    planner = open_page(paced.paced_line())
    planner.run()
    plan = planner.balancing.plan
    output = forecast_of(planner.document.centre).per_hour(plan)
    assert output.low < output.likely < 3600 / plan.cycle_time
    assert planner.figures[0] == likely_text(output) == "≈110"
    assert f"({range_text(output)})" in planner.page.headline.captions[0].text()
    assert planner.standing == "✓ Proved best, on estimated times"


def test_a_demand_asks_for_the_working_day_once_and_is_met_at_the_low_end(open_page, dialogs):
    planner = open_page(
        paced.paced_line(), goal="fewest", target=Decimal(380), target_kind="demand"
    )
    dialogs.expect(lambda day: day.accept())
    planner.run()
    planner.run()
    assert dialogs.seen == ["The working day"]
    assert forecast_of(planner.document.centre).per_day(planner.balancing.plan).low >= 380
    assert planner.standing.endswith("even at the low end")


def test_an_allowance_lowers_the_output(open_page, dialogs):
    planner = open_page(box_line(), box_plan(box_line()), day=SIX_HOURS)
    assert planner.figures[:2] == ["600", "3600"]
    dialogs.expect(lambda day: (day.allowance.setValue(20), day.accept()))
    planner.page.run_bar.forecast.menu().actions()[0].trigger()
    planner.wait(lambda: planner.figures[:2] == ["500", "3000"])


@pytest.mark.parametrize(("answer", "kept"), [("Go Back", []), ("Accept", [36])])
def test_an_odd_count_is_queried_and_a_usual_one_is_not(open_page, dialogs, answer, kept):
    planner = open_page(box_line(), box_plan(box_line()), day=SIX_HOURS)
    dialog = CountsDialog(planner.document, planner.page)
    dialog.show()
    dialog.table.cells.setData(dialog.table.cells.index(1, MADE), "3400")
    planner.wait(lambda: planner.document.centre.counts)
    dialogs.expect(answer)
    dialog.table.cells.setData(dialog.table.cells.index(0, MADE), "36")
    planner.wait(
        lambda: dialogs.seen and dialog.table.cells.cell(0, MADE).text == "".join(map(str, kept))
    )
    planner.wait(lambda: [count.units for count in planner.document.centre.counts] == [3400, *kept])
    assert "36 units, where the forecast was about" in dialogs.seen[0]


def test_times_that_contradict_a_typed_standard_are_said(open_page):
    line = paced.paced_line()
    usual = {(t.id, w): t.times[w] for t in line.tasks for w in t.times if w != paced.C}
    line = edits.set_times(
        line,
        usual
        | {
            (paced.FOLD, paced.A): 3 * usual[paced.FOLD, paced.A],
            (paced.FOLD, paced.B): 3 * usual[paced.FOLD, paced.B],
        },
    )
    planner = open_page(line, Plan.from_balance(line, Balance.of(range(3), range(3))))
    assert 'for "Fold", not the 20 s that was typed' in planner.page.timing.label.text()
    assert planner.document.line.task(paced.FOLD).standard == 20


@pytest.mark.parametrize(
    ("goal", "target", "is_used"),
    [("fastest", None, False), ("fewest", Decimal(10), False), ("fewest", Decimal(5), True)],
)
def test_a_coach_only_fills_in(open_page, goal, target, is_used):
    line = Line.from_instance(Instance.from_rows([[1, 10, 10], [1, 10, 10]]))
    planner = open_page(line, goal=goal, target=target)
    coach = with_coach(planner, 0)
    planner.run()
    assert (coach in planner.balancing.plan.crew) == is_used


def test_the_bars_say_how_often_a_task_is_done(open_page):
    line = with_task(with_task(box_line(), SEAL, once_per=3), LABEL, skipped_by=("Plain",))
    planner = open_page(replace(line, variants=("Gift", "Plain")))
    centre = planner.document.centre
    planner.document.edit("Mix", centre.with_job(replace(centre.job(), is_mixed=True)))
    planner.run()
    scene, plan = planner.page.bars.chart.scene, planner.balancing.plan
    assert scene.caption().endswith("mixed: Gift 50%, Plain 50%")
    assert "3 s, once per 3: 1 s a unit" in scene.describe(Spot(plan.station_of[SEAL], SEAL))
    assert scene.frequency(LABEL) == "50% of units"
    planner.choose(planner.page.goal_bar.variant, "Plain")
    planner.run()
    assert LABEL not in planner.balancing.plan.station_of
