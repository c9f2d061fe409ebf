"""The one way in which the table and the canvas change the line."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.estimate_edits import set_paces
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.paces import typed_pace
from alwabp_gui.widgets.document import Document
from solver import InputError
from solver.text import tr


class LineEditor(QObject):
    refused = Signal(object)  # the InputError
    announced = Signal(str)  # a passing remark

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document

    @property
    def line(self) -> Line:
        return self.document.line

    def apply(self, label: str, edit: Callable[..., Line], *arguments: object) -> bool:
        """Make `edit(line, *arguments)` one undo step. False if it was refused."""
        try:
            self.document.edit(label, line=edit(self.line, *arguments))
        except InputError as error:
            self.refused.emit(error)
            return False
        return True

    def change(self, label: str, **fields: Any) -> None:
        self.document.edit(label, line=replace(self.line, **fields))

    def rename_task(self, task: int, name: str) -> bool:
        return self.apply(tr("Rename task"), edits.rename_tasks, {task: name})

    def set_pace(self, worker: int, typed: str) -> bool:
        return self.apply(
            tr("Change pace"),
            lambda line: set_paces(line, {worker: typed_pace(line.worker(worker).name, typed)}),
        )

    def rename_worker(self, worker: int, name: str) -> bool:
        return self.apply(tr("Rename worker"), edits.rename_workers, {worker: name})
