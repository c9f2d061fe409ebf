"""What a remedy changes: in a few sentences, and person by person."""

from PySide6.QtWidgets import QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.forecasting.output import likely_text
from alwabp_gui.project.planning.week_edits import Reassignment, changes
from alwabp_gui.project.scheduling.remedies import TITLES, Remedy
from alwabp_gui.project.weeks import JobWeek, Week
from alwabp_gui.weeks.words import station_title
from alwabp_gui.widgets.grid import LEFT, Cell, Grid, group_fill, text_cell
from alwabp_gui.widgets.numbers import day_and_month, decimal_mark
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
