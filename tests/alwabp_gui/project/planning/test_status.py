from dataclasses import replace

from alwabp_gui.project.jobs.edits import add_tasks, add_workers
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Strenuous
from alwabp_gui.project.planning.week_edits import adjust
from alwabp_gui.project.plans.check import State
from tests.support.plans import ANA, BEN, FILL, FOLD, box_line, box_plan, with_time
from tests.support.weeks import published, quick_week, review, week_of

LINE = box_line()
WEEK = week_of([box_plan(LINE)] * 2)


def states(week, line):
    return [verdict.state for verdict in review(week, line).verdicts]


def test_an_absence_outdates_its_period_and_a_change_to_the_line_all():
    assert review(WEEK, LINE).is_sound
    assert states(WEEK.with_absences([(BEN, 1)], True), LINE) == [State.VALID, State.OUTDATED]
    for line in (with_time(LINE, FILL, BEN, 9), add_workers(LINE)):
        assert states(WEEK, line) == [State.OUTDATED] * 2
        assert review(published(LINE, WEEK.plans), line).is_sound


def test_an_impossible_period_is_named_before_planning():
    problems = review(quick_week().with_absences([(ANA, 2), (BEN, 2)], True), LINE).problems
    assert [bool(problem) for problem in problems] == [False, False, True, False, False]
    assert all(name in problems[2] for name in ("Wednesday", "Fold", "Ana", "Ben"))


def test_a_task_that_nobody_can_do_blocks_every_period_even_beside_a_locked_one():
    week = WEEK.with_period(0, replace(WEEK.periods[0], locked=True))
    assert "Task 5" in review(week, add_tasks(LINE)).problems[1]


def test_limits_on_the_whole_week_are_checked_after_changes_by_hand():
    slower = adjust(WEEK, 0, box_plan(LINE, (0, 0, 1, 2)), LINE)  # Ana 4 + 5: 15 against 12
    found = review(slower, LINE)
    assert found.is_sound
    assert found.notes == ("The week is 25% slower than its fastest plans, not 10%.",)
    settings = replace(WEEK.settings, slowdown=25, period_slowdown=49)
    [note] = review(replace(slower, settings=settings), LINE).notes
    assert note == "More than 49% slower than the fastest plan: Monday."
    [fault] = review(WEEK, add_rules(LINE, Strenuous(FOLD, 1))).faults
    assert fault == '"Ana" does "Fold" in 2 periods; the cap is 1.'
