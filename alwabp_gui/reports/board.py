"""The wall board: who is where in each period. It says less before it takes a second page."""

import math
from collections.abc import Callable, Iterator, Sequence

from alwabp_gui.project.plan import Step
from alwabp_gui.project.planning.learning import NEW_MARK
from alwabp_gui.reports import phrases
from alwabp_gui.reports.content import Box, Grid, Paragraph, Section, Tiles, Words
from alwabp_gui.reports.subject import Choices, Shift, Subject
from alwabp_gui.widgets.numbers import duration
from solver.text import tr, tr_count

_MOST_COLUMNS, _ROOMY_COLUMNS = 7, 5
_ONE_PAGE_PEOPLE, _ONE_PAGE_PERIODS = 12, 5
_SIZE, _PICTURE = 9, 22

# What a cell says under its station: (subject, all steps, the new ones).
Detail = Callable[[Subject, Sequence[Step], Sequence[Step]], Sequence[Paragraph]]


def boards(subject: Subject, choices: Choices) -> Iterator[Section]:
    """Many periods make several boards of about the same width."""
    shifts = subject.shifts
    most = _ROOMY_COLUMNS if choices.board_tasks and len(shifts) > _MOST_COLUMNS else _MOST_COLUMNS
    width = math.ceil(len(shifts) / math.ceil(len(shifts) / most))
    for first in range(0, len(shifts), width):
        fullest, *briefer = _versions(subject, shifts[first : first + width], choices)
        yield fullest._replace(briefer=briefer)


def _versions(subject: Subject, shifts: Sequence[Shift], choices: Choices) -> Iterator[Section]:
    is_one_page = len(subject.workers) <= _ONE_PAGE_PEOPLE and len(shifts) <= _ONE_PAGE_PERIODS
    note = tr("All tasks are on the cards and station sheets") if choices.board_tasks else ""
    if choices.board_tasks:
        yield _board(subject, shifts, _listed, 0.85)
        yield _board(subject, shifts, _pictures_and_names, 0.78)
    if choices.board_tasks and is_one_page:
        if subject.pictures.tasks:
            yield _board(subject, shifts, _pictures, 0.7, note)
            yield _board(subject, shifts, _names, 0.78)
        yield _board(subject, shifts, _only_new, 0.78, note)
        yield _board(subject, shifts, _counted, 0.78, note)
    if is_one_page or not choices.board_tasks:
        yield _board(subject, shifts, None, 0.45 if is_one_page else 0.8, note)


def _board(
    subject: Subject, shifts: Sequence[Shift], detail: Detail | None, scale: float, note: str = ""
) -> Section:
    headings = [*phrases.column_headings(tr("Worker")), *(_day(subject, s) for s in shifts)]
    rows = [
        [
            Box([phrases.worker_words(subject, worker.id, worker.name, 10, 26)]),
            *(_cell(subject, shift, worker.id, detail) for shift in shifts),
        ]
        for worker in subject.workers
    ]
    weights = [0.8 if detail else 1.6, *(0.6 if shift.holiday else 1 for shift in shifts)]
    has_new = detail and any(shift.new_pairs for shift in shifts)
    legend = f"{NEW_MARK} {tr('new to this person')}" if has_new else ""
    below = " · ".join(filter(None, [subject.occasion, legend, note]))
    heading = [Words(subject.title, 16, bold=True), Words(below, 10, faint=True)]
    grid = Grid(weights, rows, headings, padding=3)
    return Section(heading, [grid], landscape=True, smallest_scale=scale, largest_scale=1.25)


def _day(subject: Subject, shift: Shift) -> Box:
    words = phrases.when_in_a_line(shift, 10)
    if shift.plan and shift.posts:
        cycle = duration(shift.plan.cycle_time, subject.unit)
        words.append(Words(tr("Cycle time {time}").format(time=cycle), _SIZE, faint=True))
    return Box([*words, *phrases.empty_stations(shift, _SIZE)], shaded=True)


def _cell(subject: Subject, shift: Shift, worker: int, detail: Detail | None) -> Box:
    if not (post := shift.posts.get(worker)):
        return phrases.blank(shift.why_no_post(worker), 10)
    station = phrases.station_words(subject, post.number, 10, 13 if detail else 22)
    team: list[Paragraph] = []
    if post.station.partners and detail is _listed:
        team = [Words(phrases.partners_of(post, worker), _SIZE, faint=True)]
    elif post.station.partners:
        size = tr("team of {count}").format(count=len(post.station.team))
        station = station._replace(text=f"{station.text} · {size}")
    if not post.station.steps:
        return Box([station, phrases.no_tasks(_SIZE)])
    said = detail(subject, post.station.steps, shift.new_steps(worker)) if detail else ()
    return Box([station, *team, *said])


def _listed(subject: Subject, steps: Sequence[Step], new: Sequence[Step]) -> list[Paragraph]:
    listed = phrases.step_words(subject, steps, _SIZE, 18, new)
    return [words._replace(bold=bool(words.flag)) for words in listed]


def _run_on(steps: Sequence[Step], new: Sequence[Step]) -> list[Paragraph]:
    names = (f"{NEW_MARK}{step.name}" if step in new else step.name for step in steps)
    return [Words("; ".join(names), _SIZE)] if steps else []


def _strip(subject: Subject, steps: Sequence[Step], new: Sequence[Step]) -> list[Paragraph]:
    tiles = [
        Words("", 7, marker=NEW_MARK if step in new else "").beside(picture, _PICTURE)
        for step in steps
        if (picture := subject.pictures.tasks.get(step.task))
    ]
    return [Tiles(tiles, _PICTURE + (11 if new else 3))] if tiles else []


def _pictures_and_names(
    subject: Subject, steps: Sequence[Step], new: Sequence[Step]
) -> list[Paragraph]:
    return [*_strip(subject, steps, ()), *_run_on(steps, new)]


def _pictures(subject: Subject, steps: Sequence[Step], new: Sequence[Step]) -> list[Paragraph]:
    unpictured = [step for step in steps if step.task not in subject.pictures.tasks]
    return [*_strip(subject, steps, new), *_run_on(unpictured, new)]


def _names(subject: Subject, steps: Sequence[Step], new: Sequence[Step]) -> list[Paragraph]:
    return _run_on(steps, new)


def _only_new(subject: Subject, steps: Sequence[Step], new: Sequence[Step]) -> list[Paragraph]:
    return _run_on(new, new) or _counted(subject, steps, new)


def _counted(subject: Subject, steps: Sequence[Step], new: Sequence[Step]) -> list[Paragraph]:
    words = tr_count("{count} task", "{count} tasks", len(steps))
    return [Words(f"{words}, {NEW_MARK} {len(new)}" if new else words, _SIZE)]
