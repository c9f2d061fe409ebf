"""Drive the main window as a user does: through its menus and its real dialogs."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit, QListView, QMessageBox


class Dialogs:
    """Answers modal dialogs in the order given, and cancels any that was not expected."""

    def __init__(self):
        # An earlier test's dialog may still be waiting to be deleted.
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        self.waiting, self.seen, self.unexpected = [], [], []
        self._timer = QTimer(interval=5)
        self._timer.timeout.connect(self._look)
        self._timer.start()

    def expect(self, *answers):
        """A button's text for a message box, a path for a file dialog, or a function."""
        self.waiting += answers

    def close(self):
        self._timer.stop()

    def _look(self):
        dialog = QApplication.activeModalWidget()
        if dialog and not dialog.property("answered"):
            dialog.setProperty("answered", True)
            # Apart from this timer, which must go on if the answer opens another dialog.
            QTimer.singleShot(0, lambda: self._answer(dialog))

    def _answer(self, dialog):
        is_box = isinstance(dialog, QMessageBox)
        words = f"{dialog.text()}\n{dialog.informativeText()}" if is_box else dialog.windowTitle()
        self.seen.append(words)
        answer = self.waiting.pop(0) if self.waiting else None
        buttons = {b.text().replace("&", ""): b for b in dialog.buttons()} if is_box else {}
        if callable(answer):
            answer(dialog)
        elif answer and isinstance(dialog, QFileDialog):
            dialog.findChild(QListView, "listView").clearSelection()
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(answer))
            dialog.accept()
        elif answer in buttons:
            buttons[answer].click()
        else:
            self.unexpected.append(words)
            dialog.close()


def menu_action(window, *titles):
    actions = window.menuBar().actions()
    for title in titles:
        [action] = [a for a in actions if a.text().replace("&", "").startswith(title)][:1]
        if menu := action.menu():
            menu.aboutToShow.emit()
            actions = menu.actions()
    return action


def pick(window, *titles):
    """Choose from the menus, by the beginnings of the titles."""
    action = menu_action(window, *titles)
    assert action.isEnabled()
    action.trigger()


def retitle(window, title="Changed"):
    window.document.edit("Retitle", replace(window.document.centre, title=title))


def set_search(window, **settings):
    balancing = window.document.balancing
    chosen = replace(balancing.settings, **settings)
    window.document.edit("Settings", balancing=replace(balancing, settings=chosen))
