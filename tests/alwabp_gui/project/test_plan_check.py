from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from alwabp_gui.project.jobs.line import Task, Worker
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Bar, Pin, Sharing, Strenuous, TaskStation
from alwabp_gui.project.plans.check import State, check_plan, is_current, is_proof_current
from alwabp_gui.project.plans.plan import line_stamp
from tests.support.plans import (
    ANA,
    BEN,
    CAI,
    FILL,
    FOLD,
    LABEL,
    SEAL,
    box_line,
    box_plan,
    with_task,
    with_time,
)

LINE = box_line()
CHANGED = {
    "a time in use": with_time(LINE, FOLD, ANA, 5),
    "a link against the order of work": with_task(LINE, FOLD, predecessors=(LABEL,)),
    "a lost ability": with_task(LINE, FOLD, times={BEN: Decimal(6)}),
    "a new task": replace(LINE, tasks=(*LINE.tasks, Task(8, "Weigh"))),
    "a deleted task": replace(LINE, tasks=LINE.tasks[:-1]),
    "a new worker": replace(LINE, workers=(*LINE.workers, Worker(8, "Dee"))),
    "a leaver": replace(LINE, workers=LINE.workers[1:]),
}
COSTS_THE_PROOF = {
    "a time not in use": with_time(LINE, FOLD, BEN, 1),
    "a new ability": with_time(LINE, FOLD, CAI, 0),
    "a link that the plan obeys": with_task(LINE, LABEL, predecessors=(FOLD,)),
    "a link less": with_task(LINE, SEAL, predecessors=()),
    "a rule that the plan obeys": add_rules(LINE, Pin(FOLD, ANA)),
    "a station rule": add_rules(LINE, TaskStation(SEAL, 3)),
    "room for teams": add_rules(LINE, Sharing(2)),
}
BREAKS = {
    "a link": with_task(LINE, LABEL, predecessors=(SEAL,)),
    "a rule": add_rules(LINE, Pin(FOLD, BEN)),
}
HARMLESS = {
    "a renamed task": with_task(LINE, FOLD, name="Crease", note="gently", position=(1.0, 2.0)),
    "a renamed worker": replace(LINE, workers=(Worker(ANA, "Anna"), *LINE.workers[1:])),
    "another order": replace(LINE, tasks=LINE.tasks[::-1], workers=LINE.workers[::-1]),
    "a time typed again": with_time(LINE, FOLD, ANA, "4.00"),
    "a longer shift": replace(LINE, shift_hours=Decimal(9)),
    "a rule about weeks": add_rules(LINE, Strenuous(FOLD, 2)),
}


@pytest.mark.parametrize("change", CHANGED)
def test_a_change_to_what_the_plan_says_outdates_it(change):
    verdict = check_plan(box_plan(LINE), CHANGED[change])
    assert verdict.state is State.OUTDATED
    assert verdict.reasons


@pytest.mark.parametrize("change", HARMLESS)
def test_other_changes_outdate_nothing(change):
    assert check_plan(box_plan(LINE), HARMLESS[change]).state is State.VALID
    assert is_proof_current(box_plan(LINE).stamp, HARMLESS[change])


@pytest.mark.parametrize("change", COSTS_THE_PROOF)
def test_a_change_that_leaves_the_plan_true_costs_only_its_proof(change):
    plan, line = box_plan(LINE), COSTS_THE_PROOF[change]
    assert check_plan(plan, line).state is State.VALID
    assert is_current(plan, line)
    assert not is_proof_current(plan.stamp, line)


@pytest.mark.parametrize("change", BREAKS)
def test_a_new_link_or_rule_is_checked_at_once(change):
    assert check_plan(box_plan(LINE), BREAKS[change]).state is State.BROKEN


def test_a_newcomer_who_is_absent_outdates_nothing():
    verdict = check_plan(box_plan(LINE), CHANGED["a new worker"], crew=[ANA, BEN, CAI])
    assert verdict.state is State.VALID


def test_the_stamp_is_the_one_that_version_1_files_hold():
    line = add_rules(LINE, Pin(FOLD, ANA), Bar(SEAL, BEN, date(2030, 1, 7)), Strenuous(FILL, 2))
    assert (line_stamp(LINE), line_stamp(line)) == ("a565a64cbade9de0", "fcf7341aab52a1db")


def test_the_reason_names_what_changed():
    reasons = check_plan(box_plan(LINE), CHANGED["a time in use"]).reasons
    assert reasons == ('The time has changed for "Fold".',)


def test_a_broken_plan_names_its_rules_tasks_and_workers():
    verdict = check_plan(box_plan(LINE, (2, 1, 0, 2)), LINE)
    assert verdict.state is State.BROKEN
    assert verdict.reasons[0] == '"Cai" cannot do "Fold".'
    assert (verdict.tasks, verdict.workers) == ({FOLD, FILL}, {CAI})


def test_the_day_and_the_crew_count():
    line = add_rules(LINE, Bar(FOLD, ANA, date(2030, 1, 7), date(2030, 1, 8)))
    plan = box_plan(line)
    assert check_plan(plan, line, date(2030, 1, 8)).state is State.BROKEN
    assert check_plan(plan, line, date(2030, 1, 9)).state is State.VALID
    assert check_plan(plan, line, crew=[ANA, BEN]).reasons == ('Not present: "Cai".',)
