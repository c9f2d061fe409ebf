from dataclasses import replace
from datetime import date
from decimal import Decimal
from itertools import product

import pytest

from alwabp_gui.project.importing.merge import line_table, merge, summary, table_line
from alwabp_gui.project.jobs.edits import CycleError, set_times
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Pin
from alwabp_gui.project.jobs.stopwatch import add_lap
from solver.formats.spreadsheet import parse_delimited, read_table
from tests.support.plans import ANA, BEN, CAI, FILL, FOLD, LABEL, SEAL, box_line, with_task


def table(text):
    return read_table(parse_delimited(text))


def test_a_line_survives_its_table():
    line = replace(with_task(box_line(), FOLD, note="gently"), unit="min")
    assert table_line(line_table(line)) == line
    assert list(summary(line, merge(line, line_table(line), with_links=True))) == []


@pytest.mark.parametrize(
    "change", [{"note": "new"}, {"standard": Decimal(7)}, {"needs": ("lifting",)}, {"once_per": 5}]
)
def test_a_change_in_any_column_is_reported(change):
    [sentence] = summary(box_line(), with_task(box_line(), FOLD, **change))
    assert '"Fold"' in sentence


def test_links_and_notes_of_known_tasks_change_only_on_request():
    news = table("Task,Predecessors,Ana,Notes\nFold,Fill,4,a\nFill,Tape,5,\nTape,,1,b\n")
    tape = box_line().next_id
    kept, taken = merge(box_line(), news), merge(box_line(), news, with_links=True)
    assert set(kept.links) == {(FOLD, FILL), (FILL, SEAL), (tape, FILL)}
    assert set(taken.links) == {(FILL, FOLD), (FILL, SEAL), (tape, FILL)}
    assert [kept.task(FOLD).note, kept.task(tape).note, taken.task(FOLD).note] == ["", "b", "a"]


def test_what_the_table_lacks_is_deleted_only_on_request():
    line, news = add_rules(box_line(), Pin(LABEL, CAI)), table("Task,Ana\nFold,x\nFill,5\n")
    assert len(merge(line, news).tasks) == 4
    assert list(summary(line, merge(line, news, drop_missing=True))) == [
        'Deleted tasks: "Label", "Seal".',
        'Deleted workers: "Ben", "Cai".',
        "1 rule goes with them.",
        "Times that change: 1.",
    ]


def test_times_that_name_their_unit_are_converted():
    line = merge(replace(box_line(), unit="min"), table("Task,Ana\nFold,1:30\n"))
    assert (line.unit, line.task(FOLD).times[ANA]) == ("min", Decimal("1.5"))


def test_readings_that_wait_keep_the_unit_that_they_were_taken_in():
    blank = set_times(
        box_line(), dict.fromkeys(product((FOLD, FILL, LABEL, SEAL), (ANA, BEN, CAI)))
    )
    timed = add_lap(replace(blank, unit="min"), (FILL, ANA), Decimal(2), date(2030, 1, 7))
    line = merge(timed, table("Task,Ana\nFold,1:30\n"))
    assert (line.unit, line.task(FOLD).times[ANA], line.laps[0].time) == ("min", Decimal("1.5"), 2)


def test_names_that_differ_only_in_case_stay_two_tasks():
    line = merge(box_line(), table("Task,Ana\nfold,1\nFold,2\n"))
    assert [task.times[ANA] for task in (line.task(FOLD), line.tasks[-1])] == [2, 1]


def test_a_cycle_with_the_links_already_there_is_refused():
    with pytest.raises(CycleError):
        merge(box_line(), table("Task,Predecessors,Ana\nSeal,,6\nTape,Seal,1\nFold,Tape,4\n"))
