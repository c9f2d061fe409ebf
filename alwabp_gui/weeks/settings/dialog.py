"""The settings of a week. The next week starts with the same."""

from dataclasses import replace

from PySide6.QtWidgets import QTabWidget, QWidget

from alwabp_gui.project.editing.weeks import store_week
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.settings.days import DaysTab
from alwabp_gui.weeks.settings.method import MethodTab
from alwabp_gui.weeks.settings.planning import PlanningTab
from alwabp_gui.weeks.settings.stations import StationsTab
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.dialogs import FormDialog
from alwabp_gui.widgets.layouts import Scroller, Stretch, hbox, vbox
from solver.text import tr


class SettingsDialog(FormDialog):
    """All its changes are one undo step."""

    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(tr("Settings of the week"), parent)
        self._current = current
        self.tabs = QTabWidget(self)
        self.planning = PlanningTab(current.week.settings, self)
        self.days = DaysTab(current, self)
        self.stations = StationsTab(current, self)
        self.method = MethodTab(current, self)
        for tab, title in (
            (self.planning, tr("Planning")),
            (self.days, tr("Days")),
            (self.stations, tr("Stations and rules")),
            (self.method, tr("Method")),
        ):
            self.tabs.addTab(Scroller(self, tab), title)
        closing = hint(self, tr("Next week starts with the same settings."))
        vbox(Stretch(self.tabs), self.notice, hbox(Stretch(closing), self.button_box()), on=self)
        self.resize_for_text(115, 32)

    def submit(self) -> None:
        current = self._current
        settings = self.method.applied_to(self.planning.applied_to(current.week.settings))
        centre, settings = self.stations.applied_to(current.centre, settings)
        week = replace(self.days.applied_to(current.week), settings=settings)
        if week != current.week:
            centre = store_week(centre, week)
        current.document.edit(tr("Change settings"), centre)
