"""Asking for a file. Each dialog starts in the folder where the last one ended."""

from pathlib import Path

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QFileDialog, QWidget

from alwabp_gui.project.file.writing import is_present
from alwabp_gui.widgets.dialogs import ask, run_modal
from alwabp_gui.widgets.document import Document
from solver.text import tr


def file_to_open(document: Document, parent: QWidget, title: str, filters: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, str(document.folder), filters)
    if not name:
        return None
    document.folder = Path(name).parent
    return Path(name)


def file_to_save(
    document: Document, parent: QWidget, title: str, name: str, suffixes: dict[str, str]
) -> Path | None:
    """A path with one of the `suffixes`, given by their filters. One that is typed wins."""
    dialog, first = QFileDialog(parent, title, str(document.folder)), next(iter(suffixes.values()))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(suffixes))
    dialog.setDefaultSuffix(first)  # so that it asks before replacing the right file
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(suffixes.get(kind, first)))
    dialog.selectFile(name + first)
    if not run_modal(dialog):
        return None
    path = Path(dialog.selectedFiles()[0])
    if path.suffix.lower() not in suffixes.values():  # it takes the ".2" of "Hall 1.2" for one
        path = path.with_name(f"{path.name}.{dialog.defaultSuffix()}")
        question = tr('"{name}" already exists.').format(name=path.name)
        if is_present(path) and ask(parent, question, "", [tr("&Replace")]) is None:
            return None
    document.folder = path.parent
    return path


def local_files(data: QMimeData) -> list[Path]:
    """Those that were dropped or pasted."""
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
