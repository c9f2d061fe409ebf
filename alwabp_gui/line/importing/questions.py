"""Every problem of an import at once, each with a button for each answer."""

from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QFrame, QLayout, QMenu, QPushButton, QScrollArea, QWidget

from alwabp_gui.line.importing.preview import sign_of
from alwabp_gui.project.importing.session import ImportSession
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_text
from alwabp_gui.widgets.controls import button
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from solver import InputError
from solver.formats.spreadsheet import Ambiguity, CellError
from solver.formats.spreadsheet.cells.findings import Answer
from solver.text import tr

_MOST_BUTTONS = 3  # more answers go into a menu
_MOST_SHOWN = 50
_ROWS_IN_VIEW = 4


class QuestionList(QScrollArea):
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
