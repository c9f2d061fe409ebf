"""Deleting workers' columns. Whoever has no other job may be leaving the centre."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from PySide6.QtWidgets import QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.people import leave_job, with_people
from alwabp_gui.project.erasing import erase
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.messages import ask
from solver.text import listed, tr, tr_count


def remove_workers(document: Document, workers: Sequence[int], parent: QWidget) -> None:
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
