"""The stack of pages. The working pages are built when the first project opens."""

from importlib import import_module

from PySide6.QtCore import QByteArray, QEvent, Qt, Signal
from PySide6.QtWidgets import QFrame, QScrollArea, QSplitter, QStackedWidget, QWidget

from alwabp_gui.system.settings import settings
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.page import Page
from solver.text import tr_later

# In the side bar's order: each page's name in the menu, and what it is for.
PAGES = {
    "today": (tr_later("To&day"), tr_later("Who is where, sick calls and the evening's counts")),
    "weeks": (tr_later("&Weeks"), tr_later("Attendance, rotation and printed plans")),
    "orders": (tr_later("&Orders"), tr_later("What is due, and when it will be done")),
    "people": (tr_later("&People"), tr_later("Paces, limits, holidays and development")),
    "line": (tr_later("&Jobs"), tr_later("The tasks, the workers and their times")),
    "balance": (tr_later("&Balance"), tr_later("Who does what, for the fastest line")),
}


def page_class(name: str) -> type[Page]:
    """Imported late: the plotting library alone would double the time to a visible window."""
    return getattr(import_module(f"alwabp_gui.{name}.page"), f"{name.title()}Page")


class Pages(QStackedWidget):
    built = Signal(Page)

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._by_name: dict[str, QWidget] = {}
        self.working: dict[str, Page] = {}
        self._moved_splitters: dict[str, QSplitter] = {}

    @property
    def current_name(self) -> str:
        return list(self._by_name)[self.currentIndex()]

    def add(self, name: str, page: QWidget) -> None:
        self._by_name[name] = page
        self.addWidget(page)

    def build(self) -> None:
        for name in PAGES:
            if name not in self.working:
                self.working[name] = page = page_class(name)(self._document, self)
                self.add(name, page)
                self._restore_splitters(name, page)
                self.built.emit(page)

    def show_page(self, name: str) -> None:
        page = self._by_name[name]
        had_focus = page.focusWidget()  # read first: the switch focuses whatever comes first
        self.setCurrentWidget(page)
        _focus(page, had_focus or page.focusProxy(), Qt.FocusReason.OtherFocusReason)

    def focus_page(self) -> None:
        page = self._by_name[self.current_name]
        _focus(page, page.focusWidget(), Qt.FocusReason.TabFocusReason)

    def is_busy(self) -> bool:
        return any(page.is_busy() for page in self.working.values())

    def finish_work(self) -> None:
        for page in self.working.values():
            page.finish_work()

    def remember_layout(self) -> None:
        for key, splitter in self._moved_splitters.items():
            settings().setValue(key, splitter.saveState())

    def _restore_splitters(self, name: str, page: Page) -> None:
        """Only splitters that the user has moved are kept: the others go on fitting the window."""
        for index, splitter in enumerate(page.findChildren(QSplitter)):
            key = f"splitters/{name}-{splitter.objectName() or index}"
            if isinstance(state := settings().value(key), QByteArray):
                splitter.restoreState(state)
            moved = {key: splitter}
            splitter.splitterMoved.connect(lambda *_, m=moved: self._moved_splitters.update(m))


def _focus(page: QWidget, preferred: QWidget | None, reason: Qt.FocusReason) -> None:
    for widget in filter(None, (preferred, *page.findChildren(QWidget))):
        by_tab = widget.focusPolicy() & Qt.FocusPolicy.TabFocus
        if by_tab and widget.isVisible() and widget.isEnabled():
            widget.setFocus(reason)
            return


class Overflow(QScrollArea):
    """Scroll bars for a page that cannot shrink any further, as with large text on a small screen.

    Qt's own `widgetResizable` would make room for hidden pages, and for preferred heights.
    """

    def __init__(self, pages: QStackedWidget, parent: QWidget) -> None:
        super().__init__(parent)
        self._pages = pages
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidget(pages)
        pages.currentChanged.connect(self._fit)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._fit()
        return super().viewportEvent(event)

    def _fit(self) -> None:
        if page := self._pages.currentWidget():
            self._pages.resize(self.viewport().size().expandedTo(page.minimumSizeHint()))
