"""Work the Line page with the mouse and the keyboard."""

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QContextMenuEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier
SHIFT = Qt.KeyboardModifier.ShiftModifier
CONTROL = Qt.KeyboardModifier.ControlModifier


def focused():
    QApplication.processEvents()
    return QApplication.activePopupWidget() or QApplication.focusWidget()


def press(*keys):
    for key in keys:
        chord = QKeySequence(key)[0]
        QTest.keyClick(focused(), chord.key(), chord.keyboardModifiers())
    QApplication.processEvents()


def type_in(text):
    """Each letter goes where the focus is by then. A tab or a newline is that key."""
    for letter in text:
        if letter in "\t\n":
            press("Tab" if letter == "\t" else "Return")
        else:
            QTest.keyClicks(focused(), letter)


def drag(widget, start, end, button=LEFT, release=True):
    QTest.mousePress(widget, button, PLAIN, start)
    for share in (0.3, 0.6, 1):
        QTest.mouseMove(widget, start + (end - start) * share)
    if release:
        QTest.mouseRelease(widget, button, PLAIN, end)


def double_click(widget, at):
    QTest.mouseClick(widget, LEFT, PLAIN, at)
    QTest.mouseDClick(widget, LEFT, PLAIN, at)


class User:
    def __init__(self, page):
        self.page, self.document = page, page.document
        self.table, self.canvas = page.table, page.canvas

    @property
    def line(self):
        return self.document.line

    @property
    def steps(self):
        return self.document.undo_stack.index()

    @property
    def notice(self):
        return self.page.notice.label.text()

    def names(self):
        return [task.name for task in self.line.tasks]

    def times(self):
        return [[task.times.get(w.id) for w in self.line.workers] for task in self.line.tasks]

    def current(self):
        return self.table.currentIndex().row(), self.table.currentIndex().column()

    def cell(self, row, column):
        return self.table.visualRect(self.table.times.index(row, column)).center()

    def heading(self, column):
        return QPoint(self.cell(0, column).x(), 8)

    def click_cell(self, row, column, modifier=PLAIN):
        QTest.mouseClick(self.table.viewport(), LEFT, modifier, self.cell(row, column))

    def select(self, first, last):
        self.click_cell(*first)
        self.click_cell(*last, SHIFT)

    def node(self, task):
        QApplication.processEvents()
        return self.canvas.mapFromScene(self.canvas.diagram.box(task).center())

    def click_node(self, task, modifier=PLAIN):
        QTest.mouseClick(self.canvas.viewport(), LEFT, modifier, self.node(task))

    def link(self, before, after, release=True):
        end = self.node(after)
        handle = self.canvas.mapFromScene(self.canvas.diagram.handle(before))
        drag(self.canvas.viewport(), handle, end, release=release)

    def choose_in_menu(self, widget, at, *titles):
        """Right-click, then pick entries by the beginnings of their titles."""
        picked = []

        def pick():
            menu = top = QApplication.activePopupWidget()
            top.close()
            for title in titles:
                picked.append(next(a for a in menu.actions() if a.text().startswith(title)))
                menu = picked[-1].menu()
            picked[-1].trigger()

        QTimer.singleShot(0, pick)
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, widget.mapToGlobal(at))
        QApplication.sendEvent(widget, event)
        assert len(picked) == len(titles)
        self.regain_focus()

    def regain_focus(self):
        """Without a window manager, nothing does this after a dialog."""
        self.page.window().activateWindow()
        assert QTest.qWaitForWindowActive(self.page.window())
