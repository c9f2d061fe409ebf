"""The few pairs that are most worth timing, to take to the stopwatch or to paper."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from alwabp_gui.project.forecasting.timing_advice import what_to_time
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.dialogs import CLOSE, Dialog, Role
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.estimate_texts import about
from alwabp_gui.widgets.layouts import vbox
from solver.text import tr

_ESTIMATE = 2


class TimingDialog(Dialog):
    """Once it is accepted, `cells` are the pairs for the stopwatch, the chosen one first."""

    def __init__(self, document: Document, plans: Sequence[Plan], parent: QWidget) -> None:
        super().__init__(tr("What to time next"), parent)
        line = document.line
        advice = what_to_time(line, plans)
        self._cells = [(pair.task, pair.worker) for pair in advice.pairs]
        reason = tr("An error in these would change the output most. Time them, then plan again.")
        opening = theme.label(f"{advice.sentence()} {reason}", self, wrap=True)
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
        buttons = self.button_box(CLOSE)
        self.time_button = buttons.addButton(tr("Open the &Stopwatch"), Role.AcceptRole)
        self.print_button = buttons.addButton(tr("&Print a Sheet to Fill In…"), Role.ResetRole)
        self.time_button.setDefault(True)
        self.print_button.clicked.connect(self.reject)
        vbox(opening, self.list, buttons, on=self)
        self.resize_for_text(80, len(self._cells) + 11)

    @property
    def cells(self) -> list[tuple[int, int]]:
        row = max(self.list.currentIndex().row(), 0)
        return self._cells[row:] + self._cells[:row]
