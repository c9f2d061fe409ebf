"""Each job's stations: how many people share one, its rules, and a layout to keep to."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.jobs.rule_edits import set_people_per_station
from alwabp_gui.project.planning.history import NamedLayout, layout_fault, layouts_on_offer
from alwabp_gui.project.weeks.settings import Placement, Settings
from alwabp_gui.weeks.current import CurrentWeek, job_chooser, list_jobs
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import button, check_box, combo_box, described
from alwabp_gui.widgets.forms import OptionalBox, form_rows
from alwabp_gui.widgets.layouts import Stretch, hbox, tab_order, vbox
from alwabp_gui.widgets.rule_dialogs import RulesDialog
from solver import InputError
from solver.model.instance import MAX_TASKS, MAX_WORKERS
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
        self.numbers: dict[int, OptionalBox] = {}  # by task, while the layout is fixed
        self.job = job_chooser(document, self)
        list_jobs(self.job, document)
        self.team = OptionalBox(1, MAX_SHARE, tr("As needed"), self)
        needed = tr('"As needed" shares stations only as far as it takes to give everyone work.')
        rows = form_rows((tr("Job"), self.job, ""), (tr("People per station"), self.team, needed))
        rows.setRowVisible(0, self.job.count() > 1)
        self.rules = button(tr("Rules…"), self, lambda: RulesDialog(document, self).open_once())
        self.is_fixed = check_box(tr("Keep each task at the station given here"), self)
        self.source = combo_box(tr("Copy a layout…"), self, (), self._copy)
        self.source.setPlaceholderText(self.source.accessibleName())
        self._tasks = form_rows()
        fixing = hbox(Stretch(self.is_fixed), self.source)
        vbox(rows, hbox(self.rules, Stretch()), 12, fixing, self._tasks, Stretch(), on=self)
        self.is_fixed.clicked.connect(self._copy)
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
        return centre, replace(settings.with_max_moves(0) if layout else settings, layout=layout)

    def _stored_team(self) -> int | None:
        rules = self._current.line.rules
        return rules.people_per_station if rules.sharing else None

    def _keep(self) -> None:
        job, own = self._current.document.job_id, self._current.line.task_index
        others = {task: number for task, number in self._layout.items() if task not in own}
        self._layout = others | {t: box.value() for t, box in self.numbers.items() if box.number()}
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
        self._show_layout(self._layout)

    def _copy(self) -> None:
        """The chosen layout, or else the likeliest."""
        offers = self._offers[max(0, self.source.currentIndex()) :]
        self._show_layout(offers[0].benches if offers else {})
        self.source.setCurrentIndex(-1)

    def _show_layout(self, stations: dict[int, int]) -> None:
        while self._tasks.rowCount():
            self._tasks.removeRow(0)
        self.numbers, tasks = {}, self._current.line.tasks if self.is_fixed.isChecked() else ()
        for task in sorted(tasks, key=lambda task: stations.get(task.id, MAX_TASKS)):
            box = OptionalBox(1, MAX_WORKERS, tr("Any"), self, stations.get(task.id))
            self._tasks.addRow(theme.label(task.name, self), described(box, task.name))
            self.numbers[task.id] = box
        tab_order(self.source, *self.numbers.values())
        self.source.setEnabled(bool(tasks and self._offers))
