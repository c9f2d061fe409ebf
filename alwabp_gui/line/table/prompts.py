"""The table's commands that ask first: what tasks need, and removing a worker."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from alwabp_gui.line.editor import LineEditor
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.people import leave_job, with_people
from alwabp_gui.project.erasing import erase
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.line import MAX_ONCE_PER
from alwabp_gui.project.jobs.variants import set_once_per
from alwabp_gui.project.people import USUAL_KINDS, kind_title
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import add_entry
from alwabp_gui.widgets.dialogs import Dialog, ask, run_modal
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import WholeBox, form_rows
from alwabp_gui.widgets.layouts import vbox
from solver.text import listed, tr, tr_count


def add_task_entries(menu: QMenu, editor: LineEditor, tasks: Sequence[int], on: QWidget) -> None:
    needs = menu.addMenu(tr("Needs"))
    for kind in (*USUAL_KINDS, *editor.document.centre.kinds):
        is_needed = all(kind in editor.line.task(task).needs for task in tasks)
        switch = partial(_set_need, editor, tasks, kind, not is_needed)
        add_entry(needs, kind_title(kind), switch, ticked=is_needed)
    add_entry(menu, tr("Once for Several Units…"), partial(_ask_once_per, editor, tasks, on))


def _set_need(editor: LineEditor, tasks: Sequence[int], kind: str, is_needed: bool) -> None:
    needs = {
        task: [each for each in editor.line.task(task).needs if each != kind] for task in tasks
    }
    edited = {task: (*kinds, kind) if is_needed else tuple(kinds) for task, kinds in needs.items()}
    editor.apply(tr("Change needs"), edits.with_field, "needs", edited)


def _ask_once_per(editor: LineEditor, tasks: Sequence[int], parent: QWidget) -> None:
    dialog = Dialog(tr("Once for Several Units"), parent)
    units = WholeBox(1, MAX_ONCE_PER, dialog, editor.line.task(tasks[0]).once_per)
    words = tr("For a task such as packing a carton. Its time stays that of doing it once.")
    rows = form_rows((tr("&Once per so many units:"), units, words))
    vbox(hint(dialog, words), rows, dialog.button_box(), on=dialog, spacing=10)
    units.selectAll()
    if run_modal(dialog):
        editor.apply(tr("Change how often"), set_once_per, dict.fromkeys(tasks, units.value()))


def remove_workers(document: Document, workers: Sequence[int], parent: QWidget) -> None:
    """Delete their columns. Whoever has no other job may be leaving the centre."""
    centre, job = document.centre, document.job_id
    label = tr_count("Delete worker", "Delete {count} workers", len(workers))
    if len(centre.jobs) > 1:
        document.edit(label, leave_job(centre, job, workers))
    elif not _has_records(centre, workers):
        for worker in workers:
            centre = erase(centre, worker)
        document.edit(label, centre)
    else:
        _ask_how(document, workers, parent)


def _has_records(centre: Centre, workers: Sequence[int]) -> bool:
    balancing = centre.job().balancing
    has_photo = not centre.pictures.photos.keys().isdisjoint(workers)
    return bool(centre.weeks or balancing.plan or balancing.runs or has_photo)


def _ask_how(document: Document, workers: Sequence[int], parent: QWidget) -> None:
    people = [document.centre.person(worker) for worker in workers]
    question = tr("Remove {names}?").format(names=listed([person.name for person in people]))
    explanation = tr(
        '"Has left" keeps their history. "Erase" leaves nothing that names or shows them.'
    )
    answer = ask(parent, question, explanation, [tr("Has Left"), tr("Erase…")])
    if answer == 0:
        leavers = [replace(person, left=date.today()) for person in people]
        document.edit(tr("Has Left"), with_people(document.centre, leavers))
    elif answer == 1:
        for worker in workers:
            document.erase_wanted.emit(worker)
