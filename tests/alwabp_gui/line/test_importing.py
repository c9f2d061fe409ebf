from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from alwabp_gui.line.importing import import_into
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import save_project
from alwabp_gui.project.importing.merge import line_table
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Pin
from alwabp_gui.widgets.forms import WholeBox
from solver.formats import read_instance
from solver.formats.spreadsheet import Sheet, book_bytes
from tests.support.centre_book import centre_book
from tests.support.centres import centre_of
from tests.support.line_user import LEFT, PLAIN, press
from tests.support.plans import ANA, FOLD, box_line, with_task


def open_line_file(path, page):
    project = import_into(path, page, Centre()).centre
    return project and project.line()


def choose(box, value):
    QTest.keyClick(box, Qt.Key.Key_Home)
    for _ in range(box.findData(value)):
        QTest.keyClick(box, Qt.Key.Key_Down)


def confirm(dialog):
    QTest.mouseClick(dialog.import_button, LEFT)
    if dialog.isVisible():
        dialog.reject()
        pytest.fail(dialog.verdict.text())


def imported(user, dialogs, path, content, correct=lambda dialog: None):
    """What the preview said at first."""
    path.write_bytes(content)
    said = []

    def answer(dialog):
        problems = map(str, dialog.session.review.problems)
        said.append("\n".join([dialog.verdict.text(), *problems, dialog.details.toPlainText()]))
        correct(dialog)
        confirm(dialog)

    dialogs.expect(answer)
    user.page.import_file(path)
    return said[0]


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".xlsx", ".ods"])
def test_an_export_imports_as_the_same_line(open_line, dialogs, tmp_path, suffix):
    line = with_task(box_line(), FOLD, name="=SUM(A1); ação", note="<b>gently")
    page, path = open_line(line).page, tmp_path / f"line{suffix}"
    dialogs.expect(path, confirm)
    page.transfer.choose_and_export_table()
    assert open_line_file(path, page) == line


def test_benchmark_text_and_the_template_are_exported(user, dialogs, tmp_path):
    dialogs.expect(tmp_path / "line.txt", tmp_path / "blank", confirm)
    user.page.transfer.choose_and_export_table()
    assert (read_instance(tmp_path / "line.txt").times == user.line.to_instance().times).all()
    user.page.transfer.choose_and_export_template()
    blank = open_line_file(tmp_path / "blank.xlsx", user.page)
    assert (len(blank.tasks), len(blank.workers)) == (0, 3)


def test_importing_again_says_what_changes_and_keeps_the_rest(open_line, dialogs, tmp_path):
    line = add_rules(with_task(box_line(), FOLD, note="gently"), Pin(FOLD, ANA))
    user = open_line(line)
    said = imported(user, dialogs, tmp_path / "new.csv", b"Task,ANA,Dev\nfold,4.5,1\nTape,2,x\n")
    assert "Fold, Ana: 4 → 4.5" in said
    assert 'New tasks: "Tape"' in said
    assert user.times()[0] == [Decimal("4.5"), 6, None, 1]
    assert (user.line.rules, user.line.links) == (line.rules, line.links)
    assert (user.line.task(FOLD).note, user.steps) == ("gently", 1)


def test_sheet_orientation_header_and_columns_can_be_corrected(open_line, dialogs, tmp_path):
    decoy = Sheet("Old", [["Task", "Predecessors", "Zed"], ["Other", "", "1"]])
    wanted = [["a", "Who", "Fold", "Seal"], ["b", "Ana", "4", "6"], ["c", "Cost", "9", "9"]]

    def correct(dialog):
        choose(dialog.fields.sheet, 1)
        choose(dialog.fields.orientation, True)
        dialog.fields.header_row.selectAll()
        QTest.keyClicks(dialog.fields.header_row, "2\t")
        cost = dialog.cells.table.visualRect(dialog.cells.model.index(2, 2)).center()
        QTest.mouseClick(dialog.cells.table.viewport(), LEFT, PLAIN, cost)
        QTest.keyClick(dialog.cells.role, Qt.Key.Key_End)

    user = open_line(Line())
    content = book_bytes([decoy, Sheet("New", wanted)], ".xlsx", ".")
    imported(user, dialogs, tmp_path / "book.xlsx", content, correct)
    assert (user.names(), user.times()) == (["Fold", "Seal"], [[4], [6]])
    assert user.line.workers[0].name == "Ana"


def test_an_ambiguous_cell_is_named_and_settled_by_a_choice(open_line, dialogs, tmp_path):
    user, content = open_line(Line()), b"Task\tAna\nFold\t1,250\n"
    said = imported(
        user,
        dialogs,
        tmp_path / "t",
        content,
        lambda d: choose(d.fields.choices["decimal_mark"], ","),
    )
    assert "Cell B2" in said
    assert user.times() == [[Decimal("1.25")]]


def test_the_encoding_can_be_chosen(open_line, dialogs, tmp_path):
    user, content = open_line(Line()), "Task,Ana\nЩит,1\n".encode("cp1251")
    imported(
        user, dialogs, tmp_path / "t.csv", content, lambda d: choose(d.fields.encoding, "cp1251")
    )
    assert user.names() == ["Щит"]


def test_a_whole_table_on_the_clipboard_goes_through_the_preview(user, open_line, dialogs):
    user.page.transfer.copy_table()
    other = open_line(with_task(box_line(), FOLD, times={}))
    other.click_cell(2, 0)
    dialogs.expect(confirm)
    press("Ctrl+V")
    assert line_table(other.line) == line_table(box_line())


def test_identical_workers_are_counted_by_the_user(user, dialogs, tmp_path):
    path = tmp_path / "three.IN2"
    path.write_text("3\n5\n4\n3\n1,2\n-1,-1\n")
    dialogs.expect(
        lambda dialog: (dialog.findChild(WholeBox).setValue(2), dialog.accept()),
        lambda d: d.reject(),
    )
    assert len(open_line_file(path, user.page).workers) == 2
    assert open_line_file(path, user.page) is None


def test_a_workbook_of_a_centre_is_one_import_and_one_undo_step(open_line, dialogs, tmp_path):
    user, path = open_line(Line()), tmp_path / "centre.xlsx"
    path.write_bytes(centre_book())
    dialogs.expect(confirm, lambda box: box.accept())
    user.page.import_file(path)
    centre = user.document.centre
    assert [job.name for job in centre.jobs] == ["Kit", "Lamp"]
    assert (len(centre.people), len(centre.orders), user.steps) == (4, 2, 1)


def test_a_job_comes_from_another_project(user, dialogs, tmp_path):
    save_project(centre_of(box_line()), tmp_path / "boxes.alwabp")
    dialogs.expect(tmp_path / "boxes.alwabp")
    user.page.transfer.choose_project()
    centre = user.document.centre
    assert (centre.job_name(user.document.job_id), len(centre.people)) == ("boxes", 3)
    assert line_table(user.line) == line_table(box_line())


def test_failures_are_explained_and_change_nothing(user, tmp_path):
    (tmp_path / "long.csv").write_text("Task,Ana\n" + "a,1\n" * 30_000)
    user.page.import_file(tmp_path / "long.csv")
    assert "2000" in user.notice
    user.page.transfer.export(tmp_path / "absent" / "line.csv")
    assert '"line.csv" was not saved' in user.notice
    QApplication.clipboard().clear()
    user.page.transfer.import_clipboard()
    assert "clipboard is empty" in user.notice
    assert user.steps == 0
