"""One run of the application: what is set up once, and the window that shows the project."""

import gc
import signal
import sys
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication, QLabel, QWidget

from alwabp_gui import __version__
from alwabp_gui.background import compiling
from alwabp_gui.shell.appearance import Appearance, apply_language
from alwabp_gui.shell.dialogs import FaultReporter
from alwabp_gui.shell.pages import PAGES, page_class
from alwabp_gui.shell.window import MainWindow
from alwabp_gui.system.log import start_log
from alwabp_gui.system.settings import APPLICATION
from alwabp_gui.widgets.icons import application_icon
from solver.text import tr

# Qt calls give up the GIL, and each waits this long to get it back from a solver's Python code.
_THREAD_SWITCH_SECONDS = 0.0005
_FIRST_PAINT_MILLISECONDS = 50
_COLLECTING_MILLISECONDS = 250


class Session(QObject):
    def __init__(self, application: QApplication, file: Path | None = None) -> None:
        super().__init__(application)
        self._application = application
        application.setApplicationName(APPLICATION)
        application.setApplicationVersion(__version__)
        application.setDesktopFileName("alwabp-planner")
        application.setWindowIcon(application_icon())
        sys.setswitchinterval(_THREAD_SWITCH_SECONDS)
        start_log()
        FaultReporter(lambda: self.window.storage.save_as(), self)
        Collector(lambda: self.window.pages.is_busy(), self)
        self._appearance = Appearance(self)
        self._appearance.apply_theme()
        self.window = self._open_window()
        self.window.recovery_banner.offer()
        # The system wants us gone and cannot answer questions: keep the work for next time.
        for request in (signal.SIGINT, signal.SIGTERM):
            signal.signal(request, lambda *_: QTimer.singleShot(0, self, application.exit))
        QTimer.singleShot(_FIRST_PAINT_MILLISECONDS, self, lambda: self._warm_up(file))

    def run(self) -> int:
        try:
            return self._application.exec()
        finally:
            self.window.shut_down(keep_unsaved=True)
            compiling.stop()

    def _open_window(self) -> MainWindow:
        apply_language(self._application)
        self._appearance.apply_text_size()
        window = MainWindow()
        window.statusBar().addPermanentWidget(CompileNotice(window))
        window.menus.setting_changed.connect(self._apply, Qt.ConnectionType.QueuedConnection)
        window.pages.built.connect(lambda _: compiling.start())  # a click can beat `_warm_up`
        window.show()
        return window

    def _warm_up(self, file: Path | None) -> None:
        compiling.start()
        for name in PAGES:
            page_class(name)
        gc.freeze()  # libraries are most of the objects, and need not be searched for garbage
        if file:
            self.window.storage.open(file)

    def _apply(self, setting: str) -> None:
        if setting == "theme":
            self._appearance.apply_theme()
            return
        # Widgets take their words and sizes when they are built, so a new window takes over.
        old, page = self.window, self.window.pages.current_name
        self._application.setQuitOnLastWindowClosed(False)
        old.shut_down(keep_unsaved=True)
        self.window = self._open_window()
        self.window.storage.take_over(old.storage)
        if self.window.autosaver.write_now():  # never a moment without a copy
            old.autosaver.discard()
        self.window.show_page(page)
        self.window.recovery_banner.offer()
        self._application.setQuitOnLastWindowClosed(True)
        old.deleteLater()


class CompileNotice(QLabel):
    """Says that the methods are being compiled, and hides itself when they are ready."""

    def __init__(self, parent: QWidget) -> None:
        tip = tr("The methods are compiled for this computer once. You can work in the meantime.")
        super().__init__(parent, indent=6)
        self.setToolTip(tip)
        timer = QTimer(self, interval=250)
        timer.timeout.connect(self._refresh)
        timer.start()
        self._refresh()

    def _refresh(self) -> None:
        self.setVisible(bool(status := compiling.status()))
        if status:
            words = tr('First start: preparing "{method}"…').format(method=tr(status.current.title))
            self.setText(f"{words} {status.done} / {status.total}")


class Collector(QObject):
    """Collects garbage on the window's thread only: a QObject destroyed on another crashes Qt."""

    def __init__(self, is_busy: Callable[[], bool], parent: QObject) -> None:
        super().__init__(parent)
        self._is_busy = is_busy
        gc.disable()
        timer = QTimer(self, interval=_COLLECTING_MILLISECONDS)
        timer.timeout.connect(self.collect)
        timer.start()

    def collect(self) -> None:
        young, middle, old = (
            count > most for count, most in zip(gc.get_count(), gc.get_threshold(), strict=True)
        )
        if old and not self._is_busy():  # a full collection would show as a stutter in live plots
            gc.collect(2)
        elif young:
            gc.collect(1 if middle else 0)
