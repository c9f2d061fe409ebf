"""The preview of an import: how the cells were read, how to correct that, and what will change."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial

from PySide6.QtCore import QItemSelectionModel, QPoint, QSignalBlocker, QSize
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QLabel,
    QMenu,
    QPlainTextEdit,
    QSpinBox,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from alwabp_gui.line.import_preview import ROLES, PreviewModel
from alwabp_gui.line.tools import pop_up
from alwabp_gui.project.line import Line
from alwabp_gui.project.merge import merge, summary, time_changes
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_text
from alwabp_gui.widgets.numbers import number
from solver import InputError
from solver.formats.decoding import ENCODINGS
from solver.formats.spreadsheet import (
    Ambiguity,
    Book,
    CellError,
    Role,
    Table,
    detect_layout,
    read_table,
)
from solver.text import tr

_MOST_CHANGES_LISTED = 500
_FIELDS_IN_A_ROW = 4
_KEEP_UNSELECTED = QItemSelectionModel.SelectionFlag.NoUpdate  # or it hides a fault's colour


class ImportDialog(QDialog):
    """`line` is what importing would make of `old`; None while the cells cannot be read."""

    def __init__(
        self,
        book: Book,
        name: str,
        old: Line,
        parent: QWidget,
        reread: Callable[[str | None], Book] | None = None,
    ) -> None:
        super().__init__(parent)
        self.line: Line | None = None
        self._book, self._old, self._reread = book, old, reread
        self._layout = detect_layout(book)
        self._is_update = bool(old.tasks or old.workers)
        self.setWindowTitle(tr("Import from {source}").format(source=name))
        self._fields = QGridLayout()
        self._add_fields()
        self._model = PreviewModel(self)
        self.cells = QTableView(self)
        self.verdict = theme.label(parent=self, bold=True)
        self.details = QPlainTextEdit(self, readOnly=True, tabChangesFocus=True)
        self.with_links = QCheckBox(tr("Also update the &predecessors and notes"), self)
        self.drop_missing = QCheckBox(tr("De&lete the tasks and workers that are not here"), self)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        words = tr("Update the Line") if self._is_update else tr("Import")
        self.import_button = self._buttons.addButton(words, QDialogButtonBox.ButtonRole.AcceptRole)
        self._arrange()
        self._connect()
        self._read()
        self.cells.setFocus()

    def set_role(self, column: int, role: Role) -> None:
        """Only one column can hold the names, and one the numbers."""
        is_single = role in (Role.TASK, Role.NUMBER)
        roles = [Role.IGNORE if is_single and old == role else old for old in self._layout.roles]
        roles[column] = role
        self._layout = replace(self._layout, roles=tuple(roles))
        self._read(column)

    def _add_fields(self) -> None:
        sheets = [(sheet.name, index) for index, sheet in enumerate(self._book.sheets)]
        self.sheet = self._choice(tr("&Sheet"), sheets, is_shown=len(sheets) > 1)
        ways = [(tr("One in each row"), False), (tr("One in each column"), True)]
        self.orientation = self._choice(tr("&Tasks"), ways)
        self.header_row = QSpinBox(self)
        self.header_row.setSpecialValueText(tr("None"))
        self._header_label = self._add_field("", self.header_row)
        roles = [(tr(words), role.value) for role, words in ROLES.items()]
        self.role = self._choice(tr("The selected &column holds"), roles)
        automatic = (tr("Automatic"), None)
        marks = [automatic, (tr("Point: 1.5"), "."), (tr("Comma: 1,5"), ",")]
        self.decimal_mark = self._choice(tr("&Decimal mark"), marks)
        clocks = [automatic, (tr("1 min 30 s"), "mm:ss"), (tr("1 h 30 min"), "h:mm")]
        self.clock = self._choice(tr("1:30 &means"), clocks)
        encodings = [automatic, *((tr(words), name) for name, words in ENCODINGS.items())]
        is_text = bool(self._book.encoding and self._reread)
        self.encoding = self._choice(tr("&Encoding"), encodings, is_shown=is_text)

    def _choice(
        self, label: str, entries: Iterable[tuple[str, object]], is_shown: bool = True
    ) -> QComboBox:
        box = QComboBox(self)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for words, meaning in entries:
            box.addItem(words, meaning)
        box.setVisible(is_shown)
        if is_shown:
            self._add_field(label, box)
        return box

    def _add_field(self, words: str, field: QWidget) -> QLabel:
        label = theme.label(words, self)
        label.setBuddy(field)
        row, column = divmod(self._fields.count() // 2, _FIELDS_IN_A_ROW)
        self._fields.addWidget(label, 2 * row, column)
        self._fields.addWidget(field, 2 * row + 1, column)
        self._fields.setColumnStretch(column, 1)
        return label

    def _arrange(self) -> None:
        height = self.fontMetrics().height()
        self.cells.setModel(self._model)
        self.cells.setAccessibleName(tr("The cells as they were read"))
        self.cells.setTabKeyNavigation(False)
        self.cells.setWordWrap(False)
        self.cells.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.cells.verticalHeader().setDefaultSectionSize(height + 7)
        self.cells.horizontalHeader().setDefaultSectionSize(8 * height)
        self.verdict.setWordWrap(True)
        self.details.setAccessibleName(tr("What will change"))
        self.details.setMaximumHeight((8 if self._is_update else 4) * height)
        self.import_button.setDefault(True)
        self._fields.setHorizontalSpacing(12)
        self._fields.setVerticalSpacing(4)
        column = QVBoxLayout(self)
        column.setSpacing(8)
        column.addLayout(self._fields)
        column.addWidget(self.cells, 1)
        for widget in (self.verdict, self.details, self.with_links, self.drop_missing):
            column.addWidget(widget)
        column.addWidget(self._buttons)
        self.with_links.setVisible(self._is_update)
        self.drop_missing.setVisible(self._is_update)
        self.resize((self.screen().availableSize() * 0.9).boundedTo(QSize(62, 44) * height))

    def _connect(self) -> None:
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self.sheet.activated.connect(lambda: self._detect())
        self.orientation.activated.connect(lambda: self._detect(self.orientation.currentData()))
        self.header_row.valueChanged.connect(
            lambda at: self._detect(self._layout.transposed, at - 1)
        )
        self.role.activated.connect(self._change_role)
        self.encoding.activated.connect(self._change_encoding)
        for box in (self.decimal_mark, self.clock):
            box.activated.connect(lambda: self._read())
        for tick in (self.with_links, self.drop_missing):
            tick.toggled.connect(lambda: self._read())
        self.cells.selectionModel().currentChanged.connect(self._show_role)
        self.cells.horizontalHeader().sectionClicked.connect(self._offer_roles)

    def _detect(self, transposed: bool | None = None, header_row: int | None = None) -> None:
        self._layout = detect_layout(self._book, self.sheet.currentData(), transposed, header_row)
        self._read()

    def _change_encoding(self) -> None:
        assert self._reread
        try:
            self._book = self._reread(self.encoding.currentData())
        except InputError as error:
            self._refuse(error)
        else:
            self._detect()

    def _change_role(self) -> None:
        if self._layout.roles:
            self.set_role(max(0, self.cells.currentIndex().column()), Role(self.role.currentData()))

    def _offer_roles(self, column: int) -> None:
        menu, header = QMenu(self), self.cells.horizontalHeader()
        for role, words in ROLES.items():
            entry = menu.addAction(tr(words), partial(self.set_role, column, role))
            entry.setCheckable(True)
            entry.setChecked(role == self._layout.roles[column])
        corner = QPoint(header.sectionViewportPosition(column), header.height())
        pop_up(menu, header.mapToGlobal(corner))

    def _read(self, column: int = 0) -> None:
        marks = {"decimal_mark": self.decimal_mark.currentData(), "clock": self.clock.currentData()}
        layout, fault = replace(self._layout, **marks), None
        try:
            self._accept_table(read_table(self._book, layout))
        except InputError as error:
            self._refuse(error)
            fault = (error.row, error.column) if isinstance(error, CellError) else None
        grid = self._book.sheets[layout.sheet].grid(layout.transposed)
        self._model.show_cells(grid, layout, fault)
        current = self._model.index(*(fault or (max(0, layout.header_row or 0), column)))
        self.cells.selectionModel().setCurrentIndex(current, _KEEP_UNSELECTED)
        self.sheet.setCurrentIndex(layout.sheet)
        self.orientation.setCurrentIndex(layout.transposed)
        label = tr("&Headings in column") if layout.transposed else tr("&Headings in row")
        self._header_label.setText(label)
        with QSignalBlocker(self.header_row):
            self.header_row.setMaximum(len(grid))
            self.header_row.setValue(0 if layout.header_row is None else layout.header_row + 1)

    def _accept_table(self, table: Table) -> None:
        links, drop = self.with_links.isChecked(), self.drop_missing.isChecked()
        self.line = line = merge(self._old, table, with_links=links, drop_missing=drop)
        found = tr("Tasks found: {tasks}. Workers: {workers}. Links: {links}.").format(
            tasks=len(table.tasks),
            workers=len(table.workers),
            links=sum(len(task.predecessors) for task in table.tasks),
        )
        changes = list(self._changes(line)) if self._is_update else []
        self._report(f"✓ {found}", [*table.notices, *changes])

    def _refuse(self, error: InputError) -> None:
        self.line, advice = None, []
        if isinstance(error, Ambiguity):
            getattr(self, error.choice).setFocus()
            advice = [tr("Settle this with the choices above.")]
        elif isinstance(error, CellError):
            advice = [tr("Correct the choices above, or mend the cell and import again.")]
        self._report(f"✕ {error}", advice)

    def _report(self, verdict: str, details: list[str]) -> None:
        self.verdict.setText(verdict)
        paint_text(self.verdict, theme.good() if self.line else theme.danger())
        self.details.setPlainText("\n".join(details))
        self.details.setVisible(bool(details))
        self.import_button.setEnabled(self.line is not None)

    def _changes(self, line: Line) -> Iterator[str]:
        yield from list(summary(self._old, line)) or [tr("Nothing will change.")]
        for task, worker, old, new in time_changes(self._old, line)[:_MOST_CHANGES_LISTED]:
            yield f"    {task}, {worker}: {_time(old)} → {_time(new)}"

    def _show_role(self) -> None:
        if (column := self.cells.currentIndex().column()) >= 0:
            self.role.setCurrentIndex(self.role.findData(self._layout.roles[column].value))


def _time(time: Decimal | None) -> str:
    return tr("cannot") if time is None else number(time)
