"""What goes to the staff: a balance's summary, the change-over, coaching and timing."""

from collections.abc import Iterator

from alwabp_gui.reports import phrases
from alwabp_gui.reports.content import Box, Grid, Section, Words
from alwabp_gui.reports.subject import Choices, ReportPeriod, Subject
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
        grid = _period(period, columns, rows, nothing)
        grids.append(grid._replace(title=[*grid.title, *phrases.empty_stations(period, _SIZE)]))
    yield _section(subject, tr("Change-over before each period"), grids)


def coaching(subject: Subject, choices: Choices) -> Iterator[Section]:
    columns = {tr("Station"): 2, tr("Worker"): 2.4, tr("New tasks"): 4, tr("Notes"): 2}
    grids = []
    for period in subject.periods:
        rows = [
            [
                _station(subject, number),
                Box([phrases.worker_words(subject, person.worker, person.name, _SIZE, _PICTURE)]),
                Box([_task(subject, step.task, step.name) for step in new]),
                Box(),
            ]
            for number, station in period.stations.items()
            for person in station.people
            if (new := period.new_steps(person.worker))
        ]
        if period.stations:
            grids.append(_period(period, columns, rows, tr("Nobody has a new task.")))
    yield _section(subject, tr("Who learns what"), grids)


def timing(subject: Subject, choices: Choices) -> Iterator[Section]:
    readings = [str(number) for number in range(1, _READINGS + 1)]
    headings = phrases.column_headings(
        tr("Worker"), tr("Task"), tr("Estimate"), *readings, tr("Date")
    )
    rows = [
        [
            Box([Words(pair.worker, _SIZE, bold=True), Words(" ", _SIZE)]),
            Box([Words(pair.task, _SIZE)]),
            Box([Words(duration(pair.estimate, subject.unit), faint=True)]),
            *[Box()] * (_READINGS + 1),
        ]
        for pair in subject.to_time
    ]
    advice = tr(
        "Start at the top: an error there changes the output most. Time {count} ordinary cycles "
        "of each, in {unit}. Write x if the person cannot do the task."
    ).format(count=_READINGS, unit=subject.unit)
    weights = [2.2, 3, 1.6, *[1] * _READINGS, 1.4]
    grid = Grid(weights, rows, headings, title=[Words(advice)])
    yield _section(subject, tr("What to time next"), [grid], scale=1)
