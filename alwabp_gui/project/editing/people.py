"""Edits of the centre's people."""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import date
from typing import Any

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.jobs.edits import delete_workers, name_key, set_times
from alwabp_gui.project.jobs.estimate_edits import set_estimated
from alwabp_gui.project.jobs.line import Worker
from alwabp_gui.project.jobs.needs import with_needs_marked
from alwabp_gui.project.jobs.paces import check_pace
from alwabp_gui.project.people import USUAL_KINDS, Person, kind_title
from alwabp_gui.project.weeks.period import Pair, Period
from solver import InputError
from solver.model.instance import check_size
from solver.text import tr


def hire(centre: Centre, people: Iterable[Person], jobs: Iterable[int] | None = None) -> Centre:
    """They get the next ids, and join these jobs: by default all that their pace can estimate."""
    hired = [replace(person, id=id) for id, person in enumerate(people, centre.next_id)]
    if jobs is None:
        open_jobs = [job.id for job in centre.jobs if job.state != "finished"]
        jobs = [job for job in open_jobs if centre.line(job).uses_standards or not open_jobs[1:]]
    centre = replace(centre, next_id=centre.next_id + len(hired))
    centre = with_people(centre, hired)
    for job in jobs:
        centre = join_job(centre, job, [person.id for person in hired])
    return centre


def with_people(centre: Centre, people: Iterable[Person], today: date | None = None) -> Centre:
    """In place of those with their ids. The tables' marks and the coming weeks' ticks follow."""
    changed = {person.id: _checked(person) for person in people}
    edited = replace(centre, people=tuple((centre.person_by_id | changed).values()))
    check_size(0, len(edited.current_people))
    _check_names(edited, changed.values())
    _check_companions(edited, changed)
    edits = [(centre.person_by_id.get(id) or Person(id, ""), new) for id, new in changed.items()]
    if any((old.lacks, old.left) != (new.lacks, new.left) for old, new in edits):
        for job in centre.jobs:
            if any(task.needs for task in job.tasks):
                marked = with_needs_marked(edited.line(job.id), centre.line(job.id))
                edited = edited.with_line(job.id, marked)
    moved = [(a, b) for a, b in edits if (a.pattern, a.leave) != (b.pattern, b.leave)]
    return _with_attendance(edited, moved, today or date.today()) if moved else edited


def join_job(centre: Centre, job: int, people: Collection[int]) -> Centre:
    """Give them a column: estimated where the job has standards or they have a pace, else empty."""
    line = centre.line(job)
    new = [centre.person(id) for id in people if id not in line.worker_index]
    if not new:
        return centre
    grown = replace(line, workers=(*line.workers, *(Worker(p.id, p.name, p.pace) for p in new)))
    if rated := [person for person in new if line.uses_standards or person.pace]:
        grown = set_estimated(grown, [(task.id, p.id) for task in line.tasks for p in rated])
    return centre.with_line(job, grown)


def leave_job(centre: Centre, job: int, people: Collection[int]) -> Centre:
    return centre.with_line(job, delete_workers(centre.line(job), people))


def set_apart(centre: Centre, person: Person, others: Collection[int]) -> Centre:
    """Make these the people whom the person is not with, whichever of two had listed the other."""
    freed = [
        replace(other, not_with=tuple(each for each in other.not_with if each != person.id))
        for other in centre.people
        if person.id in other.not_with and other.id not in others
    ]
    return with_people(centre, [*freed, replace(person, not_with=tuple(sorted(others)))])


def apart_from(centre: Centre, person: Person) -> set[int]:
    return {*person.not_with, *(other.id for other in centre.people if person.id in other.not_with)}


def add_lack(centre: Centre, person: Person, typed: str) -> Centre:
    """Of the kind of work with this name, which the centre gains if it has no such kind."""
    kind, known = checked_name(typed), (*centre.kinds, *USUAL_KINDS)
    same = {name_key(title): each for each in known for title in (each, kind_title(each))}
    if (kind := same.get(name_key(kind), kind)) not in known:
        centre = replace(centre, kinds=(*centre.kinds, kind))
    return with_people(centre, [replace(person, lacks=tuple(dict.fromkeys((*person.lacks, kind))))])


def set_able(centre: Centre, person: Person, task: int, is_able: bool) -> Centre:
    """A task that is opened gets back the time that a need had closed, or else an estimate."""
    job = next(job.id for job in centre.jobs if any(each.id == task for each in job.tasks))
    line, cell = centre.line(job), (task, person.id)
    time = line.task(task).ruled_out.get(person.id) if is_able else None
    if is_able and time is None:
        return centre.with_line(job, set_estimated(line, [cell]))
    return centre.with_line(job, set_times(line, {cell: time}))


def set_goals(centre: Centre, pairs: Collection[Pair], are_goals: bool) -> Centre:
    return _with_tasks_marked(centre, pairs, are_goals, "goals")


def set_known(centre: Centre, pairs: Collection[Pair], are_known: bool) -> Centre:
    return _with_tasks_marked(centre, pairs, are_known, "known")


def _with_tasks_marked(centre: Centre, pairs: Collection[Pair], is_on: bool, field: str) -> Centre:
    def marked(person: Person) -> Person:
        old, tasks = set(getattr(person, field)), {t for w, t in pairs if w == person.id}
        change: dict[str, Any] = {field: tuple(sorted(old | tasks if is_on else old - tasks))}
        return replace(person, **change) if tasks else person

    return replace(centre, people=tuple(map(marked, centre.people)))


def _checked(person: Person) -> Person:
    check_pace(person.name, person.pace)
    return replace(person, name=checked_name(person.name))


def checked_name(typed: str) -> str:
    if not typed.strip():
        raise InputError(tr("A name cannot be empty."))
    return " ".join(typed.split())


def _check_names(centre: Centre, changed: Iterable[Person]) -> None:
    uses = Counter(name_key(person.name) for person in centre.people)
    for person in changed:
        if uses[name_key(person.name)] > 1:
            fault = tr('There is already a worker named "{name}".')
            raise InputError(fault.format(name=person.name))


def _check_companions(centre: Centre, changed: Collection[int]) -> None:
    for person in centre.people:
        other = None if person.companion is None else centre.person_by_id.get(person.companion)
        if not (other and (person.id in changed or other.id in changed)):
            continue
        if other.id in person.not_with or person.id in other.not_with:
            fault = tr('"{name}" cannot both need "{other}" as a companion and be kept from them.')
            raise InputError(fault.format(name=person.name, other=other.name))


def _with_attendance(centre: Centre, moved: list[tuple[Person, Person]], today: date) -> Centre:
    """From today on, where a pattern or a leave has changed. Other ticks stay."""

    def follow(period: Period) -> Period:
        for old, new in moved if period.day >= today else ():
            is_away = new.is_away(period.day, period.part)
            if is_away != old.is_away(period.day, period.part):
                period = period.with_absence([new.id], is_away)
        return period

    weeks = (
        replace(week, periods=tuple(map(follow, week.periods))) if week.end >= today else week
        for week in centre.weeks
    )
    return replace(centre, weeks=tuple(weeks))
