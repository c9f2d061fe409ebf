"""Choose several methods and seeds to run one after another."""

import math
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidgetItem, QWidget

from alwabp_gui.balance.request import method_of, unavailable_methods
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.runs import MAX_RUNS, MAX_SECONDS, MAX_SEED, Settings
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import list_box
from alwabp_gui.widgets.dialogs import CANCEL, Dialog, Role
from alwabp_gui.widgets.forms import DecimalBox, WholeBox, form_rows
from alwabp_gui.widgets.layouts import Stretch, vbox
from solver import METHODS
from solver.text import tr, tr_count

_EQUAL_SECONDS = 5.0


class CompareDialog(Dialog):
    def __init__(self, settings: Settings, line: Line, parent: QWidget) -> None:
        super().__init__(tr("Compare methods"), parent)
        self._settings = replace(settings, goal="fastest")
        self.methods = list_box(tr("Methods"), self, wrap=True)
        self._list_methods(unavailable_methods(line))
        self.seeds = WholeBox(1, MAX_RUNS, self)
        self.seeds.setKeyboardTracking(True)
        self.time_limit = DecimalBox(0, MAX_SECONDS, 1, self, " s")
        self.time_limit.setSpecialValueText(tr("Each method's own"))
        self.time_limit.setValue(settings.time_limit or _EQUAL_SECONDS)
        self.total = theme.label(parent=self)
        repeating = tr("Each run takes the next seed. The table then shows best, mean and spread.")
        rows = form_rows(
            (tr("Runs of each method"), self.seeds, repeating),
            (tr("Time limit"), self.time_limit, tr("An equal time makes a fair comparison.")),
        )
        buttons = self.button_box(CANCEL)
        self.start = buttons.addButton("", Role.AcceptRole)
        self.start.setDefault(True)
        opening = theme.label(tr("Tick the methods to run on this line:"), self)
        vbox(opening, Stretch(self.methods), rows, self.total, buttons, on=self)
        self.methods.itemChanged.connect(self._refresh)
        self.seeds.valueChanged.connect(self._refresh)
        self.time_limit.valueChanged.connect(self._refresh)
        self.resize_for_text(86, 28)
        self._refresh()

    def chosen(self) -> list[Settings]:
        """One for each run."""
        first, seconds = self._settings.seed, self.time_limit.value() or None
        return [
            replace(self._settings, method=name, seed=seed % (MAX_SEED + 1), time_limit=seconds)
            for seed in range(first, first + self.seeds.value())
            for row, name in enumerate(METHODS)
            if self.methods.item(row).checkState() == Qt.CheckState.Checked
        ]

    def _list_methods(self, unavailable: dict[str, str]) -> None:
        for name, method in METHODS.items():
            item = QListWidgetItem(unavailable.get(name) or tr(method.title), self.methods)
            item.setToolTip(theme.tooltip(tr(method.summary)))
            item.setCheckState(Qt.CheckState.Unchecked)
            if name in unavailable:
                item.setFlags(Qt.ItemFlag.NoItemFlags)
            elif method is method_of(self._settings):
                item.setCheckState(Qt.CheckState.Checked)
                self.methods.setCurrentItem(item)

    def _refresh(self) -> None:
        count = len(self.chosen())
        self.start.setText(tr_count("Queue {count} run", "Queue {count} runs", count))
        self.start.setEnabled(0 < count <= MAX_RUNS)
        self.total.setText(_total(count, self.time_limit.value()))


def _total(runs: int, seconds_each: float) -> str:
    if runs > MAX_RUNS:
        return "✕ " + tr("A project keeps at most {limit} runs.").format(limit=MAX_RUNS)
    minutes = math.ceil(runs * seconds_each / 60)
    return tr("This takes up to about {count} min.").format(count=minutes) if minutes > 1 else ""
