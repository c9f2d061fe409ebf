"""The made-up projects that come with the application."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.file import SUFFIX, load_project
from alwabp_gui.system.resource_files import RESOURCES
from solver.text import tr, tr_later


@dataclass(frozen=True)
class Example:
    name: str
    title: str
    summary: str

    @property
    def path(self) -> Path:
        return RESOURCES / "examples" / f"{self.name}{SUFFIX}"

    def load(self, today: date | None = None) -> Centre:
        """The project, with its names in the user's language."""
        project = _moved(load_project(self.path), today or date.today())
        jobs = (
            replace(
                job, name=tr(job.name), tasks=tuple(replace(t, name=tr(t.name)) for t in job.tasks)
            )
            for job in project.jobs
        )
        return replace(
            project,
            title=tr(self.title),
            description=tr(project.description),
            people=tuple(replace(person, name=tr(person.name)) for person in project.people),
            jobs=tuple(jobs),
        )


def _moved(centre: Centre, today: date) -> Centre:
    """By whole weeks, so that its orders begin with the next whole week."""
    if not centre.orders:
        return centre
    shift = monday_of(today + timedelta(6)) - centre.orders[0].first_day
    orders = (replace(order, due=order.due + shift, entered=today) for order in centre.orders)
    return replace(centre, orders=tuple(orders))


EXAMPLES = (
    Example(
        "work-centre",
        tr_later("Work centre"),
        tr_later("3 jobs, 20 people and 4 orders. Plan a week, and see when each is done."),
    ),
    Example(
        "kit-packing",
        tr_later("Kit packing"),
        tr_later("16 tasks and 5 workers. Small enough to take in at a glance."),
    ),
    Example(
        "desk-lamp",
        tr_later("Desk lamp"),
        tr_later("28 tasks and 7 workers. A good one for planning a week."),
    ),
    Example(
        "coffee-machine",
        tr_later("Coffee machine"),
        tr_later("70 tasks and 10 workers. Watch the search work on a hard line."),
    ),
    Example(
        "bird-house",
        tr_later("Bird house"),
        tr_later("20 tasks and 6 workers. Built from standard times and paces."),
    ),
    Example(
        "gift-boxes",
        tr_later("Gift boxes"),
        tr_later("8 tasks and 12 workers. People share stations, so all have work."),
    ),
)
