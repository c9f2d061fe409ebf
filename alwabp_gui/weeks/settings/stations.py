"""Each job's stations: how many people share one, its rules, and a layout to keep to."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.jobs.rule_edits import set_people_per_station
from alwabp_gui.project.planning.layouts import NamedLayout, layout_fault, layouts_on_offer
from alwabp_gui.project.weeks import Placement, Settings
from alwabp_gui.weeks.current import CurrentWeek, job_chooser, list_jobs
from alwabp_gui.weeks.settings.number_table import NumberTable
from alwabp_gui.widgets.controls import button, check_box, combo_box
from alwabp_gui.widgets.forms import OptionalBox, form_rows
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.rule_dialogs import RulesDialog
from solver import InputError
from solver.model.instance import MAX_TASKS
from solver.model.rules import MAX_SHARE
from solver.text import tr


class StationsTab(QWidget):
    """It shows the chosen job, and remembers what was typed for the others."""

    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(parent)
        self._current, document = current, current.document
        self._layout = current.week.settings.fixed_benches
        self._teams: dict[int, int | None] = {}  # by job, where it was changed
        self._offers: list[NamedLayout] = []
        self.job = job_chooser(document, self)
        list_jobs(self.job, document)
        self.team = OptionalBox(1, MAX_SHARE, tr("As needed"), self)
        needed = tr('"As needed" shares stations only as far as it takes to give everyone work.')
        rows = form_rows((tr("Job"), self.job, ""), (tr("People per station"), self.team, needed))
        rows.setRowVisible(0, self.job.count() > 1)
        self.rules = button(tr("Rules…"), self, lambda: RulesDialog(document, self).open_once())
        self.is_fixed = check_box(tr("Keep to this layout, so that only people rotate"), self)
        self.source = combo_box(tr("Copy a layout…"), self, (), self._copy)
        self.source.setPlaceholderText(self.source.accessibleName())
        numbers = range(1, max([1, len(current.centre.people), *self._layout.values()]) + 1)
        self.table = NumberTable(tr("Task"), tr("Station"), numbers, tr("Any"), self)
        fixing = hbox(Stretch(self.is_fixed), self.source)
        vbox(rows, hbox(self.rules, Stretch()), 12, fixing, Stretch(self.table), on=self)
        self.is_fixed.toggled.connect(self._enable)
        document.job_leaving.connect(self._keep)
        document.job_chosen.connect(self._show_job)
        self._show_job()

    def applied_to(self, centre: Centre, settings: Settings) -> tuple[Centre, Settings]:
        """Fixing a layout also chooses "Same stations". Raises InputError on an impossible one."""
        self._keep()
        for job in centre.jobs if self._layout else ():
            if fault := layout_fault(centre.line(job.id), self._layout):
                raise InputError(fault)
        for job_id, size in self._teams.items():
            centre = centre.with_line(job_id, set_people_per_station(centre.line(job_id), size))
        if self._layout == self._current.week.settings.fixed_benches:
            return centre, settings
        layout = tuple(map(Placement._make, self._layout.items()))
        style = "same_benches" if layout else settings.style
        return centre, replace(settings, layout=layout, style=style)

    def _stored_team(self) -> int | None:
        rules = self._current.line.rules
        return rules.people_per_station if rules.sharing else None

    def _keep(self) -> None:
        self.table.commit()
        job, own = self._current.document.job_id, self._current.line.task_index
        others = {task: number for task, number in self._layout.items() if task not in own}
        self._layout = others | (self.table.numbers() if self.is_fixed.isChecked() else {})
        if job in self._teams or self.team.number() != self._stored_team():
            self._teams[job] = self.team.number()

    def _show_job(self) -> None:
        current, document = self._current, self._current.document
        self.team.setValue(self._teams.get(document.job_id, self._stored_team()) or 0)
        own = current.week.of_job(document.job_id)
        self._offers = layouts_on_offer(current.schedule, document.balancing.plan, own)
        self.source.clear()
        self.source.addItems([offer.title for offer in self._offers])
        self.is_fixed.setChecked(any(task.id in self._layout for task in current.line.tasks))
        offered = next((offer.benches for offer in self._offers), {})
        self._show_layout(self._layout if self.is_fixed.isChecked() else offered)
        self._enable()

    def _show_layout(self, stations: dict[int, int]) -> None:
        tasks = sorted(self._current.line.tasks, key=lambda task: stations.get(task.id, MAX_TASKS))
        self.table.fill(tasks, stations)

    def _copy(self) -> None:
        self._show_layout(self._offers[self.source.currentIndex()].benches)
        self.source.setCurrentIndex(-1)

    def _enable(self) -> None:
        self.table.setEnabled(self.is_fixed.isChecked())
        self.source.setEnabled(self.is_fixed.isChecked() and bool(self._offers))
