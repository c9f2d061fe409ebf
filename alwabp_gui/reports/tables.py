"""The same sheets as spreadsheets: a row for each task, ready to sort and filter."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from alwabp_gui.project.plans.plan import Station, Teammate
from alwabp_gui.reports.phrases import partners_of, station_name
from alwabp_gui.reports.subject import Choices, Part, ReportPeriod, Subject
from solver.formats.spreadsheet import Cell, Sheet
from solver.text import tr

Row = list[Cell]
Records = Iterable[tuple[ReportPeriod, Row]]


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


def _task_list(station: Station) -> str:
    return "; ".join(step.name for step in station.steps)


def _with_unit(heading: str, subject: Subject) -> str:
    return f"{heading} ({subject.unit})"


def _board(subject: Subject, choices: Choices) -> Iterator[Row]:
    def cell(period: ReportPeriod, worker: int) -> str:
        if not (station := period.station_of.get(worker)):
            return period.why_no_station(worker)
        tasks = _task_list(station) if choices.board_tasks else ""
        place = " ".join(filter(None, [station_name(station.bench), partners_of(station, worker)]))
        return place + (f": {tasks}" if tasks else "")

    periods = subject.periods
    yield [tr("Worker"), *(f"{period.title} {period.day}" for period in periods)]
    for worker in subject.workers:
        yield [worker.name, *(cell(period, worker.id) for period in periods)]
    cycles = (
        period.plan.cycle_time if period.plan and period.stations else "" for period in periods
    )
    yield [_with_unit(tr("Cycle time"), subject), *cycles]
    if subject.has_warnings:
        yield [tr("Warning"), *(period.warning for period in periods)]


def _summary(subject: Subject, choices: Choices) -> Iterator[Row]:
    [period] = subject.periods
    yield [tr("Station"), tr("Worker"), tr("Tasks"), _with_unit(tr("Load"), subject)]
    for station in period.stations.values():
        yield [Decimal(station.bench), station.names, _task_list(station), station.load]
    yield []
    yield from map(list, subject.figures)
    if period.warning:
        yield [tr("Warning"), period.warning]


def _listing(subject: Subject, records: Records, headings: Row) -> Iterator[Row]:
    """Each record with its period in front, and any warning behind."""
    when: Row = [tr("Period"), tr("Date")] if subject.is_week else []
    warning: Row = [tr("Warning")] if subject.has_warnings else []
    yield [*when, *headings, *warning]
    for period, cells in records:
        padding = [""] * (len(headings) - len(cells))
        day: Row = [period.title, str(period.day)] if when else []
        yield [*day, *cells, *padding, *[period.warning] * len(warning)]


def _steps(subject: Subject, station: Station, person: Teammate, choices: Choices) -> Iterator[Row]:
    start: Row = [Decimal(station.bench), person.name]
    for order, (step, own) in enumerate(zip(station.steps, person.times, strict=True), 1):
        time: Row = ["" if own is None else own] * choices.times
        note: Row = [subject.notes.get(step.task, "")] * choices.notes
        yield [*start, Decimal(order), step.name, *time, *note]
    if not station.steps:
        yield [*start, "", tr("No tasks")]


def _step_headings(subject: Subject, choices: Choices) -> Row:
    time, notes = [_with_unit(tr("Time"), subject)] * choices.times, [tr("Notes")] * choices.notes
    return [tr("Station"), tr("Worker"), tr("Order"), tr("Task"), *time, *notes]


def _stations(subject: Subject, choices: Choices) -> Iterator[Row]:
    records = [
        (period, row)
        for number in subject.benches
        for period in subject.periods
        if (station := period.stations.get(number))
        for person in station.people
        for row in _steps(subject, station, person, choices)
    ]
    return _listing(subject, records, _step_headings(subject, choices))


def _cards(subject: Subject, choices: Choices) -> Iterator[Row]:
    bare = Choices(times=False, notes=False)
    records: list[tuple[ReportPeriod, Row]] = []
    for worker in subject.card_holders(choices):
        for period in subject.periods:
            if station := period.station_of.get(worker.id):
                person = station.people[station.team.index(worker.id)]
                records += [(period, row) for row in _steps(subject, station, person, bare)]
            else:
                records.append((period, ["", worker.name, "", period.why_no_station(worker.id)]))
    return _listing(subject, records, _step_headings(subject, bare))


def _changeover(subject: Subject, choices: Choices) -> Iterator[Row]:
    records: Records = [
        (period, [move.name, Decimal(move.source), Decimal(move.target)])
        for period in subject.periods
        for move in period.moves
    ]
    return _listing(subject, records, [tr("Task"), tr("From station"), tr("To station")])


def _coaching(subject: Subject, choices: Choices) -> Iterator[Row]:
    records: Records = [
        (period, [worker.name, Decimal(period.station_of[worker.id].bench), step.name])
        for period in subject.periods
        for worker in subject.workers
        for step in period.new_steps(worker.id)
    ]
    return _listing(subject, records, [tr("Worker"), tr("Station"), tr("New tasks")])


def _timing(subject: Subject, choices: Choices) -> Iterator[Row]:
    """Once filled in, this imports as a stopwatch log."""
    yield [tr("Worker"), tr("Task"), _with_unit(tr("Time"), subject)]
    for pair in subject.to_time:
        yield [pair.worker, pair.task, ""]
