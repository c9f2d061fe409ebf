"""The same sheets as spreadsheets: a row for each task, ready to sort and filter."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from alwabp_gui.project.jobs.line import UNITS_PER_HOUR, TimeUnit
from alwabp_gui.project.plans.plan import Station, Teammate
from alwabp_gui.reports.phrases import joined, partners_of, station_name
from alwabp_gui.reports.subject import Choices, Part, Printout, ReportPeriod, Subject
from solver.formats.spreadsheet import Cell, Sheet
from solver.text import tr

Row = list[Cell]
Records = Iterable[tuple[Subject, ReportPeriod, Row]]


def sheets(printout: Printout, choices: Choices) -> list[Sheet]:
    parts = {
        Part.OVERVIEW: (tr("Board"), _board) if printout.is_week else (tr("Summary"), _summary),
        Part.STATIONS: (tr("Stations"), _stations),
        Part.CARDS: (tr("Workers"), _cards),
        Part.CHANGEOVER: (tr("Change-over"), _changeover),
        Part.COACHING: (tr("Who learns what"), _coaching),
        Part.TIMING: (tr("What to time next"), _timing),
    }
    return [
        Sheet(name, list(rows(printout, choices)))
        for part, (name, rows) in parts.items()
        if part in choices.parts and part in printout.parts
    ]


def _task_list(station: Station) -> str:
    return "; ".join(step.name for step in station.steps)


def _with_unit(heading: str, subject: Subject) -> str:
    return f"{heading} ({subject.unit})"


def _board(printout: Printout, choices: Choices) -> Iterator[Row]:
    def cell(subject: Subject, period: ReportPeriod, worker: int) -> str:
        if not (station := period.station_of.get(worker)):
            return period.why_no_station(worker)
        tasks = _task_list(station) if choices.board_tasks else ""
        place = " ".join(filter(None, [station_name(station.bench), partners_of(station, worker)]))
        return joined(subject.label, place) + (f": {tasks}" if tasks else "")

    jobs = printout.chosen_jobs(choices)
    yield [tr("Worker"), *(f"{period.title} {period.day}" for period in jobs[0].periods)]
    for worker in printout.workers if choices.job is None else jobs[0].workers:
        yield [worker.name, *(cell(*day, worker.id) for day in printout.days_of(worker.id))]
    for job in jobs:
        cycles = (
            each.plan.cycle_time if each.plan and each.stations else "" for each in job.periods
        )
        yield [joined(job.label, _with_unit(tr("Cycle time"), job)), *cycles]
        yield [joined(job.label, tr("Output")), *(period.output for period in job.periods)]
        if any(period.warning for period in job.periods):
            yield [joined(job.label, tr("Warning")), *(period.warning for period in job.periods)]


def _summary(printout: Printout, choices: Choices) -> Iterator[Row]:
    [subject], [period] = printout.jobs, printout.periods
    yield [tr("Station"), tr("Worker"), tr("Tasks"), _with_unit(tr("Load"), subject)]
    for station in period.stations.values():
        yield [Decimal(station.bench), station.names, _task_list(station), station.load]
    yield []
    yield from map(list, subject.figures)
    if period.warning:
        yield [tr("Warning"), period.warning]


def _listing(printout: Printout, records: Records, headings: Row) -> Iterator[Row]:
    """Each record with its period and job in front, and any warning behind."""
    when: Row = [tr("Period"), tr("Date")] if printout.is_week else []
    job: Row = [tr("Job")] if printout.jobs[1:] else []
    warning: Row = [tr("Warning")] if printout.has_warnings else []
    yield [*when, *job, *headings, *warning]
    for subject, period, cells in records:
        padding = [""] * (len(headings) - len(cells))
        day: Row = [period.title, str(period.day)] if when else []
        name = subject.label if cells[0] else ""
        yield [*day, *[name] * len(job), *cells, *padding, *[period.warning] * len(warning)]


def _steps(
    subject: Subject, station: Station, person: Teammate, choices: Choices, unit: TimeUnit
) -> Iterator[Row]:
    start: Row = [Decimal(station.bench), person.name]
    for index, step in enumerate(station.steps):
        own = subject.time_once(person, index, step)
        time: Row = ["" if own is None else _converted(own, subject.unit, unit)] * choices.times
        note: Row = [subject.note(step.task)] * choices.notes
        yield [*start, Decimal(index + 1), step.name, *time, *note]
    if not station.steps:
        yield [*start, "", tr("No tasks")]


def _converted(time: Decimal, unit: TimeUnit, wanted: TimeUnit) -> Decimal:
    """Jobs may differ in their units, and a column has one."""
    return (
        time if unit == wanted else round(time * UNITS_PER_HOUR[wanted] / UNITS_PER_HOUR[unit], 6)
    )


def _step_headings(subject: Subject, choices: Choices) -> Row:
    time, notes = [_with_unit(tr("Time"), subject)] * choices.times, [tr("Notes")] * choices.notes
    return [tr("Station"), tr("Worker"), tr("Sequence"), tr("Task"), *time, *notes]


def _stations(printout: Printout, choices: Choices) -> Iterator[Row]:
    jobs = printout.chosen_jobs(choices)
    records = [
        (job, period, row)
        for job in jobs
        for number in job.station_numbers
        for period in job.periods
        if (station := period.stations.get(number))
        for person in station.people
        for row in _steps(job, station, person, choices, jobs[0].unit)
    ]
    return _listing(printout, records, _step_headings(jobs[0], choices))


def _cards(printout: Printout, choices: Choices) -> Iterator[Row]:
    bare = Choices(times=False, notes=False)
    records: list[tuple[Subject, ReportPeriod, Row]] = []
    for worker in printout.card_holders(choices):
        for job, period in printout.days_of(worker.id):
            rows: Iterable[Row] = [["", worker.name, "", period.why_no_station(worker.id)]]
            if station := period.station_of.get(worker.id):
                person = station.people[station.team.index(worker.id)]
                rows = _steps(job, station, person, bare, job.unit)
            records += [(job, period, row) for row in rows]
    return _listing(printout, records, _step_headings(printout.jobs[0], bare))


def _changeover(printout: Printout, choices: Choices) -> Iterator[Row]:
    records: Records = [
        (job, period, [move.name, Decimal(move.source), Decimal(move.target)])
        for job in printout.chosen_jobs(choices)
        for period in job.periods
        for move in period.moves
    ]
    return _listing(printout, records, [tr("Task"), tr("From station"), tr("To station")])


def _coaching(printout: Printout, choices: Choices) -> Iterator[Row]:
    records: Records = [
        (job, period, [worker.name, Decimal(period.station_of[worker.id].bench), step.name])
        for job in printout.chosen_jobs(choices)
        for period in job.periods
        for worker in job.workers
        for step in period.new_steps(worker.id)
    ]
    return _listing(printout, records, [tr("Worker"), tr("Station"), tr("New tasks")])


def _timing(printout: Printout, choices: Choices) -> Iterator[Row]:
    """Once filled in, this imports as a stopwatch log."""
    jobs = printout.chosen_jobs(choices)
    job: Row = [tr("Job")] if jobs[1:] else []
    yield [tr("Worker"), tr("Task"), _with_unit(tr("Time"), jobs[0]), *job]
    for subject in jobs:
        for worker, task, _ in subject.to_time:
            yield [worker, task, "", *[subject.label] * len(job)]
