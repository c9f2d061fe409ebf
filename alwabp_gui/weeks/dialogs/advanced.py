"""How a week is planned, for those who care: the method, its options and its limits."""

from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea

from alwabp_gui.project.planning.status import unavailable_methods
from alwabp_gui.project.weeks import MAX_SECONDS, MAX_SLOWDOWN, JobWeek
from alwabp_gui.weeks.current import Panel, WeekDialog
from alwabp_gui.widgets.basics import Notice, hint
from alwabp_gui.widgets.controls import check_box, choose, combo_box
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


class AdvancedDialog(WeekDialog):
    def __init__(self, panel: Panel) -> None:
        super().__init__(tr("Advanced"), panel)
        settings = self.week.settings
        words = tr("Prefer what has not been practised lately")
        self.history = check_box(words, self, ticked=settings.use_history)
        self.cap = OptionalBox(0, MAX_SLOWDOWN, tr("No limit"), self, settings.period_slowdown)
        self.cap.setSuffix(self.locale().percent())
        self.seconds = DecimalBox(0.1, MAX_SECONDS, 1, self, " s")
        self.seconds.setValue(settings.seconds)
        self.seed = WholeBox(0, LARGEST_INT, self, settings.seed)
        methods = {name: tr(method.title) for name, method in ROTATION_METHODS.items()}
        self.method = combo_box(tr("Method"), self, methods)
        choose(self.method, settings.method)
        capping = tr("Keeps a single period from taking all of the week's allowed slowdown")
        self._rows = form_rows(
            (tr("Slowdown of any one period"), self.cap, capping),
            (tr("Time limit"), self.seconds, tr("Planning ends sooner if it proves its plan best")),
            (tr("Seed"), self.seed, tr("Another seed gives another plan")),
            (tr("Method"), self.method, tr("The default suits every week")),
        )
        self.summary = hint(self)
        self._options = QScrollArea(self, widgetResizable=True)
        self._options.setFrameShape(QScrollArea.Shape.NoFrame)
        self._options.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.notice = Notice(self)
        self._buttons = self.button_box()
        fields = self.history, self._rows, self.summary, Stretch(self._options)
        vbox(*fields, self.notice, self._buttons, on=self, spacing=10)
        self.resize_for_text(80, 30)
        self._show_method()
        self.history.toggled.connect(self._judge_methods)
        self.cap.valueChanged.connect(self._judge_methods)
        self.method.currentIndexChanged.connect(self._show_method)

    @property
    def form(self) -> ParameterForm:
        return cast(ParameterForm, self._options.widget())

    def accept(self) -> None:
        week = self._edited()
        try:
            ROTATION_METHODS[week.settings.method].parameters.parse(week.settings.options)
        except InputError as error:
            self.notice.present(str(error))
            return
        self.current.edit(tr("Change settings"), week)
        super().accept()

    def _edited(self) -> JobWeek:
        return self.with_settings(
            period_slowdown=self.cap.number(),
            use_history=self.history.isChecked(),
            method=self.method.currentData(),
            options=self.form.texts(),
            seconds=self.seconds.value(),
            seed=self.seed.value(),
        )

    def _show_method(self) -> None:
        method, kept = ROTATION_METHODS[self.method.currentData()], self.week.settings
        self.summary.setText(tr(method.summary))
        self._options.setWidget(ParameterForm(method.parameters, self._options))
        self.form.set_texts(kept.options if method.name == kept.method else {})
        align_fields(self._rows, self.form.rows)
        tab_order(self.method, *self.form.fields.values(), *self._buttons.buttons())
        self._judge_methods()

    def _judge_methods(self) -> None:
        try:
            reasons = unavailable_methods(self.current.line, self.current.schedule, self._edited())
        except InputError:  # the page says why
            reasons = {}
        for name, method in ROTATION_METHODS.items():
            offer(self.method, name, tr(method.summary), reasons.get(name))
        self.notice.present("\n".join(reasons.values()))
        ok = self._buttons.button(self._buttons.StandardButton.Ok)
        ok.setEnabled(self.method.currentData() not in reasons)
