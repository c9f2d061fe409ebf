"""Sheets as factories keep them. All of these are made up."""

import struct
from collections import Counter
from decimal import Decimal
from functools import partial
from pathlib import Path

import pytest
import xlrd

from solver.formats import parse_source, read_source
from solver.formats.spreadsheet import (
    Ambiguity,
    Area,
    Hints,
    Role,
    detect_layout,
    read_table,
    review,
)
from solver.formats.spreadsheet.files.xls import read_xls
from tests.support.clutter import ASKED, RIGHT, buried, verdict
from tests.support.clutter.languages import KNOWN, LANGUAGES
from tests.support.workbooks import ods, table_of, unzipped, workbook, xlsx, zipped

TIMES, LINKS = [14, 22, 31, 18, 40], [(), (0,), (0,), (1, 2), (3,)]
CORE = {
    "No.": [1, 2, 3, 4, 5],
    "Task": ["Unpack", "Glue", "Thread", "Fit", "Wire"],
    "Time": TIMES,
    "Predecessors": ["", 1, 1, "2;3", 4],
}
ROWS = [list(CORE), *map(list, zip(*CORE.values(), strict=True))]


def tabs(rows):
    return "\n".join("\t".join(map(str, row)) for row in rows)


def with_columns(columns, without=()):
    kept = {name: cells for name, cells in CORE.items() if name not in without} | columns
    return tabs([kept, *zip(*kept.values(), strict=True)])


def with_rows(above=(), below=()):
    return tabs([ROWS[0], *above, *ROWS[1:], *below])


def read(content, **hints):
    book = parse_source(content.encode() if isinstance(content, str) else content)
    return read_table(book, detect_layout(book, hints=Hints(**hints)))


def standards(table):
    return [task.standard for task in table.tasks]


def links(table):
    return [task.predecessors for task in table.tasks]


THE_SAME_LINE = {
    "sequence": with_columns({"Zzz": [10, 20, 30, 40, 50]}),
    "station": with_columns({"Zzz": [1, 1, 2, 2, 3]}),
    "grade": with_columns({"Zzz": [2, 1, 3, 1, 2]}),
    "target": with_columns({"Zzz": [257, 164, 116, 200, 90]}),
    "minutes": with_columns({"Zzz": [0.23, 0.37, 0.52, 0.3, 0.67]}),
    "running total": with_columns({"Zzz": [14, 36, 67, 85, 125]}),
    "cost": with_columns({"Labour cost": [15, 23, 33, 19, 42]}),
    "takt": with_columns({"Takt time": [45] * 5, "Worker A": [""] * 5}),
    "two units": with_columns(
        {"Time (min)": [time / 60 for time in TIMES], "Time (s)": TIMES}, without=["Time"]
    ),
    "time study": with_columns(
        {"Obs 1": [13, 22, 30, 18, 41], "Obs 2": [15, 22, 32, 18, 39]}, without=["Time"]
    ),
    "yamazumi": with_columns(
        {"Station 1": [14, 22, "", "", ""], "Station 2": ["", "", 31, 18, 40]}, without=["Time"]
    ),
    "a word for none": with_columns({"Zzz": ["nulla", 1, 1, "2, 3", 4]}, ["Predecessors"]),
    "a list as a number": with_columns({"Zzz": [0, 1, 1, 2.3, 4]}, ["Predecessors"]),
    "successors": with_columns({"Zzz": ["2 3", 4, 4, 5, "-"]}, ["Predecessors"]),
    "lists of a program": with_columns({"Predecessors": ["[]", "[1]", 1, "[2, 3]", "04"]}),
    "rows counted": with_columns({}, without=["No."]),
    "same wording": with_columns({"Task": ["Glue", "Glue", "Thread", "Fit", "Glue"]}),
    "unknown language": with_columns({}).replace(tabs(ROWS[:1]), "Nr\tTyö\tAika\tEdeltäjät"),
    **{
        heading: with_columns({}).replace(tabs(ROWS[:1]), heading.replace(",", "\t"))
        for heading in (
            "N°,Tâche,Durée,Antériorités",
            "Nr.,Arbeitsgang,Vorgabezeit,Vorgänger",
            "Codice,Operazione,Tempo standard,Precedenze",
            "No,İşlem,Süre,Öncüller",
        )
    },
    "total on top": with_rows(above=[["", "Whole lamp", 125, ""]]),
    "numbered total": with_rows(above=[[0, "Whole lamp", 125, ""]]),
    "a total of the links too": with_rows(below=[["Total", "", 125, 5]]),
    "section": with_rows(above=[["", "BASE", "", ""]]),
    "blocks": with_rows(
        below=[["", "Sum", 125], [], ["", "Takt", 45], [], ["Machine", "Count"], ["Press", 2]]
    ),
    "signature": with_rows(below=[["Checked by:", "", "", "Date:"]]),
    "spaces": "1 14 -\n2 22 1\n3 31 1\n4 18 2,3\n5 40 4",
    "names between spaces": "No Task Time After\n1 Open the box 14 -\n2 Glue 22 1\n"
    "3 Thread it 31 1\n4 Fit 18 2, 3\n5 Wire 40 4",
    "lined up": "Task      After      Time\nOpen it              14\nB         Open it    22\n"
    "C         Open it    31\nD         B, C       18\nE         D          40",
    "sideways": tabs(zip(*(row[1:] for row in ROWS), strict=True)),
    "merged": workbook(
        {"S": [["Line 4"], *([row[0], row[1], "", *row[2:]] for row in ROWS)]},
        {"S": [(0, 0, 1, 5), *((row, 1, 1, 2) for row in range(1, 7))]},
    ),
}


@pytest.mark.parametrize("clutter", THE_SAME_LINE)
def test_clutter_does_not_change_the_line(clutter):
    table = table_of(THE_SAME_LINE[clutter])
    assert (table.workers, standards(table), links(table)) == ((), TIMES, LINKS)


@pytest.mark.parametrize(
    ("languages", "has_trap", "count", "least"),
    [(KNOWN, False, 60, 0.9), (KNOWN, True, 70, 0.5), (tuple(LANGUAGES)[7:], False, 15, 0.1)],
)
def test_a_buried_line_is_read_right_or_its_answers_lead_there(languages, has_trap, count, least):
    verdicts = {seed: verdict(*buried(seed, languages, has_trap)) for seed in range(count)}
    assert {seed: v for seed, v in verdicts.items() if v not in (RIGHT, ASKED)} == {}
    assert Counter(verdicts.values())[RIGHT] >= least * count


def test_a_total_that_disagrees_is_a_question_that_offers_the_column_that_fits():
    rows = [["Task", "Time", "Load"], ["Fold", 10, 13], ["Glue", 20, 21], ["Seal", 30, 45]]
    content = tabs([["Total time", 79], [], *rows]).replace("Load", "Takt")
    with pytest.raises(Ambiguity, match=r'B1.*total is "79".*adds up to 60') as caught:
        read(content)
    assert [each.words for each in caught.value.answers] == [
        "Standard: Takt",
        "Disregard the Total",
    ]
    assert standards(read(content.replace("79", "60"))) == [10, 20, 30]


def test_a_column_that_may_be_a_worker_is_asked_about_unless_they_are_identical():
    content = with_columns({"Zzz": [16, 21, 37, 19, 48]})
    with pytest.raises(Ambiguity, match=r'E1.*workers\' times in "Zzz"'):
        read(content)
    assert read(content, identical=True).workers == ()
    assert read(content, roles={4: Role.WORKER}).workers == ("Zzz",)


def test_a_time_with_its_allowance_keeps_the_unit_of_the_bare_time():
    content = "Task,Time (min),Time with allowance\nFold,0.2,0.23\nGlue,0.4,0.46\nSeal,1,1.15"
    assert read(content, roles={2: Role.STANDARD}).unit == "min"


def test_a_numbered_section_over_its_parts_is_no_task():
    content = (
        "No.,Task,Time\n1,Base,30\n1.1,Unpack,12\n1.2,Glue,18\n2,Shade,\n2.1,Clip,7\n2.2,Fit,9"
    )
    assert standards(read(content)) == [12, 18, 7, 9]


@pytest.mark.parametrize(("answer", "times"), [("marks", (5, None)), ("times", (None, 5))])
def test_marks_under_workers_titles_are_asked_about(answer, times):
    content = "Task,Time,Worker A,Worker B\nFold,5,x,\nGlue,12,,x\nSeal,3,x,"
    with pytest.raises(Ambiguity, match='"can" or "cannot"'):
        read(content)
    assert read(content, matrix=answer).tasks[0].times == times


def test_a_stranger_beside_the_people_of_the_centre_is_a_question():
    content = "Task,Ana,Ben,Guide\nFold,4,5,6\nSeal,7,3,5"
    with pytest.raises(Ambiguity, match='"Guide"'):
        read(content, workers=("Ana", "Ben"))


def test_real_workers_beside_a_standard_time_are_read():
    columns = {"Xolani": [16, 21, 37, 19, 48], "Thandeka": [20, 30, 41, 22, 55]}
    assert read(with_columns(columns)).workers == ("Xolani", "Thandeka")
    assert read("Task,Sam,Max,Ana\nFold,4,5,6\nSeal,7,3,5").workers == ("Sam", "Max", "Ana")


def test_in_a_sheet_without_clutter_people_may_differ_widely():
    assert read("Task,Predecessors,Xu,Zed\n1,,67,559\n2,1,86,659").workers == ("Xu", "Zed")


@pytest.mark.parametrize(
    ("workers", "times"),
    [
        *((name, "4 70 43 65 9 12") for name in ("Sam", "Max", "MAX", "Al", "A", "W1")),
        ("Sam,Max", "79,46 43,9 99,21"),
        ("Zed,Ben", "78,x 37,25 66,2"),
    ],
)
def test_in_our_own_layout_every_name_is_a_worker(workers, times):
    rows = [f"Part {n},,{row}" for n, row in enumerate(times.split())]
    table = read("\n".join([f"Task,Predecessors,{workers}", *rows]))
    assert table.workers == tuple(workers.split(","))


@pytest.mark.parametrize(
    ("columns", "workers"),
    [
        ({"SAM": TIMES}, ()),
        ({"Time": TIMES, "Max": [15, 25, 33, 20, 44]}, ()),
        ({"Xu": TIMES, "Zzz": [1, 1, 2, 2, 3]}, ("Xu",)),
        ({"Ana": TIMES, "Ben": [15, 20, 30, 19, 44], "Max": [15, 22, 31, 19, 44]}, ("Ana", "Ben")),
    ],
)
def test_in_our_own_layout_other_figures_are_still_no_workers(columns, workers):
    columns = {"Task": CORE["Task"], "Predecessors": [""] * 5} | columns
    assert read(tabs([columns, *zip(*columns.values(), strict=True)])).workers == workers


def test_rows_after_a_gap_that_may_be_tasks_are_asked_about():
    content = "Task,Time\nFold,5\nGlue,12\nTrim,3\nSand,8\n\nZzz,4\n"
    with pytest.raises(Ambiguity, match="row 7"):
        read(content)
    assert len(read(content, rows={6: True}).tasks) == 5
    assert len(read(content, area=Area.named("A1:B5")).tasks) == 4


def test_titles_and_signatures_are_no_tasks_even_where_they_outnumber_them():
    content = "Task,Time\nBASE,\nFold,5\nSHADE,\nGlue,12\nChecked by: Worker A,"
    assert standards(read(content)) == [5, 12]


def test_a_list_that_lost_its_zero_is_settled_by_the_order_or_asked_about():
    def sheet(row, cell):
        rows = [[n, 5, cell if n == row else n - 1] for n in range(1, 23)]
        return xlsx([["Task", "Time", "Predecessors"], *rows])

    assert links(read(sheet(11, 9.1)))[10] == (8, 9)
    with pytest.raises(Ambiguity, match=r"C23.*1;2 or 1;20"):
        read(sheet(22, 1.2))


def test_a_slip_is_no_word_for_none():
    with pytest.raises(ValueError, match='no task "Fodl box"'):
        read("Task,Time,Predecessors\nSeal,4,Fodl box\nFold box,5,")


def test_excel_seconds_after_24_minutes_do_not_make_hours():
    assert standards(read("Task,Time\nA,9:30\nB,25:30:00")) == [570, 1530]
    assert standards(read("Task,Time\nA,45:10\nB,1:30:00")) == [2710, 5400]
    with pytest.raises(Ambiguity, match="minutes and seconds"):
        read("Task,Time\nA,09:30:00\nB,25:30:00")


def test_a_formula_saved_as_zero_without_being_calculated_is_no_time():
    parts = unzipped(xlsx([["Task", "Ana"], ["Fold", 4], ["Seal", "=B2*2"]]))
    name = "xl/worksheets/sheet1.xml"
    parts[name] = parts[name].replace(b"<v />", b"<v>0</v>").replace(b"<v></v>", b"<v>0</v>")
    assert b"<v>0</v>" in parts[name]
    with pytest.raises(Ambiguity, match=r"B3.*no saved value"):
        read(zipped(parts))


def test_hidden_rows_and_columns_get_a_notice():
    def hide(book):
        book["S"].row_dimensions[3].hidden = book["S"].column_dimensions["D"].hidden = True

    table = table_of(workbook({"S": ROWS}, adjust=hide))
    assert (standards(table), links(table)) == (TIMES, LINKS)
    assert table.notices == (
        'Hidden in the file, and read as tasks: row 3 ("Glue").',
        'Hidden in the file, and read: "Predecessors".',
    )


def test_a_hidden_ods_sheet_is_skipped():
    def rows(*texts):
        cell = "<table:table-cell><text:p>{}</text:p></table:table-cell>".format
        cells = ("".join(map(cell, text.split())) for text in texts)
        return "".join(f"<table:table-row>{row}</table:table-row>" for row in cells)

    hidden = (
        '<style xmlns="urn:style" name="ta2"><table-properties table:display="false"/></style>'
        '<table:table table:name="Draft" table:style-name="ta2">'
        f"{rows('Task Time Predecessors', 'A 1 -', 'B 2 A')}</table:table><table:table "
    )
    parts = unzipped(ods(rows("Task Time", "Fold 7")))
    content = parts["content.xml"].decode().replace("<table:table ", hidden)
    table = table_of(zipped({"content.xml": content}))
    assert standards(table) == [7]
    assert 'Hidden sheets were skipped: "Draft".' in table.notices


def test_an_xls_workbook_is_read_with_its_formats_merges_and_hidden_parts():
    table = read_table(read_source(Path(__file__).with_name("files") / "made-up.xls"))
    assert (standards(table), links(table)) == ([Decimal("12.5"), 90, 14], [(), (0,), (0,)])
    assert [task.times for task in table.tasks] == [(25,), (180,), (28,)]
    assert any('row 4 ("Fermer")' in notice for notice in table.notices)


def test_an_oversized_xls_sheet_is_not_loaded_past_the_limit(monkeypatch):
    def record(kind, form="", *values):
        return struct.pack(f"<HH{form}", kind, struct.calcsize(f"<{form}"), *values)

    begin = partial(record, 0x809, "4H2I", 0x600)
    book = begin(5, 0, 0, 0, 0) + record(0xE0, "20x")
    book += record(0x85, "I4Bc", len(book) + 17, 0, 0, 1, 0, b"S") + record(0x0A)
    ones = b"\0\0\6\0\0\0" * 256
    cells = (record(0xBD, "2H1536sH", row, 0, ones, 255) for row in range(9000))
    content = book + begin(0x10, 0, 0, 0, 0) + b"".join(cells) + record(0x0A)
    rows, put = set(), xlrd.sheet.Sheet.put_cell_ragged

    def counted(sheet, row, *cell):
        rows.add(row)
        put(sheet, row, *cell)

    monkeypatch.setattr(xlrd.sheet.Sheet, "put_cell_ragged", counted)
    [sheet] = read_xls(content)
    assert sheet.too_large and len(rows) < 3000


def test_all_problems_are_found_at_once():
    book = parse_source(b"Task,Predecessors,Ana\nFold,,4?\nSeal,Glue,-2\nPack,Seal,3")
    problems = review(book, detect_layout(book)).problems
    assert sorted((each.row, each.column) for each in problems) == [(1, 2), (2, 1), (2, 2)]
