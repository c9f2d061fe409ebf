"""The pieces that several printed sheets are made of."""

from collections.abc import Collection, Sequence

from alwabp_gui.project.plan import Step
from alwabp_gui.project.planning.changeover import empty_words
from alwabp_gui.project.planning.learning import NEW_MARK
from alwabp_gui.reports.content import Box, Words
from alwabp_gui.reports.subject import Post, Shift, Subject
from alwabp_gui.widgets.dates import day_and_month
from alwabp_gui.widgets.pictures.signs import bench_picture, worker_picture
from solver.text import tr


def station_name(number: int) -> str:
    return tr("Station {number}").format(number=number)


def empty_stations(shift: Shift, size: float) -> list[Words]:
    return [Words(empty_words(shift.empty), size)] if shift.empty else []


def partners_of(post: Post, worker: int) -> str:
    names = ", ".join(person.name for person in post.station.people if person.worker != worker)
    return names and tr("with {names}").format(names=names)


def station_words(subject: Subject, number: int, size: float, side: float) -> Words:
    return Words(station_name(number), size, bold=True).beside(
        bench_picture(subject.pictures, number), side
    )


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


def heading(subject: Subject, title: Words, below: float = 12) -> list[Words]:
    warning = "" if subject.is_week else subject.shifts[0].warning
    return [title, Words(subject.occasion, below, faint=True), *warning_words(warning, below)]


def warning_words(text: str, size: float) -> list[Words]:
    return [Words(text, size, bold=True, marker="(!)")] if text else []


def day_of(shift: Shift) -> str:
    return day_and_month(shift.day) if shift.day else ""


def when(shift: Shift, size: float, smaller: float = 0.8) -> list[Words]:
    return [
        Words(shift.title, size, bold=True),
        Words(day_of(shift), size * smaller, faint=True),
        *warning_words(shift.warning, size * smaller),
    ]


def when_in_a_line(shift: Shift, size: float, smaller: float = 0.8) -> list[Words]:
    title = Words(f"{shift.title} · {day_of(shift)}", size, bold=True)
    return [title, *warning_words(shift.warning, size * smaller)]


def blank(text: str, size: float) -> Box:
    return Box([Words(text, size, faint=True)], shaded=True)


def column_headings(*names: str) -> list[Box]:
    return [Box([Words(name, bold=True)], shaded=True) for name in names]
