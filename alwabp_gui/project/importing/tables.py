"""Putting a table, and what it says of people, into the centre."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.jobs import add_job, job_named
from alwabp_gui.project.editing.people import join_job, with_people
from alwabp_gui.project.importing.merge import merge
from alwabp_gui.project.jobs.edits import Cell, name_key, set_times
from alwabp_gui.project.jobs.estimate_edits import is_blank
from alwabp_gui.project.people.person import USUAL_KINDS, Person, kind_title
from solver.formats.spreadsheet import Table
from solver.formats.spreadsheet.account import limit_notices
from solver.formats.spreadsheet.table import TablePerson


def with_new_job(centre: Centre, name: str) -> tuple[Centre, int]:
    """An empty job, and its id."""
    centre = add_job(centre, name)
    job = replace(centre.jobs[-1], workers=(), shows_standards=False)
    return centre.with_job(job), job.id


def with_table(centre: Centre, job: int, table: Table, name: str = "", **scope: bool) -> Centre:
    """Update the job. One that had no tasks takes `name`, and is estimated for everyone.

    `scope` is as for `merge`. Then call `with_details` for `table.people`.
    """
    before, kinds = centre.line(job), _Kinds(centre)
    tasks = (replace(task, needs=tuple(map(kinds.named, task.needs))) for task in table.tasks)
    table = replace(table, tasks=tuple(tasks))
    line = merge(before, table, **scope)
    centre = replace(centre.with_line(job, line), kinds=kinds.own)
    if not before.tasks and name and not centre.job(job).name and job_named(centre, name) is None:
        centre = centre.with_job(replace(centre.job(job), name=name))
    if not before.tasks and table.has_standards:
        centre = join_job(centre, job, [person.id for person in centre.current_people])
    new_tasks = line.task_index.keys() - before.task_index.keys()
    return _closed(centre, job, _known_limits(centre, job, new_tasks))


def with_details(centre: Centre, details: Mapping[str, TablePerson]) -> Centre:
    """The roles, limits and notes of people who are in the centre, by name. No limit is lifted.

    A task that someone cannot do is closed in every job. Any other entry is a kind of work.
    """
    ids = {name_key(person.name): person.id for person in centre.people}
    tasks = {name_key(task.name) for job in centre.jobs for task in job.tasks}
    kinds, people, cannot = _Kinds(centre), list[Person](), dict[int, set[str]]()
    for name, detail in details.items():
        person = centre.person(ids[name_key(name)])
        lacks = (kinds.named(e) for e in detail.cannot if name_key(e) not in tasks or e in kinds)
        others = (ids.get(name_key(other), person.id) for other in detail.not_with)
        person = replace(
            person,
            lacks=tuple(dict.fromkeys((*person.lacks, *lacks))),
            not_with=tuple(sorted({*person.not_with, *others} - {person.id})),
        )
        if detail.note not in person.note:
            person = replace(person, note=f"{person.note}\n{detail.note}".strip())
        if detail.is_coach is not None:
            person = replace(person, role="coach" if detail.is_coach else "worker")
        people.append(person)
        cannot[person.id] = set(map(name_key, detail.cannot))
    for job in centre.jobs if details else ():
        cells = [(t.id, p) for t in job.tasks for p in cannot if name_key(t.name) in cannot[p]]
        centre = _closed(centre, job.id, cells)
    return with_people(replace(centre, kinds=kinds.own), people)


def warnings_on(centre: Centre, details: Mapping[str, TablePerson]) -> list[str]:
    """What `with_details` kept but could not apply: notes, and entries that match nothing."""
    tasks = [task for job in centre.jobs for task in job.tasks]
    needs = [word for task in tasks for need in task.needs for word in (need, kind_title(need))]
    work, names = [*needs, *(task.name for task in tasks)], (p.name for p in centre.people)
    return list(limit_notices(details, work, names))


class _Kinds:
    """The centre's kinds of work, in any letter case, and the usual ones in either language."""

    def __init__(self, centre: Centre) -> None:
        self.own = centre.kinds
        known = (*centre.kinds, *USUAL_KINDS)
        self._by_key = {name_key(word): kind for kind in known for word in (kind, kind_title(kind))}

    def __contains__(self, word: str) -> bool:
        return name_key(word) in self._by_key

    def named(self, word: str) -> str:
        """Adds one that is new."""
        if word not in self:
            self._by_key[name_key(word)], self.own = word, (*self.own, word)
        return self._by_key[name_key(word)]


def _known_limits(centre: Centre, job: int, tasks: Iterable[int]) -> Iterator[Cell]:
    """No estimate is made of a new task that someone cannot do under that name elsewhere."""
    line = centre.line(job)
    new = {name_key(line.task(task).name): line.task(task) for task in tasks}
    cannot = {(name_key(kind), worker.id) for worker in line.workers for kind in worker.lacks}
    for other in (centre.line(each.id) for each in centre.jobs if each.id != job):
        alike = [t for t in other.tasks if name_key(t.name) in new and not t.name.isdigit()]
        workers = [w.id for w in other.workers if not is_blank(other, w.id)] if alike else []
        cannot |= {(name_key(t.name), w) for t in alike for w in workers if not t.is_open_to(w)}
    return ((new[key].id, w) for key, w in cannot if key in new and w in new[key].estimated)


def _closed(centre: Centre, job: int, cells: Iterable[Cell]) -> Centre:
    line = centre.line(job)
    closing = [(task, w) for task, w in cells if line.task(task).is_open_to(w)]
    return centre.with_line(job, set_times(line, dict.fromkeys(closing))) if closing else centre
