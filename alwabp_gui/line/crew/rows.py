"""The list of people as boxes to type in. Its last row is always empty, for the next person."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QScrollArea, QWidget

from alwabp_gui.line.table.ranges import clipboard_block
from alwabp_gui.project.importing.crew import Member
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.paces import ABOUT, derived_pace, typed_pace
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_card
from alwabp_gui.widgets.layouts import Stretch, characters, hbox, tab_order, vbox
from alwabp_gui.widgets.numbers import number
from alwabp_gui.widgets.task_checklist import ENTER
from solver.model.instance import MAX_WORKERS
from solver.text import tr, tr_count

_NAME_LETTERS, _PACE_LETTERS = 25, 12
_STEPS: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


class CrewRow(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.is_current = False
        self.name = QLineEdit(self, placeholderText=tr("Type a name…"))
        self.name.setAccessibleName(tr("Name"))
        self.pace = QLineEdit(self, alignment=Qt.AlignmentFlag.AlignRight)
        self.pace.setAccessibleName(tr("Pace (%)"))
        self.summary = theme.label(parent=self)
        _lay_out(self, self.name, self.pace, self.summary)
        self.present(Member())

    @property
    def is_empty(self) -> bool:
        return self.member == Member() and not (self.name.text() + self.pace.text()).strip()

    def present(self, member: Member) -> None:
        self.name.setText(member.name)
        self.pace.setText("" if member.pace is None else number(member.pace))
        self.keep(member)

    def keep(self, member: Member) -> None:
        """All but the name and the pace, which are as typed."""
        self.member = member
        count = len(member.cannot)
        self.summary.setText(tr_count("{count} task", "{count} tasks", count) if count else "")

    def read(self) -> Member:
        """Raises InputError if the pace is none."""
        name = self.name.text()
        return replace(self.member, name=name, pace=typed_pace(name, self.pace.text()))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.is_current:
            paint_card(self, theme.tint(theme.accent(), 0.15), theme.accent())


class CrewRows(QScrollArea):
    current_changed = Signal()  # to another row, or to another name
    entered = Signal(object)  # Enter was pressed in this box

    def __init__(self, line: Line, parent: QWidget) -> None:
        super().__init__(parent, widgetResizable=True)
        self._line = line
        self.rows: list[CrewRow] = []
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.headings, self._sheet = QWidget(parent), QWidget(self)
        words = tr("Name"), tr("Pace (%)"), tr("Cannot do")
        _lay_out(self.headings, *(theme.label(each, self.headings, bold=True) for each in words))
        self._column = vbox(Stretch(), on=self._sheet, margins=0, spacing=0)
        self.setWidget(self._sheet)
        self.current = self._append()

    def add(self, member: Member) -> None:
        row = self.rows[-1]
        row.present(member)
        if member.worker is not None and (derived := derived_pace(self._line, member.worker)):
            row.pace.setPlaceholderText("" if member.pace else ABOUT + number(derived))
        self.keep_one_empty()

    def keep_one_empty(self) -> None:
        if not self.rows[-1].is_empty:
            self._append()

    def remove_current(self) -> None:
        if (row := self.current) is not self.rows[-1]:
            self.step(1)
            self.rows.remove(row)
            row.hide()
            row.deleteLater()

    def step(self, rows: int, *, to_pace: bool = False) -> None:
        row = self.rows[min(max(self.rows.index(self.current) + rows, 0), len(self.rows) - 1)]
        self.choose(row)
        (row.pace if to_pace else row.name).setFocus(Qt.FocusReason.TabFocusReason)

    def choose(self, row: CrewRow) -> None:
        self.current.is_current, row.is_current = False, True
        self.current = row
        self._reveal()
        self._sheet.update()
        self.current_changed.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._reveal()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        row = watched if isinstance(watched, CrewRow) else watched.parent()
        if isinstance(row, CrewRow):
            if event.type() == QEvent.Type.FocusIn:
                self.choose(row)
            elif event.type() == QEvent.Type.MouseButtonPress and watched is row:
                row.name.setFocus()
            elif isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
                return watched is not row and self._takes_key(row, watched, event)
        return super().eventFilter(watched, event)

    def _reveal(self) -> None:
        """New rows are laid out first, which Qt would leave for later."""
        self._column.activate()
        self._sheet.resize(self._sheet.size().expandedTo(self._column.minimumSize()))
        self.ensureWidgetVisible(self.current, 0, self.current.height())

    def _takes_key(self, row: CrewRow, box: QObject, event: QKeyEvent) -> bool:
        if event.key() in ENTER:
            self.entered.emit(box)
        elif event.key() in _STEPS:
            self.step(_STEPS[event.key()], to_pace=box is row.pace)
        else:
            return event.matches(QKeySequence.StandardKey.Paste) and self._paste(box is row.pace)
        return True

    def _paste(self, into_pace: bool) -> bool:
        """Names, paces or both from a spreadsheet fill the rows from here down."""
        text = QGuiApplication.clipboard().text()[:100_000].rstrip()
        if "\n" not in text and "\t" not in text:
            return False
        first = self.rows.index(self.current)
        for at, cells in enumerate(clipboard_block(text)[: MAX_WORKERS + 1], first):
            row = self.rows[min(at, len(self.rows) - 1)]
            for box, cell in zip((row.name, row.pace)[into_pace:], cells, strict=False):
                box.setText(cell.strip())
            self.keep_one_empty()
        self.current_changed.emit()
        return True

    def _append(self) -> CrewRow:
        row = CrewRow(self._sheet)
        if self.rows:
            tab_order(self.rows[-1].pace, row.name, row.pace)
        self._column.insertWidget(self._column.count() - 1, row)
        self.rows.append(row)
        row.show()
        for widget in (row, row.name, row.pace):
            widget.installEventFilter(self)
        for box in (row.name, row.pace):
            box.textEdited.connect(self.keep_one_empty)
            box.textEdited.connect(self.current_changed)
        return row


def _lay_out(row: QWidget, name: QWidget, pace: QWidget, rest: QWidget) -> None:
    name.setFixedWidth(characters(row, _NAME_LETTERS))
    pace.setFixedWidth(characters(row, _PACE_LETTERS))
    rest.setMinimumWidth(1)
    hbox(name, pace, Stretch(rest), on=row, margins=(5, 3, 5, 3), spacing=10)
