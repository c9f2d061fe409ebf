"""The pieces that several printed sheets are made of."""

from collections.abc import Collection, Sequence

from alwabp_gui.project.planning.history import NEW_MARK
from alwabp_gui.project.plans.plan import Station, Step
from alwabp_gui.reports.content import Box, Words
from alwabp_gui.reports.subject import ReportPeriod, Subject
from alwabp_gui.widgets.numbers import day_and_month
from alwabp_gui.widgets.pictures.signs import bench_picture, worker_picture
from solver.text import tr


def station_name(number: int) -> str:
    return tr("Station {number}").format(number=number)


def partners_of(station: Station, worker: int) -> str:
    names = ", ".join(person.name for person in station.people if person.worker != worker)
    return names and tr("with {names}").format(names=names)


def station_words(subject: Subject, number: int, size: float, side: float) -> Words:
    sign = bench_picture(subject.pictures, number)
    return Words(station_name(number), size, bold=True).beside(sign, side)


def worker_words(subject: Subject, worker: int, name: str, size: float, side: float) -> Words:
    return Words(name, size, bold=True).beside(worker_picture(subject.pictures, worker), side)


def step_words(
    subject: Subject, steps: Sequence[Step], size: float, side: float, new: Collection[Step]
) -> list[Words]:
    """Numbered, and in line with each other whether or not each has a picture."""
    pictures = [subject.pictures.tasks.get(step.task, b"") for step in steps]
    room = side if any(pictures) else 0
    return [
        Words(
            step.name,
            size,
            marker=f"{order}.",
            picture=picture,
            picture_side=room,
            flag=NEW_MARK * (step in new),
        )
        for order, (step, picture) in enumerate(zip(steps, pictures, strict=True), 1)
    ]


def no_tasks(size: float) -> Words:
    return Words(tr("No tasks"), size, faint=True)


def heading(subject: Subject, title: Words, below: float = 12, legend: str = "") -> list[Words]:
    first = subject.periods[0]
    variants, warning = ("", "") if subject.is_week else (first.variants, first.warning)
    occasion = Words(joined(subject.occasion, variants), below, faint=True, aside=legend)
    return [title, occasion, *warning_words(warning, below)]


def joined(*texts: str) -> str:
    return " · ".join(filter(None, texts))


def warning_words(text: str, size: float) -> list[Words]:
    return [Words(text, size, bold=True, marker="(!)")] if text else []


def _day_of(period: ReportPeriod) -> str:
    return day_and_month(period.day) if period.day else ""


def when(period: ReportPeriod, size: float, smaller: float = 0.8) -> list[Words]:
    return [
        Words(period.title, size, bold=True),
        Words(_day_of(period), size * smaller, faint=True),
        *warning_words(period.warning, size * smaller),
    ]


def when_in_a_line(period: ReportPeriod, size: float) -> list[Words]:
    title = Words(f"{period.title} · {_day_of(period)}", size, bold=True)
    return [title, *warning_words(period.warning, size * 0.8)]


def blank(text: str, size: float) -> Box:
    return Box([Words(text, size, faint=True)], shaded=True)


def column_headings(*names: str) -> list[Box]:
    return [Box([Words(name, bold=True)], shaded=True) for name in names]
