"""Tells the user that the methods are being compiled. It hides itself when they are ready."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QLabel, QWidget

from alwabp_gui.background import compiling
from solver.text import tr


class CompileNotice(QLabel):
    def __init__(self, parent: QWidget) -> None:
        tip = tr("The methods are compiled for this computer once. You can work in the meantime.")
        super().__init__(parent, toolTip=tip, indent=6)
        timer = QTimer(self, interval=250)
        timer.timeout.connect(self._refresh)
        timer.start()
        self._refresh()

    def _refresh(self) -> None:
        self.setVisible(bool(status := compiling.status()))
        if status:
            words = tr('First start: preparing "{method}"…').format(method=tr(status.current.title))
            self.setText(f"{words} {status.done} / {status.total}")
