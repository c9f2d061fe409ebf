"""Somebody calls in sick, or something else has changed: pick a remedy, and print what differs."""

from collections.abc import Callable
from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from alwabp_gui.background import compiling
from alwabp_gui.background.work import BackgroundWork
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import store_week
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.forecasting.output import likely_text
from alwabp_gui.project.planning.week_edits import Reassignment, changes
from alwabp_gui.project.scheduling.planner import CentrePlanner
from alwabp_gui.project.scheduling.remedies import TITLES, Remedy, planned_anew, remedies
from alwabp_gui.project.scheduling.storing import publish
from alwabp_gui.project.weeks.week import JobWeek, Week
from alwabp_gui.weeks.words import period_title, station_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint, make_primary
from alwabp_gui.widgets.controls import button, check_box, combo_box, list_box
from alwabp_gui.widgets.dialogs import CANCEL, Dialog, Role
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.grid import LEFT, Cell, Grid, group_fill, text_cell
from alwabp_gui.widgets.layouts import Stretch, hbox, split, vbox
from alwabp_gui.widgets.numbers import day_and_month, decimal_mark
from solver import Control
from solver.rotating import DEFAULT_ROTATION_METHOD
from solver.text import tr, tr_count

_MOST_NAMES, _MOST_DATES = 6, 3


def remedy_words(centre: Centre, before: Week, remedy: Remedy) -> str:
    lines = [tr(TITLES[remedy.kind]), _disturbed_words(centre, remedy.disturbed)]
    for job in remedy.week.running_jobs:
        views = before.of_job(job), remedy.week.of_job(job)
        for day in (period.after for period in changes(*views)):
            if day.problem:
                lines.append(f"✕ {day.problem}")
            elif not centre.day:  # so the units are not known
                lines.append(
                    f"{day.title}: {_output(centre, job, views, views[1].periods.index(day))}"
                )
    for job, gain in remedy.units.items() if centre.day else ():
        count = round(abs(gain), 2 - len(str(abs(gain))))  # two digits are all that is known
        words = tr("{job}: about {count} units more.")
        if gain < 0:
            words = tr("{job}: about {count} units fewer.")
        lines += [words.format(job=centre.job_name(job), count=count)] if gain else []
    lines += [change.words(centre, day_and_month) for change in remedy.dates[:_MOST_DATES]]
    if centre.orders and not remedy.dates:
        lines.append(tr("No order's date changes."))
    return "\n".join(lines)


def _disturbed_words(centre: Centre, people: tuple[int, ...]) -> str:
    if not people:
        return tr("Nobody is disturbed.")
    words = tr_count("{count} person is disturbed", "{count} people are disturbed", len(people))
    names = ", ".join(each.name for each in centre.people if each.id in people)
    return f"{words}." if people[_MOST_NAMES:] else f"{words}: {names}."


class ChangeList(Grid):
    """A heading for each day and job that changes, then a row for each person who is affected."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("Changes"), parent, by_rows=True)

    def present(self, centre: Centre, before: Week, after: Week) -> None:
        days = []
        for job in sorted({*before.running_jobs, *after.running_jobs}):
            views = before.of_job(job), after.of_job(job)
            for period in changes(*views):
                index = views[1].periods.index(period.after)
                texts = period.after.title, centre.job_name(job), _output(centre, job, views, index)
                rows = [[Cell(t, t, group_fill(), alignment=LEFT, is_bold=True) for t in texts]]
                for each in period.people:
                    source = before.periods[index].job_of.get(each.worker, job)
                    rows.append(_row(each, "" if source == job else centre.job_name(source)))
                days.append((index, rows))
        headings = [text_cell(words) for words in (tr("Who"), tr("Where"), tr("What"))]
        self.fill_rows(headings, [r for _, rows in sorted(days, key=lambda d: d[0]) for r in rows])


def _output(centre: Centre, job: int, views: tuple[JobWeek, JobWeek], index: int) -> str:
    rates = (forecast_of(centre, job).period_per_hour(view, index) for view in views)
    before, after = (likely_text(rate, decimal_mark()) if rate else "0" for rate in rates)
    return tr("{before} → {after} an hour").format(before=before, after=after)


def _row(change: Reassignment, other_job: str) -> list[Cell]:
    source = other_job or (station_title(change.source) if change.source else "—")
    place = station_title(change.target)
    if change.source != change.target:
        place = f"{source} → {place}"
    gained = change.gained and tr("Takes on: {tasks}").format(tasks=", ".join(change.gained))
    lost = change.lost and tr("Gives up: {tasks}").format(tasks=", ".join(change.lost))
    work = "\n".join(each for each in (gained, lost) if each) or tr("The same tasks")
    return [text_cell(words) for words in (change.name, place, work)]


class ChangesDialog(Dialog):
    """`week` is the project's, with what has changed. Nothing is stored until it is accepted."""

    def __init__(
        self, document: Document, label: str, week: Week, first: int, parent: QWidget
    ) -> None:
        super().__init__(label, parent)
        self._document, self._week, self._page = document, week, parent
        self._before = document.centre.week(week.start) or week
        self._refusal = ""
        self.found: list[Remedy] = []
        self.first = combo_box(tr("From"), self, map(period_title, week.periods), self._search)
        self.first.setCurrentIndex(first)
        self.anew = check_box(tr("Plan these days anew, as after a new order"), self)
        scope = QWidget(self)
        caption = theme.label(tr("From"), scope, buddy=self.first)
        hbox(caption, self.first, self.anew, Stretch(), on=scope, margins=0)
        scope.setVisible(week == self._before)
        self.choices = list_box(tr("Remedies"), self, wrap=True, spacing=8)
        self.choices.setAlternatingRowColors(True)
        self.choices.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.changes = ChangeList(self)
        self.status = hint(self)
        self.accept_button = button(tr("Accept"), self, self.accept)
        self.print_button = button(tr("Accept and print the changes…"), self, self._print)
        buttons = self.button_box(CANCEL)
        for each in (self.print_button, self.accept_button)[not week.published :]:
            buttons.addButton(each, Role.ActionRole)
        self.print_button.setVisible(week.published)
        make_primary(default := self.print_button if week.published else self.accept_button)
        default.setDefault(True)
        sides = split("changes", Qt.Orientation.Horizontal, self.choices, self.changes, 0.38)
        vbox(scope, Stretch(sides), hbox(Stretch(self.status), buttons), on=self)
        self.resize_for_text(165, 32)
        self.work = BackgroundWork(self)
        self.work.progressed.connect(self._offer)
        self.work.refused.connect(self._refuse)
        self.work.ended.connect(self._present)
        self.anew.clicked.connect(self._search)
        self.choices.currentRowChanged.connect(self._present)
        self.choices.setFocus()
        self._search()

    @property
    def chosen(self) -> Remedy | None:
        row = self.choices.currentRow()
        return self.found[row] if 0 <= row < len(self.found) else None

    def accept(self) -> None:
        if remedy := self.chosen:
            store = publish if remedy.week.published else store_week
            self._document.edit(self.windowTitle(), store(self._document.centre, remedy.week))
            super().accept()

    def done(self, result: int) -> None:
        self.work.finish()
        super().done(result)

    def _print(self) -> None:
        from alwabp_gui.reports.dialog import print_week  # slow to import

        document, before, page = self._document, self._before, self._page
        self.accept()
        print_week(document, document.centre.week(before.start) or before, page, before=before)

    def _search(self) -> None:
        centre, week, first = self._document.centre, self._week, self.first.currentIndex()
        is_anew = self.anew.isChecked()

        def work(control: Control, report: Callable[[Remedy], None]) -> None:
            if compiling.wait_for(control, rotation=[DEFAULT_ROTATION_METHOD]):
                asked = CentrePlanner(centre, date.today(), control), week, first
                for remedy in [planned_anew(*asked)] if is_anew else remedies(*asked):
                    report(remedy)

        self.work.start(work)
        self.found, self._refusal = [], ""
        self.choices.clear()
        self._present()

    def _offer(self, remedy: Remedy) -> None:
        self.found.append(remedy)
        words = remedy_words(self._document.centre, self._before, remedy)
        self.choices.addItem(f"{len(self.found)}. {words}")
        self.choices.setCurrentRow(max(0, self.choices.currentRow()))

    def _refuse(self, message: str) -> None:
        self._refusal = message

    def _present(self) -> None:
        remedy = self.chosen
        self.changes.present(
            self._document.centre, self._before, remedy.week if remedy else self._before
        )
        for each in (self.accept_button, self.print_button):
            each.setEnabled(remedy is not None)
        words = tr("Nothing changes until you accept. Other days stay as they are.")
        self.status.setText(
            tr("Looking for remedies…") if self.work.is_running else self._refusal or words
        )
