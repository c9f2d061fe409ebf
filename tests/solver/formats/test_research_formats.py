from decimal import Decimal

import pytest

from solver import InputError, generate
from solver.formats import (
    WorkerCountNeeded,
    benchmark_text,
    parse_source,
    read_instance,
    read_source,
)
from solver.formats.spreadsheet import Table
from solver.model.times import CANNOT
from tests.support.data import DATA, FAMILIES, needs_data

ALB = """<number of tasks>\n3\n\n<cycle time>\n10\n\n<order strength>\n0,333\n
<task times>\n1 4\n3 9\n2 3\n\n<precedence relations>\n1,2\n\n<end>"""


@pytest.mark.parametrize("ending", ["", "-1 -1", "-1 -1\r\nanything\r\n", "\r\n\x1a"])
@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16"])
def test_benchmark_text_has_a_row_per_task(ending, encoding):
    line = parse_source(f"2\r\n4 Inf 0\r\n\r\n3\t1.5 2\r\n1 2\r\n{ending}".encode(encoding))
    assert line.times.T.tolist() == [[40, CANNOT, 0], [30, 15, 20]]
    assert (line.decimals, line.arcs, line.workers) == (1, ((0, 1),), ("1", "2", "3"))


@pytest.mark.parametrize("size", [(30, 6), (5, 1), (1, 1), (1, 4)])
def test_benchmark_text_reads_back(size):
    line = generate(*size, seed=3)
    again = parse_source(benchmark_text(line).encode())
    assert Table.from_instance(again) == Table.from_instance(line)


@pytest.mark.parametrize("ending", ["", "-1,-1", "-1,-1\n\nSource (1972)", "\nSource (1972, p. 4)"])
def test_in2_may_end_in_text_or_without_a_closing_line(ending):
    line = parse_source(f"3\n4\n3\n9\n1,2\n2, 3\n{ending}".encode())
    assert (line.times, line.arcs) == ((4, 3, 9), ((0, 1), (1, 2)))


def test_identical_workers_must_be_counted_by_someone(tmp_path):
    path = tmp_path / "line"
    path.write_text(ALB)
    with pytest.raises(WorkerCountNeeded, match="line: ") as caught:
        read_instance(path)
    assert caught.value.line.cycle_time == 10
    assert caught.value.line.enough_workers(Decimal(10)) == 2  # 4 + 3, then 9
    assert read_instance(path, 2).times.tolist() == [[4, 3, 9], [4, 3, 9]]
    path.write_text(ALB.replace("cycle time>\n10", "number of stations>\n3"))
    assert read_instance(path).worker_count == 3


def test_only_a_single_column_of_times_can_stand_for_many_workers(tmp_path):
    path = tmp_path / "line.csv"
    path.write_text("Task,Time\nFold,4\n")
    assert read_instance(path, 3).times.tolist() == [[4], [4], [4]]
    path.write_text("Task,Worker A,Worker B\nFold,4,5\n")
    with pytest.raises(InputError, match="its own 2 workers"):
        read_instance(path, 3)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (" \n", "empty"),
        ("0\n", "Line 1: expected a whole number above 0"),
        ("2001\n1 2\n", "the limit is 2000"),
        ("1\n" + "1 " * 251, "the limit is 250"),
        ("3\n1 2\n\n3\n4 5\n", "Line 4: expected 2 times"),
        ("3\n1 2\n3 4\n", "announces 3 tasks, but has times for 2"),
        ("1\n1 -2\n", "Line 2: the time -2 is negative"),
        ("1\n1 nan\n", 'Line 2: "nan" is not a time'),
        ("2\n1 2\n3 4\n1 3\n", "Line 4: there is no task 3"),
        ("2\n1 2\n3 4\n1 2\n2 1\n", "cycle"),
        ("2\n1\n3\n1,2\n2,1\n", "cycle"),
        ("2\n1\n3\nremark\n1,2\n", "Line 4: expected the numbers of two tasks"),
        (ALB.replace("3 9", "1 9"), "task 1 already has a time"),
        (ALB.replace("<end>", "<setup times>\n1,2:4"), '"setup times" is not supported'),
        ('{"tasks": []}', "not a spreadsheet"),
        ("\x01\x02\x03", "neither text"),
    ],
)
def test_a_bad_file_is_refused_with_its_name_place_and_cause(tmp_path, text, message):
    path = tmp_path / "bad"
    path.write_text(text)
    with pytest.raises(InputError, match=f"bad: .*{message}"):
        read_source(path)


def test_a_missing_or_oversized_file_is_bad_input(tmp_path):
    with pytest.raises(InputError, match="absent"):
        read_instance(tmp_path / "absent")
    with (tmp_path / "large").open("wb") as file:
        file.truncate(50_000_001)
    with pytest.raises(InputError, match="limit of 50 MB"):
        read_instance(tmp_path / "large")


@needs_data
def test_every_public_file_loads():
    for family, tasks in zip(FAMILIES, (25, 28, 70, 75), strict=True):
        paths = list((DATA / "alwabp" / family).iterdir())
        assert [read_instance(path).task_count for path in paths] == [tasks] * 64
    identical = [path for path in (DATA / "salbp").iterdir() if path.suffix != ".csv"]
    assert max(read_instance(path, 3).task_count for path in identical) == 1000
