"""A running search in a line of words, with its Stop button."""

from PySide6.QtWidgets import QProgressBar, QWidget

from alwabp_gui.background import compiling
from alwabp_gui.weeks.runner import Progress, Runner
from alwabp_gui.weeks.words import against_bound, dotted
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import button, described
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from solver.rotating import RotationProgress
from solver.text import tr


class LiveSearch(QWidget):
    def __init__(self, runner: Runner, parent: QWidget) -> None:
        super().__init__(parent)
        self._runner = runner
        self.words = theme.label(parent=self, shrinks=True)
        self.bar = described(QProgressBar(self, textVisible=False), tr("Progress"))
        self.bar.setFixedHeight(6)
        tip = tr("End the search and keep its best plan (Shift+F5)")
        self.stop = button(tr("Stop"), self, runner.stop, tip=tip)
        hbox(Stretch(vbox(self.words, self.bar, spacing=2)), self.stop, on=self, margins=0)
        runner.progressed.connect(self._present)
        runner.changed.connect(self._present)
        self.hide()

    def _present(self) -> None:
        runner = self._runner
        self.setVisible(runner.work.is_running)
        self.words.setText(_words(runner.progress[-1] if runner.progress else None))
        self.bar.setRange(0, 0 if runner.work.is_running else 1)


def _words(progress: Progress | None) -> str:
    if progress is None:
        return tr("Preparing (first start only)…") if compiling.status() else tr("Starting…")
    if not isinstance(progress, RotationProgress):
        return tr("Deciding who works on which job…")
    if progress.variety and progress.value is not None and progress.upper_bound:
        found = against_bound(progress.variety, progress.value, progress.upper_bound)
        return dotted(tr(progress.stage), found)
    return tr(progress.stage)
