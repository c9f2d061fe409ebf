"""The choice of sheets and paper, which is remembered from one week to the next."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QLayout, QWidget

from alwabp_gui.project.pictures import Pictures
from alwabp_gui.reports import board, handouts, staff_sheets
from alwabp_gui.reports.content import Section
from alwabp_gui.reports.painting import PAPERS, usual_paper
from alwabp_gui.reports.subject import Choices, Part, Printout
from alwabp_gui.reports.tables import sheets
from alwabp_gui.system.settings import settings
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import check_box, combo_box
from alwabp_gui.widgets.layouts import hbox, vbox
from solver.formats.spreadsheet import Sheet
from solver.text import tr

_INDENT = 24


class PrintForm(QWidget):
    """The side of the print dialog: it makes the sheets from what is chosen on it."""

    changed = Signal()

    def __init__(self, title: str, file_name: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.title, self.file_name = title, file_name

    def sections(self, pictures: Pictures) -> Iterable[Section]:
        raise NotImplementedError

    def sheets(self) -> list[Sheet]:
        raise NotImplementedError

    def caution(self) -> str:
        return ""

    def remember(self) -> None:
        settings().setValue("paper", self.paper.currentText())

    def _lay_out(self, *rows: QWidget | QLayout) -> None:
        """With the choice of paper below."""
        self.paper = self._choice(tr("Paper"), dict(enumerate(PAPERS)))
        self.paper.setCurrentText(str(settings().value("paper", usual_paper())))
        paper_label = theme.label(tr("Pape&r"), self, bold=True, buddy=self.paper)
        vbox(*rows, 12, paper_label, self.paper, on=self, margins=0)

    def _choice(self, name: str, choices: Mapping[Any, str]) -> QComboBox:
        box = combo_box(name, self, choices, narrow=True)
        box.currentIndexChanged.connect(self.changed)
        return box


class ChoiceForm(PrintForm):
    """Given the week as it was `before`, it offers only the pages that have changed."""

    def __init__(self, printout: Printout, before: Printout | None = None) -> None:
        super().__init__(printout.title, printout.file_name)
        self._printout, self._before = printout, before
        self._group = "print_week" if printout.is_week else "print_balance"
        self.boxes: dict[str, QCheckBox] = {}
        self.only_changed = check_box(tr("Only the pages that &changed"), self, ticked=True)
        self.only_changed.setVisible(before is not None)
        self.only_changed.toggled.connect(self.changed)
        jobs = {None: tr("All jobs")} | {job.job: job.title for job in printout.jobs}
        self.job = self._choice(tr("Which job to print"), jobs)
        self.job.setVisible(len(printout.jobs) > 1)
        heading = theme.label(tr("Sheets"), self, bold=True)
        self._lay_out(heading, self.only_changed, self.job, *self._sheet_rows(printout))

    @property
    def choices(self) -> Choices:
        ticked = {name for name, box in self.boxes.items() if box.isChecked()}
        return Choices(
            frozenset(part for part in Part if part in ticked),
            self.worker.currentData(),
            "board_tasks" in ticked,
            "times" in ticked,
            "notes" in ticked,
            self.job.currentData(),
        )

    def sections(self, pictures: Pictures) -> Iterable[Section]:
        now = self._printout.with_pictures(pictures)
        if self._before and self.only_changed.isChecked():
            return changed_sections(self._before.with_pictures(pictures), now, self.choices)
        return sections(now, self.choices)

    def sheets(self) -> list[Sheet]:
        return sheets(self._printout, self.choices)

    def caution(self) -> str:
        if self._printout.has_warnings:
            return tr("A plan is outdated or breaks a rule. The sheets mark it with (!).")
        if any(period.is_unplanned for period in self._printout.periods):
            return tr("Part of the week has no plan yet.")
        return ""

    def remember(self) -> None:
        super().remember()
        for name, box in self.boxes.items():
            settings().setValue(f"{self._group}/{name}", box.isChecked())

    def _sheet_rows(self, printout: Printout) -> Iterator[QWidget | QLayout]:
        is_week = printout.is_week
        yield self._box(Part.OVERVIEW, tr("Wall &board" if is_week else "S&ummary"))
        if is_week:
            yield self._under(
                Part.OVERVIEW, self._box("board_tasks", tr("With t&asks, if they fit"))
            )
        yield self._box(Part.STATIONS, tr("A sheet per s&tation"))
        yield self._under(Part.STATIONS, self._box("times", tr("With t&imes"), not is_week))
        yield self._under(Part.STATIONS, self._box("notes", tr("With the tasks' &notes"), False))
        privacy = tr("A card shows no times, and of others only who shares the station.")
        yield self._box(Part.CARDS, tr("A large-print card per &worker"), tip=privacy)
        names = {None: tr("Everyone")} | {worker.id: worker.name for worker in printout.workers}
        self.worker = self._choice(tr("Whose card to print"), names)
        yield self._under(Part.CARDS, self.worker)
        for part, text in (
            (Part.CHANGEOVER, tr("Change-&over sheet")),
            (Part.COACHING, tr("Coach's sheet: who &learns what")),
            (Part.TIMING, tr("What to time ne&xt")),
        ):
            if part in printout.parts:
                yield self._box(part, text, part is not Part.TIMING)

    def _box(self, name: str, text: str, at_first: bool = True, tip: str = "") -> QCheckBox:
        ticked = bool(settings().value(f"{self._group}/{name}", at_first, bool))
        box = self.boxes[name] = check_box(text, self, ticked=ticked, tip=tip)
        box.toggled.connect(self.changed)
        return box

    def _under(self, part: Part, widget: QWidget) -> QLayout:
        widget.setEnabled(self.boxes[part].isChecked())
        self.boxes[part].toggled.connect(widget.setEnabled)
        return hbox(_INDENT, widget)


def sections(printout: Printout, choices: Choices) -> Iterator[Section]:
    for_each_job = {
        Part.OVERVIEW: board.boards if printout.is_week else staff_sheets.summary,
        Part.STATIONS: handouts.station_sheets,
        Part.CHANGEOVER: staff_sheets.changeover,
        Part.TIMING: staff_sheets.timing,
    }
    for_all_jobs = {Part.CARDS: handouts.cards, Part.COACHING: staff_sheets.coaching}
    for part in (part for part in printout.parts if part in choices.parts):
        if part in for_all_jobs:
            yield from for_all_jobs[part](printout, choices)
        else:
            for subject in printout.chosen_jobs(choices):
                yield from for_each_job[part](subject, choices)


def changed_sections(before: Printout, after: Printout, choices: Choices) -> list[Section]:
    """The sheets that read differently now. Of the staff's sheets, only the days that do."""
    timeless = replace(choices, parts=choices.parts - {Part.TIMING})
    old = [(each.heading, grid) for each in sections(before, timeless) for grid in each.grids]
    now = list(sections(after, timeless))
    if Part.CARDS in choices.parts:  # also of anyone who has lost all their work
        held = {worker.id for worker in after.card_holders(choices)}
        lost = (worker for worker in before.card_holders(choices) if worker.id not in held)
        now += [handouts.card(after, worker) for worker in lost]
    fresh = ((each, [g for g in each.grids if (each.heading, g) not in old]) for each in now)
    return [section._replace(grids=grids) for section, grids in fresh if grids]
