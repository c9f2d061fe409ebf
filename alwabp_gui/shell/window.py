"""The main window: a side bar, the pages, and what ties them to the document."""

from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QObject, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDropEvent, QPalette, QShowEvent
from PySide6.QtWidgets import QMainWindow, QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.shell.files.obstacles import changed_words
from alwabp_gui.shell.files.recovery import Autosaver, RecoveryBanner
from alwabp_gui.shell.files.storage import Storage
from alwabp_gui.shell.job_bar import JobBar
from alwabp_gui.shell.manual.window import Manual
from alwabp_gui.shell.menus import Menus
from alwabp_gui.shell.pages import Overflow, Pages
from alwabp_gui.shell.side_bar import SideBar
from alwabp_gui.shell.start import StartPage
from alwabp_gui.system import settings
from alwabp_gui.widgets.basics import Notice
from alwabp_gui.widgets.controls import announce
from alwabp_gui.widgets.dialogs import local_files
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.page import Page
from solver.text import tr

_FIRST_SIZE = QSize(1440, 900)
_SMALLEST_SIZE = QSize(640, 460)
_REMARK_MILLISECONDS = 6000


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        centre = QWidget(self)
        self.document = Document(parent=self)
        self.banner = Notice(centre)
        self.job_bar = JobBar(self.document, centre)
        self.pages = Pages(self.document, centre)
        self.storage = Storage(self.document, self.pages, self)
        self.pages.add("start", StartPage(self.storage, self.pages))
        self.autosaver = Autosaver(self.document, self.storage, self)
        self.recovery_banner = RecoveryBanner(self.storage, self.autosaver, centre)
        self.menus = Menus(self.document, self.storage, self)
        self.side_bar = SideBar(self.menus.side_bar_actions, centre)
        self.manual: Manual | None = None
        self._drops = FileDrops(self)
        self._shut_down = False
        self.setMinimumSize(_SMALLEST_SIZE)
        self._lay_out(centre)
        self._connect()
        self._restore_geometry()
        self._show_project()

    def show_page(self, name: str) -> None:
        self.job_bar.setVisible(name in ("line", "balance"))
        self.pages.show_page(name)
        self.menus.side_bar_actions[name].setChecked(True)

    def swap_focus(self) -> None:
        reason = Qt.FocusReason.TabFocusReason
        if self.focusWidget() in self.side_bar.buttons.values():
            self.pages.focus_page()
        else:
            self.side_bar.buttons[self.pages.current_name].setFocus(reason)
        self.setAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)

    def show_manual(self) -> None:
        self.manual = self.manual or Manual(self)
        name = self.pages.current_name
        self.manual.present("README.md" if name == "start" else f"guide/{name}.md")

    def announce(self, remark: str) -> None:
        self.statusBar().showMessage(remark, _REMARK_MILLISECONDS)
        announce(self, remark)

    def shut_down(self, *, keep_unsaved: bool = False) -> None:
        """Stop all work and close without asking; `keep_unsaved` leaves it to be recovered."""
        if self._shut_down:
            return
        self._shut_down = True
        self.pages.finish_work()
        if keep_unsaved:
            self.autosaver.write_now()
        self.autosaver.close(keep=keep_unsaved and self.storage.is_modified)
        self.document.undo_stack.blockSignals(True)  # it signals once more as it is destroyed
        self.storage.release()
        self.recovery_banner.release()
        if self.manual:
            self.manual.close()
        self.pages.remember_layout()
        settings.settings().setValue("geometry", self.saveGeometry())
        self.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._shut_down or self.storage.may_leave():
            self.shut_down()
            event.accept()
        else:
            event.ignore()

    def showEvent(self, event: QShowEvent) -> None:
        self.windowHandle().installEventFilter(self._drops)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self._check_disk()
        super().changeEvent(event)

    def _lay_out(self, centre: QWidget) -> None:
        overflow = Overflow(self.pages, centre)
        rule = QWidget(centre, autoFillBackground=True, minimumHeight=1)
        rule.setBackgroundRole(QPalette.ColorRole.Midlight)
        work = vbox(self.recovery_banner, self.banner, self.job_bar, Stretch(overflow))
        vbox(Stretch(hbox(self.side_bar, Stretch(work))), rule, on=centre, margins=0, spacing=0)
        self.setCentralWidget(centre)
        self.statusBar().setSizeGripEnabled(False)

    def _connect(self) -> None:
        # Queued, so that the program the file came from does not wait for our dialogs.
        self._drops.dropped.connect(self.storage.open, Qt.ConnectionType.QueuedConnection)
        self.storage.opened_or_closed.connect(self._show_project)
        self.storage.saved.connect(self._show_saved)
        self.menus.page_wanted.connect(self.show_page)
        self.menus.manual_wanted.connect(self.show_manual)
        self.menus.focus_swap_wanted.connect(self.swap_focus)
        self.pages.built.connect(self._connect_page)
        self.job_bar.added.connect(partial(self.show_page, "line"))
        self.autosaver.failed.connect(self._report_autosave)
        self.document.changed.connect(self._show_title)
        self.document.undo_stack.cleanChanged.connect(self._show_title)

    def _connect_page(self, page: Page) -> None:
        self.menus.add_page(page)
        page.page_wanted.connect(self.show_page)
        page.people_wanted.connect(partial(self.show_page, "people"))
        page.people_wanted.connect(lambda: self.pages.working["people"].begin())
        page.announced.connect(self.announce)

    def _restore_geometry(self) -> None:
        stored = settings.settings().value("geometry")
        if not (isinstance(stored, QByteArray) and self.restoreGeometry(stored)):
            room = self.screen().availableSize()
            self.resize(_FIRST_SIZE.boundedTo(room * 0.9))
            if room.boundedTo(_FIRST_SIZE) != _FIRST_SIZE:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def _show_project(self) -> None:
        self.banner.hide()
        self.menus.show_project(self.storage.has_project)
        self._show_title()
        self.show_page(_first_page(self.document.centre) if self.storage.has_project else "start")

    def _show_saved(self) -> None:
        self.banner.hide()
        self._show_title()
        self.announce(tr("Saved {path}").format(path=self.document.path))

    def _show_title(self) -> None:
        title = settings.APPLICATION
        if self.storage.has_project:
            title = f"{self.document.name.replace('[*]', '[*][*]')}[*] — {title}"
        self.setWindowTitle(title)
        self.setWindowModified(self.storage.has_project and self.storage.is_modified)

    def _check_disk(self) -> None:
        if (path := self.document.path) and self.storage.has_news_on_disk():
            reload, keep = partial(self.storage.open, path), self.banner.hide
            words = changed_words(path)
            self.banner.present(words, {tr("Reload It"): reload, tr("Keep Mine"): keep})

    def _report_autosave(self, cause: str) -> None:
        self.announce(tr("No recovery copy could be kept. {cause}").format(cause=cause))


def _first_page(centre: Centre) -> str:
    """Today during a published week, or else the furthest step that the planner has reached."""
    week = centre.week(monday_of(date.today()))
    if week and week.published:
        return "today"
    if centre.weeks or centre.orders or len(centre.jobs) > 1:
        return "weeks"
    return "balance" if centre.job().balancing.plan else "line"


class FileDrops(QObject):
    """Takes a file dropped anywhere: the native window's events come before a table's."""

    dropped = Signal(Path)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        window.setAcceptDrops(True)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not (isinstance(event, QDropEvent) and (files := local_files(event.mimeData()))):
            return False
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        if event.type() == QEvent.Type.Drop:
            self.dropped.emit(files[0])
        return True
