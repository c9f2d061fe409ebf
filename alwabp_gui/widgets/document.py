"""The open project and its undo history. Pages edit through it and redraw from its signals."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from alwabp_gui.project.project import Project
from solver.text import tr

_UNDO_STEPS = 500
_NOT_IN_FILE_NAMES = r'[\\/:*?"<>|\x00-\x1f]'


class Document(QObject):
    changed = Signal(object)  # carries the previous Project: unchanged parts are the same objects
    replaced = Signal()  # another project was opened; comes before its `changed`

    def __init__(self, project: Project | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = project or Project()
        self.path: Path | None = None  # None until it is saved
        self.folder = Path.home()  # where file dialogs start
        self.undo_stack = QUndoStack(self)
        self.undo_stack.setUndoLimit(_UNDO_STEPS)

    @property
    def name(self) -> str:
        """What the window, and files made from the project, are named after."""
        if self.path:
            return self.path.stem
        return " ".join(re.sub(_NOT_IN_FILE_NAMES, " ", self.project.title).split()) or tr(
            "Untitled"
        )

    def edit(self, label: str, *, merge: bool = False, **parts: Any) -> None:
        """One undo step that replaces parts of the project: `edit(label, line=new_line)`.

        Edits that `merge` and follow each other under one label make a single step.
        """
        edited = replace(self.project, **parts)
        if edited != self.project:
            self.undo_stack.push(_Edit(self, label, edited, merge))

    def load(self, project: Project) -> None:
        previous, self.project = self.project, project
        self.undo_stack.clear()
        self.undo_stack.setClean()
        self.replaced.emit()
        self.changed.emit(previous)

    def _show(self, project: Project) -> None:
        previous, self.project = self.project, project
        self.changed.emit(previous)


class _Edit(QUndoCommand):
    def __init__(self, document: Document, label: str, edited: Project, merges: bool) -> None:
        super().__init__(label)
        self._document, self._before, self._after = document, document.project, edited
        self._merges = merges

    def id(self) -> int:
        return 1 if self._merges else -1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Edit) or other.text() != self.text():
            return False
        self._after = other._after
        self.setObsolete(self._after == self._before)
        return True

    def redo(self) -> None:
        self._document._show(self._after)

    def undo(self) -> None:
        self._document._show(self._before)
