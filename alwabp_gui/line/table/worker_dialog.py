"""The dialog for a new worker, who can start as a copy of another."""

from decimal import Decimal

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QLineEdit,
    QWidget,
)

from alwabp_gui.project import edits
from alwabp_gui.project.line import Line
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import number
from solver import InputError
from solver.text import tr


class WorkerDialog(QDialog):
    """Once it is accepted, `line` has the new worker."""

    def __init__(self, line: Line, like: int | None, parent: QWidget) -> None:
        super().__init__(parent)
        self.line = line
        self.setWindowTitle(tr("Add a Worker"))
        self.name = QLineEdit(self, placeholderText=edits.free_worker_names(line, 1)[0])
        self.source = QComboBox(self)
        self.source.addItem(tr("None yet"), None)
        for worker in line.workers:
            self.source.addItem(tr("Like {worker}").format(worker=worker.name[:40]), worker.id)
        self.factor = QDoubleSpinBox(self, minimum=0.05, maximum=20, singleStep=0.05, value=1)
        self.factor.setEnabled(False)
        self.source.currentIndexChanged.connect(lambda index: self.factor.setEnabled(index > 0))
        self.source.setCurrentIndex(0 if like is None else line.worker_index[like] + 1)
        example = tr("A factor of {factor} gives 20% more time for every task.")
        self.remark = theme.label(example.format(factor=number(1.2)), self)
        self.remark.setWordWrap(True)
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel, self)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(tr("&Name:"), self.name)
        form.addRow(tr("&Times:"), self.source)
        form.addRow(tr("&Factor:"), self.factor)
        form.addRow(self.remark)
        form.addRow(buttons)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 54)

    def accept(self) -> None:
        worker, name = self.line.next_id, self.name.text().strip() or self.name.placeholderText()
        try:
            line = edits.rename_workers(edits.add_workers(self.line), {worker: name})
            if (source := self.source.currentData()) is not None:
                line = edits.copy_times(line, source, worker, Decimal(f"{self.factor.value():.2f}"))
        except InputError as error:
            self.remark.setText(f"✕ {error}")
            return
        self.line = line
        super().accept()
