"""The few pairs that are most worth timing, to take to the stopwatch or to paper."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from alwabp_gui.project.plan import Plan
from alwabp_gui.project.timing_advice import what_to_time
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.estimate_texts import about
from solver.text import tr

_ESTIMATE = 2


class TimingDialog(QDialog):
    """Once it is accepted, `cells` are the pairs for the stopwatch, the chosen one first."""

    print_requested = Signal()

    def __init__(self, document: Document, plans: Sequence[Plan], parent: QWidget) -> None:
        super().__init__(parent)
        line = document.project.line
        advice = what_to_time(line, plans)
        self._cells = [(pair.task, pair.worker) for pair in advice.pairs]
        self.setWindowTitle(tr("What to time next"))
        reason = tr("An error in these would change the output most. Time them, then plan again.")
        opening = theme.label(f"{advice.sentence()} {reason}", self)
        opening.setWordWrap(True)
        self.list = QTreeWidget(self)
        self.list.setRootIsDecorated(False)
        self.list.setAccessibleName(self.windowTitle())
        self.list.setHeaderLabels([tr("Worker"), tr("Task"), tr("Estimate")])
        for pair in advice.pairs:
            names = line.worker(pair.worker).name, line.task(pair.task).name
            item = QTreeWidgetItem(self.list, [*names, f"{about(pair.estimate)} {line.unit}"])
            item.setTextAlignment(_ESTIMATE, Qt.AlignmentFlag.AlignRight)
        self.list.headerItem().setTextAlignment(_ESTIMATE, Qt.AlignmentFlag.AlignRight)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.list.setCurrentIndex(self.list.model().index(0, 0))
        self.list.itemDoubleClicked.connect(self.accept)
        roles = QDialogButtonBox.ButtonRole
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, self)
        self.time_button = buttons.addButton(tr("Open the &Stopwatch"), roles.AcceptRole)
        self.print_button = buttons.addButton(tr("&Print a Sheet to Fill In…"), roles.ResetRole)
        self.time_button.setDefault(True)
        self.print_button.clicked.connect(self.print_requested)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        for widget in (opening, self.list, buttons):
            column.addWidget(widget)
        metrics = self.fontMetrics()
        self.resize(80 * metrics.averageCharWidth(), (len(self._cells) + 11) * metrics.height())

    @property
    def cells(self) -> list[tuple[int, int]]:
        row = max(self.list.currentIndex().row(), 0)
        return self._cells[row:] + self._cells[:row]
