"""Every problem of an import at once, each with a button for each answer."""

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QFrame, QLayout, QPushButton, QScrollArea, QWidget

from alwabp_gui.line.importing.preview import sign_of
from alwabp_gui.line.importing.session import ImportSession
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_text
from alwabp_gui.widgets.controls import button
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from solver import InputError
from solver.formats.spreadsheet import NO_HEADER, Ambiguity, CellError, Role
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.detection.header import headings_of
from solver.text import tr, tr_later

Answer = tuple[str, Callable[[], None]]

CHOICES = {  # by `Ambiguity.choice`: the label of its field, and the words for each answer
    "decimal_mark": (
        tr_later("&Decimal mark"),
        {".": tr_later("Point: 1.5"), ",": tr_later("Comma: 1,5")},
    ),
    "clock": (
        tr_later("1:30 &means"),
        {"mm:ss": tr_later("1 min 30 s"), "h:mm": tr_later("1 h 30 min")},
    ),
    "matrix": (
        tr_later("Skill matri&x"),
        {
            "percent": tr_later("Percentages"),
            "times": tr_later("Times"),
            "marks": tr_later('Marks for "can"'),
        },
    ),
    "empty": (
        tr_later("Empt&y cells"),
        {"cannot": tr_later("Cannot"), "estimate": tr_later("Estimate")},
    ),
}
_ROLES = {
    Role.WORKER: tr_later("Workers' Times"),
    Role.READING: tr_later("Readings"),
    Role.IGNORE: tr_later("Leave Out"),
    Role.PREDECESSORS: tr_later("Predecessors"),
    Role.SUCCESSORS: tr_later("Successors"),
}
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
        problems, sheet = self._session.review.problems, QWidget()
        rows = (self._row(problem, sheet) for problem in problems[:_MOST_SHOWN])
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

    def _row(self, problem: InputError, sheet: QWidget) -> QLayout:
        label = theme.label(f"{sign_of(problem)} {problem}", sheet, wrap=True)
        paint_text(label, theme.warning() if isinstance(problem, Ambiguity) else theme.danger())
        buttons = [
            button(words.replace("&", "&&"), sheet, partial(self._answer, act))
            for words, act in (self._answers(problem) if isinstance(problem, Ambiguity) else ())
        ]
        if isinstance(problem, CellError) and not buttons:
            point = partial(self.pointed.emit, problem.sheet, problem.row, problem.column)
            buttons = [button(tr("Go to the Cell"), sheet, point)]
        for each in buttons:
            each.setAccessibleDescription(str(problem))
        return hbox(Stretch(label), *buttons)

    def _answer(self, act: Callable[[], None]) -> None:
        act()
        self.answered.emit()

    def _answers(self, question: Ambiguity) -> Iterator[Answer]:
        session, choice = self._session, question.choice
        if choice in CHOICES:
            for value, words in CHOICES[choice][1].items():
                yield tr(words), partial(session.set_choice, choice, value)
        elif choice == "header_row":
            yield tr("There Are None"), partial(session.set_header_row, NO_HEADER)
        elif choice == "row":
            [run] = (run for run in session.review.rows.doubtful if run[0] == question.row)
            keep = tr("Keep as Tasks") if run[1:] else tr("Keep as a Task")
            yield keep, partial(session.set_rows, run, True)
            yield tr("Leave Out"), partial(session.set_rows, run, False)
        elif choice == "column":
            yield from self._roles(question.column)

    def _roles(self, first: int) -> Iterator[Answer]:
        session, layout = self._session, self._session.layout
        [doubt] = (doubt for doubt in layout.doubts if first in doubt.columns)
        headings = headings_of(session.grid(layout.sheet), layout.header)
        names = Findings(session.book, layout.sheet, layout.transposed)
        for column in doubt.columns[:3] if Role.STANDARD in doubt.roles else ():
            name = headings[column].text[:18] or names.column_name(column)
            words = tr("Standard: {name}").format(name=name)
            yield words, partial(session.set_role, [column], Role.STANDARD)
        for role in (role for role in doubt.roles if role in _ROLES):
            yield tr(_ROLES[role]), partial(session.set_role, doubt.columns, role)
