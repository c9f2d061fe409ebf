"""How a week is planned, for those who care: the method, its options and its limits."""

from dataclasses import replace
from itertools import pairwise
from typing import cast

from PySide6.QtGui import QStandardItemModel
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QScrollArea, QVBoxLayout, QWidget

from alwabp_gui.project.planning.status import unavailable_methods
from alwabp_gui.project.weeks import MAX_SECONDS, MAX_SLOWDOWN, Settings, Week
from alwabp_gui.weeks.controls import Hint, ok_and_cancel, size_dialog
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import Notice
from alwabp_gui.widgets.parameter_form import (
    DecimalBox,
    ParameterForm,
    add_row,
    align_fields,
    form_layout,
    whole_box,
)
from solver import ROTATION_METHODS, InputError
from solver.text import tr

_NO_CAP = -1


class AdvancedDialog(QDialog):
    def __init__(self, current: CurrentWeek, week: Week, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Advanced"))
        self._current, self._week = current, week
        self.history = QCheckBox(tr("Prefer what has not been practised lately"), self)
        self.cap = whole_box(_NO_CAP, MAX_SLOWDOWN, self)
        self.cap.setSpecialValueText(tr("No limit"))
        self.cap.setSuffix(self.locale().percent())
        self.seconds = DecimalBox(0.1, MAX_SECONDS, 1, self)
        self.seconds.setSuffix(" s")
        self.seed = whole_box(0, 2**31 - 1, self)
        self.method = QComboBox(self)
        for method in ROTATION_METHODS.values():
            self.method.addItem(tr(method.title), method.name)
        self.summary = Hint(self)
        self._options = QScrollArea(self, widgetResizable=True)
        self._options.setFrameShape(QScrollArea.Shape.NoFrame)
        self.notice = Notice(self)
        self._buttons = ok_and_cancel(self)
        self._rows = form_layout()
        self._arrange()
        self._show_settings(week.settings)
        self.history.toggled.connect(self._judge_methods)
        self.cap.valueChanged.connect(self._judge_methods)
        self.method.currentIndexChanged.connect(self._show_method)

    def _arrange(self) -> None:
        for words, field, explanation in (
            (
                tr("Slowdown of any one period"),
                self.cap,
                tr("Keeps a single period from taking all of the week's allowed slowdown"),
            ),
            (tr("Time limit"), self.seconds, tr("Planning ends sooner if it proves its plan best")),
            (tr("Seed"), self.seed, tr("Another seed gives another plan")),
            (tr("Method"), self.method, tr("The default suits every week")),
        ):
            add_row(self._rows, words, field, explanation)
        layout = QVBoxLayout(self)
        layout.setSpacing(10)
        layout.addWidget(self.history)
        layout.addLayout(self._rows)
        layout.addWidget(self.summary)
        layout.addWidget(self._options, 1)
        layout.addWidget(self.notice)
        layout.addWidget(self._buttons)
        size_dialog(self, 80, 30)

    @property
    def form(self) -> ParameterForm:
        return cast(ParameterForm, self._options.widget())

    def settings(self) -> Settings:
        return replace(
            self._week.settings,
            period_slowdown=None if self.cap.value() == _NO_CAP else self.cap.value(),
            use_history=self.history.isChecked(),
            method=self.method.currentData(),
            options=self.form.texts(),
            seconds=self.seconds.value(),
            seed=self.seed.value(),
        )

    def accept(self) -> None:
        settings = self.settings()
        try:
            ROTATION_METHODS[settings.method].parameters.parse(settings.options)
        except InputError as error:
            self.notice.present(str(error))
            return
        week = self._current.schedule.week(self._week.start) or self._week
        self._current.edit(tr("Change settings"), replace(week, settings=settings))
        super().accept()

    def _show_settings(self, settings: Settings) -> None:
        self.history.setChecked(settings.use_history)
        self.cap.setValue(_NO_CAP if settings.period_slowdown is None else settings.period_slowdown)
        self.seconds.setValue(settings.seconds)
        self.seed.setValue(min(settings.seed, self.seed.maximum()))
        self.method.setCurrentIndex(max(0, self.method.findData(settings.method)))
        self._show_method()

    def _show_method(self) -> None:
        method, kept = ROTATION_METHODS[self.method.currentData()], self._week.settings
        self.summary.setText(tr(method.summary))
        self._options.setWidget(ParameterForm(method.parameters, self._options))
        self.form.set_texts(kept.options if method.name == kept.method else {})
        align_fields(self._rows, self.form.rows)
        order = [self.method, *self.form.fields.values(), *self._buttons.buttons()]
        for first, second in pairwise(order):
            self.setTabOrder(first, second)
        self._judge_methods()

    def _judge_methods(self) -> None:
        week = replace(self._week, settings=self.settings())
        try:
            reasons = unavailable_methods(self._current.line, self._current.schedule, week)
        except InputError:  # the page says why
            reasons = {}
        items = cast(QStandardItemModel, self.method.model())
        for row, name in enumerate(ROTATION_METHODS):
            items.item(row).setEnabled(name not in reasons)
            items.item(row).setToolTip(theme.tooltip(reasons[name]) if name in reasons else "")
        self.notice.present("\n".join(reasons.values()))
        ok = self._buttons.button(self._buttons.StandardButton.Ok)
        ok.setEnabled(self.method.currentData() not in reasons)
