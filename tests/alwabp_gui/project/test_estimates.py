import random
from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from alwabp_gui.project.file import decode_project, encode_project
from alwabp_gui.project.importing.merge import line_table, merge
from alwabp_gui.project.jobs import edits, stopwatch
from alwabp_gui.project.jobs import estimate_edits as estimates
from alwabp_gui.project.jobs.estimates import refreshed
from alwabp_gui.project.jobs.line import Lap, Reading
from alwabp_gui.project.jobs.paces import derived_pace, parse_pace
from solver import InputError
from tests.support import plans
from tests.support.centres import centre_of
from tests.support.paced import FILL, FOLD, SEAL, A, B, C, paced_line, table

DAY = date(2030, 3, 4)


def test_estimates_follow_the_standard_and_the_pace_but_measured_times_do_not():
    line = edits.set_times(paced_line(), {(FILL, A): Decimal(80)})
    line = estimates.set_paces(estimates.set_standards(line, {FOLD: Decimal(30)}), {A: Decimal(50)})
    assert table(line) == [[60, 24, 30], [80, 32, 40], [20, None, 10]]
    assert [line.is_estimate(task, A) for task in (FOLD, FILL)] == [True, False]


def test_a_time_of_someone_without_a_pace_corrects_their_other_estimates():
    line = edits.set_times(paced_line(), {(FOLD, C): Decimal(40)})
    fold, fill, seal = (row[2] for row in table(line))
    assert (fold, 60 < fill < 80, 15 < seal < 20) == (40, True, True)  # not all the way on one time
    assert 50 < derived_pace(line, C) < 67
    assert estimates.clear_times(line, [(FOLD, C)]) == paced_line()


def test_clearing_uncovers_the_skill_and_then_the_pace():
    line = estimates.set_skills(paced_line(), {(FOLD, A): Decimal(50)})
    line = estimates.clear_times(edits.set_times(line, {(FOLD, A): Decimal(7)}), [(FOLD, A)])
    assert line.task(FOLD).times[A] == 40
    assert estimates.clear_times(line, [(FOLD, A)]) == paced_line()


def test_neither_a_standard_nor_a_pace_makes_anyone_able():
    full = plans.box_line()
    line = estimates.set_standards(full, {plans.FOLD: Decimal(5)})
    assert table(estimates.set_paces(line, {plans.CAI: Decimal(90)})) == table(full)


def test_a_new_task_waits_for_a_standard_or_one_measured_time():
    line = paced_line()
    task, line = line.next_id, edits.add_tasks(line)
    assert table(line)[3] == [None] * 3
    assert table(estimates.set_standards(line, {task: Decimal(8)}))[3] == [10, Decimal("6.4"), 8]
    assert table(edits.set_times(line, {(task, A): Decimal(25)}))[3] == [25, 16, 20]


@pytest.mark.parametrize("typed", ["0", "-80", "0.8", "4000", "fast", "8 0", "1e2", "nan"])
def test_an_absurd_pace_is_refused(typed):
    with pytest.raises(InputError, match="pace"):
        parse_pace(typed)


def test_a_refused_pace_or_skill_names_its_place():
    with pytest.raises(InputError, match=r'^Worker "B": .*0%'):
        estimates.set_paces(paced_line(), {B: Decimal(0)})
    with pytest.raises(InputError, match=r'^Task "Fill", worker "C": .*900%'):
        estimates.set_skills(paced_line(), {(FILL, C): Decimal(900)})


def test_a_log_that_is_imported_twice_counts_once():
    log = {(FOLD, A): [Reading(DAY, Decimal(time)) for time in (30, 30, 36)]}
    table = line_table(estimates.add_readings(paced_line(), log))
    once = merge(paced_line(), table)
    assert (once.task(FOLD).measured, len(once.task(FOLD).readings[A])) == ({A: 30}, 3)
    assert merge(once, table) == once


@pytest.mark.parametrize(
    ("unit", "time"), [("s", "83.3"), ("min", "1.388"), ("ms", "83300"), ("h", "0.0231")]
)
def test_a_reading_is_in_the_unit_of_the_line(unit, time):
    assert str(stopwatch.in_unit(83.27, unit)) == time


@pytest.mark.parametrize(
    "damage",
    [
        lambda line: replace(line, workers=(replace(line.workers[0], pace=0), *line.workers[1:])),
        lambda line: plans.with_task(line, FOLD, standard=Decimal(-1)),
        lambda line: plans.with_task(line, FOLD, estimated=(A, 99)),
        lambda line: plans.with_task(line, FOLD, paces={A: Decimal("NaN")}),
        lambda line: plans.with_task(line, FOLD, readings={A: (Reading(DAY, Decimal(-1)),)}),
        lambda line: replace(line, laps=(Lap(SEAL, 99, DAY, Decimal(1)),)),
    ],
)
def test_a_file_with_impossible_figures_is_refused(damage):
    with pytest.raises(InputError, match="damaged"):
        decode_project(encode_project(centre_of(line=damage(paced_line()))))


def random_edit(line, dice):
    task, worker = dice.choice(line.tasks).id, dice.choice(line.workers).id
    cell, time = (task, worker), Decimal(dice.randrange(400)) / 10
    pace = dice.choice([None, Decimal(dice.randrange(30, 150))])
    edit, *arguments = dice.choice(
        [
            *[(edits.set_times, {cell: time})] * 4,
            (edits.set_times, {cell: None}),
            (estimates.clear_times, [cell]),
            (estimates.set_estimated, [cell]),
            *[(estimates.set_standards, {task: dice.choice([None, None, time])})] * 2,
            (estimates.set_paces, {worker: pace}),
            (estimates.set_skills, {cell: pace}),
            (estimates.add_readings, {cell: [Reading(DAY, time)]}),
            (estimates.set_readings, {cell: []}),
            (stopwatch.add_lap, cell, time, DAY),
            (stopwatch.accept,),
            (edits.add_tasks, 1, 0),
            (edits.add_workers, 1),
            (edits.move_workers, [worker], 1),
            (edits.delete_tasks, [task] * (len(line.tasks) > 3)),
            (edits.delete_workers, [worker] * (len(line.workers) > 3)),
        ]
    )
    return edit(line, *arguments)


@pytest.mark.parametrize("seed", range(6))
def test_after_any_edits_the_estimates_are_those_of_a_fresh_start(seed):
    dice, line = random.Random(seed), paced_line() if seed % 2 else plans.box_line()
    for _ in range(150):
        line = random_edit(line, dice)
        bare = tuple(replace(task, times=dict(task.measured)) for task in line.tasks)
        assert table(line) == table(refreshed(replace(line, tasks=bare)))
        assert decode_project(encode_project(centre_of(line=line))).line() == line
