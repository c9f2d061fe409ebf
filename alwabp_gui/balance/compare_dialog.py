"""Choose several methods and seeds to run one after another."""

import math
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from alwabp_gui.balance.choices import unavailable_methods
from alwabp_gui.balance.request import method_of
from alwabp_gui.project.line import Line
from alwabp_gui.project.runs import MAX_RUNS, MAX_SECONDS, MAX_SEED, Settings
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.parameter_form import DecimalBox, add_row, form_layout, whole_box
from solver import METHODS
from solver.text import tr, tr_count

_EQUAL_SECONDS = 5.0


class CompareDialog(QDialog):
    def __init__(self, settings: Settings, line: Line, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Compare methods"))
        self._settings = replace(settings, goal="fastest")
        self.methods = QListWidget(self)
        self._list_methods(unavailable_methods(line))
        self._summary = theme.label(parent=self)
        self._summary.setWordWrap(True)
        self._summary.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._summary.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self.seeds = whole_box(1, MAX_RUNS, self)
        self.seeds.setKeyboardTracking(True)
        self.time_limit = DecimalBox(0, MAX_SECONDS, 1, self)
        self.time_limit.setSuffix(" s")
        self.time_limit.setSpecialValueText(tr("Each method's own"))
        self.time_limit.setValue(settings.time_limit or _EQUAL_SECONDS)
        self.total = theme.label(parent=self)
        rows = form_layout()
        add_row(
            rows,
            tr("Runs of each method"),
            self.seeds,
            tr("Each run takes the next seed. The table then shows best, mean and spread."),
        )
        add_row(
            rows, tr("Time limit"), self.time_limit, tr("An equal time makes a fair comparison.")
        )
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        self.start = buttons.addButton("", QDialogButtonBox.ButtonRole.AcceptRole)
        self.start.setDefault(True)
        column = QVBoxLayout(self)
        column.addWidget(theme.label(tr("Tick the methods to run on this line:"), self))
        column.addWidget(self.methods, 1)
        column.addWidget(self._summary)
        column.addLayout(rows)
        column.addWidget(self.total)
        column.addWidget(buttons)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.methods.itemChanged.connect(self._refresh)
        self.methods.currentItemChanged.connect(self._refresh)
        self.seeds.valueChanged.connect(self._refresh)
        self.time_limit.valueChanged.connect(self._refresh)
        self.resize(36 * self.fontMetrics().height(), 32 * self.fontMetrics().height())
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
        self.methods.setSpacing(2)
        self.methods.setWordWrap(True)
        self.methods.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.methods.setAccessibleName(tr("Methods"))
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
        count, row = len(self.chosen()), self.methods.currentRow()
        self.start.setText(tr_count("Queue {count} run", "Queue {count} runs", count))
        self.start.setEnabled(0 < count <= MAX_RUNS)
        self.total.setText(_total(count, self.time_limit.value()))
        self._summary.setText(tr(list(METHODS.values())[row].summary) if row >= 0 else "")


def _total(runs: int, seconds_each: float) -> str:
    if runs > MAX_RUNS:
        return "✕ " + tr("A project keeps at most {limit} runs.").format(limit=MAX_RUNS)
    minutes = math.ceil(runs * seconds_each / 60)
    return tr("This takes up to about {count} min.").format(count=minutes) if minutes > 1 else ""
