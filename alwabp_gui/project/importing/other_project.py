"""Adding the jobs of another project, with their people and their published weeks."""

from dataclasses import fields, is_dataclass, replace
from datetime import date
from typing import Any

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.jobs import add_job
from alwabp_gui.project.editing.people import with_people
from alwabp_gui.project.jobs.edits import name_key
from alwabp_gui.project.jobs.needs import with_needs_marked
from alwabp_gui.project.people import Pattern, Person
from alwabp_gui.project.plans.plan import line_stamp
from alwabp_gui.project.plans.runs import Balancing
from alwabp_gui.project.weeks.period import Period
from alwabp_gui.project.weeks.week import Week
from solver import InputError
from solver.text import listed, tr

# Fields that hold ids, by their names. So do the numbers that are keys of a dict.
_ID_SETS = {"estimated", "not_with", "goals", "known", "absent"}  # kept sorted
_IDS = {"id", "job", "task", "tasks", "worker", "workers", "predecessors", "companion"}
_IDS |= {"staff", "tied", *_ID_SETS}
_PARTS = ("day", "morning", "afternoon")


def with_jobs_of(centre: Centre, other: Centre, name: str, today: date) -> tuple[Centre, list[str]]:
    """Also where the two disagreed. People are matched by name, and keep the limits of both."""
    if not any(job.tasks for job in other.jobs):
        raise InputError(tr('"{name}" has no tasks.').format(name=name))
    moved, notices = _Renumbering(centre, other), list[str]()
    centre = replace(centre, next_id=centre.next_id + other.next_id)
    title = other.title or name
    jobs = (replace(job, name=job.name or title, balancing=Balancing()) for job in other.jobs)
    theirs = Centre(people=moved(other.people), jobs=moved(tuple(jobs)), next_id=centre.next_id)
    people = [_joined_person(centre.person_by_id.get(p.id, p), p, notices) for p in theirs.people]
    kinds = tuple(dict.fromkeys((*centre.kinds, *other.kinds)))
    centre = with_people(replace(centre, kinds=kinds, day=centre.day or other.day), people, today)
    centre = _with_jobs(centre, theirs)
    for old, new in zip(other.jobs, theirs.jobs, strict=True):
        # A balance stays current while its job's times are the same.
        moved.stamps[line_stamp(other.line(old.id))] = line_stamp(theirs.line(new.id))
        balancing = Balancing(moved(old.balancing.plan), old.balancing.settings)
        centre = centre.with_job(replace(centre.job(new.id), balancing=balancing))
    ours, own = centre.pictures, other.pictures
    free = {p: each for p, each in own.symbols.items() if each not in ours.symbols.values()}
    photos, symbols = moved(own.photos) | ours.photos, moved(free) | ours.symbols
    pictures = replace(ours, tasks=ours.tasks | moved(own.tasks), photos=photos, symbols=symbols)
    orders, counts = centre.orders + moved(other.orders), centre.counts + moved(other.counts)
    for week in (week for week in other.weeks if week.published):
        centre = _with_week(centre, moved(week), today, notices)
    return replace(centre, orders=orders, counts=counts, pictures=pictures), notices


class _Renumbering:
    """Gives any record of the other project with ids of ours: a namesake's, or else new ones."""

    def __init__(self, centre: Centre, other: Centre) -> None:
        ours = {name_key(person.name): person.id for person in centre.people}
        keys = {person.id: name_key(person.name) for person in other.people}
        self._same = {id: ours[key] for id, key in keys.items() if key in ours}
        self._offset, self.stamps = centre.next_id, dict[str, str]()

    def __call__(self, value: Any, field: str = "") -> Any:
        if type(value) is int and field in _IDS:
            return self._same.get(value, value + self._offset)
        if field == "stamp":
            return self.stamps.get(value, "")
        if isinstance(value, dict):
            return {self(key, "id"): self(each) for key, each in value.items()}
        if isinstance(value, tuple):
            items = map(self, value, getattr(value, "_fields", [field] * len(value)))
            return getattr(value, "_make", tuple)(sorted(items) if field in _ID_SETS else items)
        if is_dataclass(value) and not isinstance(value, type):
            own = {each.name: self(getattr(value, each.name), each.name) for each in fields(value)}
            return replace(value, **own)
        return value


def _joined_person(ours: Person, theirs: Person, notices: list[str]) -> Person:
    pace, pattern = ours.pace or theirs.pace, ours.pattern
    pattern = theirs.pattern if pattern == Pattern() else pattern
    if theirs.pace not in (None, pace) or theirs.pattern not in (Pattern(), pattern):
        words = tr("{name} has another pace or other days in that project; those here hold.")
        notices.append(words.format(name=ours.name))
    both: dict[str, Any] = {
        name: tuple(dict.fromkeys((*getattr(ours, name), *getattr(theirs, name))))
        for name in ("lacks", "not_with", "leave", "appointments", "goals", "known")
    }
    both["note"] = "\n".join(dict.fromkeys(filter(None, (ours.note, theirs.note))))
    caps = (cap for cap in (ours.max_new, theirs.max_new) if cap is not None)
    both["max_new"] = min(caps, default=None)
    both["companion"], both["left"] = ours.companion or theirs.companion, ours.left and theirs.left
    return replace(ours, pace=pace, pattern=pattern, **both)


def _with_jobs(centre: Centre, theirs: Centre) -> Centre:
    """They take the place of a new project's empty job. What someone lacks here holds in them."""
    if centre.jobs[1:] or centre.job().tasks or centre.weeks or centre.orders:
        for job in theirs.jobs:
            *jobs, named = (centre := add_job(centre, job.name)).jobs
            centre = replace(centre, jobs=(*jobs, replace(job, name=named.name)))
    else:
        centre = replace(centre, jobs=theirs.jobs)
    for job in theirs.jobs:
        marked = with_needs_marked(centre.line(job.id), theirs.line(job.id))
        centre = centre.with_line(job.id, marked)
    return centre


def _with_week(centre: Centre, week: Week, today: date, notices: list[str]) -> Centre:
    """A draft of ours gives way to it once it is past, and else keeps its plans as a draft."""
    ours = centre.week(week.start)
    if not ours or not (ours.published or (ours.has_plans and week.end >= today)):
        return centre.with_week(week)
    if not ours.published:
        words = tr("The week of {day} is a draft again, with the plans of both projects.")
        notices.append(words.format(day=week.start))
    periods, twice = {(p.day, p.part): _with_staff(p) for p in ours.periods}, set[int]()
    for added in map(_with_staff, week.periods):
        own = periods.setdefault((added.day, added.part), added)
        if own is not added and not added.holiday:
            # Separate files mark people as away while they work in the other, which is no absence.
            twice |= own.job_of.keys() & added.job_of.keys()
            absent = {*own.absent, *added.absent} - own.job_of.keys() - added.job_of.keys()
            joined = replace(own, shifts=own.shifts | added.shifts, absent=tuple(sorted(absent)))
            periods[added.day, added.part] = added if own.holiday else joined
    if names := [worker.name for worker in week.workers if worker.id in twice]:
        words = tr("In the week of {day}, both projects plan {names} at the same time.")
        notices.append(words.format(day=week.start, names=listed(names)))
    workers = {w.id: w for w in (*week.workers, *ours.workers) if ours.published}
    in_order = sorted(periods.values(), key=lambda period: (period.day, _PARTS.index(period.part)))
    ours = replace(ours, periods=tuple(in_order), jobs=ours.jobs | week.jobs)
    return centre.with_week(replace(ours, workers=tuple(workers.values())))


def _with_staff(period: Period) -> Period:
    """Beside another job, "everyone" would no longer say who was on this one."""
    for job, shift in period.shifts.items():
        if shift.staff is None and shift.plan:
            period = period.with_shift(job, replace(shift, staff=tuple(shift.plan.crew)))
    return period
