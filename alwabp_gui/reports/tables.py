"""The same sheets as spreadsheets: a row for each task, ready to sort and filter."""

from collections.abc import Iterator
from decimal import Decimal

from alwabp_gui.project.plan import Person
from alwabp_gui.reports.phrases import partners_of, station_name
from alwabp_gui.reports.subject import Choices, Part, Post, Shift, Subject
from solver.formats.spreadsheet import Cell, Sheet
from solver.text import tr

Row = list[Cell]


def sheets(subject: Subject, choices: Choices) -> list[Sheet]:
    parts = {
        Part.OVERVIEW: (tr("Board"), _board) if subject.is_week else (tr("Summary"), _summary),
        Part.STATIONS: (tr("Stations"), _stations),
        Part.CARDS: (tr("Workers"), _cards),
        Part.CHANGEOVER: (tr("Change-over"), _changeover),
        Part.COACHING: (tr("Who learns what"), _coaching),
        Part.TIMING: (tr("What to time next"), _timing),
    }
    return [
        Sheet(name, list(rows(subject, choices)))
        for part, (name, rows) in parts.items()
        if part in choices.parts and part in subject.parts
    ]


def _task_list(post: Post) -> str:
    return "; ".join(step.name for step in post.station.steps)


def _with_unit(heading: str, subject: Subject) -> str:
    return f"{heading} ({subject.unit})"


def _board(subject: Subject, choices: Choices) -> Iterator[Row]:
    def cell(shift: Shift, worker: int) -> str:
        if not (post := shift.posts.get(worker)):
            return shift.why_no_post(worker)
        tasks = _task_list(post) if choices.board_tasks else ""
        place = " ".join(filter(None, [station_name(post.number), partners_of(post, worker)]))
        return place + (f": {tasks}" if tasks else "")

    shifts = subject.shifts
    yield [tr("Worker"), *(f"{shift.title} {shift.day}" for shift in shifts)]
    for worker in subject.workers:
        yield [worker.name, *(cell(shift, worker.id) for shift in shifts)]
    cycles = (shift.plan.cycle_time if shift.plan and shift.posts else "" for shift in shifts)
    yield [_with_unit(tr("Cycle time"), subject), *cycles]
    if _has_warnings(subject):
        yield [tr("Warning"), *(shift.warning for shift in shifts)]


def _summary(subject: Subject, choices: Choices) -> Iterator[Row]:
    [shift] = subject.shifts
    yield [tr("Station"), tr("Worker"), tr("Tasks"), _with_unit(tr("Load"), subject)]
    for post in shift.benches.values():
        yield [Decimal(post.number), post.station.names, _task_list(post), post.station.load]
    yield []
    yield from map(list, subject.figures)
    if shift.warning:
        yield [tr("Warning"), shift.warning]


def _has_warnings(subject: Subject) -> bool:
    return any(shift.warning for shift in subject.shifts)


def _listing(subject: Subject, records: list[tuple[Shift, Row]], headings: Row) -> Iterator[Row]:
    """Each record with its period in front, and any warning behind."""
    when: Row = [tr("Period"), tr("Date")] if subject.is_week else []
    warning: Row = [tr("Warning")] if _has_warnings(subject) else []
    yield [*when, *headings, *warning]
    for shift, cells in records:
        padding = [""] * (len(headings) - len(cells))
        period: Row = [shift.title, str(shift.day)] if when else []
        yield [*period, *cells, *padding, *[shift.warning] * len(warning)]


def _steps(subject: Subject, post: Post, person: Person, choices: Choices) -> Iterator[Row]:
    start: Row = [Decimal(post.number), person.name]
    for order, (step, own) in enumerate(zip(post.station.steps, person.times, strict=True), 1):
        time: Row = ["" if own is None else own] * choices.times
        note: Row = [subject.notes.get(step.task, "")] * choices.notes
        yield [*start, Decimal(order), step.name, *time, *note]
    if not post.station.steps:
        yield [*start, "", tr("No tasks")]


def _step_headings(subject: Subject, choices: Choices) -> Row:
    time = [_with_unit(tr("Time"), subject)] * choices.times
    return [
        tr("Station"),
        tr("Worker"),
        tr("Order"),
        tr("Task"),
        *time,
        *[tr("Notes")] * choices.notes,
    ]


def _stations(subject: Subject, choices: Choices) -> Iterator[Row]:
    records = [
        (shift, row)
        for number in subject.station_numbers
        for shift in subject.shifts
        if (post := shift.benches.get(number))
        for person in post.station.people
        for row in _steps(subject, post, person, choices)
    ]
    return _listing(subject, records, _step_headings(subject, choices))


def _cards(subject: Subject, choices: Choices) -> Iterator[Row]:
    bare = Choices(times=False, notes=False)
    records: list[tuple[Shift, Row]] = []
    for worker in subject.card_holders(choices):
        for shift in subject.shifts:
            if post := shift.posts.get(worker.id):
                person = post.station.people[post.station.team.index(worker.id)]
                records += [(shift, row) for row in _steps(subject, post, person, bare)]
            else:
                records.append((shift, ["", worker.name, "", shift.why_no_post(worker.id)]))
    return _listing(subject, records, _step_headings(subject, bare))


def _changeover(subject: Subject, choices: Choices) -> Iterator[Row]:
    records: list[tuple[Shift, Row]] = [
        (shift, [move.name, Decimal(move.source), Decimal(move.target)])
        for shift in subject.shifts
        for move in shift.moves
    ]
    return _listing(subject, records, [tr("Task"), tr("From station"), tr("To station")])


def _coaching(subject: Subject, choices: Choices) -> Iterator[Row]:
    records: list[tuple[Shift, Row]] = [
        (shift, [worker.name, Decimal(shift.posts[worker.id].number), step.name])
        for shift in subject.shifts
        for worker in subject.workers
        for step in shift.new_steps(worker.id)
    ]
    return _listing(subject, records, [tr("Worker"), tr("Station"), tr("New tasks")])


def _timing(subject: Subject, choices: Choices) -> Iterator[Row]:
    """Once filled in, this imports as a stopwatch log."""
    yield [tr("Worker"), tr("Task"), _with_unit(tr("Time"), subject)]
    for pair in subject.to_time:
        yield [pair.worker, pair.task, ""]
