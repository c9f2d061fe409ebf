"""The choice of sheets and paper, which is remembered from one week to the next."""

from collections.abc import Iterator

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QLayout, QWidget

from alwabp_gui.reports.painting import PAPERS, usual_paper
from alwabp_gui.reports.subject import Choices, Part, Subject
from alwabp_gui.system.settings import settings
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import check_box, combo_box
from alwabp_gui.widgets.layouts import hbox, vbox
from solver.text import tr

_INDENT = 24


class ChoiceForm(QWidget):
    changed = Signal()

    def __init__(self, subject: Subject, parent: QWidget, only: Part | None = None) -> None:
        super().__init__(parent)
        self._group = "print_week" if subject.is_week else "print_balance"
        self._only = only
        self.boxes: dict[str, QCheckBox] = {}
        sheets = [theme.label(tr("Sheets"), self, bold=True), *self._sheet_rows(subject)]
        self.paper = combo_box(tr("Paper"), self, list(PAPERS))
        self.paper.setCurrentText(str(settings().value("paper", usual_paper())))
        paper_label = theme.label(tr("Pape&r"), self, bold=True, buddy=self.paper)
        vbox(*sheets, 12, paper_label, self.paper, on=self, margins=0)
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

    def _sheet_rows(self, subject: Subject) -> Iterator[QWidget | QLayout]:
        is_week = subject.is_week
        yield self._box(Part.OVERVIEW, tr("Week's &board" if is_week else "S&ummary"))
        if is_week:
            yield self._under(Part.OVERVIEW, self._box("board_tasks", tr("With the t&asks")))
        yield self._box(Part.STATIONS, tr("A sheet per s&tation"))
        yield self._under(Part.STATIONS, self._box("times", tr("With t&imes"), not is_week))
        yield self._under(Part.STATIONS, self._box("notes", tr("With the tasks' &notes"), False))
        privacy = tr("A card shows no times, and of others only who shares the station.")
        yield self._box(Part.CARDS, tr("A large-print card per &worker"), tip=privacy)
        names = {None: tr("Everyone")} | {worker.id: worker.name for worker in subject.workers}
        self.worker = combo_box(tr("Whose card to print"), self, names)
        self.worker.setMinimumContentsLength(12)
        policy = QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        self.worker.setSizeAdjustPolicy(policy)
        yield self._under(Part.CARDS, self.worker)
        for part, text in (
            (Part.CHANGEOVER, tr("Change-&over sheet")),
            (Part.COACHING, tr("Coach's sheet: who &learns what")),
            (Part.TIMING, tr("What to time ne&xt")),
        ):
            if part in subject.parts:
                yield self._box(part, text, part is not Part.TIMING)

    def _box(self, name: str, text: str, at_first: bool = True, tip: str = "") -> QCheckBox:
        ticked = bool(settings().value(f"{self._group}/{name}", at_first, bool))
        if self._only and isinstance(name, Part):
            ticked = name is self._only
        box = self.boxes[name] = check_box(text, self, ticked=ticked, tip=tip)
        box.toggled.connect(self.changed)
        return box

    def _under(self, part: Part, widget: QWidget) -> QLayout:
        widget.setEnabled(self.boxes[part].isChecked())
        self.boxes[part].toggled.connect(widget.setEnabled)
        return hbox(_INDENT, widget)
