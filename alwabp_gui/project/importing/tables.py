"""Putting a table, and what it or a pasted list says of people, into the centre."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.jobs import add_job, job_named
from alwabp_gui.project.editing.people import hire, join_job, with_people
from alwabp_gui.project.importing.merge import merge
from alwabp_gui.project.jobs.edits import Cell, name_key, set_times
from alwabp_gui.project.jobs.estimate_edits import is_blank
from alwabp_gui.project.people import USUAL_KINDS, Person, kind_title
from solver.formats.spreadsheet import Book, Layout, Table, TableTask, parse_delimited, review
from solver.formats.spreadsheet.account import limit_notices
from solver.formats.spreadsheet.cells import filled
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import Kind, meaning
from solver.formats.spreadsheet.cells.shapes import is_figure
from solver.formats.spreadsheet.importing import Review
from solver.formats.spreadsheet.sides import add_sides
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.table import TablePerson
from solver.formats.spreadsheet.tasks import Draft

_NO_TASKS = Layout(0, False, None, ())


def with_new_job(centre: Centre, name: str) -> tuple[Centre, int]:
    """An empty job, and its id."""
    centre = add_job(centre, name)
    job = replace(centre.jobs[-1], workers=(), shows_standards=False)
    return centre.with_job(job), job.id


def with_table(centre: Centre, job: int, table: Table, name: str = "", **scope: bool) -> Centre:
    """Update the job. One that had no tasks takes `name`, and is estimated for everyone.

    `scope` is as for `merge`. Then call `with_details` for `table.people`.
    """
    before = centre.line(job)
    centre, kinds = _with_kinds(centre, (need for task in table.tasks for need in task.needs))
    tasks = (replace(t, needs=tuple(kinds[name_key(n)] for n in t.needs)) for t in table.tasks)
    line = merge(before, replace(table, tasks=tuple(tasks)), **scope)
    centre = centre.with_line(job, line)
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
    entries = (entry for detail in details.values() for entry in detail.cannot)
    centre, kinds = _with_kinds(centre, (e for e in entries if name_key(e) not in tasks))
    people, cannot = list[Person](), dict[int, set[str]]()
    for name, detail in details.items():
        person = centre.person(ids[name_key(name)])
        lacks = (kinds[key] for key in map(name_key, detail.cannot) if key in kinds)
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
    return with_people(centre, people)


def warnings_on(centre: Centre, details: Mapping[str, TablePerson]) -> list[str]:
    """What `with_details` kept but could not apply: notes, and entries that match nothing."""
    tasks = [task for job in centre.jobs for task in job.tasks]
    needs = [word for task in tasks for need in task.needs for word in (need, kind_title(need))]
    work, names = [*needs, *(task.name for task in tasks)], (p.name for p in centre.people)
    return list(limit_notices(details, work, names))


def _with_kinds(centre: Centre, words: Iterable[str]) -> tuple[Centre, dict[str, str]]:
    """Adds the kinds of work that are new. Gives each kind by its key, in either language."""
    known = (*centre.kinds, *USUAL_KINDS)
    kinds = {name_key(word): kind for kind in known for word in (kind, kind_title(kind))}
    named = dict.fromkeys(kinds.setdefault(name_key(word), word) for word in words)
    return replace(centre, kinds=(*centre.kinds, *(k for k in named if k not in known))), kinds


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


def with_pasted_people(centre: Centre, text: str) -> tuple[Centre, list[str]]:
    """Also what could not be applied. Someone who is there already keeps their other limits."""
    names = dict.fromkeys(task.name for job in centre.jobs for task in job.tasks)
    book = parse_delimited(text, "\t" if "\t" in text else ";")
    table = _pasted(book, Table((), tuple(TableTask(name, ()) for name in names)))
    known = {name_key(person.name): person for person in centre.people}
    pasted = [Person(0, name, table.paces.get(at)) for at, name in enumerate(table.workers)]
    again = [(known[name_key(p.name)], p.pace) for p in pasted if name_key(p.name) in known]
    centre = with_people(centre, (replace(p, pace=pace or p.pace) for p, pace in again))
    centre = hire(centre, (person for person in pasted if name_key(person.name) not in known))
    centre = with_details(centre, table.people)
    return centre, warnings_on(centre, table.people)


def _pasted(book: Book, line: Table) -> Table:
    """Without headings, the names come first, numbers are paces, and the rest is "cannot do"."""
    grid, draft, findings = book.sheets[0].rows, Draft.of(line), Findings(book, 0)
    rows = [row for row, cells in enumerate(grid) if filled(cells)]
    first = [meaning(cell) for row in rows[:1] for cell in grid[row]]
    if any(each.is_sure and each.kind in (Kind.NAME, Kind.PERSON) for each in first):
        if len(first) > 1:
            return review(book, _NO_TASKS, line).result()
        del rows[0]
    others = range(1, len(first))
    paces = [column for column in others if any(is_figure(grid[r][column]) for r in rows)][:1]
    limits = {"cannot": [column for column in others if column not in paces]}
    side = Side(0, grid, draft.links.finder, None, rows, Holds.PEOPLE, paces, None, 0, limits)
    table = add_sides([side] if rows else [], draft, _NO_TASKS, findings)
    return Review(findings.problems, table).result()
