"""The time table with its settings, its search box and its key."""

from functools import partial

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QHeaderView, QLineEdit, QWidget

from alwabp_gui.line.editor import LineEditor
from alwabp_gui.line.table import cells, columns
from alwabp_gui.line.table.commands import TableCommands
from alwabp_gui.line.table.painting import FAST, SLOW
from alwabp_gui.line.table.view import TimeTable
from alwabp_gui.project.jobs.line import TimeUnit
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import action, choose, combo_box, pop_up
from alwabp_gui.widgets.layouts import Stretch, characters, vbox
from alwabp_gui.widgets.tool_bar import Key, KeyEntry, ToolBar
from solver.text import tr, tr_later

_UNITS: dict[TimeUnit, str] = {
    "ms": tr_later("milliseconds"),
    "s": tr_later("seconds"),
    "min": tr_later("minutes"),
    "h": tr_later("hours"),
}
_BEFORE_ALL = (-2, 0)  # where a search starts: row -1 holds the headings


class TablePane(QWidget):
    def __init__(self, editor: LineEditor, parent: QWidget) -> None:
        super().__init__(parent)
        self._editor = editor
        self._bar = ToolBar(tr("Table tools"), self)
        self._add_settings()
        self._add_search()
        self.table = TimeTable(editor, self)
        self.commands = TableCommands(self.table, editor)
        self._key = Key(self._key_entries, self)
        self._found: cells.Place = _BEFORE_ALL
        vbox(self._bar, Stretch(self.table), self._key, on=self, margins=0, spacing=3)
        self.table.customContextMenuRequested.connect(self._show_menu)
        for header in (self.table.column_header, self.table.row_header):
            header.customContextMenuRequested.connect(partial(self._show_header_menu, header))

    def refresh(self) -> None:
        line = self._editor.line
        if line is not self.table.times.line:
            self.table.show_line(line)
        self.standards_action.setChecked(line.uses_standards)
        self.standards_action.setVisible(not line.needs_standards)
        self._key.refresh()
        choose(self.unit, line.unit)

    def start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def find_next(self, step: int = 1) -> None:
        query = self.search.text()
        if place := cells.find(self._editor.line, query, self._found, step):
            self._found = place
            self.table.go_to(max(place[0], 0), place[1])
        elif query.strip():
            self._editor.announced.emit(tr('"{text}" is not in the table.').format(text=query))

    def _add_settings(self) -> None:
        units = {unit: tr(words) for unit, words in _UNITS.items()}
        tip = tr("The unit of the times. Changing it leaves the numbers as they are.")
        self.unit = combo_box(tr("Time unit"), self, units, self._change_unit, tip=tip)
        self._bar.add_heading(tr("Times"))
        self._bar.addWidget(self.unit)
        self._bar.add_stretch()
        tip = tr("Work from a standard time for each task and a pace for each person")
        self.standards_action = action(self, tr("Standards"), self._show_standards, tip=tip)
        self.standards_action.setCheckable(True)
        self._bar.add(self.standards_action, "about")
        tip = tr("Show who is fast and who is slow at each task")
        self.shade_action = action(self, tr("Shade"), self._shade, tip=tip)
        self.shade_action.setCheckable(True)
        self._bar.add(self.shade_action, "shade")

    def _add_search(self) -> None:
        self.search = QLineEdit(self, placeholderText=tr("Find"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Find in the table"))
        self.search.setMaximumWidth(characters(self, 18))
        self.search.textEdited.connect(self._search_afresh)
        self.search.returnPressed.connect(self.find_next)
        self._bar.addWidget(self.search)
        action(self.search, "", lambda: self.table.setFocus(), "Esc")
        action(self, "", self.find_next, "F3")
        action(self, "", partial(self.find_next, -1), "Shift+F3")

    def _search_afresh(self) -> None:
        self._found = _BEFORE_ALL
        self.find_next()

    def _change_unit(self) -> None:
        self._editor.change(tr("Change time unit"), unit=self.unit.currentData())

    def _show_standards(self) -> None:
        self.table.finish_typing()
        shows = not self._editor.line.shows_standards
        self._editor.change(tr("Show or hide standards"), shows_standards=shows)

    def _shade(self) -> None:
        self.table.look.is_shaded = self.shade_action.isChecked()
        self.table.viewport().update()
        self._key.refresh()

    def _show_menu(self, at: QPoint) -> None:
        pop_up(self.commands.menu(), self.table.viewport().mapToGlobal(at))

    def _show_header_menu(self, header: QHeaderView, at: QPoint) -> None:
        table, section = self.table, header.logicalIndexAt(at)
        if header is table.row_header:
            if section not in table.selected_rows() or columns.NAME not in table.selected_columns():
                table.selectRow(section)
        elif section not in table.selected_columns() or not table.has_whole_columns():
            table.selectColumn(section)
        pop_up(self.commands.menu(), header.mapToGlobal(at))

    def _key_entries(self) -> list[KeyEntry]:
        if self.shade_action.isChecked():
            faster = theme.series(FAST), tr("faster than most at the task")
            return [faster, (theme.series(SLOW), tr("slower than most"))]
        if self._editor.line.uses_standards:
            return [tr('≈ is an estimate: type over it, and Delete brings it back. X is "cannot".')]
        return [tr("Press X where someone cannot do a task. Right-click for rules.")]
