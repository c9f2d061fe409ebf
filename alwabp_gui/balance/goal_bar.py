"""What the planner asks of the line, and which method answers."""

from dataclasses import replace
from itertools import chain

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QWidget

from alwabp_gui.balance.request import GOALS, method_of, unavailable_goals, unavailable_methods
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import set_people_per_station
from alwabp_gui.project.jobs.rules import Sharing
from alwabp_gui.project.plans.questions import NEED_A_TARGET
from alwabp_gui.project.plans.runs import MAX_TARGET, Settings
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_text
from alwabp_gui.widgets.controls import check_box, choose, combo_box, described
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import DecimalBox, OptionalBox, WholeBox, offer
from alwabp_gui.widgets.layouts import Stretch, characters, hbox, vbox
from alwabp_gui.widgets.numbers import duration
from solver import METHODS
from solver.model.instance import MAX_WORKERS
from solver.model.rules import MAX_SHARE
from solver.model.times import MAX_DECIMALS
from solver.text import tr


class GoalBar(QWidget):
    edited = Signal(object)  # the new Settings

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._settings = document, Settings()
        self._line: Line | None = None
        self._unavailable: dict[str, str] = {}
        self.variant = combo_box(tr("Variant"), self, (), self._read_variant)
        goals = {goal: tr(words.title) for goal, words in GOALS.items()}
        self.goal = combo_box(tr("Goal"), self, goals, self._read)
        methods = {name: tr(method.title) for name, method in METHODS.items()}
        self.method = combo_box(tr("Method"), self, methods, self._read_method)
        self.variant.setMaximumWidth(characters(self, 26))
        self.method.setMaxVisibleItems(len(METHODS))
        for box in (self.variant, self.goal, self.method):
            box.setMinimumWidth(characters(self, 12))  # they give way to very large text
        kinds = {"cycle": tr("for a cycle time of"), "demand": tr("for a demand per day of")}
        self.target_kind = combo_box(tr("Kind of target"), self, kinds, self._read)
        self.target = described(DecimalBox(0, MAX_TARGET, MAX_DECIMALS, self), tr("Target"))
        self.target.setFixedWidth(characters(self, 16))
        self.stations = described(WholeBox(1, MAX_WORKERS, self), tr("Stations, at least"))
        self._asked_for = {  # the fields that only these goals show
            ("fastest",): self._captioned(self.method),
            NEED_A_TARGET: (self.target_kind, self.target),
            ("efficient",): self._captioned(self.stations),
        }
        self.summary = theme.label(parent=self, scale=0.9, wrap=True)
        self.people = OptionalBox(1, MAX_SHARE, tr("As needed"), self)
        tip = tr('"As needed" shares stations only as far as it takes to give everyone work.')
        described(self.people, tr("People per station"), f"{tr(Sharing.explanation)} {tip}")
        tip = tr("Show the kept runs, the gap to the bound, the seed and the method's parameters")
        self.details = check_box(tr("Details"), self, tip=tip)
        fields = chain((self.variant,), self._captioned(self.goal), *self._asked_for.values())
        row = hbox(*fields, Stretch(), *self._captioned(self.people), self.details, spacing=6)
        vbox(row, self.summary, on=self, margins=0, spacing=2)
        self.target.valueChanged.connect(self._read)
        self.stations.valueChanged.connect(self._read)
        self.people.valueChanged.connect(self._read_people)

    def present(self, settings: Settings, line: Line) -> None:
        self._settings = settings
        if line is not self._line:
            self._line = line
            self._offer_choices(line)
        goal, method = settings.goal, method_of(settings)
        with QSignalBlocker(self), QSignalBlocker(self.people):
            self.people.setValue(line.rules.people_per_station if line.rules.sharing else 0)
            self._offer_variants(settings.variant)
            choose(self.goal, goal)
            choose(self.method, method.name)
            choose(self.target_kind, settings.target_kind)
            self.target.setValue(float(settings.target or 0))
            self.target.setSuffix(f" {line.unit}" if settings.target_kind == "cycle" else "")
            self.stations.setValue(settings.fewest_stations)
        for goals, widgets in self._asked_for.items():
            for widget in widgets:
                widget.setVisible(goal in goals)
        reason = self._unavailable.get(method.name)
        self.summary.setText(reason or self._summary(line))
        paint_text(self.summary, theme.danger() if reason else theme.muted())

    @property
    def can_run(self) -> bool:
        return method_of(self._settings).name not in self._unavailable

    def _offer_choices(self, line: Line) -> None:
        self._unavailable = unavailable_methods(line)
        for name, method in METHODS.items():
            offer(self.method, name, tr(method.summary), self._unavailable.get(name))
        barred = unavailable_goals(line)
        for goal, words in GOALS.items():
            offer(self.goal, goal, f"{tr(words.explanation)} ({words.terms})", barred.get(goal))

    def _offer_variants(self, chosen: str) -> None:
        job = self._document.job
        mixed = {"": tr("All variants, mixed")} if job.is_mixed else {}
        self.variant.refill(mixed | {name: name for name in job.variants}, chosen)
        self.variant.setVisible(bool(job.variants))

    def _read_variant(self) -> None:
        self.edited.emit(replace(self._settings, variant=self.variant.currentData()))

    def _read_method(self) -> None:
        """Apart from the rest: under another goal, the box does not show the chosen method."""
        self.edited.emit(replace(self._settings, method=self.method.currentData()))

    def _read_people(self) -> None:
        """It is a rule of the job, and so holds on every page."""
        line = set_people_per_station(self._document.line, self.people.number())
        self._document.edit(tr("Change the people per station"), merge=True, line=line)

    def _read(self) -> None:
        self.edited.emit(
            replace(
                self._settings,
                goal=self.goal.currentData(),
                target=self.target.decimal() or None,
                target_kind=self.target_kind.currentData(),
                fewest_stations=self.stations.value(),
            )
        )

    def _captioned(self, field: QWidget) -> tuple[QWidget, QWidget]:
        return theme.label(field.accessibleName(), self, buddy=field), field

    def _summary(self, line: Line) -> str:
        settings, centre = self._settings, self._document.centre
        if settings.goal == "fastest":
            return tr(method_of(settings).summary)
        words = tr(GOALS[settings.goal].explanation)
        if settings.target_kind == "cycle" or settings.goal == "efficient" or not centre.day:
            return words
        factor = forecast_of(centre, self._document.job_id).steady_factor
        if target := settings.target_cycle_time(line, factor):
            needed = tr("This demand needs a cycle time of {time}.")
            words += " " + needed.format(time=duration(float(target), line.unit))
        return words
