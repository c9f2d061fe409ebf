from dataclasses import replace

import pytest

from alwabp_gui.project.jobs.edits import set_times
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import add_rules, set_people_per_station
from alwabp_gui.project.jobs.rules import Bar
from alwabp_gui.project.planning.dependence import Lesson, absences, estimated_times
from solver import Instance, Limits
from tests.support.lines import best_cycle_time, small_line
from tests.support.plans import ANA, BEN, CAI, FOLD, box_line
from tests.support.weeks import MONDAY


def by_worker(line):
    return {each.worker: each for each in absences(line, MONDAY, Limits(5, threads=1))}


@pytest.mark.parametrize("seed", range(16))
def test_each_absence_costs_what_brute_force_says_and_the_lessons_mend_it(seed):
    instance = small_line(seed, "many cannot" if seed % 2 else "chain")
    line = set_people_per_station(Line.from_instance(instance), 1)
    found = by_worker(line)
    assert found.pop(None).cycle_time == best_cycle_time(instance)
    for worker, absence in found.items():
        crew = [index for id, index in line.worker_index.items() if id != worker]
        assert absence.cycle_time == best_cycle_time(instance, crew)
        if absence.cycle_time is None:
            times, estimates = instance.times.copy(), estimated_times(instance)
            for task, learner in absence.lessons:
                cell = line.worker_index[learner], line.task_index[task]
                times[cell] = estimates[cell]
            taught = best_cycle_time(replace(instance, times=times), crew)
            assert taught is not None
            assert taught == absence.taught_cycle_time


def test_a_task_that_one_person_can_do_goes_to_a_learner_who_is_not_barred():
    line = add_rules(set_times(box_line(), {(FOLD, BEN): None}), Bar(FOLD, BEN))
    absence = by_worker(line)[ANA]
    assert (absence.cycle_time, absence.proved, absence.sole_tasks) == (None, True, (FOLD,))
    assert absence.lessons == (Lesson(FOLD, CAI),)


def test_one_lesson_mends_a_line_that_only_its_precedences_block():
    rows = [[1, None, 1], [None, 1, 1], [1, None, 1]]  # without the third, 1 would stand twice
    line = Line.from_instance(Instance.from_rows(rows, [(0, 1), (1, 2)]))
    absence = by_worker(line)[line.workers[2].id]
    assert (absence.cycle_time, absence.sole_tasks, len(absence.lessons)) == (None, (), 1)


def test_a_learner_is_estimated_at_their_usual_pace():
    instance = Instance.from_rows([[10, 30], [40, None]])  # the second takes 30 where 20 is usual
    assert estimated_times(instance).tolist() == [[10, 40], [30, 60]]


def test_no_lesson_is_for_someone_who_lacks_what_the_task_needs_or_for_a_coach():
    line = set_times(box_line(), {(FOLD, BEN): None})
    fold, *others = line.tasks
    line = replace(line, tasks=(replace(fold, ruled_out={CAI: None}), *others))
    assert by_worker(line)[ANA].lessons == (Lesson(FOLD, BEN),)
    workers = tuple(replace(worker, is_coach=worker.id == BEN) for worker in line.workers)
    found = by_worker(replace(line, workers=workers))
    assert BEN not in found and not found[ANA].lessons


def test_more_people_than_tasks_share_stations_so_that_each_of_them_counts():
    line = Line.from_instance(Instance.from_rows([[6] * 3]))
    assert [each.cycle_time for each in by_worker(line).values()] == [2, 3, 3, 3]
