from dataclasses import replace
from datetime import time
from decimal import Decimal

import pytest

from alwabp_gui.project.development import development_of
from alwabp_gui.project.editing.people import with_people
from alwabp_gui.project.jobs.edits import with_field
from alwabp_gui.project.jobs.estimate_edits import add_readings
from alwabp_gui.project.jobs.line import Reading
from alwabp_gui.project.people import Appointment
from alwabp_gui.reports.development import DevelopmentForm
from alwabp_gui.reports.painting import pages_of
from tests.support.orders import KIT, LAMP, day, two_jobs, with_person
from tests.support.sheets import crewed_week, planned_project, published, text_of

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.fixture
def centre():
    """Worker A has steps 1 to 6 of the kit for two days, and then steps 7 to 12 of the lamp."""
    visit = Appointment(day(0), time(9), time(10, 30), note="therapy")
    made = with_person(two_jobs(), 1, goals=(LAMP + 7, LAMP + 1), appointments=(visit,))
    line = with_field(made.line(KIT), "needs", {KIT + 1: ("counting",), KIT + 2: ("counting",)})
    made = made.with_line(KIT, line)
    usual, swapped = {KIT: (1, 2), LAMP: (3, 4)}, {KIT: (4, 2), LAMP: (3, 1)}
    made = published(made, crewed_week(made, [usual, usual, swapped]))
    made = made.with_week(crewed_week(made, [swapped], day(7)))  # a draft is no record
    times = {-30: (40,), -9: (29, 30, 90), 2: (24,), 50: (9,)}
    readings = [Reading(day(at), Decimal(each)) for at, taken in times.items() for each in taken]
    return made.with_line(KIT, add_readings(made.line(KIT), {(KIT + 3, 1): readings}))


def record_of(centre, first=0, last=20, today=20):
    return development_of(centre, centre.person(1), day(first), day(last), day(today))


def test_the_record_spans_jobs_and_leaves_out_appointments_and_drafts(centre):
    record = record_of(centre)
    assert (record.days, record.by_job) == (3, {KIT: 6 + 6 - 1.5, LAMP: 6})
    assert record.by_kind == pytest.approx({"counting": 10.5 / 3, "": 7 + 6})
    learned = [(skill.task.id, skill.learned) for skill in record.new]
    assert learned == [(LAMP + step, day(2)) for step in range(7, 13)]
    assert [(s.task.id, s.is_known) for s in record.goals] == [(LAMP + 1, False), (LAMP + 7, True)]


def test_days_that_have_not_come_are_no_record(centre):
    record = record_of(centre, today=1)
    assert (record.days, record.new, record.timed) == (2, [], [])
    assert not any(goal.is_known for goal in record.goals)


def test_pace_compares_the_last_timing_before_the_span_with_the_last_in_it(centre):
    [skill] = record_of(centre).timed
    assert skill.timings == [Reading(day(-9), 30), Reading(day(2), 24)]


def test_a_task_is_still_being_learned_until_it_has_had_the_weeks_practice(centre):
    week = centre.weeks[0]
    centre = centre.with_week(replace(week, settings=replace(week.settings, learn_after=2)))
    assert [skill.learned for skill in record_of(centre).new] == [None] * 6


def test_someone_who_has_left_keeps_their_record(centre):
    left = with_people(centre, [replace(centre.person(1), left=day(10))])
    assert record_of(left).by_job == record_of(centre).by_job and record_of(left).timed


def test_the_report_is_printed_for_one_or_all_workers_and_exported(centre):
    form = DevelopmentForm(with_person(centre, 1, lacks=("lifting",)), "name", 1, day(20))
    text = text_of(pages_of(form.sections(centre.pictures), "A4", ""))
    assert "3 days of work" in text and "Step 1 Not yet" in text and "The coach's words" in text
    assert "therapy" not in text and "lifting" not in text
    form.person.setCurrentIndex(0)
    names = [section.heading[0].text for section in form.sections(centre.pictures)]
    assert names == ["Worker A", "Worker B", "Worker C", "Worker D"]
    rows = {sheet.name: sheet.rows for sheet in form.sheets()}
    assert rows["Goals"][2] == ["Worker A", "Lamp", "Step 7", "2027-03-03", 1]
    assert rows["Pace"][1][-1] == "40% less time"  # 40 s, and then 24 s


@pytest.mark.parametrize("tasks", [20, 36, 100])
def test_a_busy_quarter_takes_two_pages_at_most(tasks):
    centre = planned_project(tasks, 3)
    centre, person = published(centre, centre.weeks[0]), centre.people[0].id
    readings = [Reading(day(0), Decimal(20)), Reading(day(9), Decimal(10))]
    timed = {(task.id, person): readings for task in centre.line().tasks[:30]}
    centre = centre.with_line(0, add_readings(centre.line(), timed))
    form = DevelopmentForm(centre, "name", person, day(20))
    printed = pages_of(form.sections(centre.pictures), "A4", "")
    assert len(printed) <= 2 and f"T{tasks:03}" in text_of(printed)
