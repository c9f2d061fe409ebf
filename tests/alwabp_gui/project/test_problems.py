from datetime import date

import pytest

from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.problems import gaps, rule_conflicts
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Bar, Pin, TaskStation, Together, WorkerStations
from tests.support.plans import ANA, BEN, CAI, FILL, FOLD, LABEL, SEAL, box_line, with_task

TODAY, LATER = date(2030, 1, 7), date(2030, 2, 4)


def places(line):
    return [
        (p.blocks, p.task, p.worker) for p in rule_conflicts(line, TODAY) + gaps(line, TODAY, str)
    ]


def test_a_finished_line_has_none_and_an_empty_one_lacks_both_parts():
    assert places(box_line()) == []
    assert places(Line()) == [(True, None, None)] * 2


def test_what_blocks_comes_before_warnings():
    line = with_task(edits.set_times(box_line(), {(FOLD, ANA): None}), SEAL, times={})
    newcomer = line.next_id
    expected = [(True, SEAL, ANA), (False, FOLD, BEN), (False, FOLD, newcomer)]
    assert places(edits.add_workers(line)) == expected


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        ([Pin(FOLD, CAI)], [(True, FOLD, CAI)]),
        ([Pin(FOLD, ANA), Pin(LABEL, BEN), Together((FOLD, LABEL))], [(True, FOLD, ANA)]),
        ([TaskStation(FOLD, 3), TaskStation(SEAL, 1)], [(True, FOLD, None)]),
        ([TaskStation(FILL, 4)], [(True, FILL, None)]),
        ([WorkerStations(ANA, (1,)), WorkerStations(BEN, (1,))], [(True, None, ANA)]),
        ([Bar(FOLD, ANA)], [(False, FOLD, BEN)]),
        ([Bar(FOLD, ANA, LATER), Bar(FOLD, BEN, LATER)], [(False, FOLD, ANA)]),
        ([Pin(FOLD, ANA), Bar(FOLD, ANA, None, date(2030, 1, 6))], []),
    ],
)
def test_rules_that_conflict_or_thin_the_cover(rules, expected):
    assert places(add_rules(box_line(), *rules)) == expected


def test_a_task_without_times_does_not_hide_a_conflict():
    line = add_rules(with_task(box_line(), SEAL, times={}), Pin(FOLD, CAI))
    assert places(line) == [(True, FOLD, CAI), (True, SEAL, ANA)]


def test_a_repeated_name_from_a_file_is_found():
    assert places(with_task(box_line(), SEAL, name="Fill")) == [(True, FILL, None)]
