from dataclasses import replace
from datetime import timedelta

import pytest

from alwabp_gui.project.file import decode_project, encode_project
from alwabp_gui.project.jobs.edits import delete_tasks, delete_workers, rename_workers
from alwabp_gui.project.people import Pattern
from alwabp_gui.project.weeks.period import JobPeriod, Pair
from alwabp_gui.project.weeks.week import JobSchedule
from solver import InputError
from tests.support.centres import centre_of
from tests.support.plans import ANA, BEN, FOLD, box_line, box_plan
from tests.support.weeks import MONDAY, published, week_of


def test_a_period_is_named_after_its_day_unless_it_has_a_name():
    assert JobPeriod(MONDAY).title == "Monday"
    assert JobPeriod(MONDAY + timedelta(2), "afternoon").title == "Wednesday afternoon"
    assert JobPeriod(MONDAY, name="Early shift").title == "Early shift"


def test_half_a_day_away_misses_that_half_and_the_whole_day():
    pattern = Pattern(mornings=(0,))
    missed = [pattern.misses(MONDAY, part) for part in ("morning", "afternoon", "day")]
    assert missed == [True, False, True]
    assert not pattern.misses(MONDAY + timedelta(1), "day")


def test_a_draft_follows_the_line_and_a_published_week_does_not():
    line = box_line()
    draft, record = week_of([box_plan(line)]), published(line, [box_plan(line)])
    later = replace(delete_workers(rename_workers(line, {ANA: "Anne"}), [BEN]), unit="min")
    assert [worker.name for worker in draft.shown(later).workers] == ["Anne", "Cai", "Ben"]
    assert [worker.name for worker in record.shown(later).workers] == ["Ana", "Ben", "Cai"]
    assert record.shown(later).plans[0].stations[0].name == "Ana"
    assert record.shown(later).unit == "s"


def test_weeks_come_back_from_a_file_though_their_workers_and_tasks_are_gone():
    line = box_line()
    schedule = JobSchedule((published(line, [box_plan(line)]),), (Pair(ANA, FOLD),))
    project = centre_of(line=delete_tasks(delete_workers(line, [ANA]), [FOLD]), schedule=schedule)
    assert decode_project(encode_project(project)) == project


@pytest.mark.parametrize(
    ("good", "bad", "cause"),
    [
        (b'"start": "2100-01-04"', b'"start": "2100-01-03"', "starts on a Monday"),
        (b'"day": "2100-01-04"', b'"day": "2100-02-04"', "outside the week"),
        (b"2100-01-11", b"2100-01-04", "repeated or out of order"),
        (b'"slowdown": 10', b'"slowdown": -1', "allowed slowdown"),
        (b'"seconds": 30.0', b'"seconds": 0', "time limit"),
        (b'"base_cycle": "6"', b'"base_cycle": "NaN"', "not a cycle time"),
    ],
)
def test_a_damaged_week_is_refused_with_its_cause(good, bad, cause):
    line = box_line()
    weeks = tuple(week_of([box_plan(line)], later) for later in range(2))
    content = encode_project(centre_of(line=line, schedule=JobSchedule(weeks)))
    with pytest.raises(InputError, match=cause):
        decode_project(content.replace(good, bad))
