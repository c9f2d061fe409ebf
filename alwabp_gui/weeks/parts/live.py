"""A running search: its stage, its pool and its variety against the bound."""

from PySide6.QtWidgets import QProgressBar, QSizePolicy, QWidget

from alwabp_gui.background import compiling
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.words import against_bound, dotted, pool_words
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import described
from alwabp_gui.widgets.layouts import vbox
from alwabp_gui.widgets.numbers import seconds
from solver.rotating import RotationProgress
from solver.text import tr


class LiveSearch(QWidget):
    def __init__(self, runner: Runner, parent: QWidget) -> None:
        super().__init__(parent)
        self._runner = runner
        self.stage = theme.label(parent=self, bold=True)
        self.figures = theme.label(parent=self)
        self.bar = described(QProgressBar(self, textVisible=False), tr("Variety against its bound"))
        self.bar.setFixedHeight(6)
        for widget in (self.stage, self.figures, self.bar):
            widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        vbox(self.stage, self.figures, self.bar, on=self, margins=0, spacing=1)
        runner.progressed.connect(self._present)
        runner.changed.connect(self._present)

    def _present(self) -> None:
        progress = self._runner.progress
        self.figures.clear()
        self.stage.setText(_stage(progress))
        if progress and progress.variety and progress.value is not None and progress.upper_bound:
            bound = progress.upper_bound
            self.figures.setText(against_bound(progress.variety, progress.value, bound))
            self.bar.setRange(0, 1000)
            self.bar.setValue(1000 * progress.value // bound)
        else:
            self.bar.setRange(0, 0 if self._runner.activity else 1)


def _stage(progress: RotationProgress | None) -> str:
    if progress is None:
        return tr("Preparing (first start only)…") if compiling.status() else tr("Starting…")
    return dotted(tr(progress.stage), seconds(progress.seconds, 0), pool_words(progress.pool_size))
