"""Moves and new tasks, as the board and the paper get them."""

import random
from dataclasses import replace

import pytest

from alwabp_gui.project.file import decode_project, encode_project
from alwabp_gui.project.jobs.edits import rename_tasks
from alwabp_gui.project.planning.history import week_moves, week_new_pairs
from alwabp_gui.project.planning.request import judged
from alwabp_gui.project.planning.week_edits import adjust, publish, with_briefings
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks.period import Move, Pair
from alwabp_gui.project.weeks.week import JobSchedule
from solver import Balance
from solver.model.changeover import changeovers
from solver.rules.periods.learning import lessons
from tests.support.centres import centre_of
from tests.support.plans import ANA, BEN, CAI, FILL, FOLD, LABEL, SEAL, box_line, box_plan
from tests.support.weeks import published, week_of

LINE = box_line()
USUAL, BEN_LABELS = box_plan(LINE), box_plan(LINE, (0, 1, 1, 2))
WITHOUT_BEN = Plan.from_balance(LINE, Balance((0, 2), (0, 0, 0, 1), benches=(0, 2)))


def stored(schedule, week):
    return schedule.with_week(with_briefings(schedule, week))


def test_monday_follows_the_last_published_period_and_a_gap_is_skipped():
    week = week_of([USUAL, USUAL, BEN_LABELS], 2)
    week = week.with_period(1, week.periods[1].unplanned())
    earlier = published(LINE, [USUAL, BEN_LABELS]), week_of([WITHOUT_BEN], 1)
    assert week_moves(JobSchedule(earlier), week) == [
        (Move(LABEL, "Label", 2, 1),),
        (),
        (Move(LABEL, "Label", 1, 2),),
    ]


def test_an_empty_bench_keeps_the_numbers_of_the_others():
    week = week_of([USUAL, WITHOUT_BEN]).shown(LINE)
    assert week_moves(JobSchedule(), week)[1] == (Move(FILL, "Fill", 2, 1),)
    assert week.plans[1].benches == (1, 3)


def test_a_task_is_new_until_it_has_been_practised_enough_across_weeks():
    last, week = published(LINE, [USUAL, BEN_LABELS]), week_of([BEN_LABELS] * 3, 1, learn_after=3)
    learning = {Pair(BEN, LABEL)}
    assert week_new_pairs(JobSchedule((last,)), week) == [learning, learning, set()]
    assert not any(week_new_pairs(JobSchedule((last,), known=tuple(learning)), week))


def test_without_history_only_those_who_have_no_marks_know_their_first_tasks():
    schedule = JobSchedule(known=(Pair(ANA, FOLD),))
    assert week_new_pairs(JobSchedule(), week_of([USUAL])) == [set()]
    assert week_new_pairs(schedule, week_of([USUAL])) == [{Pair(ANA, LABEL)}]


def test_a_published_week_prints_the_same_whatever_changes_around_it():
    first = published(LINE, [USUAL])
    schedule = stored(stored(JobSchedule(), first), published(LINE, [BEN_LABELS], 1))
    week = schedule.weeks[1]
    changed = JobSchedule((week,), known=(Pair(BEN, LABEL),))
    project = centre_of(line=rename_tasks(LINE, {LABEL: "Tag"}), schedule=changed)
    project = decode_project(encode_project(project))
    [kept] = project.schedule().weeks
    assert week_moves(project.schedule(), kept)[0] == (Move(LABEL, "Label", 1, 2),)
    assert week_new_pairs(project.schedule(), kept)[0] == {Pair(BEN, LABEL)}
    [draft] = stored(changed, replace(week, published=False)).weeks
    assert draft.periods[0].briefing is None


def test_changing_a_published_plan_renews_the_briefings_from_there_on():
    schedule = stored(JobSchedule(), published(LINE, [USUAL, BEN_LABELS, USUAL, USUAL]))
    schedule = replace(schedule, known=(Pair(BEN, LABEL),))
    [week] = stored(schedule, adjust(schedule.weeks[0], 2, BEN_LABELS, LINE)).weeks
    assert [len(period.briefing.moves) for period in week.periods] == [0, 1, 0, 1]
    assert week.periods[1].briefing.new_pairs == (Pair(BEN, LABEL),)


@pytest.mark.parametrize("seed", range(30))
def test_the_board_marks_what_the_solver_counts(seed):
    rng = random.Random(seed)

    def plan():
        teams = rng.choice([[[0], [1], [2]], [[1], [0], [2]], [[0, 1], [2]], [[1], [2]]])
        stations = [0, *sorted(rng.randrange(len(teams)) for _ in range(3))]
        benches = sorted(rng.sample(range(3), len(teams)))
        return Plan.from_balance(LINE, Balance.of_teams(teams, stations, benches))

    pairs = [Pair(worker, task) for worker in (ANA, BEN, CAI) for task in (FILL, LABEL, SEAL)]
    schedule = JobSchedule(known=tuple(rng.sample(pairs, rng.randrange(3))))
    for earlier in range(rng.randrange(3)):
        schedule = stored(schedule, publish(week_of([plan(), plan()], earlier), LINE))
    week = week_of([plan() for _ in range(4)], 3, learn_after=rng.randint(1, 3))
    asked = judged(LINE, schedule, week)
    request, rotation = asked.request, asked.unchanged
    assert week_new_pairs(schedule, week) == [
        {Pair(LINE.workers[w].id, LINE.tasks[t].id) for w, t in each}
        for each in lessons(request, rotation)
    ]
    assert [sorted(move.task for move in moves) for moves in week_moves(schedule, week)] == [
        [LINE.tasks[task].id for task in each.moved] for each in changeovers(request, rotation)
    ]
