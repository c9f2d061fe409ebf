"""The wall board of a job: who is where. It says less sooner than print small or take two pages."""

import math
from collections.abc import Callable, Container, Iterator, Sequence

from alwabp_gui.project.planning.history import NEW_MARK
from alwabp_gui.reports import phrases
from alwabp_gui.reports.content import Box, Grid, Paragraph, Section, Tiles, Words
from alwabp_gui.reports.subject import Choices, ReportPeriod, Subject
from alwabp_gui.widgets.numbers import day_and_month
from solver.text import tr

_MOST_COLUMNS = 7
_SIZE, _TASK_SIZE, _PICTURE = 13, 11.5, 30  # on A4, so 18 points, 16 points and 15 mm on A3

Detail = Callable[[Subject, ReportPeriod, int], list[Paragraph]]


def boards(subject: Subject, choices: Choices) -> Iterator[Section]:
    """Many periods make several boards of about the same width."""
    periods = subject.periods
    width = math.ceil(len(periods) / math.ceil(len(periods) / _MOST_COLUMNS))
    details: list[Detail] = [_listed, _pictured, _named] if subject.pictures.tasks else [_named]
    for first in range(0, len(periods), width):
        shown = periods[first : first + width]
        versions = [
            _board(subject, shown, detail, landscape)
            for detail in [*details * choices.board_tasks, None]
            for landscape in (True, False)
        ]
        yield versions[0]._replace(briefer=versions[1:])


def _listed(subject: Subject, period: ReportPeriod, worker: int) -> list[Paragraph]:
    steps, new = period.station_of[worker].steps, period.new_steps(worker)
    return [*phrases.step_words(subject, steps, _TASK_SIZE, _PICTURE, new)]


def _pictured(subject: Subject, period: ReportPeriod, worker: int) -> list[Paragraph]:
    pictures = subject.pictures.tasks
    shown = filter(None, (pictures.get(step.task) for step in period.station_of[worker].steps))
    tiles = [Words("").beside(picture, _PICTURE) for picture in shown]
    strip = [Tiles(tiles, _PICTURE + 3)] if tiles else []
    return [*strip, *_named(subject, period, worker, but=pictures)]


def _named(
    subject: Subject, period: ReportPeriod, worker: int, but: Container[int] = ()
) -> list[Paragraph]:
    steps, new = period.station_of[worker].steps, period.new_steps(worker)
    names = [NEW_MARK * (step in new) + step.name for step in steps if step.task not in but]
    return [Words("; ".join(names), _TASK_SIZE)] if names else []


def _board(
    subject: Subject, periods: Sequence[ReportPeriod], detail: Detail | None, landscape: bool
) -> Section:
    side = _PICTURE if detail else 1.2 * _SIZE
    rows = [
        [
            Box([phrases.worker_words(subject, worker.id, worker.name, _SIZE, side)]),
            *(_cell(subject, period, worker.id, detail) for period in periods),
        ]
        for worker in subject.workers
    ]
    corner = phrases.blank(tr("Who is at which station"), _TASK_SIZE)
    weights = [1.2 if detail else 1.9, *[1] * len(periods)]
    has_new = any(period.new_pairs for period in periods)
    legend = f"{NEW_MARK} {tr('new to this person')}" if has_new else ""
    heading = [
        Words(subject.title, 22, bold=True),
        Words(subject.occasion, _TASK_SIZE, faint=True, aside=legend),
    ]
    grid = Grid(weights, rows, [corner, *map(_day, periods)], padding=2.5)
    is_last_resort = not (detail or landscape)
    return Section(heading, [grid], landscape, 0.8 if is_last_resort else 1, 1.6, is_poster=True)


def _day(period: ReportPeriod) -> Box:
    below = (day_and_month(period.day) if period.day else "", period.variants, period.output)
    words = [Words(text, 8, faint=True) for text in below if text]
    title = Words(period.title, _TASK_SIZE, bold=True)
    return Box([title, *words, *phrases.warning_words(period.warning, 8)], shaded=True)


def _cell(subject: Subject, period: ReportPeriod, worker: int, detail: Detail | None) -> Box:
    if not (station := period.station_of.get(worker)):
        why = period.why_no_station(worker)
        return Box([Words(why, _TASK_SIZE, faint=True, is_one_line=True)], shaded=True)
    where = phrases.station_words(subject, station.bench, _SIZE, 1.2 * _SIZE)
    new = f" {NEW_MARK}" * bool(period.new_steps(worker))
    brief = where._replace(text=f"{station.bench}{new}")
    if not detail:
        return Box([brief])
    tasks = detail(subject, period, worker) or [phrases.no_tasks(_TASK_SIZE)]
    return Box([brief if detail is _pictured else where, *tasks])
