"""A running search: its stage, its pool and its variety against the bound."""

from PySide6.QtWidgets import QProgressBar, QSizePolicy, QVBoxLayout, QWidget

from alwabp_gui.background import compiling
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import number, percent
from solver.doors.methods import RotationProgress
from solver.text import tr, tr_count


def against_bound(variety: int, value: int, upper_bound: int) -> str:
    if value == variety:
        return tr("Variety {variety} of at most {bound}").format(variety=variety, bound=upper_bound)
    words = tr("Variety {variety}, worth {share} of the most training possible")
    return words.format(variety=variety, share=percent(value / upper_bound if upper_bound else 1))


class LiveSearch(QWidget):
    def __init__(self, runner: Runner, parent: QWidget) -> None:
        super().__init__(parent)
        self._runner = runner
        self.stage = theme.label(parent=self, bold=True)
        self.figures = theme.label(parent=self)
        self.bar = QProgressBar(self, textVisible=False)
        self.bar.setFixedHeight(6)
        self.bar.setAccessibleName(tr("Variety against its bound"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(1)
        for widget in (self.stage, self.figures, self.bar):
            widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            layout.addWidget(widget)
        runner.progressed.connect(self._present)
        runner.changed.connect(self._present)

    def _present(self) -> None:
        progress = self._runner.progress
        self.figures.clear()
        if progress is None:
            is_compiling = compiling.status() is not None
            self.stage.setText(
                tr("Preparing (first start only)…") if is_compiling else tr("Starting…")
            )
        else:
            self.stage.setText(_stage(progress))
        if progress and progress.variety and progress.value is not None and progress.upper_bound:
            bound = progress.upper_bound
            self.figures.setText(against_bound(progress.variety, progress.value, bound))
            self.bar.setRange(0, 1000)
            self.bar.setValue(1000 * progress.value // bound)
        else:
            self.bar.setRange(0, 0 if self._runner.activity else 1)


def _stage(progress: RotationProgress) -> str:
    parts = [tr(progress.stage), f"{number(progress.seconds, 0)} s"]
    if size := progress.pool_size:
        parts.append(tr_count("{count} plan in the pool", "{count} plans in the pool", size))
    return " · ".join(parts)
