"""What goes to the floor: a sheet for each station and a card for each worker."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from alwabp_gui.project.jobs.line import Worker
from alwabp_gui.project.jobs.paces import ABOUT
from alwabp_gui.project.planning.history import NEW_MARK
from alwabp_gui.project.plans.plan import Station, Step
from alwabp_gui.reports import phrases
from alwabp_gui.reports.content import Box, Grid, Paragraph, Section, Tiles, Words
from alwabp_gui.reports.subject import Choices, Printout, ReportPeriod, Subject
from alwabp_gui.widgets.numbers import duration
from solver.text import tr

_LARGE_PRINT, _SMALLEST_ON_A_CARD = 18, 16
_HEADING, _HEADING_PICTURE = 30, 64


def station_sheets(subject: Subject, choices: Choices) -> Iterator[Section]:
    return (_station_sheet(subject, number, choices) for number in subject.station_numbers)


def cards(printout: Printout, choices: Choices) -> Iterator[Section]:
    return (card(printout, worker) for worker in printout.card_holders(choices))


def _station_sheet(subject: Subject, number: int, choices: Choices) -> Section:
    size = 14 if subject.is_week else 18
    rows, legend = [], ""
    for period in subject.periods:
        when = phrases.when(period, size) if subject.is_week else []
        if station := period.stations.get(number):
            people = [
                phrases.worker_words(subject, person.worker, person.name, size, 2.6 * size)
                for person in station.people
            ]
            new = {step for worker in station.team for step in period.new_steps(worker)}
            if new:
                legend = f"{NEW_MARK} {tr('new to this person')}"
            work = _instructions(subject, station, new, choices, size)
            making = Words(
                tr("Making: {variants}").format(variants=period.variants), size, bold=True
            )
            variants = [making] if period.variants and when else []
            rows.append([Box([*when, *people]), Box([*variants, *work])])
        else:
            rows.append([Box(when, shaded=True), phrases.blank(period.why_no_station(), size)])
    who = tr("When and who" if subject.is_week else "Worker")
    headings = phrases.column_headings(who, tr("Tasks, in working order"))
    title = phrases.station_words(subject, number, _HEADING, _HEADING_PICTURE)
    title = title._replace(text=phrases.joined(title.text, subject.label))
    grid = Grid([1, 2.2], rows, headings, padding=7)
    return Section(phrases.heading(subject, title, legend=legend), [grid], smallest_scale=0.7)


def _instructions(
    subject: Subject, station: Station, new: set[Step], choices: Choices, size: float
) -> list[Paragraph]:
    def written(times: Iterable[Decimal | None], steps: Iterable[Step]) -> str:
        is_estimated = any(subject.line.is_estimate(s.task, w) for s in steps for w in station.team)
        rough = (time and float(time) if is_estimated else time for time in times)
        texts = ("-" if time is None else duration(time, subject.unit) for time in rough)
        return ABOUT * is_estimated + " / ".join(texts)

    side = (3.2 if subject.is_week else 4) * size
    steps = phrases.step_words(subject, station.steps, size, side, new)
    if not steps:
        return [phrases.no_tasks(size)]
    if not (choices.times or choices.notes):
        return _tiled(subject, steps, 11 * size)
    words: list[Paragraph] = []
    for index, step in enumerate(station.steps):
        own = (subject.time_once(person, index, step) for person in station.people)
        times = written(own, [step]) * choices.times
        words.append(steps[index]._replace(aside="" if station.partners else times))
        note = subject.note(step.task) * choices.notes
        for below in filter(None, [times if station.partners else "", note]):
            words.append(Words(below, 0.8 * size, faint=True, marker=" "))
    if choices.times:
        total = tr("Together, a unit every") if station.partners else tr("Total")
        if any(subject.is_occasional(step.task) for step in station.steps):
            total = tr("On average, a unit every")
        load = written([station.load], station.steps)
        words.append(Words(total, size, bold=True, marker=" ", aside=load))
    return words


def _tiled(subject: Subject, steps: list[Words], width: float) -> list[Paragraph]:
    """Pictures are tall, so they go side by side to keep a week on one page."""
    has_pictures = any(words.picture for words in steps)
    return [Tiles(steps, width)] if has_pictures and subject.is_week else [*steps]


def card(printout: Printout, worker: Worker) -> Section:
    """It holds no task times or notes, and tells of others only who shares the station."""
    size = _LARGE_PRINT if printout.is_week else 26
    days, rows = printout.days_of(worker.id), []
    for subject, period in days:
        when = phrases.when(period, size, smaller=0.9) if subject.is_week else []
        gaps = [
            Words(tr("Appointment {times}").format(times=gap.times), size, bold=True)
            for gap in period.gaps
            if gap.worker == worker.id
        ]
        if station := period.station_of.get(worker.id):
            where = phrases.station_words(subject, station.bench, size - 1, 2 * size)
            name = phrases.joined(subject.label, period.variants if when else "")
            job = [Words(name, size, bold=True)] if name else []
            work = [*job, *_work(subject, period, worker.id, size), *gaps]
            rows.append([Box([*when, where]), Box(work)] if when else [Box([where, *work])])
        else:
            away = Box([Words(period.why_no_station(worker.id), size), *gaps], shaded=True)
            rows.append([Box(when, shaded=True), away] if when else [away])
    first = printout.jobs[0]
    title = phrases.worker_words(first, worker.id, worker.name, _HEADING, _HEADING_PICTURE)
    has_new = any(period.new_steps(worker.id) for _, period in days)
    legend = f"{NEW_MARK} {tr('new to you')}" if has_new else ""
    heading = phrases.heading(first, title, 16, legend)
    grid = Grid([1, 2.2] if printout.is_week else [1], rows, padding=7)
    return Section(heading, [grid], smallest_scale=_SMALLEST_ON_A_CARD / size)


def _work(subject: Subject, period: ReportPeriod, worker: int, size: float) -> list[Paragraph]:
    station, new = period.station_of[worker], period.new_steps(worker)
    side = (2.4 if subject.is_week else 3.2) * size
    steps = phrases.step_words(subject, station.steps, size, side, new)
    work = _tiled(subject, steps, 9.4 * size)
    team = [
        phrases.worker_words(subject, person.worker, person.name, size, 1.8 * size)
        for person in station.people
        if person.worker != worker
    ]
    if any(words.picture for words in team):
        tiles = [words._replace(bold=False, faint=True, marker="+") for words in team]
        work.append(Tiles(tiles, 9.4 * size))
    elif team:
        work.append(Words(phrases.partners_of(station, worker), size, faint=True))
    return work or [phrases.no_tasks(size)]
