"""Choosing the pictures that cards, station sheets and the wall board show."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from PySide6.QtCore import QMimeData, QSize, Qt, Signal
from PySide6.QtGui import (
    QDragEnterEvent,
    QDragMoveEvent,
    QDropEvent,
    QGuiApplication,
    QKeySequence,
    QShortcut,
)
from PySide6.QtWidgets import QComboBox, QPushButton, QTabWidget, QWidget

from alwabp_gui.project.pictures import COLOURS, SHAPES, SYMBOLS, Pictures, Sign
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import Notice
from alwabp_gui.widgets.controls import button, combo_box, list_box
from alwabp_gui.widgets.dialogs import CLOSE, Dialog, file_to_open, local_files, run_modal
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.pictures import intake, signs
from solver import InputError
from solver.text import tr

_ICON_SIDE = 64


def edit_pictures(document: Document, parent: QWidget, worker: int | None = None) -> None:
    """Opens on the person of this id, if one is given."""
    dialog = PicturesDialog(document, parent)
    if worker is not None:
        dialog.tabs.setCurrentWidget(dialog.workers)
        dialog.workers.select(worker)
        dialog.workers.list.setFocus()
    run_modal(dialog)


class PicturesDialog(Dialog):
    """Each change is made at once, as one undo step."""

    def __init__(self, document: Document, parent: QWidget | None) -> None:
        super().__init__(tr("Pictures"), parent)
        self._undo_stack, self._first_step = document.undo_stack, document.undo_stack.index()
        words = tr(
            "Pictures help people who cannot read to find their station and tasks on paper. "
            "Drop a picture on a name, paste one, or choose a file."
        )
        hint = theme.label(words, self, wrap=True)
        self.notice = Notice(self)
        self.tabs = QTabWidget(self)
        self.tasks = TaskGallery(document, tr("&Tasks"), self)
        self.workers = WorkerGallery(document, tr("&Workers"), self)
        self.benches = BenchGallery(document, tr("&Stations"), self)
        for gallery in (self.tasks, self.workers, self.benches):
            self.tabs.addTab(gallery, gallery.title)
            gallery.said.connect(self.notice.present)
        vbox(hint, self.tabs, self.notice, self.button_box(CLOSE), on=self)
        QShortcut(QKeySequence.StandardKey.Undo, self, self._undo)
        self.resize(620, 560)
        self.tasks.list.setFocus()

    def _undo(self) -> None:
        """Only what was done here: earlier steps would change things out of sight."""
        if self._undo_stack.index() > self._first_step:
            self._undo_stack.undo()


class Entry(NamedTuple):
    key: int
    name: str
    picture: bytes


class Gallery(QWidget):
    said = Signal(str)  # why an edit was refused; empty after one that was made

    def __init__(self, document: Document, title: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.title, self._document = title, document
        self._shown: list[Entry] = []
        self.list = list_box(title.replace("&", ""), self, spacing=0)
        self.list.setIconSize(QSize(_ICON_SIDE, _ICON_SIDE))
        controls = self.make_controls()
        self.remove_button = self.edit_button(tr("&Remove"), partial(self.with_picture, None))
        side = vbox(*controls, self.remove_button, Stretch())
        hbox(Stretch(self.list), side, on=self)
        QShortcut(QKeySequence.StandardKey.Delete, self, self.remove_button.click)
        self.list.currentRowChanged.connect(self._show_current)
        document.changed.connect(self._refresh)
        self._refresh()

    def entries(self) -> Iterator[Entry]:
        raise NotImplementedError

    def make_controls(self) -> list[QWidget]:
        raise NotImplementedError

    def with_picture(self, picture: Any) -> Pictures:
        """For the current entry. None removes its picture."""
        raise NotImplementedError

    def update_controls(self) -> None:
        pass

    @property
    def pictures(self) -> Pictures:
        return self._document.centre.pictures

    @property
    def key(self) -> int:
        return self._shown[self.list.currentRow()].key

    def select(self, key: int) -> None:
        self.list.setCurrentRow([entry.key for entry in self._shown].index(key))

    def edit(self, change: Callable[[], Pictures]) -> None:
        try:
            self._document.edit(
                tr("Change pictures"), replace(self._document.centre, pictures=change())
            )
            self.said.emit("")
        except InputError as error:
            self.said.emit(str(error))

    def edit_button(self, text: str, change: Callable[[], Pictures]) -> QPushButton:
        return button(text, self, partial(self.edit, change))

    def choice(self, name: str, texts: dict[str, str], change: Callable[[], Pictures]) -> QComboBox:
        choices = {value: tr(text) for value, text in texts.items()}
        combo = combo_box(name, self, choices, partial(self.edit, change))
        combo.setPlaceholderText(name)
        combo.setIconSize(QSize(24, 24))
        return combo

    def _refresh(self) -> None:
        before, self._shown = self._shown, list(self.entries())
        if [entry[:2] for entry in before] != [entry[:2] for entry in self._shown]:
            self.list.clear()
            self.list.addItems([entry.name for entry in self._shown])
            self.list.setCurrentRow(0)
            before = []
        blank = signs.icon_of(b"")
        for row, entry in enumerate(self._shown):
            if not before or before[row] != entry:
                icon = signs.icon_of(entry.picture) if entry.picture else blank
                self.list.item(row).setIcon(icon)
        self.setEnabled(bool(self._shown))
        self._show_current()

    def _show_current(self) -> None:
        if 0 <= (row := self.list.currentRow()) < len(self._shown):
            self.remove_button.setEnabled(bool(self._shown[row].picture))
            self.update_controls()


class _PhotoGallery(Gallery):
    """Takes pictures by file, drop or paste."""

    def make_controls(self) -> list[QWidget]:
        self.setAcceptDrops(True)
        QShortcut(QKeySequence.StandardKey.Paste, self, self._paste)
        from_file = button(tr("From a &file…"), self, self._ask_file)
        self.paste_button = button(tr("&Paste"), self, self._paste)
        return [from_file, self.paste_button]

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(event.mimeData().hasImage() or bool(local_files(event.mimeData())))

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        point = self.list.viewport().mapFrom(self, event.position().toPoint())
        if self.list.viewport().rect().contains(point) and (item := self.list.itemAt(point)):
            self.list.setCurrentItem(item)

    def dropEvent(self, event: QDropEvent) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)  # a move would delete the planner's file
        event.accept()
        self._take(event.mimeData())

    def _paste(self) -> None:
        self._take(QGuiApplication.clipboard().mimeData() or QMimeData())

    def _take(self, data: QMimeData) -> None:
        self.edit(lambda: self.with_picture(intake.picture_from_clip(data)))

    def _ask_file(self) -> None:
        patterns = " ".join(f"*.{suffix} *.{suffix.upper()}" for suffix in intake.SUFFIXES)
        kinds = tr("Pictures ({patterns})").format(patterns=patterns)
        if path := file_to_open(self._document, self, tr("Choose a picture"), kinds):
            self.edit(lambda: self.with_picture(intake.picture_from_file(path)))


class TaskGallery(_PhotoGallery):
    def entries(self) -> Iterator[Entry]:
        for task in self._document.line.tasks:
            yield Entry(task.id, task.name, self.pictures.tasks.get(task.id, b""))

    def with_picture(self, picture: bytes | None) -> Pictures:
        return self.pictures.with_task(self.key, picture)


class WorkerGallery(_PhotoGallery):
    def entries(self) -> Iterator[Entry]:
        for person in self._document.centre.people:
            yield Entry(person.id, person.name, signs.worker_picture(self.pictures, person.id))

    def with_picture(self, picture: bytes | None) -> Pictures:
        return self.pictures.with_worker(self.key, photo=picture)

    def make_controls(self) -> list[QWidget]:
        for_photos = super().make_controls()
        self.symbol = self.choice(tr("Symbol"), SYMBOLS, self._with_symbol)
        for index, symbol in enumerate(SYMBOLS):
            self.symbol.setItemIcon(index, signs.icon_of(signs.symbol_picture(symbol)))
        self.fill_button = self.edit_button(tr("Give &everyone a symbol"), self._filled)
        return [*for_photos, self.symbol, self.fill_button]

    def update_controls(self) -> None:
        self.symbol.setCurrentIndex(self.symbol.findData(self.pictures.symbols.get(self.key, "")))

    def _with_symbol(self) -> Pictures:
        return self.pictures.with_worker(self.key, symbol=self.symbol.currentData())

    def _filled(self) -> Pictures:
        return self.pictures.with_symbols_for(p.id for p in self._document.centre.current_people)


class BenchGallery(Gallery):
    def entries(self) -> Iterator[Entry]:
        count = max([len(self._document.centre.current_people), *self.pictures.benches])
        for bench in range(1, count + 1):
            name = tr("Station {number}").format(number=bench)
            yield Entry(bench, name, signs.bench_picture(self.pictures, bench))

    def with_picture(self, picture: Sign | None) -> Pictures:
        return self.pictures.with_bench(self.key, picture)

    def make_controls(self) -> list[QWidget]:
        self.shape = self.choice(tr("Shape"), SHAPES, self._with_sign)
        self.colour = self.choice(tr("Colour"), COLOURS, self._with_sign)
        fill = self.edit_button(tr("Give &every station a sign"), self._filled)
        return [self.shape, self.colour, fill]

    def update_controls(self) -> None:
        sign = self.pictures.benches.get(self.key)
        self.shape.setCurrentIndex(self.shape.findData(sign.shape if sign else ""))
        self.colour.setCurrentIndex(self.colour.findData(sign.colour if sign else ""))

    def _with_sign(self) -> Pictures:
        shape, colour = self.shape.currentData(), self.colour.currentData()
        return self.with_picture(Sign(shape or next(iter(SHAPES)), colour or next(iter(COLOURS))))

    def _filled(self) -> Pictures:
        return self.pictures.with_signs_for(entry.key for entry in self._shown)
