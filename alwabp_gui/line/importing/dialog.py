"""The preview of an import: how the cells were read, how to correct that, and what will change."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHBoxLayout,
    QPlainTextEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from alwabp_gui.line.importing.cells import ImportCells
from alwabp_gui.line.importing.fields import ImportFields
from alwabp_gui.line.importing.questions import QuestionList
from alwabp_gui.line.importing.session import ImportSession
from alwabp_gui.project.line import Line
from alwabp_gui.project.merge import summary, time_changes
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_text
from alwabp_gui.widgets.numbers import number
from solver import InputError
from solver.formats.spreadsheet import CellError
from solver.text import tr, tr_count

_MOST_CHANGES_LISTED = 500
_LONGEST_SENTENCE = 260


def spreadsheet_kinds() -> str:
    """For a file dialog."""
    patterns = "*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt"
    return f"{tr('Spreadsheets')} ({patterns});;{tr('All files')} (*)"


class ImportDialog(QDialog):
    def __init__(self, session: ImportSession, name: str, folder: Path, parent: QWidget) -> None:
        super().__init__(parent)
        self.session, self._folder = session, folder
        self.setWindowTitle(tr("Import from {source}").format(source=name))
        self.verdict = theme.label(parent=self, scale=1.15, bold=True)
        self.questions = QuestionList(session, self)
        self.fields = ImportFields(session, self)
        self.cells = ImportCells(session, self)
        self.details = QPlainTextEdit(self, readOnly=True, tabChangesFocus=True)
        self.with_links = QCheckBox(tr("Also update the &predecessors and notes"), self)
        self.drop_missing = QCheckBox(tr("De&lete the tasks and workers that are not here"), self)
        self.add_button = QPushButton(
            tr("&Add a Sheet from Another File…"), self, autoDefault=False
        )
        self.forget_button = QPushButton(tr("&Forget the Earlier Answers"), self, autoDefault=False)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        words = tr("Update the Line") if session.is_update else tr("Import")
        self.import_button = self._buttons.addButton(words, QDialogButtonBox.ButtonRole.AcceptRole)
        self._arrange()
        self._connect()
        self.refresh()
        self._focus_next_step()

    def refresh(self) -> None:
        session, review = self.session, self.session.review
        self.verdict.setText(self._sentence())
        paint_text(self.verdict, theme.good() if session.line else theme.text())
        self.questions.refresh()
        self.fields.refresh()
        self.cells.refresh()
        details = [tr("Your answers for this layout were used again.")] * session.is_recalled
        details += review.table.notices if review.table else ()
        details += self._changes(session.line) if session.line and session.is_update else ()
        self.details.setPlainText("\n".join(details))
        self.details.setVisible(bool(details))
        for tick in (self.with_links, self.drop_missing):
            tick.setVisible(session.is_update and not session.is_addition)
        self.forget_button.setVisible(session.is_recalled)
        self.import_button.setEnabled(session.line is not None)
        for first, second in pairwise([self._buttons.buttons()[-1], *self.questions.buttons]):
            self.setTabOrder(first, second)

    def add_file(self, path: Path) -> None:
        try:
            self.session.add_file(path)
        except InputError as error:
            self.details.setPlainText(f"✕ {error}")
            self.details.show()
        else:
            self.refresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in the range, or on an answer, must not import before the result is seen."""
        focus = self.focusWidget()
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif isinstance(focus, QPushButton):
            focus.click()
        elif (
            focus is not self.fields.area
            and self.cells.table.state() != self.cells.table.State.EditingState
        ):
            super().keyPressEvent(event)

    def _arrange(self) -> None:
        height = self.fontMetrics().height()
        self.verdict.setWordWrap(True)
        self.details.setAccessibleName(tr("What was left out or assumed, and what will change"))
        self.details.setFixedHeight((7 if self.session.is_update else 6) * height)
        self.add_button.setToolTip(tr("Precedences, paces, a skill matrix or a stopwatch log"))
        self.import_button.setDefault(True)
        ticks, buttons = QHBoxLayout(), QHBoxLayout()
        for row, widgets in (
            (ticks, (self.with_links, self.drop_missing)),
            (buttons, (self.add_button, self.forget_button)),
        ):
            for widget in widgets:
                row.addWidget(widget)
            row.addStretch()
        buttons.addWidget(self._buttons)
        column = QVBoxLayout(self)
        column.setSpacing(8)
        for part in (self.verdict, self.questions, self.fields, self.cells, self.details):
            column.addWidget(part, part is self.cells)
        column.addLayout(ticks)
        column.addLayout(buttons)
        self.resize((self.screen().availableSize() * 0.92).boundedTo(QSize(76, 48) * height))

    def _connect(self) -> None:
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        for signal in (self.questions.answered, self.fields.changed, self.cells.changed):
            signal.connect(self.refresh)
        self.questions.answered.connect(self._focus_next_step)
        self.questions.pointed.connect(self._point)
        for tick in (self.with_links, self.drop_missing):
            tick.toggled.connect(self._set_scope)
        self.add_button.clicked.connect(self._choose_file)
        self.forget_button.clicked.connect(self._forget)

    def _sentence(self) -> str:
        review = self.session.review
        read = review.table.summary if review.table else tr("Nothing was read yet")
        if len(read) > _LONGEST_SENTENCE:
            read = read[:_LONGEST_SENTENCE] + "…"
        if not review.problems:
            return f"✓ {read}."
        count = len(review.problems)
        return f"{read}. " + tr_count(
            "{count} thing to settle:", "{count} things to settle:", count
        )

    def _focus_next_step(self) -> None:
        next(iter(self.questions.buttons), self.cells.table).setFocus()

    def _point(self, problem: CellError) -> None:
        self.cells.go_to(problem.sheet, problem.row, problem.column)

    def _set_scope(self) -> None:
        self.session.set_scope(self.with_links.isChecked(), self.drop_missing.isChecked())
        self.refresh()

    def _forget(self) -> None:
        self.session.forget()
        self.refresh()

    def _choose_file(self) -> None:
        title, kinds = tr("Add a Sheet"), spreadsheet_kinds()
        for name in QFileDialog.getOpenFileNames(self, title, str(self._folder), kinds)[0]:
            self.add_file(Path(name))

    def _changes(self, line: Line) -> Iterator[str]:
        old = self.session.project.line
        yield from list(summary(old, line)) or [tr("Nothing will change.")] * (line == old)
        for task, worker, before, after in time_changes(old, line)[:_MOST_CHANGES_LISTED]:
            yield f"    {task}, {worker}: {_time(before)} → {_time(after)}"


def _time(time: Decimal | None) -> str:
    return tr("cannot") if time is None else number(time)
