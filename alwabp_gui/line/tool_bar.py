"""The Line page's tool bar, and the dialogs that it opens."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QWidget

from alwabp_gui.line.table.view import TimeTable
from alwabp_gui.line.transfer import Transfer
from alwabp_gui.widgets.controls import action
from alwabp_gui.widgets.dialogs import run_modal
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.pictures.dialog import edit_pictures
from alwabp_gui.widgets.rule_dialogs import RulesDialog
from alwabp_gui.widgets.stopwatch.dialog import StopwatchDialog
from alwabp_gui.widgets.tool_bar import ToolBar
from solver.text import tr, tr_later

_VIEWS = {
    "table": tr_later("Table"),
    "beside": tr_later("Side by Side"),
    "stacked": tr_later("Stacked"),
    "graph": tr_later("Graph"),
}


class LineToolBar(ToolBar):
    """Its keys work anywhere in `parent`."""

    task_wanted = Signal()
    people_wanted = Signal()
    view_wanted = Signal(str)

    def __init__(
        self, document: Document, table: TimeTable, transfer: Transfer, parent: QWidget
    ) -> None:
        super().__init__(tr("Line tools"), parent)
        self._document, self._table = document, table
        command = partial(action, parent)
        self.add(command(tr("Add Task"), self.task_wanted.emit, "Ctrl+T"), "add")
        tip = tr("Add people, give their paces, and tick what they cannot do")
        self.add(
            command(tr("Workers…"), self.people_wanted.emit, "Ctrl+Shift+T", tip=tip), "worker"
        )
        tip = tr("Time someone at their tasks")
        self.stopwatch_action = command("", self.show_stopwatch, "Ctrl+Shift+W", tip=tip)
        self.add(self.stopwatch_action, "stopwatch")
        tip = tr("Pins, bars, tasks kept together, station limits and strenuous tasks")
        self.rules_action = command("", self.show_rules, tip=tip)
        self.add(self.rules_action, "pin")
        self.add(command(tr("Pictures…"), partial(edit_pictures, document, parent)), "picture")
        self.addSeparator()
        for words, menu, glyph in (
            (tr("Import"), transfer.import_menu, "import"),
            (tr("Export"), transfer.export_menu, "export"),
        ):
            entry = menu.menuAction()
            entry.setIconText(words)  # the File menu keeps the full text and its access key
            self.add(entry, glyph)
        self.add_stretch()
        group = QActionGroup(self)
        self.view_actions: dict[str, QAction] = {}
        for view, words in _VIEWS.items():
            entry = command(tr(words), partial(self.view_wanted.emit, view))
            entry.setCheckable(True)
            self.add(group.addAction(entry))
            self.view_actions[view] = entry

    def refresh(self) -> None:
        line = self._document.line
        rules, laps = len(list(line.rules)), sum(not lap.struck for lap in line.laps)
        self.rules_action.setText(
            tr("Rules ({count})…").format(count=rules) if rules else tr("Rules…")
        )
        waiting = tr("Stopwatch ({count})…").format(count=laps)
        self.stopwatch_action.setText(waiting if laps else tr("Stopwatch…"))
        self.stopwatch_action.setEnabled(bool(line.tasks and line.workers))

    def show_stopwatch(self) -> None:
        self._table.finish_typing()
        run_modal(StopwatchDialog(self._document, self.window(), self._table.selected_cells()))

    def show_rules(self) -> None:
        run_modal(RulesDialog(self._document, self.window()))
