"""The fields that say where a sheet's table is and how its numbers are written."""

from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QLabel, QLineEdit, QSpinBox, QWidget

from alwabp_gui.line.importing.questions import MEANINGS, NOTATIONS
from alwabp_gui.line.importing.session import ImportSession
from alwabp_gui.widgets import theme
from solver.doors.files import ENCODINGS
from solver.formats.spreadsheet import Area
from solver.text import tr

_NO_SHEET = -1


class ImportFields(QWidget):
    changed = Signal()

    def __init__(self, session: ImportSession, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self._labels: dict[QWidget, QLabel] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)
        sheets = [(s.name or tr("This sheet"), at) for at, s in enumerate(session.book.sheets)]
        sheets += [(tr("None: add to the line"), _NO_SHEET)] * session.can_add
        self.sheet = self._choice(tr("&Sheet of tasks"), sheets, self._set_sheet)
        ways = [(tr("One in each row"), False), (tr("One in each column"), True)]
        self.orientation = self._choice(tr("&Tasks"), ways, session.set_transposed)
        self.area = QLineEdit(self, placeholderText=tr("Automatic"))
        self.area.setToolTip(theme.tooltip(tr("The table with its headings, such as B4:H40")))
        self.area.editingFinished.connect(self._set_area)
        self._add(tr("&Range"), self.area)
        self.header_row = QSpinBox(self)
        self.header_row.setSpecialValueText(tr("None"))
        self.header_row.valueChanged.connect(self._set_header_row)
        self._add("", self.header_row)
        self.decimal_mark = self._answer(tr("&Decimal mark"), "decimal_mark")
        self.clock = self._answer(tr("1:30 &means"), "clock")
        self.matrix = self._answer(tr("Skill matri&x"), "matrix")
        self.empty = self._answer(tr("Empt&y cells"), "empty")
        encodings = [(tr("Automatic"), None), *((tr(w), name) for name, w in ENCODINGS.items())]
        self.encoding = self._choice(tr("&Encoding"), encodings, session.set_encoding)

    def refresh(self) -> None:
        session, layout = self._session, self._session.layout
        has_tasks, hints = not session.is_addition, layout.hints
        for box, value, is_shown in (
            (self.sheet, layout.sheet if has_tasks else _NO_SHEET, self.sheet.count() > 1),
            (self.orientation, layout.transposed, has_tasks),
            (self.decimal_mark, layout.decimal_mark, True),
            (self.clock, layout.clock, True),
            (self.matrix, hints.matrix, bool(hints.matrix)),
            (self.empty, hints.empty, bool(hints.empty)),
            (self.encoding, session.encoding, session.can_reread),
        ):
            box.setCurrentIndex(max(0, box.findData(value)))
            self._show(box, is_shown)
        self.area.setText(str(hints.area or ""))
        words = tr("&Headings in column") if layout.transposed else tr("&Headings in row")
        self._labels[self.header_row].setText(words)
        with QSignalBlocker(self.header_row):
            self.header_row.setMaximum(len(session.grid(layout.sheet)))
            self.header_row.setValue(layout.header + 1)
        self._show(self.area, has_tasks)
        self._show(self.header_row, has_tasks)

    def _answer(self, label: str, choice: str) -> QComboBox:
        give = self._session.set_notation if choice in NOTATIONS else self._session.set_hints
        entries = [(tr(words), value) for value, words in (NOTATIONS | MEANINGS)[choice].items()]
        return self._choice(
            label, [(tr("Automatic"), None), *entries], lambda v: give(**{choice: v})
        )

    def _choice(
        self, label: str, entries: Iterable[tuple[str, object]], give: Callable[[Any], None]
    ) -> QComboBox:
        box = QComboBox(self)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for words, meaning in entries:
            box.addItem(words, meaning)

        def chosen() -> None:
            give(box.currentData())
            self.changed.emit()

        box.activated.connect(chosen)
        self._add(label, box)
        return box

    def _add(self, words: str, field: QWidget) -> None:
        self._labels[field] = label = theme.label(words, self)
        label.setBuddy(field)
        self._grid.addWidget(label, 0, len(self._labels))
        self._grid.addWidget(field, 1, len(self._labels))

    def _show(self, field: QWidget, is_shown: bool) -> None:
        field.setVisible(is_shown)
        self._labels[field].setVisible(is_shown)
        self._grid.setColumnStretch(list(self._labels).index(field) + 1, is_shown)

    def _set_sheet(self, sheet: int) -> None:
        self._session.set_sheet(None if sheet == _NO_SHEET else sheet)

    def _set_header_row(self, number: int) -> None:
        self._session.set_header_row(number - 1)
        self.changed.emit()

    def _set_area(self) -> None:
        """What is not a range is put back as it was."""
        area, is_blank = Area.named(self.area.text()), not self.area.text().strip()
        if (area or is_blank) and area != self._session.layout.hints.area:
            self._session.set_area(area)
        self.changed.emit()
