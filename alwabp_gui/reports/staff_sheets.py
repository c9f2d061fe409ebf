"""What goes to the staff: a balance's summary, the change-over, coaching and timing."""

from collections.abc import Iterator

from alwabp_gui.reports import phrases
from alwabp_gui.reports.content import Box, Grid, Section, Words
from alwabp_gui.reports.subject import Choices, Printout, ReportPeriod, Subject
from alwabp_gui.widgets.numbers import duration
from solver.text import tr

_SIZE, _PICTURE = 11, 22
_READINGS = 5


def _section(subject: Subject, title: str, grids: list[Grid], scale: float = 0.8) -> Section:
    heading = phrases.heading(subject, Words(title, 22, bold=True))
    return Section(heading, grids, smallest_scale=scale)


def summary(subject: Subject, choices: Choices) -> Iterator[Section]:
    stations = subject.periods[0].stations
    longest = max((station.load for station in stations.values()), default=0)
    figures = [
        Box([Words(label, 8, faint=True), Words(value, 12, bold=True)], shaded=True)
        for label, value in subject.figures
    ]
    rows = [
        [
            Box([Words(str(number), bold=True)]),
            Box([Words(person.name, bold=True) for person in station.people]),
            Box([Words("; ".join(step.name for step in station.steps) or tr("No tasks"))]),
            Box(
                [Words(duration(station.load, subject.unit))],
                bar=float(station.load / longest) if longest else 0,
            ),
        ]
        for number, station in stations.items()
    ]
    headings = phrases.column_headings(tr("Station"), tr("Worker"), tr("Tasks"), tr("Load"))
    grids = [Grid([1] * len(figures), [figures], padding=7), Grid([1, 2.2, 4, 1.6], rows, headings)]
    yield _section(subject, subject.title, grids)


def _task(subject: Subject, task: int, name: str) -> Words:
    return Words(name, _SIZE).beside(subject.pictures.tasks.get(task, b""), _PICTURE)


def _station(subject: Subject, number: int) -> Box:
    return Box([phrases.station_words(subject, number, _SIZE, 16)._replace(text=str(number))])


def _period(
    period: ReportPeriod, columns: dict[str, float], rows: list[list[Box]], nothing: str
) -> Grid:
    """`columns` has each heading with its relative width."""
    title = phrases.when_in_a_line(period, 14)
    if not rows:
        return Grid([1], [[phrases.blank(nothing, _SIZE)]], title=title)
    return Grid([*columns.values()], rows, phrases.column_headings(*columns), 4, title)


def changeover(subject: Subject, choices: Choices) -> Iterator[Section]:
    what = tr("Move, with its tools and parts")
    columns = {what: 4, tr("From station"): 2, tr("To station"): 2, tr("Done"): 1.0}
    if not any(period.moves for period in subject.periods):
        return
    grids = []
    for period in subject.periods:
        if not period.stations:
            continue
        rows = [
            [
                Box([_task(subject, move.task, move.name)]),
                _station(subject, move.source),
                _station(subject, move.target),
                Box(),
            ]
            for move in sorted(period.moves, key=lambda move: (move.source, move.target))
        ]
        nothing = tr(
            "Set up as on the station sheets." if period.is_set_up_anew else "Nothing moves."
        )
        grids.append(_period(period, columns, rows, nothing))
    yield _section(subject, phrases.joined(tr("Change-over"), subject.label), grids)


def coaching(printout: Printout, choices: Choices) -> Iterator[Section]:
    """Who learns what, and who has an appointment, on all jobs."""
    columns = {tr("Station"): 2.6, tr("Worker"): 2.4, tr("New tasks"): 4, tr("Notes"): 2.8}
    jobs, grids = printout.chosen_jobs(choices), []
    for periods in zip(*(job.periods for job in jobs), strict=True):
        if any(period.stations for period in periods):
            rows = [row for each in zip(jobs, periods, strict=True) for row in _coach_rows(*each)]
            worst = max(periods, key=lambda period: period.warning)
            grids.append(_period(worst, columns, rows, tr("Nobody has a new task.")))
    if grids:
        yield _section(jobs[0], tr("Coach's sheet"), grids)


def _coach_rows(subject: Subject, period: ReportPeriod) -> Iterator[list[Box]]:
    for number, station in period.stations.items():
        where = phrases.station_words(subject, number, _SIZE, 16)
        for person in station.people:
            new = [_task(subject, step.task, step.name) for step in period.new_steps(person.worker)]
            gaps = [Words(gap.words, _SIZE) for gap in period.gaps if gap.worker == person.worker]
            if new or gaps:
                who = phrases.worker_words(subject, person.worker, person.name, _SIZE, _PICTURE)
                place = where._replace(text=phrases.joined(subject.label, str(number)))
                yield [Box([place]), Box([who]), Box(new), Box(gaps)]


def timing(subject: Subject, choices: Choices) -> Iterator[Section]:
    if not subject.to_time:
        return
    readings = [str(number) for number in range(1, _READINGS + 1)]
    headings = phrases.column_headings(
        tr("Worker"), tr("Task"), tr("Estimate"), *readings, tr("Date")
    )
    rows = [
        [
            Box([Words(worker, _SIZE, bold=True), Words(" ", _SIZE)]),
            Box([Words(task, _SIZE)]),
            Box([Words(duration(estimate, subject.unit), faint=True)]),
            *[Box()] * (_READINGS + 1),
        ]
        for worker, task, estimate in subject.to_time
    ]
    advice = tr(
        "Start at the top: an error there changes the output most. Time {count} ordinary cycles "
        "of each, in {unit}. Write x if the person cannot do the task."
    ).format(count=_READINGS, unit=subject.unit)
    weights = [2.2, 3, 1.6, *[1] * _READINGS, 1.4]
    grid = Grid(weights, rows, headings, title=[Words(advice)])
    yield _section(subject, phrases.joined(tr("What to time next"), subject.label), [grid], scale=1)
