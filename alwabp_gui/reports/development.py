"""The development report: a person's record over a span of dates, on paper and as a spreadsheet."""

from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.development import Development, Skill, development_of
from alwabp_gui.project.people.person import Person, kind_title
from alwabp_gui.project.pictures import Pictures
from alwabp_gui.reports.content import Box, Grid, Section, Words
from alwabp_gui.reports.form import PrintForm
from alwabp_gui.reports.phrases import blank, joined
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import choose
from alwabp_gui.widgets.forms import DateBox, form_rows
from alwabp_gui.widgets.numbers import duration, long_date, number, percent
from alwabp_gui.widgets.pictures.signs import worker_picture
from solver.formats.spreadsheet import Cell, Sheet
from solver.text import tr, tr_count

_QUARTER = timedelta(weeks=13, days=-1)
_SIZE, _LINES_TO_WRITE = 10, 7


class Table(NamedTuple):
    title: str
    columns: dict[str, float]  # each heading, with its relative width
    rows: list[list[str | Decimal | date]]
    nothing: str  # what stands in place of no rows


class DevelopmentForm(PrintForm):
    def __init__(self, centre: Centre, name: str, person: int | None, today: date) -> None:
        super().__init__(centre.title or name, tr("{project} development").format(project=name))
        self._centre, self._today = centre, today
        names = {None: tr("Everyone")} | {each.id: each.name for each in centre.people}
        self.person = self._choice(tr("Person"), names)
        choose(self.person, person)
        self.first, self.last = DateBox(today - _QUARTER, self), DateBox(today, self)
        for box in (self.first, self.last):
            box.dateChanged.connect(self.changed)
        rows = (
            (tr("&Who"), self.person, ""),
            (tr("&From"), self.first, ""),
            (tr("&To"), self.last, ""),
        )
        self._lay_out(theme.label(tr("Development report"), self, bold=True), form_rows(*rows))

    def caution(self) -> str:
        if self.last.day() < self.first.day():
            return tr("The last day is before the first.")
        return ""

    def sections(self, pictures: Pictures) -> Iterable[Section]:
        days = self.first.day(), min(self.last.day(), max(self._today, self.first.day()))
        span = tr("{start} to {end}").format(start=long_date(days[0]), end=long_date(days[1]))
        for person, record in self._records():
            name = Words(person.name, 22, bold=True).beside(worker_picture(pictures, person.id), 44)
            worked = tr_count("{count} day of work", "{count} days of work", record.days)
            below = Words(joined(tr("Development report"), span, worked), _SIZE, faint=True)
            grids = [*map(_grid, tables(self._centre, record)), _room_for_words()]
            yield Section([name, below], grids, smallest_scale=0.7)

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
        for person in self._centre.people if first <= last else ():
            is_due = not person.is_coach and (person.left or date.max) >= first
            if person.id == chosen or (chosen is None and is_due):
                yield person, development_of(self._centre, person, first, last, self._today)


def tables(centre: Centre, record: Development) -> list[Table]:
    def named(skill: Skill) -> list[str]:
        return [centre.job_name(skill.job.id), skill.task.name]

    def longest_first(amounts: dict[str, float]) -> list[list[str | Decimal | date]]:
        ordered = sorted(amounts.items(), key=lambda each: -each[1])
        return [[name, round(Decimal(amount), 1)] for name, amount in ordered]

    task, practice = {tr("Job"): 2.0, tr("Task"): 3.0}, tr("Days at it so far")
    amount, no_work = tr("Hours, as planned" if centre.day else "Days"), tr("No work is recorded.")
    by_kind = {kind_title(kind) or tr("other work"): n for kind, n in record.by_kind.items()}
    by_job = {centre.job_name(job): hours for job, hours in record.by_job.items()}
    return [
        Table(
            tr("Goals"),
            task | {tr("Reached"): 2, practice: 2},
            [
                [
                    *named(s),
                    s.learned or tr("Marked as known" if s.is_marked else "Open"),
                    Decimal(s.days),
                ]
                for s in record.goals
            ],
            tr("No goals are set."),
        ),
        Table(
            tr("Tasks learned"),
            task | {tr("Learned"): 2, practice: 2},
            [
                [*named(s), s.learned or tr("Still learning"), Decimal(s.days)]
                for s in (*record.learned, *record.learning)
            ],
            tr("No new task in this time."),
        ),
        Table(
            tr("Pace"),
            task | {tr("Then"): 3, tr("Now"): 3, tr("Change"): 2},
            [[*named(skill), *progress(skill)] for skill in record.timed],
            tr("Not timed in this time."),
        ),
        Table(tr("Work by job"), {tr("Job"): 5, amount: 4}, longest_first(by_job), no_work),
        Table(
            tr("Work by kind"), {tr("Kind of work"): 5, amount: 4}, longest_first(by_kind), no_work
        ),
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


def _grid(table: Table) -> Grid:
    def box(cell: str | Decimal | date, is_heading: bool = False) -> Box:
        if not isinstance(cell, str):
            cell = long_date(cell) if isinstance(cell, date) else number(cell, 1)
        return Box([Words(cell, _SIZE, bold=is_heading)], shaded=is_heading)

    title = [Words(table.title, 13, bold=True)]
    if not table.rows:
        return Grid([1], [[blank(table.nothing, _SIZE)]], padding=2.5, title=title)
    rows = [[box(cell) for cell in row] for row in table.rows]
    headings = [box(heading, is_heading=True) for heading in table.columns]
    return Grid([*table.columns.values()], rows, headings, 2.5, title)


def _room_for_words() -> Grid:
    rows = [[Box([Words("", 14)])]] * _LINES_TO_WRITE
    return Grid([1], rows, padding=2.5, title=[Words(tr("The coach's words"), 13, bold=True)])
