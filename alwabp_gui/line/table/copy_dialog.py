"""The dialog for a new worker in a full table, who starts with another's times."""

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.dialogs import Dialog
from alwabp_gui.widgets.forms import DecimalBox
from alwabp_gui.widgets.layouts import characters
from alwabp_gui.widgets.numbers import number
from alwabp_gui.widgets.task_checklist import TaskChecklist
from solver import InputError
from solver.text import tr


class CopyDialog(Dialog):
    """Once it is accepted, `line` has the new worker."""

    def __init__(self, line: Line, source: int, parent: QWidget) -> None:
        super().__init__(tr("Add a Worker"), parent)
        self.line, self._source = line, source
        like = tr("Like {worker}").format(worker=line.worker(source).name[:40])
        self.name = QLineEdit(self, placeholderText=edits.free_worker_names(line, 1)[0])
        self.factor = DecimalBox(0.05, 20, 2, self)
        self.factor.setValue(1)
        example = tr("A factor of {factor} gives 20% more time for every task.")
        self.remark = theme.label(example.format(factor=number(1.2)), self, wrap=True)
        self.cannot = TaskChecklist(self)
        copied = {task.id: task.name for task in line.tasks if source in task.times}
        self.cannot.present(tr("Tick what they cannot do"), copied, ())
        self.cannot.finished.connect(self.accept)
        form = QFormLayout(self)
        form.addRow(tr("&Name:"), self.name)
        form.addRow(tr("Times:"), theme.label(like, self))
        form.addRow(tr("&Factor:"), self.factor)
        for widget in (self.remark, self.cannot, self.button_box()):
            form.addRow(widget)
        self.setMinimumWidth(characters(self, 54))

    def accept(self) -> None:
        worker, name = self.line.next_id, self.name.text().strip() or self.name.placeholderText()
        factor = self.factor.decimal()
        try:
            line = edits.rename_workers(edits.add_workers(self.line), {worker: name})
            line = edits.copy_times(line, self._source, worker, factor)
        except InputError as error:
            self.remark.setText(f"✕ {error}")
            return
        self.line = edits.set_times(line, {(task, worker): None for task in self.cannot.ticked})
        super().accept()
