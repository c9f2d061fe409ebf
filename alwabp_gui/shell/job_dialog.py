"""A job's name, variants and allowance."""

from dataclasses import replace

from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QWidget

from alwabp_gui.project.editing.jobs import name_variants, rename_job
from alwabp_gui.project.job import MAX_ALLOWANCE
from alwabp_gui.widgets.basics import Notice, hint
from alwabp_gui.widgets.controls import choose, combo_box
from alwabp_gui.widgets.dialogs import Dialog
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import WholeBox, form_rows
from alwabp_gui.widgets.layouts import vbox
from solver import InputError
from solver.text import tr


class JobDialog(Dialog):
    """Accepting it is one undo step."""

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
        self.notice = Notice(self)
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

    def accept(self) -> None:
        centre, job = self._document.centre, self._document.job_id
        try:
            if self.name.text() != centre.job_name(job):
                centre = rename_job(centre, job, self.name.text())
            centre = name_variants(centre, job, self.variants.toPlainText().splitlines())
        except InputError as error:
            self.notice.present(str(error))
            return
        is_mixed, allowance = bool(self.running.currentData()), self.allowance.value()
        edited = replace(centre.job(job), is_mixed=is_mixed, allowance=allowance)
        self._document.edit(tr("Change the job"), centre.with_job(edited))
        super().accept()
