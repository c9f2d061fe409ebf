"""The choice of sheets and paper, which is remembered from one week to the next."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QVBoxLayout, QWidget

from alwabp_gui.reports.painting import PAPERS, usual_paper
from alwabp_gui.reports.subject import Choices, Part, Subject
from alwabp_gui.system.settings import settings
from alwabp_gui.widgets import theme
from solver.text import tr

_INDENT = 24


class ChoiceForm(QWidget):
    changed = Signal()

    def __init__(self, subject: Subject, parent: QWidget, only: Part | None = None) -> None:
        super().__init__(parent)
        self._group = "print_week" if subject.is_week else "print_balance"
        self._only = only
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.addWidget(theme.label(tr("Sheets"), self, bold=True))
        self.boxes: dict[str, QCheckBox] = {}
        self._add_box(Part.OVERVIEW, tr("Week's &board") if subject.is_week else tr("S&ummary"))
        if subject.is_week:
            self._add_box("board_tasks", tr("With the t&asks"), under=Part.OVERVIEW)
        self._add_box(Part.STATIONS, tr("A sheet per s&tation"))
        self._add_box("times", tr("With t&imes"), Part.STATIONS, ticked=not subject.is_week)
        self._add_box("notes", tr("With the tasks' &notes"), Part.STATIONS, ticked=False)
        cards = self._add_box(Part.CARDS, tr("A large-print card per &worker"))
        cards.setToolTip(tr("A card shows no times, and of others only who shares the station."))
        self.worker = self._combo(tr("Whose card to print"))
        self.worker.addItem(tr("Everyone"))
        for worker in subject.workers:
            self.worker.addItem(worker.name, worker.id)
        self._add_under(Part.CARDS, self.worker)
        for part, text in (
            (Part.CHANGEOVER, tr("Change-&over sheet")),
            (Part.COACHING, tr("Coach's sheet: who &learns what")),
            (Part.TIMING, tr("What to time ne&xt")),
        ):
            if part in subject.parts:
                self._add_box(part, text, ticked=part is not Part.TIMING)
        self._add_paper()
        for combo in (self.worker, self.paper):
            combo.currentIndexChanged.connect(self.changed)

    @property
    def choices(self) -> Choices:
        ticked = {name for name, box in self.boxes.items() if box.isChecked()}
        return Choices(
            frozenset(part for part in Part if part in ticked),
            self.worker.currentData(),
            *(name in ticked for name in ("board_tasks", "times", "notes")),
        )

    def remember(self) -> None:
        stored = settings()
        stored.setValue("paper", self.paper.currentText())
        for name, box in () if self._only else self.boxes.items():
            stored.setValue(f"{self._group}/{name}", box.isChecked())

    def _add_box(
        self, name: str, text: str, under: Part | None = None, ticked: bool = True
    ) -> QCheckBox:
        box = self.boxes[name] = QCheckBox(text, self)
        box.setChecked(bool(settings().value(f"{self._group}/{name}", ticked, bool)))
        if self._only and not under:
            box.setChecked(name == self._only)
        box.toggled.connect(self.changed)
        if under:
            self._add_under(under, box)
        else:
            self._column.addWidget(box)
        return box

    def _add_under(self, part: Part, widget: QWidget) -> None:
        row = QHBoxLayout()
        row.addSpacing(_INDENT)
        row.addWidget(widget)
        self._column.addLayout(row)
        widget.setEnabled(self.boxes[part].isChecked())
        self.boxes[part].toggled.connect(widget.setEnabled)

    def _add_paper(self) -> None:
        self.paper = self._combo(tr("Paper"))
        self.paper.addItems(list(PAPERS))
        self.paper.setCurrentText(str(settings().value("paper", usual_paper())))
        label = theme.label(tr("Pape&r"), self, bold=True)
        label.setBuddy(self.paper)
        self._column.addSpacing(12)
        self._column.addWidget(label)
        self._column.addWidget(self.paper)

    def _combo(self, name: str) -> QComboBox:
        combo = QComboBox(self, minimumContentsLength=12)
        combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        combo.setAccessibleName(name)
        return combo
