from dataclasses import replace
from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMenu

from alwabp_gui.line.importing.dialog import ImportDialog
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import decode_project, encode_project
from alwabp_gui.project.importing.merge import line_table
from alwabp_gui.project.importing.session import ImportSession
from solver.formats import parse_source, read_source
from solver.formats.spreadsheet import Role
from tests.support.centre_book import centre_book
from tests.support.data import needs_data
from tests.support.shared_sheets import ANSWERS, FOLDERS, check, shared_sheets

TASKS = "Task,Time\nFold,20\nFill,10\nSeal,30\n"
DOUBTFUL = "Task,SAM,Zzz\nFold,1,1.2\nFill,2,2.7\nSeal,3,3.3\nPack,0.9,1\nWait,7,8\n"


@pytest.fixture
def preview(qtbot, tmp_path):
    def preview(content, project=None):
        book = parse_source(content.encode() if isinstance(content, str) else content)
        dialog = ImportDialog(ImportSession(book, project or Centre()), "sheet", tmp_path, None)
        qtbot.addWidget(dialog)
        dialog.show()
        return dialog

    return preview


def answer(dialog, words):
    button = next(each for each in dialog.questions.buttons if each.text() == words)
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def line_of(session):
    return session.outcome.centre.line()


def marks(task, line):
    cells = ("~" if w in task.estimated else task.times.get(w, "x") for w in line.worker_index)
    return " ".join(map(str, cells))


def times(line):
    return [[task.times.get(worker.id) for worker in line.workers] for task in line.tasks]


def test_a_doubtful_column_is_marked_and_settled_with_one_click(preview):
    dialog = preview(DOUBTFUL)
    assert "? Not sure" in dialog.cells.model.headerData(2, Qt.Orientation.Horizontal)
    assert not dialog.import_button.isEnabled()
    answer(dialog, "Leave Out: Zzz")
    assert (
        dialog.verdict.text() == "✓ 5 tasks, 0 links, times from column SAM, no workers' columns."
    )
    assert dialog.session.outcome.centre.line().unit == "min"


def test_all_problems_show_at_once_and_a_cell_can_be_corrected(preview, qtbot):
    dialog = preview("Task,Predecessors,Ana\nFold,,4?\nSeal,Glue,2\n")
    assert len(dialog.questions.buttons) == 2
    for text in ("4", "Fold"):
        answer(dialog, "Go to the Cell")
        left = len(dialog.questions.buttons) - 1
        dialog.cells.model.setData(dialog.cells.table.currentIndex(), text)
        qtbot.waitUntil(lambda left=left: len(dialog.questions.buttons) == left)
    assert (times(line_of(dialog.session)), len(line_of(dialog.session).links)) == ([[4], [2]], 1)


def test_the_project_remembers_the_answers_for_the_same_layout(preview):
    dialog = preview(DOUBTFUL + "Other,5,5\nMore,6,6\n")
    QTest.keyClicks(dialog.fields.area, "A1:C6")
    QTest.keyClick(dialog.fields.area, Qt.Key.Key_Return)
    answer(dialog, "Workers: Zzz")
    dialog.cells.go_to(0, 5, 0)
    dialog.cells.is_task.click()
    imports = decode_project(encode_project(dialog.session.outcome.centre)).imports
    grown = "April\n" + DOUBTFUL.replace("Wait", "Tape,4,4.1\nWait") + "Other,5,5\n"
    again = preview(grown, Centre(imports=imports))
    assert [task.name for task in line_of(again.session).tasks] == [
        "Fold",
        "Fill",
        "Seal",
        "Pack",
        "Tape",
    ]
    assert again.session.layout.roles[2] == Role.WORKER
    assert not preview(TASKS, Centre(imports=imports)).session.is_recalled


def test_sheets_from_other_files_are_added_and_can_be_left_out(preview, tmp_path):
    dialog = preview(TASKS)
    (tmp_path / "paces.csv").write_bytes(b"Worker,Pace\nXu,80%\n")
    dialog.add_files([tmp_path / "absent.csv", tmp_path / "paces.csv"])
    assert "absent.csv" in dialog.details.toPlainText()
    assert times(line_of(dialog.session)) == [[25], [Decimal("12.5")], [Decimal("37.5")]]
    dialog.cells.tabs.setCurrentIndex(1)
    dialog.cells.is_read.click()
    assert line_of(dialog.session).workers == ()


def test_the_jobs_and_the_orders_of_a_workbook_can_be_left_out_on_their_tabs(preview):
    dialog = preview(centre_book())
    for tab, jobs, orders in ((3, 2, 0), (1, 1, 0), (1, 2, 0), (3, 2, 2)):
        dialog.cells.tabs.setCurrentIndex(tab)
        dialog.cells.is_read.click()
        centre = dialog.session.outcome.centre
        assert (len(centre.jobs), len(centre.orders)) == (jobs, orders), tab


def test_a_tick_deletes_what_the_sheet_lacks(preview):
    dialog = preview("Task,Time\nFold,20\nFill,11\n", preview(TASKS).session.outcome.centre)
    assert len(line_of(dialog.session).tasks) == 3
    dialog.drop_missing.click()
    assert 'Deleted tasks: "Seal"' in dialog.details.toPlainText()


def opened(path, project):
    return ImportSession(read_source(path), project, path=path)


def test_an_encoding_that_does_not_fit_stays_a_fault_until_another_is_chosen(tmp_path):
    (tmp_path / "line.csv").write_bytes("Task,Ana\nAção,1\n".encode("cp1252"))
    session = opened(tmp_path / "line.csv", Centre())
    session.set_encoding("utf-8")
    session.set_choice("decimal_mark", ".")
    assert session.outcome.centre is None
    session.set_encoding(None)
    assert line_of(session).tasks[0].name == "Ação"


def test_forgetting_the_earlier_answers_forgets_their_encoding_too(tmp_path):
    (tmp_path / "line.csv").write_bytes("Task,Ana\nAção,1\n".encode("cp1252"))
    first = opened(tmp_path / "line.csv", Centre())
    first.set_encoding("cp1251")
    again = opened(tmp_path / "line.csv", Centre(imports=first.outcome.centre.imports))
    assert line_of(again).tasks[0].name == "Ação".encode("cp1252").decode("cp1251")
    again.forget()
    assert (line_of(again).tasks[0].name, again.outcome.centre.imports[0].encoding) == (
        "Ação",
        None,
    )


def test_the_sheet_of_tasks_can_be_none_and_then_the_sheet_again(preview):
    dialog = preview(TASKS, preview(TASKS).session.outcome.centre)
    for key, is_addition in ((Qt.Key.Key_Down, True), (Qt.Key.Key_Up, False)):
        QTest.keyClick(dialog.fields.sheet, key)
        assert dialog.session.is_addition == dialog.fields.sheet.currentIndex() == is_addition


def test_paces_skills_and_readings_add_to_a_line_and_keep_what_it_knows(preview):
    project = preview("Task,Time,Ana\nFold,20,≈20\nFill,10,x\nSeal,30,33\n").session.outcome.centre
    for sheet, expected in (  # a time is measured, and "~" estimated
        ("Worker,Pace\nana,50%\nBen,200%", ["~ ~", "x ~", "33 ~"]),
        ("Operator,Fold,Fill,Seal\nAna,,100%,60%", ["x ~", "~ ~", "33 ~"]),
        ("Worker,Task,Time\nBen,Seal,7\nBen,Fold,x", ["x x", "~ ~", "33 7"]),
        ("Task,Time\nFill,12\nTape,4", ["x x", "~ ~", "33 7", "~ ~"]),
    ):
        project = replace(preview(sheet, project).session.outcome.centre, imports=())
        assert [marks(task, project.line()) for task in project.line().tasks] == expected, sheet
    assert [worker.pace for worker in project.line().workers] == [50, 200]
    for sheet in ("Worker,Task,Time\nZed,Seal,7", "Operator,Fold,Fill\nAna,80,120"):
        assert preview(sheet, project).session.outcome.centre is None


@needs_data
@pytest.mark.parametrize("folder", FOLDERS)
def test_every_shared_sheet_is_right_at_once_or_after_one_click(preview, folder):
    for path, known in shared_sheets(folder):
        dialog = preview(path.read_bytes())
        dialog.add_files(path.with_name(name) for name in known.get("options", [])[1:])
        assert known["may_ask"] or dialog.import_button.isEnabled(), path
        if path.name == "uncalculated-a.xlsx":
            dialog.session.set_cell(0, (1, 3), "40")
        elif path.name in ANSWERS:
            question = dialog.session.outcome.problems[0][1]
            assert ANSWERS[path.name][0] in [each.words for each in question.answers], path
            menus = dialog.questions.findChildren(QMenu)
            entries = [*dialog.questions.buttons, *(a for menu in menus for a in menu.actions())]
            entry = next(each for each in entries if each.text() == ANSWERS[path.name][0])
            entry.click() if entry in dialog.questions.buttons else entry.trigger()
        check(line_table(line_of(dialog.session)), known, path)
