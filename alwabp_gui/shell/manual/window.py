"""The manual's window: contents or search results beside the page."""

from pathlib import Path

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QLineEdit, QListWidgetItem, QWidget

from alwabp_gui.shell.manual.text import anchor, contents, search
from alwabp_gui.shell.manual.view import ManualView
from alwabp_gui.system.languages import current_language
from alwabp_gui.system.resource_files import MANUAL
from alwabp_gui.widgets.controls import button, list_box
from alwabp_gui.widgets.layouts import Stretch, hbox, split, vbox
from solver.text import tr

_TARGET = Qt.ItemDataRole.UserRole


class Manual(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("ALWABP Planner manual"))
        translated = MANUAL.resolve() / current_language() / "README.md"
        self._index = translated if translated.is_file() else MANUAL.resolve() / "README.md"
        self._chapters = {
            heading: [(title, page) for title, page in pages if page.is_file()]
            for heading, pages in contents(self._index).items()
        }
        self._history: list[tuple[Path, int]] = []
        self.back = button(tr("&Back"), self, self._go_back)
        self.query = QLineEdit(self, placeholderText=tr("Search"), clearButtonEnabled=True)
        self.query.setAccessibleName(tr("Search the manual"))
        self.entries = list_box(tr("Contents"), self, wrap=True)
        self.view = ManualView(self)
        self._lay_out()
        self.query.textChanged.connect(self._list)
        self.query.returnPressed.connect(self._open_first)
        self.entries.currentItemChanged.connect(self._open_entry)
        self.view.link_followed.connect(self._go_to)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self.query.setFocus)
        QShortcut(QKeySequence.StandardKey.Back, self).activated.connect(self.back.click)
        QShortcut(QKeySequence.StandardKey.Cancel, self).activated.connect(self.close)
        self._list()

    def present(self, name: str) -> None:
        self.show()
        self.raise_()
        self.activateWindow()
        self.query.clear()
        self._go_to(self._index.parent / name)
        self.view.setFocus()

    def _lay_out(self) -> None:
        line, side = self.fontMetrics().height(), QWidget(self)
        self.resize((self.screen().availableSize() * 0.9).boundedTo(QSize(76 * line, 56 * line)))
        vbox(hbox(self.back, Stretch(self.query)), self.entries, on=side)
        splitter = split("manual", Qt.Orientation.Horizontal, side, self.view, 0.25)
        hbox(splitter, on=self, margins=0)

    def _list(self) -> None:
        self.entries.setCurrentRow(-1)
        self.entries.clear()
        if not self.query.text().strip():
            self._add_entry(tr("Contents"), self._index)
            for heading, pages in self._chapters.items():
                self._add_heading(heading)
                for title, page in pages:
                    self._add_entry(f"   {title}", page)
            return
        every_page = [page for pages in self._chapters.values() for _, page in pages]
        for page, title, heading, _ in search(every_page, self.query.text()):
            self._add_entry(" — ".join(dict.fromkeys((title, heading))), page, anchor(heading))
        if not self.entries.count():
            self._add_heading(tr("Nothing found."))

    def _add_entry(self, text: str, page: Path, heading: str = "") -> None:
        QListWidgetItem(text, self.entries).setData(_TARGET, f"{page}#{heading}")

    def _add_heading(self, text: str) -> None:
        item = QListWidgetItem(text, self.entries)
        item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        font = self.font()
        font.setBold(True)
        item.setFont(font)

    def _open_first(self) -> None:
        self.entries.setCurrentRow(0)
        self.entries.setFocus()

    def _open_entry(self, item: QListWidgetItem | None) -> None:
        if item and item.data(_TARGET):
            page, _, heading = item.data(_TARGET).rpartition("#")
            self._go_to(Path(page), heading)

    def _go_to(self, page: Path, heading: str = "") -> None:
        if self.view.page.is_file():
            self._history.append((self.view.page, self.view.verticalScrollBar().value()))
        self._display(page, heading)

    def _go_back(self) -> None:
        page, scrolled = self._history.pop()
        self._display(page)
        self.view.verticalScrollBar().setValue(scrolled)

    def _display(self, page: Path, heading: str = "") -> None:
        self.view.display(page, heading)
        self.view.highlight(self.query.text().split())
        self.back.setEnabled(bool(self._history))
        if not self.query.text():
            targets = (self.entries.item(row).data(_TARGET) for row in range(self.entries.count()))
            row = next((row for row, target in enumerate(targets) if target == f"{page}#"), -1)
            with QSignalBlocker(self.entries):
                self.entries.setCurrentRow(row)
