from dataclasses import replace
from datetime import date, time
from decimal import Decimal

import pytest

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing import jobs
from alwabp_gui.project.editing.people import hire, with_people
from alwabp_gui.project.file import decode_project, encode_project
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.estimate_edits import set_paces, set_standards
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Pin
from alwabp_gui.project.jobs.variants import set_once_per, tick_variants
from alwabp_gui.project.orders import Order
from alwabp_gui.project.people import Break, Person, WorkingDay
from alwabp_gui.project.plans.check import State, check_plan, is_proof_current
from alwabp_gui.project.plans.plan import Plan
from solver import InputError, solve
from tests.support.plans import ANA, BEN, CAI, FILL, FOLD, LABEL, SEAL, box_line, box_plan

TODAY = date(2100, 1, 4)


def two_jobs():
    """The box line, and a job of one task of 20 s. Ana's pace is 50%."""
    centre = jobs.add_job(Centre.of(box_line(), title="Boxes"), "Bags")
    bags = centre.jobs[-1].id
    line = edits.add_tasks(centre.line(bags))
    line = set_paces(set_standards(line, {line.tasks[0].id: Decimal(20)}), {ANA: Decimal(50)})
    return centre.with_line(bags, line), bags


def changed(centre, person, **fields):
    return with_people(centre, [replace(centre.person(person), **fields)])


def test_a_new_job_is_estimated_from_the_paces_and_follows_them():
    centre, bags = two_jobs()
    assert [centre.job_name(job.id) for job in centre.jobs] == ["Boxes", "Bags"]
    assert centre.line(bags).tasks[0].times == {ANA: 40, BEN: 20, CAI: 20}
    assert changed(centre, ANA, pace=Decimal(80)).line(bags).tasks[0].times[ANA] == 25


def test_a_hire_or_a_changed_time_in_one_job_outdates_nothing_in_another():
    centre, bags = two_jobs()
    plan, line = box_plan(centre.line(0)), edits.add_workers(centre.line(bags))
    centre = centre.with_line(bags, edits.set_times(line, {(line.tasks[0].id, BEN): Decimal(7)}))
    assert len(centre.people) == 4
    assert is_proof_current(plan.stamp, centre.line(0))


def test_a_name_changes_in_every_job_and_stays_unique():
    centre, bags = two_jobs()
    centre = centre.with_line(bags, edits.rename_workers(centre.line(bags), {ANA: "Anne"}))
    assert centre.line(0).worker(ANA).name == "Anne"
    centre = hire(centre, [Person(0, "Dee")], [bags])
    with pytest.raises(InputError, match="already a worker"):
        centre.with_line(0, edits.rename_workers(centre.line(0), {ANA: "dee"}))


def test_a_new_column_is_the_person_of_that_name():
    centre, bags = two_jobs()
    centre = hire(centre, [Person(0, "Dee", Decimal(40))], [])
    dee, line = centre.people[-1].id, edits.add_workers(centre.line(bags))
    centre = centre.with_line(bags, edits.rename_workers(line, {line.workers[-1].id: "Dee"}))
    assert len(centre.people) == 4
    assert centre.line(bags).tasks[0].times[dee] == 50


def test_in_a_full_table_a_hire_with_a_pace_gets_estimates_and_one_without_waits():
    line = hire(Centre.of(box_line()), [Person(0, "Dee", Decimal(50)), Person(0, "Eli")]).line()
    dee, eli = (worker.id for worker in line.workers[-2:])
    assert all(dee in task.times and line.is_estimate(task.id, dee) for task in line.tasks)
    assert not any(task.is_open_to(eli) for task in line.tasks)


def test_a_leaver_is_hidden_and_comes_back_with_their_times():
    centre = Centre.of(box_line())
    gone = changed(centre, BEN, left=TODAY)
    assert BEN not in gone.line().worker_index
    gone = gone.with_line(0, edits.rename_tasks(gone.line(), {FOLD: "Crease"}))
    back = changed(decode_project(encode_project(gone)), BEN, left=None)
    assert [t.times for t in back.line().tasks] == [t.times for t in centre.line().tasks]


def test_a_need_closes_a_cell_once_and_lifting_it_brings_the_time_back():
    centre = Centre.of(edits.with_field(box_line(), "needs", {FOLD: ("lifting",)}))
    measured = centre.line().task(FOLD).times[ANA]
    limited = changed(centre, ANA, lacks=("lifting",))
    assert not limited.line().task(FOLD).is_open_to(ANA)
    assert changed(limited, ANA, lacks=()).line().task(FOLD).times[ANA] == measured
    overruled = limited.with_line(0, edits.set_times(limited.line(), {(FOLD, ANA): Decimal(9)}))
    assert changed(overruled, ANA, note="x").line().task(FOLD).times[ANA] == 9


def test_lifting_a_need_opens_no_cell_that_was_closed_anyway():
    line = edits.set_times(box_line(), {(FOLD, ANA): None})
    centre = Centre.of(edits.with_field(line, "needs", {FOLD: ("lifting",)}))
    centre = changed(changed(centre, ANA, lacks=("lifting",)), ANA, lacks=())
    assert not centre.line().task(FOLD).is_open_to(ANA)


def test_a_copy_has_tasks_of_its_own_with_the_same_links_and_rules():
    centre = jobs.copy_job(Centre.of(add_rules(box_line(), Pin(FOLD, ANA))), 0)
    first, copy = (centre.line(job.id) for job in centre.jobs)
    assert first.task_index.keys().isdisjoint(copy.task_index)
    assert (copy.arcs, copy.rules_on(TODAY)) == (first.arcs, first.rules_on(TODAY))
    assert decode_project(encode_project(centre)) == centre


def test_a_finished_job_comes_back_for_those_hired_since():
    centre, bags = two_jobs()
    centre = hire(jobs.set_job_state(centre, bags, "finished", TODAY), [Person(0, "Dee")], [])
    assert [job.id for job in centre.active_jobs] == [0]
    assert len(jobs.set_job_state(centre, bags, "active", TODAY).line(bags).tasks[0].times) == 4


def with_variants():
    centre = jobs.name_variants(Centre.of(box_line()), 0, ["Plain", "Gift"])
    line = tick_variants(centre.line(), {(SEAL, "Plain"): False})
    return centre.with_line(0, set_once_per(line, {LABEL: 4}))


def test_a_mix_scales_the_times_and_a_variant_drops_the_tasks_that_it_skips():
    line = with_variants().line()
    mixed, plain = line.as_run((("Plain", 3), ("Gift", 1))), line.as_run((("Plain", 1),))
    for task in (SEAL, LABEL):  # one unit in four has each
        assert mixed.task(task).times == {w: t / 4 for w, t in line.task(task).times.items()}
    assert SEAL not in plain.task_index
    first_skipped = edits.with_field(line, "skipped_by", {FILL: ("Plain",), SEAL: ()})
    assert first_skipped.as_run((("Plain", 1),)).task(SEAL).predecessors == (FOLD,)
    plan = Plan.from_balance(plain, solve(plain.to_instance()).balance)
    assert check_plan(plan, line).state is State.VALID


def test_a_renamed_variant_keeps_its_ticks_and_orders_and_an_ordered_one_cannot_go():
    centre = replace(with_variants(), orders=(Order(99, 0, 10, TODAY, variant="Plain"),))
    renamed = jobs.name_variants(centre, 0, ["Basic", "Gift"])
    assert (renamed.orders[0].variant, renamed.line().task(SEAL).skipped_by) == (
        "Basic",
        ("Basic",),
    )
    with pytest.raises(InputError, match="has orders"):
        jobs.name_variants(centre, 0, ["Gift"])


def test_an_appointment_costs_only_the_working_minutes_of_its_part_of_the_day():
    day = WorkingDay(time(8), Decimal(7), (Break(time(10, 30), 30), Break(time(12), 30)))
    assert day.working_hours == 6
    costs = [
        day.minutes_between(time(10), time(11, 45), p) for p in ("day", "morning", "afternoon")
    ]
    assert costs == [75, 60, 15]
