from datetime import date
from decimal import Decimal

import pytest

from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import add_rules, describe
from alwabp_gui.project.jobs.rules import Bar, Pin, Strenuous, TaskStation, Together, WorkerStations
from solver import InputError
from tests.support.plans import ANA, BEN, FILL, FOLD, LABEL, SEAL, box_line

RULES = (
    Pin(FOLD, ANA),
    Bar(SEAL, BEN, date(2030, 1, 7)),
    Together((FOLD, FILL, LABEL)),
    WorkerStations(BEN, (2, 3)),
    TaskStation(FOLD, 1),
    Strenuous(FOLD, 2),
)


def test_deleting_tasks_removes_their_links_and_rules():
    line = edits.delete_tasks(add_rules(box_line(), *RULES), [FOLD])
    assert line.links == ((FILL, SEAL),)
    assert list(line.rules) == [RULES[1], Together((FILL, LABEL)), RULES[3]]
    assert edits.delete_tasks(line, [LABEL]).rules.together == ()


def test_deleting_a_worker_removes_their_times_and_rules():
    line = edits.delete_workers(add_rules(box_line(), *RULES), [BEN])
    assert all(BEN not in task.times for task in line.tasks)
    assert list(line.rules) == [RULES[0], RULES[2], *RULES[4:]]


def test_ids_and_stand_in_names_are_never_taken_twice():
    line = edits.add_tasks(edits.delete_tasks(edits.add_tasks(Line(), 2), [1]))
    assert [(task.id, task.name) for task in line.tasks] == [(2, "Task 2"), (3, "Task 3")]


def test_an_edit_shares_what_it_leaves_and_keeps_the_old_line():
    line = box_line()
    edited = edits.set_times(line, {(FOLD, ANA): None})
    assert (edited.tasks[1] is line.tasks[1], line) == (True, box_line())


def test_two_names_can_be_swapped_at_once():
    line = edits.rename_tasks(box_line(), {FOLD: " Fill ", FILL: "Fold"})
    assert [task.name for task in line.tasks[:2]] == ["Fill", "Fold"]


@pytest.mark.parametrize(
    ("edit", "argument"),
    [
        (edits.add_tasks, 1997),
        (edits.add_workers, 248),
        (edits.rename_tasks, {FOLD: " "}),
        (edits.rename_workers, {ANA: "BEN"}),
        (edits.set_times, {(FOLD, ANA): Decimal("NaN")}),
        (edits.add_links, [(FOLD, FOLD)]),
        (edits.add_links, [(SEAL, LABEL), (LABEL, FOLD)]),
    ],
)
def test_refusals(edit, argument):
    with pytest.raises(InputError):
        edit(box_line(), argument)


def test_a_rule_replaces_its_like_and_groups_merge():
    first = Pin(FOLD, ANA), Together((SEAL, FILL)), Bar(FOLD, ANA)
    line = add_rules(box_line(), *first, Pin(FOLD, BEN), Together((FILL, FOLD)), first[2])
    assert list(line.rules) == [Pin(FOLD, BEN), first[2], Together((FOLD, FILL, SEAL))]


def test_a_bar_cannot_end_before_it_begins():
    with pytest.raises(InputError):
        Bar(FOLD, ANA, date(2030, 1, 7), date(2030, 1, 6))


def test_rules_in_words():
    assert [describe(box_line(), rule) for rule in RULES] == [
        '"Fold" is pinned to "Ana".',
        '"Ben" is barred from "Seal" from 2030-01-07 on.',
        '"Fold", "Fill", "Label" stay together at one station.',
        '"Ben" works only at these stations: 2, 3.',
        '"Fold" must be at station 1.',
        '"Fold" is strenuous: at most 2 periods a week for each person.',
    ]
