"""Precedences, paces, skill matrices and stopwatch logs beside a list of tasks."""

import random
from datetime import date, datetime
from decimal import Decimal
from itertools import chain

import pytest

from solver import InputError
from solver.formats.spreadsheet import (
    SUFFIXES,
    Ambiguity,
    Hints,
    Table,
    TableTask,
    detect_layout,
    parse_delimited,
    read_table,
    table_bytes,
)
from solver.formats.spreadsheet.sides.people import estimated
from solver.formats.spreadsheet.table import Timing
from tests.solver.formats.test_spreadsheet_export import AWKWARD_NAMES
from tests.support.workbooks import table_of, workbook

TASKS = "No.,Task,Time\n1,Fold box,20\n2,Fill,10\n3,Seal,30\n4,Label,8\n"
PACES = "Worker,Pace\nWorker A,80%\nWorker B,125%\n"
LINKS = [(), (0,), (0,), (1, 2)]


def read(*others, tasks=TASKS, **hints):
    book = parse_delimited(tasks)
    for at, text in enumerate(others):
        book = book.joined(parse_delimited(text), f"more{at}.csv")
    return read_table(book, detect_layout(book, hints=Hints(**hints)))


def times(table):
    return [[None if time is None else float(time) for time in t.times] for t in table.tasks]


def cells(text):
    return [row.split(",") for row in text.splitlines()]


@pytest.mark.parametrize(
    "text",
    [
        "From,To\nFold box,Fill\nFold box,Seal\nFill,Label\nSeal,Label",
        "To,From\n2,1\n3,1\n4,2\n4,3",
        "Links of line 4\n\nNo.;Vorgänger;Nachfolger\n1;1;2\n2;1;3\n\n3;2;4\n4;3;4",
        "Actividad,Va tras\nFold box,\nFill,Fold box\nSeal,Fold box\nLabel,Fill; Seal",
        "Before,After\n1,2\n1,3\n2,4\n3,4",
        "Task,After\nFold box,-\nFill,Fold box\nSeal,Fold box\nLabel,Fill; Seal",
        "1 2\n1 3\n2 4\n3 4\n-1 -1",
        'precedences\n"1;2"\n"1;3"\n"2;4"\n"3;4"',
        "Fold box -> Fill\nFold box -> Seal\nFill -> Label\nSeal -> Label",
        ",1,2,3,4\n1,0,1,1,0\n2,0,0,0,1\n3,0,0,0,1\n4,0,0,0,0",
        "Task,Fold box,Fill,Seal,Label\nFold box,,,,\nFill,x,,,\nSeal,x,,,\nLabel,,x,x,",
        "0 1 1 0\n0 0 0 1\n0 0 0 1\n0 0 0 0",
    ],
)
def test_precedences_may_stand_in_a_file_of_their_own(text):
    assert [task.predecessors for task in read(text).tasks] == LINKS


@pytest.mark.parametrize(
    "text",
    [
        PACES,
        "Pace;Operador\n0,8;Worker A\n1,25;Worker B",
        "Team 2\n\nNo.,Name,Shift,Efficiency (%)\n1,Worker A,early,80\n2,Worker B,late,125\n"
        ",Average,,102",
        "Worker A,80%\nWorker B,125%",
        "Worker,Worker A,Worker B\nPace,80%,125%",
        "Mitarbeiter\tLeistungsgrad\nWorker A\t80 %\n\nWorker B\t125 %\n\nStand: März",
    ],
)
def test_a_pace_is_output_against_the_standard(text):
    table = read(text)
    assert table.workers == ("Worker A", "Worker B")
    assert times(table) == [[25, 16], [12.5, 8], [37.5, 24], [10, 6.4]]


@pytest.mark.parametrize(
    "text",
    [
        "Operator,Fold box,Fill,Seal,Label\nXu,100%,50%,60%,80%\nYa,,125%,100%,x",
        "Task,Xu,Ya,Average\nFold box,100%,,100%\nFill,50%,125%,87%\nSeal,60%,100%,80%\n"
        "Label,80%,-,80%",
        "Skills (%)\nID,Name,1,2,3,4\n7,Xu,100,50,60,80\n9,Ya,,125,100,",
    ],
)
def test_a_skill_matrix_runs_either_way_and_empty_is_cannot(text):
    table = read(text)
    assert (table.workers, times(table)) == (
        ("Xu", "Ya"),
        [[20, None], [20, 8], [50, 30], [10, None]],
    )


def test_a_measured_time_beats_a_skill_which_beats_a_pace():
    skills = "Operator,Fold box,Seal\nWorker A,50%,\nWorker B,50%,50%"
    log = "Worker,Task,Time\nWorker A,Seal,31\nworker a,seal,90\nWorker A,Seal,33\n"
    log += "Worker B,Fold box,x"
    sheets = {"Log": log, "Skills": skills, "Tasks": TASKS, "People": PACES}
    book = workbook({name: cells(text) for name, text in sheets.items()})
    for table in (read(log, skills, PACES), table_of(book)):
        # Worker A's one measured task moves their estimates a little.
        read_times = [time or 0 for time in chain(*times(table))]
        assert read_times == pytest.approx([40, 0, 12.5, 8, 33, 60, 10, 6.4], 0.1)
        assert table.tasks[2].times[0] == 33


def test_a_log_alone_names_the_workers_and_shows_their_paces():
    table = read("Date,Operator,Operation,Obs 1,Obs 2\n2027-03-01,Xu,3,59,61\n2027-03-02,Ya,1,20,")
    (fold, ya_fold), _, (seal, ya_seal), _ = times(table)
    assert (ya_fold, seal) == (20, 60) and 30 < fold <= 40 and ya_seal == pytest.approx(30, 0.2)
    assert table.readings[0] == Timing(2, 0, 59, date(2027, 3, 1))


def test_a_log_in_seconds_is_converted_to_minutes_of_sam():
    tasks = "Task,SAM\nFold,0.5\nSeal,1"
    assert times(read("Worker,Task,Time (s)\nXu,Fold,45", tasks=tasks))[0] == [0.75]
    with pytest.raises(InputError, match=r"C2.*far from the standard"):
        read("Worker,Task,Time\nXu,Fold,45", tasks=tasks)


def test_a_matrix_of_times_is_converted_from_the_unit_in_its_title():
    matrix = "Times (min)\nOperator,Fold,Seal\nXu,0.5,1.25"
    assert times(read(matrix, tasks="Task,Time (s)\nFold,28\nSeal,70")) == [[30], [75]]
    for tasks in ("Task,Time\nFold,28\nSeal,70", "Task,Ana\nFold,28\nSeal,70"):
        with pytest.raises(InputError, match=r"B3.*far from the standard"):
            read(matrix, tasks=tasks)


@pytest.mark.parametrize("mark", "-/.")
def test_old_readings_lapse_however_the_date_is_written(mark):
    log = "Worker,Task,Time,Date\nXu,Seal,90,2026-01-05\nXu,Seal,40,2027-03-01"
    assert times(read(log.replace("-", mark)))[2] == [40]


def test_the_dates_of_a_workbook_may_count_from_1904():
    def from_1904(book):
        book.epoch = datetime(1904, 1, 1)

    log = [["Worker", "Task", "Time", "Date"], ["Xu", "Seal", 40, date(2027, 3, 1)]]
    table = table_of(workbook({"Tasks": cells(TASKS), "Log": log}, adjust=from_1904))
    assert table.readings == (Timing(2, 0, 40, date(2027, 3, 1)),)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PACES.replace("80%", "0"), "more1.csv.*B2.*0% is not possible"),
        (PACES.replace("80%", "-80%"), "B2.*-80% is not possible"),
        (PACES.replace("80%", "8000%"), "B2.*8000% is not possible"),
        (PACES.replace("80%", "fast"), 'B2.*"fast" is not a pace'),
        ("Worker,Rating\nXu,1\nYa,3", 'B3.*"3" is not a pace'),
        (PACES + "Worker A,90%", "A4.*also in cell A2"),
        ("Worker,Task,Time\nWorker A,Seal,3\nZed,Seal,31", 'A3.*no worker "Zed"'),
        ("Worker,Task,Time\nWorker A,Seal,31\nWorker A,Glue,3", 'B3.*no task "Glue"'),
        ("Worker,Task,Time\nWorker A,Seal,-31", "C2.*negative"),
        ("Operator,Fold box,Glue\nWorker A,100%,60%", 'C1.*no task "Glue"'),
        ("Operator,Fold box,Seal\nWorker A,100%,0%", "C2.*0% is not possible"),
        ("Operator,Fold box,Seal\nWorker A,100,60", "B2.*a time or a percentage"),
        ("Operator,Fold box,Seal\nWorker A,x,\nWorker B,,x", 'B2.*"can" or "cannot"'),
        ("Operator,Fold box,Seal\nXu,90%,60%\nXu,90%,", "C3.*cell C2 says something else"),
        ("Task,Fold box,Fil,Seal\nFold box,,1,\nFill,,,1\nSeal,,,", 'C1.*no task "Fil"'),
        ("From,To\n1,2\n2,9", 'B3.*no task "9"'),
        ("From,To\n1,2\n2,1", "cycle"),
        ("Colour,Size\nred,3", "more1.csv: No precedences"),
    ],
)
def test_a_bad_cell_of_another_sheet_is_named(text, message):
    with pytest.raises(InputError, match=message):
        read(PACES, text)


@pytest.mark.parametrize(("answer", "time"), [("percent", 25), ("times", 80), ("marks", 20)])
def test_plain_numbers_in_a_matrix_mean_what_the_user_says(answer, time):
    assert times(read("Operator,Fold box,Seal\nXu,80,60", matrix=answer))[0] == [time]


def test_a_pace_does_not_silently_open_the_gaps_of_a_full_table():
    tasks = "Task,Time,Worker A,Worker B\nFold,20,21,\nSeal,30,31,32"
    with pytest.raises(Ambiguity, match="D2"):
        read(PACES, tasks=tasks)
    assert times(read(PACES, tasks=tasks, empty="cannot"))[0] == [21, None]
    assert times(read(PACES, tasks=tasks, empty="estimate"))[0] == [21, pytest.approx(16, 0.05)]


PEOPLE = "Name,Hours,Pace %,{},Notes\nWorker A,35,100,{},wheelchair\nWorker B,20,50,,\n"


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Cannot do", "Seal; Label"),
        ("Cannot do", "3 4"),
        ("Restrictions", "seal and label"),
        ("Kann nicht", "Seal; lifting"),
        ("Can do", "Fold box; Fill"),
    ],
)
def test_a_limit_on_a_person_is_kept(heading, cell):
    tasks = TASKS.replace("Time", "Time,Needs").replace(",8", ",8,lifting")
    table = read(PEOPLE.format(heading, cell), tasks=tasks)
    assert times(table) == [[20, 40], [10, 20], [None, 60], [None, 16]]
    assert any("wheelchair" in notice for notice in table.notices)


def test_a_limit_that_matches_nothing_is_shown_and_an_unknown_column_of_tasks_is_asked_about():
    assert any('"Sael"' in notice for notice in read(PEOPLE.format("Cannot do", "Sael")).notices)
    with pytest.raises(Ambiguity, match=r"D2.*cannot do"):
        read(PEOPLE.format("Zzz", "Seal"))
    assert times(read(PEOPLE.format("Zzz", "3"), listed="cannot"))[2] == [None, 60]
    assert any("Lifting: x" in each for each in read(PEOPLE.format("Lifting", "x")).notices)


def test_an_allocation_and_an_old_copy_are_named_but_not_read():
    sheets = {
        "Tasks": TASKS,
        "Balance": "Operator,Task,Time\nAna,Fold box,20\nAna,Fill,10\nBen,Seal,30",
        "Links (old)": "From,To\n1,2\n2,3",
        "Load": "Operator,Efficiency\n1,95%\n2,70%",
    }
    table = table_of(workbook({name: cells(text) for name, text in sheets.items()}))
    assert table == read()
    assert all(name in " ".join(table.notices) for name in list(sheets)[1:])


def rated_table(seed):
    draw = random.Random(seed)
    names = draw.choice([AWKWARD_NAMES, [f"Part {n}" for n in range(20)], list("123456789")])
    names = list({name.casefold(): name for name in names}.values())
    workers = tuple(
        draw.sample(draw.choice([names, ["Ana", "Sam", "Xu", "Max"]]), draw.randint(0, 4))
    )
    crew, amounts = range(len(workers)), [Decimal(n) for n in ("7", "1.234", "18.5", "12", "3.25")]
    tasks, readings = [], []
    variants = draw.choice([(), (), ("Basic", "Time"), ("2",)])
    for index, name in enumerate(draw.sample(names, draw.randint(1, 8))):
        guessed = frozenset(worker for worker in crew if draw.random() < 0.5)
        row = tuple(None if w in guessed else draw.choice([None, *amounts]) for w in crew)
        skills = {w: Decimal(draw.choice(["60", "112.5"])) for w in crew if draw.random() < 0.2}
        before = tuple(draw.sample(range(index), min(index, draw.randint(0, 2))))
        needs = tuple(draw.sample(["lifting", "fine, small parts"], draw.choice([0, 0, 1, 2])))
        extras = (
            needs,
            draw.choice([1, 1, 1, 20]),
            tuple(v for v in variants if draw.random() < 0.3),
        )
        task = TableTask(name, row, before, "", draw.choice(amounts), guessed, skills, *extras)
        tasks.append(task)
        for worker in (worker for worker in crew if draw.random() < 0.3):
            time = draw.choice([row[worker] or amounts[0], amounts[3], Decimal(9000)])
            readings.append(Timing(index, worker, time, date(2027, 3, 1)))
    paces = {w: Decimal(draw.choice(["80", "97.125"])) for w in crew if draw.random() < 0.6}
    return estimated(
        Table(workers, tuple(tasks), paces=paces, readings=(*readings,), variants=variants)
    )


@pytest.mark.parametrize("mark", [".", ","])
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_standards_paces_skills_and_readings_read_back_as_they_were(suffix, mark):
    for seed in range(10 if suffix == ".xlsx" else 40):
        table = rated_table(seed)
        assert table_of(table_bytes(table, suffix, mark)) == table, seed
