"""A tab of the pictures dialog: the tasks, the people or the benches, with their controls."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QMimeData, QSize, Qt, Signal
from PySide6.QtGui import (
    QDragEnterEvent,
    QDragMoveEvent,
    QDropEvent,
    QGuiApplication,
    QKeySequence,
    QShortcut,
)
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QListWidget,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from alwabp_gui.project.pictures import COLOURS, SHAPES, SYMBOLS, Pictures, Sign
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.file_choice import file_to_open, local_files
from alwabp_gui.widgets.pictures import intake, signs
from solver import InputError
from solver.text import tr

_ICON_SIDE, _PREVIEW_SIDE = 40, 180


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
        self.list = QListWidget(self)
        self.list.setIconSize(QSize(_ICON_SIDE, _ICON_SIDE))
        self.list.setAccessibleName(title.replace("&", ""))
        self.list.setUniformItemSizes(True)
        self._preview = theme.label(parent=self)
        self._preview.setFixedSize(_PREVIEW_SIDE + 2, _PREVIEW_SIDE + 2)
        self._preview.setFrameShape(self._preview.Shape.StyledPanel)
        self._preview.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._controls = QVBoxLayout()
        self._controls.addWidget(self._preview, alignment=Qt.AlignmentFlag.AlignHCenter)
        self.add_controls()
        self.remove_button = self.add_button(tr("&Remove"), self._remove)
        self._controls.addStretch()
        row = QHBoxLayout(self)
        row.addWidget(self.list, 1)
        row.addLayout(self._controls)
        QShortcut(QKeySequence.StandardKey.Delete, self, self._remove)
        self.list.currentRowChanged.connect(self._show_current)
        document.changed.connect(self._refresh)
        self._refresh()

    def entries(self) -> Iterator[Entry]:
        raise NotImplementedError

    def add_controls(self) -> None:
        raise NotImplementedError

    def without_picture(self) -> Pictures:
        raise NotImplementedError

    def update_controls(self) -> None:
        pass

    @property
    def pictures(self) -> Pictures:
        return self._document.project.pictures

    @property
    def key(self) -> int:
        return self._shown[self.list.currentRow()].key

    def select(self, key: int) -> None:
        self.list.setCurrentRow([entry.key for entry in self._shown].index(key))

    def edit(self, change: Callable[[], Pictures]) -> None:
        try:
            self._document.edit(tr("Change pictures"), pictures=change())
            self.said.emit("")
        except InputError as error:
            self.said.emit(str(error))

    def add_button(self, text: str, action: Callable[[], object]) -> QPushButton:
        button = QPushButton(text, self, autoDefault=False)
        button.clicked.connect(lambda: action())
        self._controls.addWidget(button)
        return button

    def add_choice(self, name: str, choices: dict[str, str], action: Callable) -> QComboBox:
        combo = QComboBox(self, placeholderText=name, iconSize=QSize(24, 24))
        combo.setAccessibleName(name)
        for value, label in choices.items():
            combo.addItem(tr(label), value)
        combo.activated.connect(lambda: self.edit(action))
        self._controls.addWidget(combo)
        return combo

    def _remove(self) -> None:
        self.edit(self.without_picture)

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
                self.list.item(row).setIcon(
                    signs.icon_of(entry.picture) if entry.picture else blank
                )
        self.setEnabled(bool(self._shown))
        self._show_current()

    def _show_current(self) -> None:
        if 0 <= (row := self.list.currentRow()) < len(self._shown):
            if picture := self._shown[row].picture:
                self._preview.setPixmap(signs.pixmap_of(picture, _PREVIEW_SIDE))
            else:
                self._preview.setText(tr("No picture"))
            self.remove_button.setEnabled(bool(picture))
            self.update_controls()


class _PhotoGallery(Gallery):
    """Takes pictures by file, drop or paste."""

    def with_picture(self, picture: bytes | None) -> Pictures:
        raise NotImplementedError

    def without_picture(self) -> Pictures:
        return self.with_picture(None)

    def add_controls(self) -> None:
        self.setAcceptDrops(True)
        self.file_button = self.add_button(tr("From a &file…"), self._ask_file)
        self.paste_button = self.add_button(tr("&Paste"), self._paste)
        QShortcut(QKeySequence.StandardKey.Paste, self, self._paste)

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
        for task in self._document.project.line.tasks:
            yield Entry(task.id, task.name, self.pictures.tasks.get(task.id, b""))

    def with_picture(self, picture: bytes | None) -> Pictures:
        return self.pictures.with_task(self.key, picture)


class WorkerGallery(_PhotoGallery):
    def entries(self) -> Iterator[Entry]:
        for worker in self._document.project.line.workers:
            yield Entry(worker.id, worker.name, signs.worker_picture(self.pictures, worker.id))

    def with_picture(self, picture: bytes | None) -> Pictures:
        return self.pictures.with_worker(self.key, photo=picture)

    def add_controls(self) -> None:
        super().add_controls()
        self.symbol = self.add_choice(tr("Symbol"), SYMBOLS, self._with_symbol)
        for index, symbol in enumerate(SYMBOLS):
            self.symbol.setItemIcon(index, signs.icon_of(signs.symbol_picture(symbol)))
        self.fill_button = self.add_button(
            tr("Give &everyone a symbol"), partial(self.edit, self._filled)
        )

    def update_controls(self) -> None:
        self.symbol.setCurrentIndex(self.symbol.findData(self.pictures.symbols.get(self.key, "")))

    def _with_symbol(self) -> Pictures:
        return self.pictures.with_worker(self.key, symbol=self.symbol.currentData())

    def _filled(self) -> Pictures:
        line = self._document.project.line
        return self.pictures.of(line).with_symbols_for(line.worker_index)


class BenchGallery(Gallery):
    def entries(self) -> Iterator[Entry]:
        count = max([len(self._document.project.line.workers), *self.pictures.benches])
        for bench in range(1, count + 1):
            name = tr("Station {number}").format(number=bench)
            yield Entry(bench, name, signs.bench_picture(self.pictures, bench))

    def without_picture(self) -> Pictures:
        return self.pictures.with_bench(self.key, None)

    def add_controls(self) -> None:
        self.shape = self.add_choice(tr("Shape"), SHAPES, self._with_sign)
        self.colour = self.add_choice(tr("Colour"), COLOURS, self._with_sign)
        self.fill_button = self.add_button(
            tr("Give &every station a sign"), partial(self.edit, self._filled)
        )

    def update_controls(self) -> None:
        sign = self.pictures.benches.get(self.key)
        self.shape.setCurrentIndex(self.shape.findData(sign.shape if sign else ""))
        self.colour.setCurrentIndex(self.colour.findData(sign.colour if sign else ""))

    def _with_sign(self) -> Pictures:
        shape, colour = self.shape.currentData(), self.colour.currentData()
        sign = Sign(shape or next(iter(SHAPES)), colour or next(iter(COLOURS)))
        return self.pictures.with_bench(self.key, sign)

    def _filled(self) -> Pictures:
        return self.pictures.with_signs_for(entry.key for entry in self._shown)
