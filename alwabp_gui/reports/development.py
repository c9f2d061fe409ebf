"""The development report: a person's record over a span of dates, on paper and as a spreadsheet."""

from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.development import Development, Skill, development_of
from alwabp_gui.project.people import Person, kind_title
from alwabp_gui.project.pictures import Pictures
from alwabp_gui.reports.content import Box, Grid, Section, Words
from alwabp_gui.reports.form import PrintForm
from alwabp_gui.reports.phrases import blank, column_headings, joined
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import choose
from alwabp_gui.widgets.forms import DateBox, form_rows
from alwabp_gui.widgets.numbers import duration, long_date, number, percent
from alwabp_gui.widgets.pictures.signs import worker_picture
from solver.formats.spreadsheet import Cell, Sheet
from solver.text import tr, tr_count

_QUARTER = timedelta(weeks=13, days=-1)
_SIZE, _LINES_TO_WRITE, _MOST_ROWS = 10, 6, 36

Rows = list[list[str | Decimal | date]]


class Table(NamedTuple):
    title: str
    columns: list[str]
    rows: Rows
    nothing: str  # what stands in place of no rows


class DevelopmentForm(PrintForm):
    def __init__(self, centre: Centre, name: str, person: int | None, today: date) -> None:
        super().__init__(centre.title or name, tr("{project} development").format(project=name))
        self._centre, self._today = centre, today
        names = {None: tr("Everyone")} | {each.id: each.name for each in centre.people}
        self.person = self._choice(tr("Person"), names)
        choose(self.person, person)
        self.first, self.last = DateBox(today - _QUARTER, self), DateBox(today, self)
        self.last.setMinimumDate(self.first.date())
        self.first.dateChanged.connect(self.last.setMinimumDate)
        for box in (self.first, self.last):
            box.dateChanged.connect(self.changed)
        rows = (
            (tr("&Who"), self.person, ""),
            (tr("&From"), self.first, ""),
            (tr("&To"), self.last, ""),
        )
        self._lay_out(theme.label(tr("Development report"), self, bold=True), form_rows(*rows))

    def sections(self, pictures: Pictures) -> Iterable[Section]:
        days = self.first.day(), min(self.last.day(), max(self._today, self.first.day()))
        span = tr("{start} to {end}").format(start=long_date(days[0]), end=long_date(days[1]))
        basis = tr(
            "Work is as in the published weeks. A task counts as learned by days of practice, "
            "not by a test. Pace is from the stopwatch alone."
        )
        title = [Words(basis, 8, faint=True), Words(tr("The coach's words"), 13, bold=True)]
        room = Grid([1], [[Box([Words("")])]] * _LINES_TO_WRITE, title=title)
        for person, record in self._records():
            name = Words(person.name, 22, bold=True).beside(worker_picture(pictures, person.id), 44)
            worked = tr_count("{count} day of work", "{count} days of work", record.days)
            below = Words(joined(tr("Development report"), span, worked), _SIZE, faint=True)
            own = tables(self._centre, record)
            is_long = sum(len(table.rows) for table in own) > _MOST_ROWS
            grids = [_grid(table, runs_on=is_long and len(table.rows) > 8) for table in own]
            yield Section([name, below], [*grids, room], smallest_scale=0.8)

    def sheets(self) -> list[Sheet]:
        rows: dict[str, list[list[Cell]]] = {}
        for person, record in self._records():
            for table in tables(self._centre, record):
                rows.setdefault(table.title, [[tr("Worker"), *table.columns]]).extend(
                    [person.name, *(str(cell) if isinstance(cell, date) else cell for cell in row)]
                    for row in table.rows
                )
        return [Sheet(title, each) for title, each in rows.items()]

    def _records(self) -> Iterator[tuple[Person, Development]]:
        """Everyone is the workers who had not left before the first day."""
        first, last, chosen = self.first.day(), self.last.day(), self.person.currentData()
        for person in self._centre.people:
            is_due = not person.is_coach and (person.left or date.max) >= first
            if person.id == chosen or (chosen is None and is_due):
                yield person, development_of(self._centre, person, first, last, self._today)


def tables(centre: Centre, record: Development) -> list[Table]:
    def amounts(title: str, heading: str, by_name: dict[str, float]) -> Table:
        ordered = sorted(by_name.items(), key=lambda each: -each[1])
        rows: Rows = [[name, round(Decimal(n), 0 if centre.day else 1)] for name, n in ordered]
        columns = [heading, tr("Hours, as planned" if centre.day else "Days")]
        return Table(title, columns, rows, tr("No work is recorded."))

    def named(skill: Skill) -> list[str]:
        return [centre.job_name(skill.job.id), skill.task.name]

    def practised(skills: list[Skill], unknown: str) -> Rows:
        return [
            [*named(s), s.learned or (tr("Known") if s.is_marked else unknown), Decimal(s.days)]
            for s in skills
        ]

    task, days = [tr("Job"), tr("Task")], tr("Days at it")
    by_job = {centre.job_name(job): n for job, n in record.by_job.items()}
    by_kind = {kind_title(kind) or tr("other work"): n for kind, n in record.by_kind.items()}
    goals, new = practised(record.goals, tr("Not yet")), practised(record.new, tr("Still learning"))
    paces: Rows = [[*named(skill), *progress(skill)] for skill in record.timed]
    return [
        amounts(tr("Work by job"), tr("Job"), by_job),
        amounts(tr("Work by kind"), tr("Kind of work"), by_kind),
        Table(tr("Goals"), [*task, tr("Reached"), days], goals, tr("No goals are set.")),
        Table(tr("Pace"), [*task, tr("Then"), tr("Now"), tr("Change")], paces, tr("Not timed.")),
        Table(tr("Tasks learned"), [*task, tr("Learned"), days], new, tr("No new task.")),
    ]


def progress(skill: Skill) -> list[str]:
    """The first timing, the last, and the change in the time. A single one is the last."""
    timings = [*skill.timings[:-1][:1], *skill.timings[-1:]]
    words = [f"{duration(time, skill.job.unit)} ({long_date(day)})" for day, time in timings]
    if len(timings) < 2:
        return ["", "".join(words), ""]
    then, now = (float(each.time) for each in timings)
    change = round(now / then - 1, 2) if then else 0
    way = tr("{share} less time") if change < 0 else tr("{share} more time")
    return [*words, way.format(share=percent(abs(change), 0)) if change else ""]


def _grid(table: Table, runs_on: bool) -> Grid:
    """A table of tasks that `runs_on` is a paragraph for each job, to keep to two pages."""
    columns, rows = table.columns, [[_text(cell) for cell in row] for row in table.rows]
    weights = [{tr("Task"): 1.5, tr("Then"): 1.4, tr("Now"): 1.4}.get(each, 1) for each in columns]
    if runs_on and columns[2:]:
        by_job = groupby(rows, key=lambda row: row[0])
        rows = [[job, "; ".join(_in_a_line(row[1:]) for row in own)] for job, own in by_job]
        columns, weights = [columns[0], _in_a_line(columns[1:])], [1, 4]
    title = [Words(table.title, 13, bold=True)]
    if not rows:
        return Grid([1], [[blank(table.nothing, _SIZE)]], padding=3, title=title)
    boxes = [[Box([Words(text, _SIZE)]) for text in row] for row in rows]
    return Grid(weights, boxes, column_headings(*columns), 3, title)


def _text(cell: str | Decimal | date) -> str:
    if isinstance(cell, date):
        return long_date(cell)
    return cell if isinstance(cell, str) else number(cell, 1)


def _in_a_line(texts: list[str]) -> str:
    return f"{texts[0]} ({', '.join(filter(None, texts[1:]))})"
