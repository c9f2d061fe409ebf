"""The preview of an import: how the cells were read, how to correct that, and what will change."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QFileDialog,
    QFrame,
    QLayout,
    QMenu,
    QPlainTextEdit,
    QPushButton,
    QScrollArea,
    QWidget,
)

from alwabp_gui.line.importing.cells import ImportCells
from alwabp_gui.line.importing.fields import ImportFields
from alwabp_gui.line.importing.preview import sign_of
from alwabp_gui.project.importing import spreadsheet_kinds
from alwabp_gui.project.importing.merge import summary, time_changes
from alwabp_gui.project.importing.session import ImportSession, centre_changes
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_text
from alwabp_gui.widgets.controls import ENTER, button
from alwabp_gui.widgets.dialogs import CANCEL, Dialog, Role
from alwabp_gui.widgets.layouts import Stretch, hbox, tab_order, vbox
from alwabp_gui.widgets.numbers import number
from solver import InputError
from solver.formats.spreadsheet import Ambiguity, CellError
from solver.formats.spreadsheet.cells.findings import Answer
from solver.text import listed, tr, tr_count

_MOST_CHANGES_LISTED = 500
_LONGEST_SENTENCE = 260
_MOST_BUTTONS = 3  # more answers go into a menu
_MOST_SHOWN = 50
_ROWS_IN_VIEW = 4


class ImportDialog(Dialog):
    def __init__(self, session: ImportSession, name: str, folder: Path, parent: QWidget) -> None:
        super().__init__(tr("Import from {source}").format(source=name), parent)
        self.session, self._folder = session, folder
        self.verdict = theme.label(parent=self, scale=1.15, bold=True, wrap=True)
        self.questions = QuestionList(session, self)
        self.fields = ImportFields(session, self)
        self.cells = ImportCells(session, self)
        self.details = QPlainTextEdit(self, readOnly=True, tabChangesFocus=True)
        self.with_links = QCheckBox(tr("Also update the &predecessors and notes"), self)
        self.drop_missing = QCheckBox(tr("De&lete the tasks and workers that are not here"), self)
        words = tr("&Add a Sheet from Another File…")
        tip = tr("Precedences, people, a skill matrix or a stopwatch log")
        self.add_button = button(words, self, self._choose_files, tip=tip)
        self.forget_button = button(tr("&Forget the Earlier Answers"), self, session.forget)
        self._buttons = self.button_box(CANCEL)
        self.import_button = self._buttons.addButton(tr("Import"), Role.AcceptRole)
        self._arrange()
        session.on_change = self.refresh
        self.questions.answered.connect(self._focus_next_step)
        self.questions.pointed.connect(self.cells.go_to)
        for tick in (self.with_links, self.drop_missing):
            tick.toggled.connect(self._set_scope)
        self.refresh()
        self._focus_next_step()

    def refresh(self) -> None:
        session, outcome = self.session, self.session.outcome
        self.verdict.setText(self._sentence())
        paint_text(self.verdict, theme.good() if outcome.centre else theme.text())
        self.questions.refresh()
        self.fields.refresh()
        self.cells.refresh()
        targets = [job for job in map(session.target, session.layouts) if job is not None]
        updated = [job for job in targets if session.centre.job(job).tasks]
        details = [tr("Your earlier answers were used again.")] if session.is_recalled else []
        details += outcome.warnings + outcome.notices if outcome.centre else session.review.notices
        if after := outcome.centre:
            for job in updated:
                details += self._changes(session.centre.line(job), after.line(job))
        self.details.setPlainText("\n".join(details))
        self.details.setVisible(bool(details))
        for tick in (self.with_links, self.drop_missing):
            tick.setVisible(bool(updated) and not session.is_addition)
        self.forget_button.setVisible(session.is_recalled)
        is_update = len(updated) == len(session.layouts) and not session.records
        self.import_button.setText(tr("Update the Job") if is_update else tr("Import"))
        self.import_button.setEnabled(outcome.centre is not None)
        tab_order(self._buttons.buttons()[-1], *self.questions.buttons)

    def add_files(self, paths: Iterable[Path]) -> None:
        faults = []
        for path in paths:
            try:
                self.session.add_file(path)
            except InputError as error:
                faults.append(f"✕ {error}")
        if faults:
            self.details.setPlainText("\n".join(faults))
            self.details.show()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in the range, or on an answer, must not import before the result is seen."""
        focus, table = self.focusWidget(), self.cells.table
        is_typing = focus is self.fields.area or table.state() == table.State.EditingState
        if event.key() in ENTER and isinstance(focus, QPushButton):
            focus.click()
        elif event.key() not in ENTER or not is_typing:
            super().keyPressEvent(event)

    def _arrange(self) -> None:
        self.details.setAccessibleName(tr("What was left out or assumed, and what will change"))
        self.details.setFixedHeight(7 * self.fontMetrics().height())
        self.import_button.setDefault(True)
        ticks = hbox(self.with_links, self.drop_missing, Stretch())
        buttons = hbox(self.add_button, self.forget_button, Stretch(), self._buttons)
        above = self.verdict, self.questions, self.fields
        vbox(*above, Stretch(self.cells), self.details, ticks, buttons, on=self, spacing=8)
        self.resize_for_text(210, 48)

    def _sentence(self) -> str:
        session, table = self.session, self.session.review.table
        centre, problems = session.outcome.centre, session.outcome.problems
        read = table.summary if table else tr("Nothing was read yet")
        if len(session.layouts) > 1 or session.records or (table and not table.tasks):
            jobs = [] if session.is_addition else [listed(list(map(session.name, session.layouts)))]
            changes = [", ".join(centre_changes(session.centre, centre))] if centre else []
            read = ": ".join(filter(None, jobs + changes)) or read
        if len(read) > _LONGEST_SENTENCE:
            read = read[:_LONGEST_SENTENCE] + "…"
        if not problems:
            return f"✓ {read}."
        count = len(problems)
        left = tr_count("{count} thing to settle:", "{count} things to settle:", count)
        return f"{read}. {left}"

    def _focus_next_step(self) -> None:
        next(iter(self.questions.buttons), self.cells.table).setFocus()

    def _set_scope(self) -> None:
        links, missing = self.with_links.isChecked(), self.drop_missing.isChecked()
        self.session.set_scope(with_links=links, drop_missing=missing)

    def _choose_files(self) -> None:
        title, kinds = tr("Add a Sheet"), spreadsheet_kinds()
        names, _ = QFileDialog.getOpenFileNames(self, title, str(self._folder), kinds)
        self.add_files(map(Path, names))

    def _changes(self, old: Line, line: Line) -> Iterator[str]:
        yield from list(summary(old, line)) or [tr("Nothing will change.")] * (line == old)
        for task, worker, before, after in time_changes(old, line)[:_MOST_CHANGES_LISTED]:
            yield f"    {task}, {worker}: {_time(before)} → {_time(after)}"


def _time(time: Decimal | None) -> str:
    return tr("cannot") if time is None else number(time)


class QuestionList(QScrollArea):
    """Every problem at once, each with a button for each answer."""

    answered = Signal()
    pointed = Signal(int, int, int)  # the sheet, row and column of a cell to show

    def __init__(self, session: ImportSession, parent: QWidget) -> None:
        super().__init__(parent, widgetResizable=True)
        self._session = session
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.buttons: list[QPushButton] = []

    def refresh(self) -> None:
        problems, sheet = self._session.outcome.problems, QWidget()
        rows = (self._row(job, problem, sheet) for job, problem in problems[:_MOST_SHOWN])
        vbox(*rows, Stretch(), on=sheet, margins=(0, 0, 4, 0), spacing=2)
        self.buttons = sheet.findChildren(QPushButton)
        if old := self.takeWidget():
            old.deleteLater()  # one of its buttons may be the caller
        self.setWidget(sheet)
        lines = min(len(problems), _ROWS_IN_VIEW + 0.5)
        self.setFixedHeight(round(lines * (2 * self.fontMetrics().lineSpacing() + 4)))
        self.setVisible(bool(problems))

    def sizeHint(self) -> QSize:
        return QSize(0, self.height())

    def _row(self, job: int, problem: InputError, sheet: QWidget) -> QLayout:
        session, question = self._session, problem if isinstance(problem, Ambiguity) else None
        is_of_one_job = question and question.choice == "side" and len(session.layouts) > 1
        title = f"{session.name(job)}: " if is_of_one_job else ""
        label = theme.label(f"{sign_of(problem)} {title}{problem}", sheet, wrap=True)
        paint_text(label, theme.warning() if question else theme.danger())
        found = session.answers(question) if question else []
        answers = [(a.words.replace("&", "&&"), partial(self._answer, job, a)) for a in found]
        if isinstance(problem, CellError) and not answers:
            point = partial(self.pointed.emit, problem.sheet, problem.row, problem.column)
            answers = [(tr("Go to the Cell"), point)]
        if len(answers) <= _MOST_BUTTONS:
            buttons = [button(words, sheet, act) for words, act in answers]
        else:
            buttons, menu = [QPushButton(tr("Choose"), sheet, autoDefault=False)], QMenu(sheet)
            for words, act in answers:
                menu.addAction(words, act)
            buttons[0].setMenu(menu)
        for each in buttons:
            each.setAccessibleDescription(str(problem))
        return hbox(Stretch(label), *buttons)

    def _answer(self, job: int, answer: Answer) -> None:
        self._session.shown = job
        self._session.answer(answer)
        self.answered.emit()
