"""How a week is searched for, for those who care: the method, its options and its limits."""

from contextlib import suppress
from dataclasses import replace

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.planning.status import unavailable_methods
from alwabp_gui.project.weeks.settings import MAX_SECONDS, MAX_SLOWDOWN, Settings
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import choose, combo_box
from alwabp_gui.widgets.forms import (
    LARGEST_INT,
    DecimalBox,
    OptionalBox,
    WholeBox,
    align_fields,
    form_rows,
    offer,
)
from alwabp_gui.widgets.layouts import Stretch, tab_order, vbox
from alwabp_gui.widgets.parameter_form import ParameterForm
from solver import ROTATION_METHODS, InputError
from solver.text import tr


class MethodTab(QWidget):
    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(parent)
        self._current, settings = current, current.week.settings
        self.cap = OptionalBox(0, MAX_SLOWDOWN, tr("No limit"), self, settings.period_slowdown)
        self.cap.setSuffix(self.locale().percent())
        self.seconds = DecimalBox(0.1, MAX_SECONDS, 1, self, " s")
        self.seconds.setValue(settings.seconds)
        self.seed = WholeBox(0, LARGEST_INT, self, settings.seed)
        methods = {name: tr(method.title) for name, method in ROTATION_METHODS.items()}
        self.method = combo_box(tr("Method"), self, methods)
        choose(self.method, settings.method)
        capping = tr("Keeps a single day from taking all of the week's allowed slowdown")
        self._rows = form_rows(
            (tr("Slowdown of any one day"), self.cap, capping),
            (tr("Time limit"), self.seconds, tr("Planning ends sooner when it finds no more")),
            (tr("Seed"), self.seed, tr("Another seed gives another plan")),
            (tr("Method"), self.method, tr("The default suits every week")),
        )
        self.summary, self.obstacles = hint(self), hint(self)
        self.form = self._new_form()
        self._column = vbox(self._rows, self.summary, self.form, self.obstacles, Stretch(), on=self)
        self.method.currentIndexChanged.connect(self._show_method)

    def applied_to(self, settings: Settings) -> Settings:
        """Raises InputError on a bad option."""
        method, options = self.method.currentData(), self.form.texts()
        ROTATION_METHODS[method].parameters.parse(options)
        return replace(
            settings,
            period_slowdown=self.cap.number(),
            method=method,
            options=options,
            seconds=self.seconds.value(),
            seed=self.seed.value(),
        )

    def showEvent(self, event: QShowEvent) -> None:
        centre, week = self._current.centre, self._current.week
        reasons: dict[str, str] = {}
        for job in week.running_jobs:
            with suppress(InputError):  # the page says why
                reasons |= unavailable_methods(
                    centre.line(job), centre.schedule(job), week.of_job(job)
                )
        for name, method in ROTATION_METHODS.items():
            offer(self.method, name, tr(method.summary), reasons.get(name))
        self.obstacles.setText("\n".join(reasons.values()))

    def _new_form(self) -> ParameterForm:
        method, kept = ROTATION_METHODS[self.method.currentData()], self._current.week.settings
        self.summary.setText(tr(method.summary))
        form = ParameterForm(method.parameters, self)
        form.set_texts(kept.options if method.name == kept.method else {})
        align_fields(self._rows, form.rows)
        tab_order(self.method, *form.fields.values())
        return form

    def _show_method(self) -> None:
        old, self.form = self.form, self._new_form()
        self._column.replaceWidget(old, self.form)
        old.deleteLater()
