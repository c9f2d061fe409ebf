"""The printed sheets: the board or summary, a sheet per station, and a card per worker."""

import math
from collections.abc import Iterator, Sequence

from alwabp_gui.project.line import Worker
from alwabp_gui.project.plan import Step
from alwabp_gui.reports.content import Box, Grid, Section, Words
from alwabp_gui.reports.subject import Choices, Part, Post, Shift, Subject
from alwabp_gui.widgets.numbers import duration, short_date
from solver.text import tr

_MOST_COLUMNS, _ROOMY_COLUMNS = 7, 5
_LARGE_PRINT = 18


def sections(subject: Subject, choices: Choices) -> Iterator[Section]:
    if Part.OVERVIEW in choices.parts:
        yield from _boards(subject, choices) if subject.is_week else [_summary(subject)]
    if Part.STATIONS in choices.parts:
        yield from (_station_sheet(subject, number, choices) for number in subject.station_numbers)
    if Part.CARDS in choices.parts:
        yield from (_card(subject, worker) for worker in subject.card_holders(choices))


def station_name(number: int) -> str:
    return tr("Station {number}").format(number=number)


def _heading(subject: Subject, title: str, size: float, below: float = 12) -> list[Words]:
    warning = "" if subject.is_week else subject.shifts[0].warning
    return [
        Words(title, size, bold=True),
        Words(subject.occasion, below, faint=True),
        *_warning(warning, below),
    ]


def _warning(text: str, size: float) -> list[Words]:
    return [Words(text, size, bold=True, marker="(!)")] if text else []


def _when(shift: Shift, size: float, smaller: float = 0.8) -> list[Words]:
    day = short_date(shift.day) if shift.day else ""
    return [
        Words(shift.title, size, bold=True),
        Words(day, size * smaller, faint=True),
        *_warning(shift.warning, size * smaller),
    ]


def _blank(text: str, size: float) -> Box:
    return Box([Words(text, size, faint=True)], shaded=True)


def _column_headings(*names: str) -> list[Box]:
    return [Box([Words(name, bold=True)], shaded=True) for name in names]


def _task_list(post: Post, size: float) -> Words:
    return Words("; ".join(step.name for step in post.station.steps) or tr("No tasks"), size)


def _steps(post: Post, size: float) -> list[Words]:
    numbered = enumerate(post.station.steps, 1)
    steps = [Words(step.name, size, marker=f"{order}.") for order, step in numbered]
    return steps or [Words(tr("No tasks"), size)]


def _boards(subject: Subject, choices: Choices) -> Iterator[Section]:
    """Many periods make several boards of about the same width."""
    shifts = subject.shifts
    most = _ROOMY_COLUMNS if choices.board_tasks and len(shifts) > _MOST_COLUMNS else _MOST_COLUMNS
    width = math.ceil(len(shifts) / math.ceil(len(shifts) / most))
    for first in range(0, len(shifts), width):
        shown = shifts[first : first + width]
        headings = [*_column_headings(tr("Worker")), *(_board_heading(subject, s) for s in shown)]
        rows = [
            [Box([Words(worker.name, bold=True)]), *_board_cells(worker, shown, choices)]
            for worker in subject.workers
        ]
        weights = [1 if choices.board_tasks else 2, *(0.7 if s.holiday else 1 for s in shown)]
        grid = Grid(weights, rows, headings, padding=4)
        heading = _heading(subject, subject.title, 18)
        yield Section(heading, [grid], landscape=True, smallest_scale=0.8)


def _board_heading(subject: Subject, shift: Shift) -> Box:
    words = _when(shift, 11)
    if shift.plan and shift.posts:
        cycle = duration(shift.plan.cycle_time, subject.unit)
        words.append(Words(tr("Cycle time {time}").format(time=cycle), 8.8, faint=True))
    return Box(words, shaded=True)


def _board_cells(worker: Worker, shifts: Sequence[Shift], choices: Choices) -> Iterator[Box]:
    for shift in shifts:
        if post := shift.posts.get(worker.id):
            tasks = _steps(post, 9) if choices.board_tasks else []
            yield Box([Words(station_name(post.number), bold=True), *tasks])
        else:
            yield _blank(shift.why_no_post(worker.id), 10)


def _summary(subject: Subject) -> Section:
    posts = subject.shifts[0].posts.values()
    longest = max((post.station.load for post in posts), default=0)
    figures = [
        Box([Words(label, 8, faint=True), Words(value, 12, bold=True)], shaded=True)
        for label, value in subject.figures
    ]
    rows = [
        [
            Box([Words(str(post.number), bold=True)]),
            Box([Words(post.station.name, bold=True)]),
            Box([_task_list(post, 10)]),
            Box(
                [Words(duration(post.station.load, subject.unit))],
                bar=float(post.station.load / longest) if longest else 0,
            ),
        ]
        for post in posts
    ]
    headings = _column_headings(tr("Station"), tr("Worker"), tr("Tasks"), tr("Load"))
    grids = [Grid([1] * len(figures), [figures], padding=7), Grid([1, 2.2, 4, 1.6], rows, headings)]
    return Section(_heading(subject, subject.title, 22), grids, smallest_scale=0.8)


def _station_sheet(subject: Subject, number: int, choices: Choices) -> Section:
    size = 14 if subject.is_week else 18
    rows = []
    for shift in subject.shifts:
        when = _when(shift, size) if subject.is_week else []
        if post := shift.post_at(number):
            worker = Words(post.station.name, size, bold=not when)
            steps = _instructions(subject, post, choices, size)
            rows.append([Box([*when, worker]), Box(steps)])
        else:
            rows.append([Box(when, shaded=True), _blank(shift.why_no_post(), size)])
    headings = _column_headings(tr("Worker"), tr("Tasks, in working order"))
    grid = Grid([1, 1.9], rows, headings, padding=7)
    return Section(_heading(subject, station_name(number), 30), [grid], smallest_scale=0.7)


def _instructions(subject: Subject, post: Post, choices: Choices, size: float) -> list[Words]:
    def time_of(step: Step) -> str:
        return duration(step.time, subject.unit) if choices.times and step.time is not None else ""

    words = []
    for order, step in enumerate(post.station.steps, 1):
        words.append(Words(step.name, size, marker=f"{order}.", aside=time_of(step)))
        if choices.notes and (note := subject.notes.get(step.task)):
            words.append(Words(note, 0.8 * size, faint=True, marker=" "))
    if choices.times and words:
        load = duration(post.station.load, subject.unit)
        words.append(Words(tr("Total"), size, bold=True, marker=" ", aside=load))
    return words or [Words(tr("No tasks"), size, faint=True)]


def _card(subject: Subject, worker: Worker) -> Section:
    """It tells of this worker alone, and holds no times or notes."""
    size = _LARGE_PRINT if subject.is_week else 26
    rows = []
    for shift in subject.shifts:
        when = _when(shift, size, smaller=0.9) if subject.is_week else []
        if post := shift.posts.get(worker.id):
            station = Words(station_name(post.number), size + 4, bold=True)
            work = Box([station, *_steps(post, size)])
        else:
            work = Box([Words(shift.why_no_post(worker.id), size)], shaded=True)
        rows.append([Box(when, work.shaded), work] if when else [work])
    grid = Grid([1, 2.1] if subject.is_week else [1], rows, padding=7)
    return Section(_heading(subject, worker.name, 30, below=16), [grid], smallest_scale=16 / size)
