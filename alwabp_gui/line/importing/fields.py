"""The fields that say where a sheet's table is and how its numbers are written."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QComboBox, QGridLayout, QLabel, QLineEdit, QWidget

from alwabp_gui.project.importing.session import NOTATIONS, ImportSession
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import choose, combo_box
from alwabp_gui.widgets.forms import WholeBox
from solver.formats.files import ENCODINGS
from solver.formats.spreadsheet import Area
from solver.formats.spreadsheet.cells.findings import SETTINGS
from solver.formats.spreadsheet.detection import line_sheets
from solver.text import tr, tr_later

_Give = Callable[[Any], None]
_SEVERAL = -1
_LABELS = {  # of the settings
    "decimal_mark": tr_later("&Decimal mark"),
    "clock": tr_later("1:30 &means"),
    "matrix": tr_later("Skill matri&x"),
    "empty": tr_later("Empt&y cells"),
    "repeats": tr_later("Repeated ro&ws"),
    "listed": tr_later("Tasks &beside a name"),
}


class ImportFields(QWidget):
    def __init__(self, session: ImportSession, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self._labels: dict[QWidget, QLabel] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)
        names = (sheet.name or tr("This sheet") for sheet in session.book.sheets)
        sheets: dict[int | None, str] = dict(enumerate(names))
        if len(session.book.sheets) > 1:
            sheets[_SEVERAL] = tr("Several: each is a job")
        sheets[None] = tr("None: add to the job")
        self.sheet = self._choice(tr("&Sheet of tasks"), sheets, self._set_sheet)
        centre = session.centre
        jobs: dict[int | None, str] = {None: tr("A new job")}
        jobs |= {job.id: centre.job_name(job.id) for job in centre.jobs}
        self.target = self._choice(tr("Import int&o"), jobs, session.set_target)
        ways = {False: tr("One in each row"), True: tr("One in each column")}
        self.orientation = self._choice(tr("&Tasks"), ways, lambda way: self._move(way, None))
        self.area = QLineEdit(self, placeholderText=tr("Automatic"))
        self.area.setToolTip(theme.tooltip(tr("The table with its headings, such as B4:H40")))
        self.area.editingFinished.connect(self._set_area)
        self._add(tr("&Range"), self.area)
        self.header_row = WholeBox(0, 0, self)
        self.header_row.setSpecialValueText(tr("None"))
        self.header_row.valueChanged.connect(lambda n: self._move(session.layout.transposed, n - 1))
        self._add("", self.header_row)
        self.choices = {
            name: self._setting(tr(label), SETTINGS[name], partial(session.set_choice, name))
            for name, label in _LABELS.items()
        }
        self.encoding = self._setting(tr("&Encoding"), ENCODINGS, session.set_encoding)

    def refresh(self) -> None:
        session, layout = self._session, self._session.layout
        has_tasks = not session.is_addition
        for box, value, is_shown in (
            (self.sheet, _SEVERAL if len(session.layouts) > 1 else session.task_sheet, True),
            (self.target, session.target(session.shown), any(j.tasks for j in session.centre.jobs)),
            (self.orientation, layout.transposed, has_tasks),
            (self.encoding, session.encoding, session.can_reread),
        ):
            choose(box, value)
            self._show(box, is_shown)
        for name, box in self.choices.items():
            choose(box, session.choice(name))
            self._show(box, name in NOTATIONS or bool(session.choice(name)))
        self.area.setText(str(layout.hints.area or ""))
        words = tr("&Headings in column") if layout.transposed else tr("&Headings in row")
        self._labels[self.header_row].setText(words)
        with QSignalBlocker(self.header_row):
            self.header_row.setMaximum(len(session.grid(layout.sheet)))
            self.header_row.setValue(layout.header + 1)
        self._show(self.area, has_tasks)
        self._show(self.header_row, has_tasks)

    def _setting(self, label: str, values: Mapping[str, str], give: _Give) -> QComboBox:
        choices: dict[str | None, str] = {value: tr(words) for value, words in values.items()}
        return self._choice(label, {None: tr("Automatic"), **choices}, give)

    def _choice(self, label: str, choices: Mapping[Any, str], give: _Give) -> QComboBox:
        box: QComboBox = combo_box("", self, choices, lambda: give(box.currentData()))
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._add(label, box)
        return box

    def _add(self, words: str, field: QWidget) -> None:
        self._labels[field] = label = theme.label(words, self, buddy=field)
        self._grid.addWidget(label, 0, len(self._labels))
        self._grid.addWidget(field, 1, len(self._labels))

    def _show(self, field: QWidget, is_shown: bool) -> None:
        field.setVisible(is_shown)
        self._labels[field].setVisible(is_shown)
        self._grid.setColumnStretch(list(self._labels).index(field) + 1, is_shown)

    def _set_sheet(self, sheet: int | None) -> None:
        session = self._session
        if sheet == _SEVERAL:
            session.set_sheets(line_sheets(session.book) or [session.shown])
        else:
            session.set_sheets([] if sheet is None else [sheet])

    def _move(self, transposed: bool, header: int | None) -> None:
        self._session.move(transposed, header, self._session.layout.hints.area)

    def _set_area(self) -> None:
        """What is not a range is put back as it was."""
        area, is_blank = Area.named(self.area.text()), not self.area.text().strip()
        if (area or is_blank) and area != self._session.layout.hints.area:
            self._session.move(None, None, area)
        self.refresh()
