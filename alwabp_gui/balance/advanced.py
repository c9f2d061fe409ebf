"""The limits of a run and its method's parameters."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QScrollArea, QWidget

from alwabp_gui.balance.request import method_of
from alwabp_gui.project.plans.runs import MAX_SECONDS, MAX_SEED, Settings
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import button
from alwabp_gui.widgets.forms import DecimalBox, OptionalBox, WholeBox, form_rows
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import number
from alwabp_gui.widgets.parameter_form import ParameterForm
from solver import METHODS
from solver.engine.limits import MAX_THREADS
from solver.engine.method import Method
from solver.text import tr

_WIDTH_IN_LINES = 19


class AdvancedPanel(QScrollArea):
    edited = Signal(object)  # the new Settings

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, widgetResizable=True)
        self._settings = Settings()
        body = QWidget(self)
        self.time_limit = DecimalBox(0, MAX_SECONDS, 1, body, " s")
        self.time_limit.setStepType(DecimalBox.StepType.DefaultStepType)
        self.seed = WholeBox(0, MAX_SEED, body)
        self.threads = OptionalBox(1, MAX_THREADS, tr("All cores"), body)
        limits = form_rows(
            (
                tr("Time limit"),
                self.time_limit,
                tr("Search this long instead of counting iterations."),
            ),
            (tr("Seed"), self.seed, tr("The same seed and iterations give the same plan.")),
            (tr("Threads"), self.threads, tr("How many cores a parallel method may use.")),
        )
        self._heading = theme.label(parent=body, bold=True, wrap=True)
        self.forms = {name: ParameterForm(m.parameters, body) for name, m in METHODS.items()}
        self.reset = button(tr("Restore the defaults"), body, lambda: self._emit(0, 0, None, {}))
        title, footer = theme.label(tr("Run"), body, bold=True), hbox(self.reset, Stretch())
        vbox(title, limits, 8, self._heading, *self.forms.values(), footer, Stretch(), on=body)
        for box in (self.time_limit, self.seed, self.threads):
            box.valueChanged.connect(self._read)
        for form in self.forms.values():
            form.edited.connect(self._read)
        self.setWidget(body)
        self.setAccessibleName(tr("Details"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFixedWidth(_WIDTH_IN_LINES * self.fontMetrics().height())

    def present(self, settings: Settings) -> None:
        self._settings, method = settings, method_of(settings)
        with QSignalBlocker(self):
            self.time_limit.setSpecialValueText(_default_limit(method))
            self.time_limit.setValue(settings.time_limit or 0)
            self.seed.setValue(settings.seed)
            self.threads.setValue(settings.threads or 0)
        form = self.forms[method.name]
        form.set_texts(settings.options.get(method.name, {}))
        has_parameters = settings.goal == "fastest" and bool(form.fields)
        for other in self.forms.values():
            other.setVisible(other is form and has_parameters)
        self._heading.setText(tr(method.title))
        self._heading.setVisible(has_parameters)
        if iterations := form.fields.get("iterations"):
            iterations.setEnabled(settings.time_limit is None)

    def _read(self) -> None:
        if not self.signalsBlocked():
            texts = self.forms[method_of(self._settings).name].texts()
            self._emit(self.time_limit.value(), self.seed.value(), self.threads.number(), texts)

    def _emit(self, seconds: float, seed: int, threads: int | None, texts: dict[str, str]) -> None:
        options = self._settings.options | {method_of(self._settings).name: texts}
        self.edited.emit(
            replace(
                self._settings,
                time_limit=seconds or None,
                seed=seed,
                threads=threads,
                options={name: changed for name, changed in options.items() if changed},
            )
        )


def _default_limit(method: Method) -> str:
    if method.default_seconds is None:
        return tr("None")
    return tr("Default ({seconds} s)").format(seconds=number(method.default_seconds, 1))
