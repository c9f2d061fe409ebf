from dataclasses import replace
from datetime import timedelta

from alwabp_gui.project.jobs.edits import delete_workers
from alwabp_gui.project.planning import history
from alwabp_gui.project.weeks.period import Pair
from alwabp_gui.project.weeks.practice import practice_of
from alwabp_gui.project.weeks.week import JobSchedule
from tests.support.plans import ANA, BEN, CAI, FILL, FOLD, LABEL, SEAL, box_line, box_plan
from tests.support.weeks import MONDAY, published, quick_week, week_of

LINE = box_line()
USUAL, BEN_LABELS = box_plan(LINE), box_plan(LINE, (0, 1, 1, 2))
WEEKS = (published(LINE, [USUAL] * 2), published(LINE, [BEN_LABELS], 2))


def value(values, worker, task):
    return values[LINE.worker_index[worker], LINE.task_index[task]]


def test_a_pair_is_worth_more_the_longer_it_has_waited_and_a_goal_most():
    values = history.pair_values(LINE, JobSchedule(WEEKS, goals=(Pair(BEN, FILL),)), quick_week(3))
    ranked = [(BEN, LABEL), (ANA, LABEL), (CAI, LABEL), (BEN, FILL)]
    assert [value(values, *pair) for pair in ranked] == [1, 3, 55, 1 + 100 * 55]  # 30 x 11 / 6 new


def test_drafts_later_weeks_and_a_switched_off_history_leave_all_pairs_equal():
    for schedule, week in (
        (JobSchedule((week_of([USUAL]),)), quick_week(1)),
        (JobSchedule(WEEKS), quick_week(-1)),
        (JobSchedule(WEEKS), quick_week(3, use_history=False)),
    ):
        assert (history.pair_values(LINE, schedule, week) == 1).all()


def test_the_history_and_goals_of_a_leaver_are_harmless():
    schedule = JobSchedule(WEEKS, goals=(Pair(BEN, FILL), Pair(ANA, 99)))
    values = history.pair_values(delete_workers(LINE, [BEN]), schedule, quick_week(3))
    assert values.tolist() == [[1, 52, 3, 52], [52, 52, 52, 1]]  # 30 x 7 / 4 new


def test_practice_grows_with_the_weeks():
    practice = practice_of(WEEKS)
    assert practice[Pair(ANA, FOLD)] == (3, MONDAY + timedelta(14))
    assert Pair(ANA, SEAL) not in practice


def test_days_that_have_not_come_are_not_practised():
    assert practice_of(WEEKS, MONDAY)[Pair(ANA, FOLD)] == (1, MONDAY)


def test_where_few_may_learn_at_once_the_one_who_learned_least_goes_first():
    week = quick_week(3)
    week = week.with_period(0, replace(week.periods[0], max_learners=1))
    values = history.pair_values(LINE, JobSchedule(WEEKS, learned_elsewhere={BEN: 9}), week)
    assert value(values, CAI, FILL) == 5 * value(values, BEN, SEAL)
