"""Tells the user that the methods are being compiled. It hides itself when they are ready."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from alwabp_gui.background import compiling
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.layouts import Stretch, hbox
from solver.text import tr


class CompileNotice(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.label = theme.label(parent=self)
        self._bar = QProgressBar(self)
        self._bar.setFormat("%v / %m")
        self._bar.setAccessibleName(tr("Methods prepared"))
        self._bar.setFixedSize(8 * self.fontMetrics().height(), self.fontMetrics().height() + 2)
        self.setToolTip(
            tr("The methods are compiled for this computer once. You can work in the meantime.")
        )
        hbox(Stretch(), self.label, self._bar, on=self, margins=(0, 0, 6, 0))
        timer = QTimer(self, interval=250)
        timer.timeout.connect(self._refresh)
        timer.start()
        self._refresh()

    def _refresh(self) -> None:
        status = compiling.status()
        self.setVisible(status is not None)
        if status:
            words = tr('First start: preparing "{method}"…')
            self.label.setText(words.format(method=tr(status.current.title)))
            self._bar.setRange(0, status.total)
            self._bar.setValue(status.done)
