"""The limits of a run and its method's parameters."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QFormLayout, QPushButton, QScrollArea, QVBoxLayout, QWidget

from alwabp_gui.balance.request import method_of
from alwabp_gui.project.runs import MAX_SECONDS, MAX_SEED, Settings
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import number
from alwabp_gui.widgets.parameter_form import (
    DecimalBox,
    ParameterForm,
    add_row,
    form_layout,
    whole_box,
)
from solver import METHODS
from solver.doors.methods import MAX_THREADS, Method
from solver.text import tr

_WIDTH_IN_LINES = 19


class AdvancedPanel(QScrollArea):
    edited = Signal(object)  # the new Settings

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._settings = Settings()
        body = QWidget(self)
        column = QVBoxLayout(body)
        column.addWidget(theme.label(tr("Run"), body, bold=True))
        column.addLayout(self._limit_rows(body))
        column.addSpacing(8)
        self._heading = theme.label(parent=body, bold=True)
        self._heading.setWordWrap(True)
        column.addWidget(self._heading)
        self.forms = {name: ParameterForm(m.parameters, body) for name, m in METHODS.items()}
        for form in self.forms.values():
            form.edited.connect(self._read)
            column.addWidget(form)
        self.reset = QPushButton(tr("Restore the defaults"), body)
        self.reset.clicked.connect(self._restore_defaults)
        column.addWidget(self.reset, alignment=Qt.AlignmentFlag.AlignLeft)
        column.addStretch()
        self.setWidget(body)
        self.setWidgetResizable(True)
        self.setAccessibleName(tr("Advanced"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFixedWidth(_WIDTH_IN_LINES * self.fontMetrics().height())

    def _limit_rows(self, body: QWidget) -> QFormLayout:
        self.time_limit = DecimalBox(0, MAX_SECONDS, 1, body)
        self.time_limit.setSuffix(" s")
        self.time_limit.setStepType(DecimalBox.StepType.DefaultStepType)
        self.seed = whole_box(0, MAX_SEED, body)
        self.threads = whole_box(0, MAX_THREADS, body)
        self.threads.setSpecialValueText(tr("All cores"))
        rows = form_layout()
        for words, field, explanation in (
            (
                tr("Time limit"),
                self.time_limit,
                tr("Search this long instead of counting iterations."),
            ),
            (tr("Seed"), self.seed, tr("The same seed and iterations give the same plan.")),
            (tr("Threads"), self.threads, tr("How many cores a parallel method may use.")),
        ):
            add_row(rows, words, field, explanation)
            field.valueChanged.connect(self._read)
        return rows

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
            self._emit(self.time_limit.value(), self.seed.value(), self.threads.value(), texts)

    def _restore_defaults(self) -> None:
        self._emit(0, 0, 0, {})

    def _emit(self, seconds: float, seed: int, threads: int, texts: dict[str, str]) -> None:
        options = self._settings.options | {method_of(self._settings).name: texts}
        self.edited.emit(
            replace(
                self._settings,
                time_limit=seconds or None,
                seed=seed,
                threads=threads or None,
                options={name: changed for name, changed in options.items() if changed},
            )
        )


def _default_limit(method: Method) -> str:
    if method.default_seconds is None:
        return tr("None")
    return tr("Default ({seconds} s)").format(seconds=number(method.default_seconds, 1))
