from dataclasses import replace
from datetime import time, timedelta
from decimal import Decimal

import pytest

from alwabp_gui.project.editing.weeks import new_week, put_on_job
from alwabp_gui.project.forecasting.periods import covers
from alwabp_gui.project.jobs.edits import set_times
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import BenchLimit, Sharing, Strenuous
from alwabp_gui.project.people import Appointment
from alwabp_gui.project.planning.running import Planner
from alwabp_gui.project.scheduling.across_jobs import learner_limit, learners
from alwabp_gui.project.scheduling.planner import CentrePlanner
from alwabp_gui.project.scheduling.remedies import disturbed, remedies
from alwabp_gui.project.scheduling.status import (
    double_bookings,
    planned_people,
    stale_periods,
    without_work,
)
from alwabp_gui.project.scheduling.storing import publish, take_plans
from alwabp_gui.project.staffing.outlook import outlook
from alwabp_gui.project.staffing.states import week_orders
from solver import Control, InputError
from tests.support.orders import COACH, KIT, LAMP, MONDAY, day, two_jobs, with_person

THURSDAY = 3


def quick(centre, **settings):
    week = new_week(centre, MONDAY)
    return replace(week, settings=replace(week.settings, seconds=1.0, **settings))


def plans(week, index):
    return {job: shift.plan for job, shift in week.periods[index].shifts.items()}


@pytest.fixture(scope="module")
def centre():
    """Six workers make 3,000 units in the week, of which 2,400 are ordered."""
    centre = two_jobs((KIT, 1200, 4), (LAMP, 1200, 4), workers=6)
    return publish(centre, CentrePlanner(centre, MONDAY).plan(quick(centre)))


def test_the_week_meets_the_orders_and_gives_everyone_one_place(centre):
    week = centre.week(MONDAY)
    assert [state.verdict for state in week_orders(centre, week, MONDAY)] == ["on_time"] * 2
    assert not (stale_periods(centre, week) or double_bookings(centre, week))
    assert sorted(planned_people(week.periods[0])) == [1, 2, 3, 4, 5, 6]
    shifts = [shift for period in week.periods for shift in period.shifts.values()]
    assert all(shift.promised and shift.briefing and not shift.start_plan for shift in shifts)


def test_only_a_job_in_which_something_gave_way_is_planned_again(centre, monkeypatch):
    notes, plan = [("gave way",), (), ()], Planner.plan
    monkeypatch.setattr(Planner, "plan", lambda *asked: replace(plan(*asked), notes=notes.pop(0)))
    centre = centre.without_week(MONDAY)
    week = CentrePlanner(centre, MONDAY).plan(quick(centre))
    assert not notes
    assert [outcome.notes for outcome in week.jobs.values()] == [(), ()]


def test_a_sick_call_changes_only_its_day(centre):
    week = centre.week(MONDAY).with_absences([(1, 1)], True)
    assert stale_periods(centre, week) == {1}
    mended = CentrePlanner(centre, MONDAY).replan(week)
    assert [plans(mended, at) == plans(week, at) for at in range(5)] == [1, 0, 1, 1, 1]
    assert not stale_periods(centre, mended)
    job = week.periods[1].job_of[1]
    assert set() < set(disturbed(week, mended)) <= set(plans(week, 1)[job].crew) - {1}


def test_whoever_is_back_gets_work_and_nobody_else_changes_job():
    centre = two_jobs((KIT, 1000, 4), (LAMP, 1000, 4), workers=5)
    week = CentrePlanner(centre, MONDAY).plan(quick(centre).with_absences([(2, 1)], True))
    centre = publish(centre, week)
    back = centre.week(MONDAY).with_absences([(2, 1)], False)
    mended = CentrePlanner(centre, MONDAY).replan(back)
    assert without_work(centre, back.periods[1]) == [2]
    assert without_work(centre, mended.periods[1]) == []
    assert back.periods[1].job_of.items() <= mended.periods[1].job_of.items()
    assert not any(shift.tied for shift in mended.periods[1].shifts.values())


def test_a_coach_who_steps_in_disturbs_nobody_and_costs_nothing(centre):
    week = centre.week(MONDAY).with_absences([(1, 1)], True)
    least, *_, coach = remedies(CentrePlanner(centre, day(1)), week, 1)
    assert (least.kind, coach.kind) == ("least_change", "coach")
    assert sum(least.units.values()) < 0
    assert COACH in planned_people(coach.week.periods[1])
    assert COACH not in planned_people(least.week.periods[1])
    assert (coach.disturbed, sum(coach.units.values())) == ((), 0)


def test_the_learners_of_all_jobs_together_keep_to_the_limit(centre):
    later = replace(
        quick(two_jobs(), max_learners=1), start=day(7), periods=new_week(centre, day(7)).periods
    )
    centre = replace(centre, orders=())
    week = CentrePlanner(centre, day(7)).plan(later)
    assert week.running_jobs == (KIT, LAMP)
    newly_placed = sum(
        (person, job) not in {(w, j) for p in centre.weeks[0].periods for w, j in p.job_of.items()}
        for person, job in week.periods[0].job_of.items()
    )
    first, *rest = learners(centre, week, week.running_jobs)
    assert first <= max(1, newly_placed) and max(rest) == 1


def test_the_limit_on_learners_goes_by_the_coaches_present():
    centre = two_jobs(workers=7)
    week = quick(centre).with_absences([(COACH, 1)], True)
    assert [learner_limit(centre, week, period) for period in week.periods[:2]] == [4, 0]
    uncoached = with_person(centre, COACH, role="worker")
    assert learner_limit(uncoached, week, week.periods[0]) == 3


def test_a_cap_on_strenuous_days_holds_across_jobs():
    centre = two_jobs(workers=6)
    for job in (KIT, LAMP):
        centre = centre.with_line(job, add_rules(centre.line(job), Strenuous(job + 1, 2)))
    week = quick(centre)
    for person in range(1, 7):
        for index in range(5):
            week = put_on_job(week, [(person, index)], (KIT, LAMP)[(person + index) % 2])
    week = CentrePlanner(centre, MONDAY).plan(week)
    heavy = [w for p in week.periods for j, s in p.shifts.items() for w, t in s.pairs if t == j + 1]
    assert len(heavy) >= 10 and max(map(heavy.count, heavy)) == 2


def test_days_that_are_over_make_nothing_for_the_orders():
    centre = two_jobs((KIT, 500, 4))
    week = CentrePlanner(centre, day(THURSDAY)).plan(quick(centre))
    assert [bool(period.shifts) for period in week.periods] == [False] * 3 + [True] * 2


def test_stop_keeps_the_first_valid_week():
    centre, control = two_jobs((KIT, 1000, 4), (LAMP, 800, 4)), Control()
    week = CentrePlanner(centre, MONDAY, control, lambda _: control.stop()).plan(quick(centre))
    assert week.has_plans and not stale_periods(centre, week)


def test_attendance_ticked_during_the_run_stays(centre):
    planned = centre.week(MONDAY)
    now = quick(two_jobs()).with_absences([(3, 2)], True)
    assert stale_periods(centre, take_plans(now, planned)) == {2}
    with pytest.raises(InputError, match="days have changed"):
        take_plans(replace(now, periods=now.periods[1:]), planned)


def test_one_coach_covers_one_appointment_at_a_time(centre):
    period = centre.week(MONDAY).periods[0]
    stations = [s for shift in period.shifts.values() for s in shift.plan.stations]
    first, second = [station.worker for station in stations if not station.partners][:2]
    for person, start in ((first, time(9)), (second, time(10))):
        visit = Appointment(MONDAY, start, time(11), note="Therapy")
        centre = with_person(centre, person, appointments=(visit,))
    words = [(cover.person, cover.words(centre)) for cover in covers(centre, period)]
    assert words == [(first, "Coach A stands in."), (second, "The line waits.")]


def test_somebody_whom_planning_left_out_outdates_no_day():
    centre = two_jobs((KIT, 500, 4), (LAMP, 500, 4), workers=5)
    for job in (KIT, LAMP):
        centre = centre.with_line(job, add_rules(centre.line(job), Sharing(1), BenchLimit(2)))
    week = CentrePlanner(centre, MONDAY).plan(quick(centre))
    assert any(without_work(centre, period) for period in week.periods)
    assert stale_periods(centre, week) == set()


def test_a_locked_day_is_mended_only_when_one_of_its_people_is_away(centre):
    week, planner = centre.week(MONDAY), CentrePlanner(centre, MONDAY)
    job = week.periods[1].job_of[1]
    locked = replace(week.periods[1].shifts[job], locked=True)
    week = week.with_period(1, week.periods[1].with_shift(job, locked))
    assert 1 not in plans(planner.replan(week.with_absences([(1, 1)], True)), 1)[job].crew
    retimed = centre.with_line(
        job, set_times(centre.line(job), {locked.plan.pairs[0][::-1]: Decimal(19)})
    )
    with pytest.raises(InputError, match="locked"):
        CentrePlanner(retimed, MONDAY).replan(replace(week, periods=week.periods[1:2]))


def test_a_week_far_ahead_is_not_excused_by_weeks_that_nobody_planned():
    centre, today = two_jobs((KIT, 5000, 4)), MONDAY - timedelta(weeks=8)
    centre = replace(centre, orders=(replace(centre.orders[0], entered=today),))
    week = CentrePlanner(centre, today).plan(quick(centre))
    assert [state.verdict for state in outlook(centre, today, week).orders.values()] == ["late"]


def test_a_tie_keeps_a_finished_job_running_for_nobody_else():
    centre = two_jobs((KIT, 100, 4), (LAMP, 9000, 60), workers=6)
    week = put_on_job(quick(centre), [(1, index) for index in range(5)], KIT)
    week = CentrePlanner(centre, MONDAY).plan(week)
    assert [period.shifts[KIT].plan.crew for period in week.periods[2:]] == [(1,)] * 3
