"""The wall board: who is where in each period. It says less before it takes a second page."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from alwabp_gui.project.planning.learning import NEW_MARK
from alwabp_gui.project.plans.plan import Step
from alwabp_gui.reports import phrases
from alwabp_gui.reports.content import Box, Grid, Paragraph, Section, Tiles, Words
from alwabp_gui.reports.subject import Choices, ReportPeriod, Subject
from alwabp_gui.widgets.numbers import duration
from solver.text import tr, tr_count

_MOST_COLUMNS, _ROOMY_COLUMNS = 7, 5
_ONE_PAGE_PEOPLE, _ONE_PAGE_PERIODS = 12, 5
_SIZE, _PICTURE = 9, 22


class _Tasks(NamedTuple):
    """The ways in which a cell can tell its station's tasks, from the fullest to the briefest."""

    subject: Subject
    steps: Sequence[Step]
    new: Sequence[Step]

    def listed(self) -> list[Paragraph]:
        listed = phrases.step_words(self.subject, self.steps, _SIZE, 18, self.new)
        return [words._replace(bold=bool(words.flag)) for words in listed]

    def pictures_and_names(self) -> list[Paragraph]:
        return [*self._strip(marked=()), *self.names()]

    def pictures(self) -> list[Paragraph]:
        unpictured = [step for step in self.steps if step.task not in self.subject.pictures.tasks]
        return [*self._strip(marked=self.new), *self._run_on(unpictured)]

    def names(self) -> list[Paragraph]:
        return self._run_on(self.steps)

    def only_new(self) -> list[Paragraph]:
        return self._run_on(self.new) or self.counted()

    def counted(self) -> list[Paragraph]:
        words = tr_count("{count} task", "{count} tasks", len(self.steps))
        return [Words(f"{words}, {NEW_MARK} {len(self.new)}" if self.new else words, _SIZE)]

    def _run_on(self, steps: Sequence[Step]) -> list[Paragraph]:
        names = (f"{NEW_MARK}{step.name}" if step in self.new else step.name for step in steps)
        return [Words("; ".join(names), _SIZE)] if steps else []

    def _strip(self, marked: Sequence[Step]) -> list[Paragraph]:
        tiles = [
            Words("", 7, marker=NEW_MARK if step in marked else "").beside(picture, _PICTURE)
            for step in self.steps
            if (picture := self.subject.pictures.tasks.get(step.task))
        ]
        return [Tiles(tiles, _PICTURE + (11 if marked else 3))] if tiles else []


Detail = Callable[[_Tasks], list[Paragraph]]


def boards(subject: Subject, choices: Choices) -> Iterator[Section]:
    """Many periods make several boards of about the same width."""
    periods = subject.periods
    most = _ROOMY_COLUMNS if choices.board_tasks and len(periods) > _MOST_COLUMNS else _MOST_COLUMNS
    width = math.ceil(len(periods) / math.ceil(len(periods) / most))
    for first in range(0, len(periods), width):
        fullest, *briefer = _versions(subject, periods[first : first + width], choices)
        yield fullest._replace(briefer=briefer)


def _versions(
    subject: Subject, periods: Sequence[ReportPeriod], choices: Choices
) -> Iterator[Section]:
    is_one_page = len(subject.workers) <= _ONE_PAGE_PEOPLE and len(periods) <= _ONE_PAGE_PERIODS
    note = tr("All tasks are on the cards and station sheets") if choices.board_tasks else ""
    if choices.board_tasks:
        yield _board(subject, periods, _Tasks.listed, 0.85)
        yield _board(subject, periods, _Tasks.pictures_and_names, 0.78)
    if choices.board_tasks and is_one_page:
        if subject.pictures.tasks:
            yield _board(subject, periods, _Tasks.pictures, 0.7, note)
            yield _board(subject, periods, _Tasks.names, 0.78)
        yield _board(subject, periods, _Tasks.only_new, 0.78, note)
        yield _board(subject, periods, _Tasks.counted, 0.78, note)
    if is_one_page or not choices.board_tasks:
        yield _board(subject, periods, None, 0.45 if is_one_page else 0.8, note)


def _board(
    subject: Subject,
    periods: Sequence[ReportPeriod],
    detail: Detail | None,
    scale: float,
    note: str = "",
) -> Section:
    headings = [*phrases.column_headings(tr("Worker")), *(_day(subject, s) for s in periods)]
    rows = [
        [
            Box([phrases.worker_words(subject, worker.id, worker.name, 10, 26)]),
            *(_cell(subject, period, worker.id, detail) for period in periods),
        ]
        for worker in subject.workers
    ]
    weights = [0.8 if detail else 1.6, *(0.6 if period.holiday else 1 for period in periods)]
    has_new = detail and any(period.new_pairs for period in periods)
    legend = f"{NEW_MARK} {tr('new to this person')}" if has_new else ""
    below = " · ".join(filter(None, [subject.occasion, legend, note]))
    heading = [Words(subject.title, 16, bold=True), Words(below, 10, faint=True)]
    grid = Grid(weights, rows, headings, padding=3)
    return Section(heading, [grid], landscape=True, smallest_scale=scale, largest_scale=1.25)


def _day(subject: Subject, period: ReportPeriod) -> Box:
    words = phrases.when_in_a_line(period, 10)
    if period.plan and period.stations:
        cycle = duration(period.plan.cycle_time, subject.unit)
        words.append(Words(tr("Cycle time {time}").format(time=cycle), _SIZE, faint=True))
    return Box([*words, *phrases.empty_stations(period, _SIZE)], shaded=True)


def _cell(subject: Subject, period: ReportPeriod, worker: int, detail: Detail | None) -> Box:
    if not (station := period.station_of.get(worker)):
        return phrases.blank(period.why_no_station(worker), 10)
    where = phrases.station_words(subject, station.bench, 10, 13 if detail else 22)
    team: list[Paragraph] = []
    if station.partners and detail is _Tasks.listed:
        team = [Words(phrases.partners_of(station, worker), _SIZE, faint=True)]
    elif station.partners:
        size = tr("team of {count}").format(count=len(station.team))
        where = where._replace(text=f"{where.text} · {size}")
    if not station.steps:
        return Box([where, phrases.no_tasks(_SIZE)])
    said = detail(_Tasks(subject, station.steps, period.new_steps(worker))) if detail else ()
    return Box([where, *team, *said])
