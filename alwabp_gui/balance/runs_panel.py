"""The kept runs, one by one or summed up by method, to compare, restore and delete."""

from collections.abc import Collection
from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QStackedLayout, QTabBar, QWidget

from alwabp_gui.balance import run_table
from alwabp_gui.balance.request import line_to_balance
from alwabp_gui.project.plans.runs import Balancing, Run
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import action, button
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.grid import Heading
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from solver.text import tr, tr_count


class RunsPanel(QWidget):
    selection_changed = Signal()
    edited = Signal(object)  # a run's Settings, to use again

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self.tabs = QTabBar(self, drawBase=False)
        self._hint = theme.label(parent=self, quiet=True, shrinks=True)
        self._hint.setIndent(6)
        self.compare = button(tr("Compare methods…"), self)
        tip = tr("Put the selected run's plan on show")
        self.restore = button(tr("Restore"), self, self._restore, tip=tip)
        self.delete = button(tr("Delete"), self, self._delete)
        self._stack = QStackedLayout()
        self.table = self._add_table(tr("Runs"), run_table.run_headings())
        self.table.sortByColumn(0, Qt.SortOrder.DescendingOrder)
        self.by_method = self._add_table(tr("By method"), run_table.series_headings())
        self.by_method.sortByColumn(run_table.MEAN_COLUMN, Qt.SortOrder.AscendingOrder)
        row = hbox(self.tabs, Stretch(self._hint), self.compare, self.restore, self.delete)
        row.setAlignment(self.tabs, Qt.AlignmentFlag.AlignBottom)
        vbox(row, self._stack, on=self, margins=0, spacing=2)
        self.tabs.currentChanged.connect(self._stack.setCurrentIndex)
        self._stack.currentChanged.connect(self._note_selection)

    def selected(self) -> list[int]:
        return sorted(run for row in self._selected_rows() for run in row.run_ids)

    def select(self, run_ids: Collection[int]) -> None:
        with QSignalBlocker(self):
            self.table.select(run_ids)
            self.by_method.select(run_ids)
        self._note_selection()

    def show_comparison(self, run_ids: Collection[int]) -> None:
        """By method, if a method ran more than once."""
        self.select(run_ids)
        is_repeated = len(self.by_method.selected_rows()) < len(run_ids)
        self.tabs.setCurrentIndex(
            self._stack.indexOf(self.by_method if is_repeated else self.table)
        )

    def present(self) -> None:
        balancing = self._balancing
        line = line_to_balance(self._document.centre, self._document.job)
        with QSignalBlocker(self):
            self.table.show_rows(run_table.run_rows(balancing, line))
            self.by_method.show_rows(run_table.series_rows(balancing, line))
            self._note_selection()
        self._hint.setText(
            tr("Select several to overlay their curves.")
            if balancing.runs
            else tr("Each run is kept here, and saved with the project.")
        )

    @property
    def _balancing(self) -> Balancing:
        return self._document.balancing

    def _add_table(self, name: str, headings: list[Heading]) -> run_table.RunTable:
        table = run_table.RunTable(name, headings, self)
        table.activated.connect(self._restore)
        table.selectionModel().selectionChanged.connect(self._note_selection)
        action(table, tr("Restore"), self._restore)
        action(table, tr("Use its settings"), self._use_settings)
        action(table, tr("Delete"), self._delete, QKeySequence.StandardKey.Delete)
        self.tabs.addTab(name)
        self._stack.addWidget(table)
        return table

    def _selected_rows(self) -> list[run_table.Row]:
        return (self.by_method if self._stack.currentIndex() else self.table).selected_rows()

    def _note_selection(self) -> None:
        count = len(self._selected_rows())
        self.restore.setEnabled(count == 1)
        self.delete.setEnabled(count > 0)
        self.selection_changed.emit()

    def _chosen(self) -> Run | None:
        """Of a method's row, the best run."""
        rows = self._selected_rows()
        return self._balancing.run(rows[-1].run_ids[0]) if rows else None

    def _restore(self) -> None:
        if run := self._chosen():
            label = tr("Restore run {number}").format(number=run.id)
            self._document.edit(label, balancing=self._balancing.restored(run))

    def _use_settings(self) -> None:
        if run := self._chosen():
            options = self._balancing.settings.options | run.settings.options
            self.edited.emit(replace(run.settings, options=options))

    def _delete(self) -> None:
        run_ids = set(self.selected())
        label = tr_count("Delete {count} run", "Delete {count} runs", len(run_ids))
        self._document.edit(label, balancing=self._balancing.without(run_ids))
