"""The sheets of an import, with the controls that act on the selected cells."""

from functools import partial

from PySide6.QtCore import QItemSelectionModel, QPoint, QSignalBlocker
from PySide6.QtWidgets import QCheckBox, QMenu, QTabBar, QTableView, QWidget

from alwabp_gui.line.importing.preview import PreviewModel
from alwabp_gui.project.importing.session import ImportSession
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import add_entry, button, combo_box, pop_up
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from solver.formats.spreadsheet import Area, Role, cell_text
from solver.formats.spreadsheet.detection import line_sheets
from solver.formats.spreadsheet.roles import CHOOSABLE, HEADINGS
from solver.text import tr

_ROWS_MEASURED = 40
_UNSELECTED = QItemSelectionModel.SelectionFlag.Clear


class ImportCells(QWidget):
    def __init__(self, session: ImportSession, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self._sheets = session, list[int]()
        self._task_sheet = session.task_sheet
        self.model = PreviewModel(session, self)
        self.table = QTableView(self)
        self.tabs = QTabBar(self, shape=QTabBar.Shape.RoundedSouth, expanding=False, drawBase=False)
        self._roles = {role.value: tr(HEADINGS[role]) for role in CHOOSABLE}
        self.role = combo_box("", self, self._roles, self._set_role)
        self.role.setPlaceholderText(tr(HEADINGS[Role.UNSURE]))
        self._role_label = theme.label(tr("This &column holds"), self, buddy=self.role)
        self.is_task = QCheckBox(tr("This row is a tas&k"), self)
        self.use_range = button(tr("&Use the Selection as the Range"), self, self._use_selection)
        self.is_read = QCheckBox(tr("Read th&is sheet"), self)
        self._for_tasks = self._role_label, self.role, self.is_task, self.use_range
        self._arrange()
        self._connect()

    def refresh(self) -> None:
        session = self._session
        sheets = sorted({*session.visible_sheets, *session.layouts})
        has_moved = session.task_sheet != self._task_sheet or self.model.sheet not in sheets
        shown = session.shown if has_moved else self.model.sheet
        self._sheets, self._task_sheet = sheets, session.task_sheet
        with QSignalBlocker(self.tabs):
            while self.tabs.count():
                self.tabs.removeTab(0)
            for sheet in sheets:
                self.tabs.addTab((session.book.title(sheet) or tr("Tasks")).replace("&", "&&"))
        self.tabs.setVisible(len(sheets) > 1)
        self._show_sheet(shown)

    def go_to(self, sheet: int, row: int, column: int) -> None:
        if sheet != self.model.sheet:
            self._choose_sheet(sheet)
        self.table.setCurrentIndex(self.model.index(row, column))
        self.table.setFocus()

    def _arrange(self) -> None:
        table = self.table
        table.setModel(self.model)
        table.setAccessibleName(tr("The cells as they were read"))
        table.setTabKeyNavigation(False)
        table.setWordWrap(False)
        table.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        table.setEditTriggers(table.EditTrigger.DoubleClicked | table.EditTrigger.EditKeyPressed)
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        table.horizontalHeader().setHighlightSections(False)
        self.tabs.setAccessibleName(tr("The sheets that are read"))
        hint = theme.label(tr("Double-click a cell to correct it."), self)
        below = hbox(*self._for_tasks, self.is_read, Stretch(), hint, spacing=12)
        vbox(Stretch(table), self.tabs, 6, below, on=self, margins=0, spacing=0)

    def _connect(self) -> None:
        session = self._session
        self.tabs.currentChanged.connect(lambda at: self._choose_sheet(self._sheets[at]))
        self.table.selectionModel().selectionChanged.connect(self._show_selection)
        self.table.selectionModel().currentChanged.connect(self._show_selection)
        self.table.horizontalHeader().sectionClicked.connect(self._offer_roles)
        self.is_task.clicked.connect(lambda on: session.set_rows(self._selected().rows, on))
        self.is_read.clicked.connect(self._set_read)

    def _choose_sheet(self, sheet: int) -> None:
        """The fields and the answers are about the job whose sheet is on show."""
        self._show_sheet(sheet)
        if sheet in self._session.layouts and sheet != self._session.shown:
            self._session.show(sheet)

    def _set_read(self, is_read: bool) -> None:
        session, sheet = self._session, self.model.sheet
        session.skip(sheet, not is_read)
        if is_read and sheet in line_sheets(session.book):
            session.set_sheets({*session.layouts, sheet})
        elif is_read and not self._is_read(sheet):
            session.set_read(sheet, True)

    def _is_read(self, sheet: int) -> bool:
        session = self._session
        sides = {side.sheet for found in session.reviews.values() for side in found.sides}
        is_known = sheet in sides or sheet in session.records or sheet == session.task_sheet
        return is_known and sheet not in session.layout.hints.skipped_sheets

    def _set_role(self) -> None:
        self._session.set_role(self._selected().columns, Role(self.role.currentData()))

    def _use_selection(self) -> None:
        rows, columns = self._selected()
        is_turned = self._session.layout.transposed
        self._session.move(None, None, Area(columns, rows) if is_turned else Area(rows, columns))

    def _selected(self) -> Area:
        for cells in self.table.selectionModel().selection():  # type: ignore[attr-defined]
            rows = range(cells.top(), cells.bottom() + 1)
            return Area(rows, range(cells.left(), cells.right() + 1))
        current = self.table.currentIndex()
        row, column = max(0, current.row()), max(0, current.column())
        return Area(range(row, row + 1), range(column, column + 1))

    def _show_sheet(self, sheet: int) -> None:
        """The same sheet keeps its place."""
        table, model = self.table, self.model
        is_same = sheet == model.sheet
        model.show_sheet(sheet)
        header = max(0, self._session.layout.header) if model.has_tasks else 0
        if not (is_same and table.currentIndex().isValid()):
            table.selectionModel().setCurrentIndex(model.index(header, 0), _UNSELECTED)
        self._fit_columns(header)
        if sheet in self._sheets:
            with QSignalBlocker(self.tabs):
                self.tabs.setCurrentIndex(self._sheets.index(sheet))
        for widget in self._for_tasks:
            widget.setVisible(model.has_tasks)
        self.is_read.setVisible(not model.has_tasks or len(self._session.layouts) > 1)
        self.is_read.setChecked(self._is_read(sheet))
        self._show_selection()

    def _fit_columns(self, header: int) -> None:
        """To the table's cells: a title may be as wide as the sheet."""
        metrics, heads = self.fontMetrics(), self.table.horizontalHeader()
        grid = self._session.grid(self.model.sheet)
        rows = range(header, min(header + _ROWS_MEASURED, self.model.rowCount()))
        for column in range(self.model.columnCount()):
            texts = sorted((cell_text(grid[row][column])[:60] for row in rows), key=len)
            usual = metrics.horizontalAdvance(texts[-1 - len(texts) // 10] if texts else "")
            width = min(usual + 2 * metrics.height(), 16 * metrics.height())
            heads.resizeSection(column, max(width, heads.sectionSizeHint(column)))

    def _show_selection(self) -> None:
        rows, columns = self._selected()
        self.role.setCurrentIndex(self.role.findData(str(self.model.role_at(columns[0]))))
        self.is_task.setChecked(rows[0] in self._session.review.rows.tasks)
        self.is_task.setEnabled(rows[0] > self._session.layout.header)
        self.use_range.setEnabled(len(rows) > 1 and len(columns) > 1)

    def _offer_roles(self, column: int) -> None:
        if not (held := self.model.role_at(column)):
            return
        menu, header = QMenu(self), self.table.horizontalHeader()
        for role, words in self._roles.items():
            choose = partial(self._session.set_role, [column], Role(role))
            add_entry(menu, words, choose, ticked=role == held)
        corner = QPoint(header.sectionViewportPosition(column), header.height())
        pop_up(menu, header.mapToGlobal(corner))
