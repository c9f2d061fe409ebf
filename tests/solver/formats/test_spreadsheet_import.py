import unicodedata
from dataclasses import replace
from datetime import date, time, timedelta
from decimal import Decimal

import pytest

from solver import InputError
from solver.formats import parse_source
from solver.formats.spreadsheet import (
    NO_HEADER,
    Ambiguity,
    CellError,
    Role,
    Table,
    TableTask,
    detect_layout,
    parse_delimited,
    parse_time,
    read_table,
)
from tests.support.workbooks import ods, table_of, unzipped, xlsx, zipped

HEAD = "Task,Predecessors,João,Inés\n"
BODY = "Fold box,,12,18.5\nInserção,Fold box,90,x\nSeal,Fold box; Inserção,14,11\n"
CLEAN = HEAD + BODY
TABS = CLEAN.replace(",", "\t")
SEMICOLONS = (
    "Task;Predecessors;João;Inés\nFold box;;12;18,5\nInserção;Fold box;90;x\n"
    'Seal;"Fold box; Inserção";14;11\n'
)
ROWS = [
    ["Task", "Predecessors", "João", "Inés"],
    ["Fold box", None, 12, 18.5],
    ["Inserção", "Fold box", 90, "x"],
    ["Seal", "Fold box; Inserção", 14, 11],
]
LINE = Table(
    ("João", "Inés"),
    (
        TableTask("Fold box", (12, Decimal("18.5"))),
        TableTask("Inserção", (90, None), (0,)),
        TableTask("Seal", (14, 11), (0, 1)),
    ),
)


def with_cell(value):
    """The 90 of cell C3 written another way."""
    return [*ROWS[:2], ["Inserção", "Fold box", value, "x"], ROWS[3]]


def with_column(heading, cells, first=False):
    pairs = zip(CLEAN.splitlines(), [heading, *cells], strict=True)
    return "\n".join(f"{new},{row}" if first else f"{row},{new}" for row, new in pairs)


def sideways(rows):
    return [list(column) for column in zip(*rows, strict=True)]


AS_PEOPLE_SAVE_IT = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")},
    "cp1252": CLEAN.encode("cp1252"),
    "Excel's Unicode text": TABS.replace("\n", "\r\n").encode("utf-16"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "decomposed accents": HEAD + unicodedata.normalize("NFD", BODY),
    "semicolons": SEMICOLONS,
    "sep line": "sep=|\r\n" + CLEAN.replace(",", "|"),
    "quoted decimal comma": CLEAN.replace("18.5", '"18,5"'),
    "title": "Line 4, times; by task\n\nMeasured,2027-03-01\n" + CLEAN,
    "year as a title": "2027\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n,,,\n  \n"),
    "stray spaces": CLEAN.replace(",", " ,\u00a0 ").replace("Fold box;", "Fold  box ;"),
    "letter case": HEAD.replace("Task,Pre", "TASK,pre") + BODY.replace(",Fold", ",FOLD"),
    "Portuguese": "Tarefa,Precedências,João,Inés\n" + BODY,
    "Spanish": "Nombre de la tarea,Tareas predecesoras,João,Inés\n" + BODY,
    "unknown headings": "Arbeit,Vorgänger,João,Inés\n" + BODY,
    "commas in a list": CLEAN.replace("Fold box; Inserção", '"Fold box, Inserção"'),
    "dash for none": CLEAN.replace("box,,", "box,-,"),
    **{
        f"cannot as {word!r}": CLEAN.replace(",x\n", f",{word}\n")
        for word in ("", "X", "-", "N/A", "Inf", "∞")
    },
    "mm:ss": CLEAN.replace(",90,", ",1:30,").replace("18.5", "00:18.5"),
    "h:mm:ss": CLEAN.replace(",90,", ",0:01:30,"),
    "units": CLEAN.replace(",90,", ",90 s,"),
    "row of units": HEAD + ",,(s),(s)\n" + BODY,
    "dashes for units": HEAD + "-,,-,\n" + BODY,
    "dashes between tasks": CLEAN.replace("Seal", "\u2014,\u2014,\u2014,\u2014\nSeal"),
    "two rows of headings": "Task,Predecessors,Times,\n,,João,Inés\n" + BODY,
    "repeated headings": CLEAN.replace("Seal", HEAD + "Seal"),
    "totals": CLEAN + "Total,,116,29.5\n",
    "average column": with_column("Average", "159"),
    "text column": with_column("Tool", ["Hands", "Jig", "Press"]),
    "row numbers": with_column("", "012", first=True),
    "step numbers": with_column("Step", "123", first=True),
    "predecessors by number": (
        "No.,Task,Predecessors,João,Inés\n1,Fold box,,12,18.5\n"
        "2,Inserção,1.0,90,x\n3,Seal,1 2,14,11"
    ),
    "successors": (
        "Task,Successors,João,Inés\nFold box,Inserção;Seal,12,18.5\nInserção,Seal,90,x\nSeal,,14,11"
    ),
    "code fence": f"```csv\n{CLEAN}```\n",
    "xlsx": xlsx(ROWS),
    "xlsx with a margin": xlsx([[None, "Line 4"], [], *([None, *row] for row in ROWS)]),
    "xlsx on a later sheet": xlsx(ROWS, before=[["Read me", "first"], ["Author", "Someone"]]),
    "xlsx sideways": xlsx(sideways(ROWS)),
    "xlsx sideways with a title": xlsx([["Line 4"], ["By", "Someone"], [], *sideways(ROWS)]),
    "xlsx time cell": xlsx(with_cell(time(0, 1, 30))),
    "xlsx mm:ss cell": xlsx(with_cell(90 / 86_400), {"C3": "mm:ss"}),
    "xlsx duration cell": xlsx(with_cell(timedelta(seconds=90))),
    "xlsx number with a unit": xlsx(with_cell(90), {"C3": '0" s";[Red]0'}),
    "xlsx binary noise": xlsx(with_cell(90.00000000000001)),
}


@pytest.mark.parametrize("variation", AS_PEOPLE_SAVE_IT)
def test_a_file_as_people_save_it_gives_the_same_line(variation):
    assert table_of(AS_PEOPLE_SAVE_IT[variation]) == LINE


def test_predecessors_may_come_before_their_own_rows():
    table = table_of("Task,Predecessors,Ana\nSeal,Fold,1\nFold,,2\n")
    assert [task.predecessors for task in table.tasks] == [(1,), ()]


def test_a_corner_that_says_worker_turns_the_table():
    table = table_of("Worker,Fold,Seal\nAna,1,2\n")
    assert table == Table(("Ana",), (TableTask("Fold", (1,)), TableTask("Seal", (2,))))


def test_a_standard_time_beside_workers_leaves_their_times_alone():
    table = table_of(with_column("Tempo padrão", "159"))
    assert [task.standard for task in table.tasks] == [1, 5, 9]
    assert replace(table, tasks=tuple(replace(t, standard=None) for t in table.tasks)) == LINE


def test_lettered_workers_include_n():
    assert table_of("Task,M,N,O\nFold,1,2,3\n").workers == ("M", "N", "O")


def test_what_is_left_out_or_assumed_is_told():
    content = with_column("Average", "159") + "\nTotal,,116,29.5,15"
    notices = " ".join(table_of(content.replace("18.5", "18.333333").encode("cp1252")).notices)
    for words in ("Western European", 'Left out: "Average"', "row 5", "rounded to 4"):
        assert words in notices
    assert not table_of(CLEAN).notices


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("90", "ninety"), 'C3.*"ninety" is not a time'),
        (CLEAN.replace("90", "-9"), "C3.*negative"),
        (CLEAN.replace("90", "1e30"), "C3.*over the limit"),
        (CLEAN.replace("90", "0.00001"), "C3.*more than 4 decimal places"),
        (CLEAN.replace("90", "1:75"), "C3.*not a time"),
        (CLEAN.replace("18.5", "18,5"), "E2.*no worker's name in cell E1"),
        (CLEAN.replace("; Inserção", "; Glue"), 'B4.*no task "Glue"'),
        (CLEAN.replace("box,,", "box,Seal,"), "cycle: .*Seal → Fold box"),
        (CLEAN.replace("Seal,", "Fold box,"), "A4.*also in cell A2"),
        (CLEAN.replace("Seal,", ","), "A4.*has no name"),
        (CLEAN.replace("Inés", "João"), "D1.*also in cell C1"),
        (CLEAN.replace("90", "2 min").replace("14", "14 s"), "C2.*has no unit"),
        ("Task,Predecessors,Ana\nab,,1\nAB,,1\nc,Ab,1", "B4.*more than one task"),
        (
            "Task\tPredecessors\tAna\nCut\t\t1\nFit\t\t1\nCut;Fit\t\t1\nDry\tCut;Fit\t1",
            "B5.*different lists",
        ),
        (xlsx(with_cell("#DIV/0!")), "C3.*#DIV/0!"),
        (xlsx(with_cell("=C2*2")), "C3.*no saved value"),
        (xlsx(with_cell(date(2027, 5, 1))), "C3.*is a date"),
        (xlsx(with_cell(True)), "C3.*not a time"),
        (xlsx(sideways(with_cell("?")[:3]), before=[["Hello"]]), 'Sheet "Times", cell C3'),
        (xlsx(sideways([*ROWS, ["Label", None, "?", 1]])), r"E3 \(row 3\)"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_bad_cell_is_named_with_its_cause(content, message):
    with pytest.raises(CellError, match=message):
        table_of(content)


@pytest.mark.parametrize(
    ("content", "choice", "answers"),
    [
        ("Task\tAna\nFold\t1,234", "decimal_mark", {",": "1.234", ".": "1234"}),
        ('Task,Ana\nFold,"1,234"', "decimal_mark", {",": "1.234", ".": "1234"}),
        ("Task;Ana\nFold;1.234", "decimal_mark", {",": "1234", ".": "1.234"}),
        (
            xlsx([["Task", "Ana"], ["Fold", 1.5 / 24]], {"B2": "h:mm"}),
            "clock",
            {"mm:ss": "90", "h:mm": "5400"},
        ),
    ],
    ids=["tabs", "commas", "semicolons", "typed into Excel"],
)
def test_a_cell_with_two_readings_waits_for_a_choice(content, choice, answers):
    book = parse_source(content if isinstance(content, bytes) else content.encode())
    with pytest.raises(Ambiguity, match="B2") as caught:
        read_table(book)
    assert (caught.value.choice, caught.value.row, caught.value.column) == (choice, 1, 1)
    for answer, expected in answers.items():
        table = read_table(book, replace(detect_layout(book), **{choice: answer}))
        assert table.tasks[0].times == (Decimal(expected),)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Task\tAna\tBen\nFold\t1,234\t2,5", "1.234"),
        ("Task\tAna\tBen\nFold\t1,234\t2.5", "1234"),
        ("Task;Ana;Ben\nFold;1.234;0,125", "1234"),
        ("Task;Ana\nFold;1,234", "1.234"),
        ("Task,Ana\nFold,1.234", "1.234"),
    ],
)
def test_other_cells_or_the_delimiter_settle_the_decimal_mark(text, expected):
    assert table_of(text).tasks[0].times[0] == Decimal(expected)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Сборка", "cp1251"), ("Składanie", "cp1250"), ("Inserção", "cp850"), ("João", "mac-roman")],
)
def test_another_code_page_can_be_given_and_is_never_passed_over_in_silence(name, encoding):
    content = f"Task,Ana\n{name},1".encode(encoding)
    assert "Check the accents" in table_of(content).notices[-1]
    assert read_table(parse_source(content, encoding)).tasks[0].name == name


@pytest.mark.parametrize(
    "name", ["AÇÃO", "Peça nº 2", "¿Señal?", "Caixa 2 m²", "D\u2019Ávila", "Größe"]
)
@pytest.mark.parametrize("encoding", ["cp1252", "utf-8"])
def test_short_western_text_is_not_garbled(name, encoding):
    assert table_of(f"Task,Ana\n{name},1".encode(encoding)).tasks[0].name == name


def test_a_short_export_with_an_estimate_is_read_as_unicode():
    assert table_of("Task,Time,Ana\nFold,20,≈20\nFill,10,x\nSeal,30,33\n").tasks[0].estimated == {0}


def test_missing_headings_are_not_made_up_of_times():
    book = parse_delimited(BODY)
    with pytest.raises(Ambiguity, match="no row of headings"):
        read_table(book)
    table = read_table(book, detect_layout(book, header_row=NO_HEADER))
    assert table == replace(LINE, workers=("1", "2"))


def test_a_column_can_be_given_another_role():
    book = parse_delimited(TABS)
    roles = (Role.TASK, Role.NOTE, Role.IGNORE, Role.WORKER)
    table = read_table(book, replace(detect_layout(book), roles=roles))
    assert table.tasks[1] == TableTask("Inserção", (None,), (), "Fold box")
    assert not table.has_predecessors


def test_a_merged_time_holds_for_each_of_its_workers():
    content = xlsx([["Task", "Ana", "Ben"], ["Fold", 7]], merged=["B2:C2"])
    assert table_of(content).tasks[0].times == (7, 7)


def test_ods_repeats_times_and_comments_are_understood():
    def row(*cells, repeat=1):
        inside = "".join(f"<table:table-cell {cell}</table:table-cell>" for cell in cells)
        return f'<table:table-row table:number-rows-repeated="{repeat}">{inside}</table:table-row>'

    comment = "<office:annotation><text:p>ask again</text:p></office:annotation>"
    content = ods(
        row(*(f"><text:p>{name}</text:p>" for name in ("Task", "A", "B", "C")))
        + row(
            f">{comment}<text:p>Fold<text:s/><text:span>box</text:span></text:p>",
            'office:value-type="float" office:value="0" table:number-columns-repeated="2">',
            'office:value-type="time" office:time-value="PT00H01M30S"><text:p>01:30</text:p>',
            'table:number-columns-repeated="16380">',
        )
        + row(">", repeat=1_048_574)
    )
    assert table_of(content) == Table(("A", "B", "C"), (TableTask("Fold box", (0, 0, 90)),))
    with pytest.raises(InputError, match="too large"):
        table_of(ods(row("><text:p>1</text:p>", repeat=10**9)))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: "Task,Ana\n" + "".join(f"t{n},1\n" for n in range(2001)), "limit is 2000"),
        (lambda: "Task,Ana\n" + "t,1\n" * 1_000_000, "2000 tasks and 250 workers"),
        (lambda: "Task," + ",".join(f"w{n}" for n in range(251)), "limit is 250"),
        (lambda: "Task,Ana" + ",w" * 6_000_000, "2000 tasks and 250 workers"),
        (lambda: zipped(unzipped(xlsx(ROWS)) | {"x": bytes(50_000_001)}), "Unzipped.*50 MB"),
        (lambda: zipped({"content.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "damaged"),
        (lambda: xlsx(ROWS)[:900], "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(500), "password or is damaged"),
        (lambda: CLEAN.replace("Inserção,Fold", '"Inserção,Fold'), "Row 3: a quotation mark"),
    ],
)
def test_oversized_and_damaged_files_are_refused(make, message):
    with pytest.raises(InputError, match=message):
        table_of(make())


def test_a_web_page_that_calls_itself_a_workbook_says_how_to_save_it():
    with pytest.raises(InputError, match="save it as xlsx or CSV"):
        table_of("<html><body><table><tr><td>Task</td></tr></table></body></html>")


def test_the_limit_on_cells_holds_for_all_sheets_together():
    cell = '<table:table-cell office:value-type="float" office:value="1" {}/>'
    cells = cell.format('table:number-columns-repeated="300"')
    row = f'<table:table-row table:number-rows-repeated="2000">{cells}</table:table-row>'
    with pytest.raises(InputError, match="3 million cells"):
        table_of(ods('</table:table><table:table table:name="More">'.join([row] * 9)))


@pytest.mark.parametrize(
    ("value", "code", "time"),
    [(0, '0;-0;"-"', None), (0, '0;;"x"', None), (0, "0", 0), (1.5, '0.0" min"', 90)],
)
def test_a_cell_is_what_it_shows(value, code, time):
    rows = [["Task", "Worker A", "Worker B"], ["Fold", value, 30]]
    assert table_of(xlsx(rows, {"B2": code, "C2": '0" s"'})).tasks[0].times == (time, 30)


def test_a_typed_time_is_converted_to_the_unit_of_the_line():
    assert parse_time("1:30", unit="min") == Decimal("1.5")
    assert parse_time("1,5", ".") == parse_time("1,500", ",") == Decimal("1.5")
    assert parse_time(" x ") is None
