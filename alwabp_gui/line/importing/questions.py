"""Every problem of an import at once, each with a button for each answer."""

from collections.abc import Callable, Iterator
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
from solver.formats.spreadsheet import NO_HEADER, Ambiguity, CellError
from solver.text import tr, tr_later

Button = tuple[str, Callable[[], None]]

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
    "repeats": (
        tr_later("Repeated ro&ws"),
        {"once": tr_later("Count Once"), "each": tr_later("Count Each")},
    ),
    "listed": (
        tr_later("Tasks &beside a name"),
        {
            "cannot": tr_later("Cannot Do"),
            "can": tr_later("Can Only Do"),
            "note": tr_later("A Note"),
        },
    ),
}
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
        is_about_side = isinstance(problem, Ambiguity) and problem.choice == "side"
        title = (
            f"{self._session.name(job)}: "
            if is_about_side and len(self._session.layouts) > 1
            else ""
        )
        label = theme.label(f"{sign_of(problem)} {title}{problem}", sheet, wrap=True)
        paint_text(label, theme.warning() if isinstance(problem, Ambiguity) else theme.danger())
        found = self._answers(problem) if isinstance(problem, Ambiguity) else ()
        answers = [
            (words.replace("&", "&&"), partial(self._answer, job, act)) for words, act in found
        ]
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

    def _answer(self, job: int, act: Callable[[], None]) -> None:
        self._session.shown = job
        act()
        self.answered.emit()

    def _answers(self, question: Ambiguity) -> Iterator[Button]:
        session, choice = self._session, question.choice
        for answer in question.answers:
            yield answer.words, partial(session.answer, answer)
        if choice in CHOICES:
            for value, words in CHOICES[choice][1].items():
                yield tr(words), partial(session.set_choice, choice, value)
        elif choice == "header_row":
            move = partial(
                session.move, session.layout.transposed, NO_HEADER, session.layout.hints.area
            )
            yield tr("There Are None"), move
        elif choice == "sheet":
            sheets = [answer.places[0] for answer in question.answers]
            yield tr("Each Is a Job"), partial(session.set_sheets, sheets)
