"""The strip above the pages that work on one job: which job, and what can be done to it."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QMenu, QPlainTextEdit, QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing import jobs
from alwabp_gui.project.job import MAX_ALLOWANCE, Job, JobState
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import add_entry, button, choose, combo_box
from alwabp_gui.widgets.dialogs import FormDialog, ask, run_modal, warn
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import WholeBox, form_rows
from alwabp_gui.widgets.layouts import Stretch, characters, hbox, vbox
from solver import InputError
from solver.text import tr, tr_later

_TITLES: dict[JobState, str] = {
    "active": "{name}",
    "paused": tr_later("{name} (paused)"),
    "finished": tr_later("{name} (finished)"),
}


class JobBar(QWidget):
    added = Signal()

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self.chooser = combo_box(tr("Job"), self, chosen=self._choose)
        self.chooser.setMinimumWidth(characters(self, 24))
        self.chooser.setMaximumWidth(characters(self, 50))
        self.more = button(tr("This Job"), self)
        self.menu = QMenu(self.more)
        self.menu.aboutToShow.connect(self._fill_menu)
        self.more.setMenu(self.menu)
        tip = tr("Another job for the same people")
        self.add_button = button(tr("Add a Job"), self, self.add, tip=tip)
        label = theme.label(tr("Job"), self, bold=True)
        parts = label, self.chooser, self.more, self.add_button
        hbox(*parts, Stretch(), on=self, margins=(14, 8, 12, 0), spacing=8)
        document.changed.connect(self._refresh)
        self._refresh()

    def add(self) -> None:
        self._add(tr("Add a job"), jobs.add_job)

    def _refresh(self) -> None:
        centre = self._document.centre
        ordered = sorted(centre.jobs, key=lambda job: list(_TITLES).index(job.state))
        self.chooser.refill({job.id: self._title(job) for job in ordered}, self._document.job_id)

    def _title(self, job: Job) -> str:
        return tr(_TITLES[job.state]).format(name=self._document.centre.job_name(job.id))

    def _choose(self) -> None:
        self._document.choose_job(self.chooser.currentData())

    def _fill_menu(self) -> None:
        menu, job = self.menu, self._document.job
        menu.clear()
        add_entry(menu, tr("Name, Variants and Allowance…"), self._edit_details)
        copy = partial(jobs.copy_job, job_id=job.id)
        add_entry(menu, tr("Make a Copy"), partial(self._add, tr("Copy the job"), copy))
        menu.addSeparator()
        states: dict[JobState, str] = {
            "active": tr("Take It Up Again"),
            "paused": tr("Pause It"),
            "finished": tr("Finish It"),
        }
        for state, words in states.items():
            if state != job.state:
                change = partial(jobs.set_job_state, job_id=job.id, state=state, today=date.today())
                add_entry(menu, words, partial(self._apply, words, change))
        add_entry(menu, tr("Delete It"), self._delete, enabled=self.chooser.count() > 1)

    def _edit_details(self) -> None:
        run_modal(JobDialog(self._document, self.window()))

    def _delete(self) -> None:
        centre, job = self._document.centre, self._document.job_id
        is_ordered = any(order.job == job for order in centre.orders)
        if is_ordered and not jobs.has_history(centre, job):
            question = tr("Delete this job and its orders?")
            if ask(self, question, centre.job_name(job), [tr("Delete")]) is None:
                return
        self._apply(tr("Delete the job"), partial(jobs.delete_job, job_id=job))

    def _add(self, label: str, change: Callable[[Centre], Centre]) -> None:
        if self._apply(label, change):
            self._document.choose_job(self._document.centre.jobs[-1].id)
            self.added.emit()

    def _apply(self, label: str, change: Callable[[Centre], Centre]) -> bool:
        self._document.job_leaving.emit()  # so that what is typed or running is taken in first
        try:
            self._document.edit(label, change(self._document.centre))
        except InputError as error:
            warn(self, str(error))
            return False
        return True


class JobDialog(FormDialog):
    """A job's name, variants and allowance. Accepting it is one undo step."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(tr("This Job"), parent)
        self._document, job = document, document.job
        self.name = QLineEdit(document.centre.job_name(job.id), self, maxLength=200)
        self.allowance = WholeBox(0, MAX_ALLOWANCE, self, job.allowance)
        self.allowance.setSuffix(" %")
        self.variants = QPlainTextEdit("\n".join(job.variants), self, tabChangesFocus=True)
        self.variants.setPlaceholderText(tr("One name on each line"))
        ways = [tr("One after the other"), tr("Mixed, by the orders' shares")]
        self.running = combo_box(tr("Variants run"), self, ways)
        choose(self.running, int(job.is_mixed))
        about_variants = tr("Each variant gets a column in the table, where you tick its tasks.")
        rows = form_rows(
            (tr("&Name:"), self.name, ""),
            (tr("&Allowance:"), self.allowance, tr("On top of the times, for rests and delays")),
            (tr("&Variants:"), self.variants, about_variants),
            (tr("They &run:"), self.running, ""),
        )
        vbox(rows, hint(self, about_variants), self.notice, self.button_box(), on=self, spacing=10)
        self.resize_for_text(70, 17)
        self.name.selectAll()

    def submit(self) -> None:
        centre, job = self._document.centre, self._document.job_id
        if self.name.text() != centre.job_name(job):
            centre = jobs.rename_job(centre, job, self.name.text())
        centre = jobs.name_variants(centre, job, self.variants.toPlainText().splitlines())
        is_mixed, allowance = bool(self.running.currentData()), self.allowance.value()
        edited = replace(centre.job(job), is_mixed=is_mixed, allowance=allowance)
        self._document.edit(tr("Change the job"), centre.with_job(edited))
