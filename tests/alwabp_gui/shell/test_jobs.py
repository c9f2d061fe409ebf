from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from alwabp_gui.line.table import columns
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.shell.job_bar import JobDialog


@pytest.fixture
def window(window):
    window.storage.open_example(EXAMPLES[0])
    window.show_page("line")
    return window


def choose_entry(window, words):
    menu = window.job_bar.menu
    menu.aboutToShow.emit()
    next(entry for entry in menu.actions() if entry.text() == words).trigger()


def shown_tasks(window):
    model = window.pages.working["line"].table.times
    return [model.index(row, columns.NAME).data() for row in range(len(model.line.tasks))]


def test_the_editor_follows_the_chosen_job(window):
    assert shown_tasks(window)[0] == "Fold the box"
    QTest.keyClick(window.job_bar.chooser, Qt.Key.Key_Down)
    assert (window.document.job.name, len(shown_tasks(window))) == ("Bicycle lights", 14)


def test_a_copy_is_chosen_and_undone(window):
    before = window.document.centre
    choose_entry(window, "Make a Copy")
    assert window.job_bar.chooser.currentText() == "Copy of Tea boxes"
    assert {*window.document.line.task_index}.isdisjoint(before.line().task_index)
    window.document.undo_stack.undo()
    assert (window.document.centre, window.job_bar.chooser.count()) == (before, 3)


def test_a_paused_job_is_listed_last_and_not_planned(window):
    choose_entry(window, "Pause It")
    assert window.job_bar.chooser.itemText(2) == "Tea boxes (paused)"
    assert len(window.document.centre.active_jobs) == 2


def test_a_new_job_has_a_column_for_everyone(window):
    QTest.mouseClick(window.job_bar.add_button, Qt.MouseButton.LeftButton)
    assert (len(window.document.line.workers), window.document.line.tasks) == (20, ())


def test_a_renamed_variant_keeps_its_ticks_and_orders(window):
    document = window.document
    document.choose_job(document.centre.jobs[1].id)
    dialog = JobDialog(document, window)
    dialog.variants.setPlainText("USB")
    dialog.accept()
    assert dialog.notice.isVisibleTo(dialog) and document.job.variants == ("USB", "AAA")
    dialog.variants.setPlainText("USB\nBattery")
    dialog.accept()
    assert document.centre.orders[-1].variant == "Battery"
    assert [task.skipped_by for task in document.line.tasks[3:5]] == [("Battery",), ("USB",)]


def test_a_need_closes_the_task_to_whoever_lacks_it(window):
    document = window.document
    line = document.line
    first = replace(line.tasks[0], needs=("lifting",))
    document.edit("Need", line=replace(line, tasks=(first, *line.tasks[1:])))
    closed = [w.name for w in document.line.workers if w.id not in document.line.tasks[0].times]
    assert closed == ["Worker E", "Worker L"]


@pytest.mark.parametrize("is_new", [True, False])
def test_standard_times_without_people_ask_for_their_names(window, dialogs, tmp_path, is_new):
    (path := tmp_path / "lamp.csv").write_text("Task,Time\nFold,4\nSeal,7")
    window.storage.adopt(Centre())
    dialogs.expect(
        lambda preview: preview.accept(),
        lambda names: (names.setTextValue("Worker A; 80"), names.accept()),
    )
    (window.storage.open if is_new else window.pages.working["line"].import_file)(path)
    QTest.qWait(20)
    assert window.pages.current_name == "people"
    assert window.document.line.to_instance().workers == ("Worker A",)
