"""Everything that a project file holds. An edit makes a new Centre that shares the rest."""

from copy import copy
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from itertools import pairwise
from typing import Any

from alwabp_gui.project.import_answers import ImportAnswers
from alwabp_gui.project.job import LINE_FIELDS, Job
from alwabp_gui.project.jobs.columns import with_columns_of, with_worker_ids
from alwabp_gui.project.jobs.edits import delete_workers, name_key
from alwabp_gui.project.jobs.estimates import refreshed
from alwabp_gui.project.jobs.line import USUAL_SHIFT, Line, Worker
from alwabp_gui.project.jobs.needs import with_needs_marked
from alwabp_gui.project.orders import Count, Order
from alwabp_gui.project.people import USUAL_KINDS, Learning, Person, WorkingDay
from alwabp_gui.project.pictures import Pictures
from alwabp_gui.project.weeks.period import Pair
from alwabp_gui.project.weeks.settings import Style
from alwabp_gui.project.weeks.week import JobSchedule, NewTaskCap, Week
from solver import InputError
from solver.model.instance import check_size
from solver.text import tr

MAX_JOBS = 500


@dataclass(frozen=True)
class Centre:
    """People, jobs, tasks and orders take their ids from one counter, and never reuse one."""

    title: str = ""
    description: str = ""
    people: tuple[Person, ...] = ()
    jobs: tuple[Job, ...] = (Job(0),)  # never none
    orders: tuple[Order, ...] = ()
    counts: tuple[Count, ...] = ()
    weeks: tuple[Week, ...] = ()  # oldest first
    day: WorkingDay | None = None  # until the planner has been asked
    learning: Learning = field(default_factory=Learning)
    kinds: tuple[str, ...] = ()  # of work, beyond the usual ones
    usual_absence: int | None = None  # percent of days; None goes by the published weeks
    first_style: Style = "few_changes"  # of the first week
    pictures: Pictures = field(default_factory=Pictures)
    imports: tuple[ImportAnswers, ...] = ()  # the latest first
    next_id: int = 1

    def __post_init__(self) -> None:
        if not 1 <= len(self.jobs) <= MAX_JOBS:
            raise InputError(tr("A project has 1 to {limit} jobs.").format(limit=MAX_JOBS))
        if any(earlier.start >= later.start for earlier, later in pairwise(self.weeks)):
            raise ValueError(tr("The weeks are repeated or out of order."))

    @classmethod
    def of(cls, line: Line, **fields: Any) -> "Centre":
        """A centre whose one job is this line."""
        return cls(**fields).with_line(0, line)

    @cached_property
    def person_by_id(self) -> dict[int, Person]:
        return {person.id: person for person in self.people}

    @cached_property
    def job_by_id(self) -> dict[int, Job]:
        return {job.id: job for job in self.jobs}

    @cached_property
    def current_people(self) -> tuple[Person, ...]:
        return tuple(person for person in self.people if not person.left)

    @cached_property
    def active_jobs(self) -> tuple[Job, ...]:
        """Those that weeks are planned for."""
        return tuple(job for job in self.jobs if job.state == "active" and job.tasks)

    @cached_property
    def counted(self) -> dict[int, dict[date, int]]:
        """By job and day: the good units."""
        counted: dict[int, dict[date, int]] = {job.id: {} for job in self.jobs}
        for count in self.counts:
            counted[count.job][count.day] = count.units
        return counted

    def person(self, person_id: int) -> Person:
        return self.person_by_id[person_id]

    def job(self, job_id: int | None = None) -> Job:
        """By default the first."""
        return self.jobs[0] if job_id is None else self.job_by_id[job_id]

    def job_name(self, job_id: int) -> str:
        return self.job(job_id).name or self.title or tr("Untitled")

    def week(self, start: date | None) -> Week | None:
        return next((week for week in reversed(self.weeks) if week.start == start), None)

    def line(self, job_id: int | None = None) -> Line:
        """The job with its people and up-to-date estimates: the same object while they hold."""
        job = self.job(job_id)
        if job.id not in self._lines:
            self._lines[job.id] = vars(job)["last_line"] = self._line_of(job)
        return self._lines[job.id]

    def schedule(self, job_id: int | None = None) -> JobSchedule:
        """The weeks as planning one job sees them."""
        job = self.job(job_id)
        if job.id not in self._schedules:
            tasks, people = {task.id for task in job.tasks}, self.people
            self._schedules[job.id] = JobSchedule(
                tuple(w.of_job(job.id) for w in self.weeks if job.id in w.jobs or not w.published),
                tuple(Pair(p.id, task) for p in people for task in p.goals if task in tasks),
                tuple(Pair(p.id, task) for p in people for task in p.known if task in tasks),
                tuple(NewTaskCap(p.id, p.max_new) for p in people if p.max_new is not None),
            )
        return self._schedules[job.id]

    def with_job(self, job: Job) -> "Centre":
        """In place of the job with its id. Its table is changed by `with_line`."""
        old = self.job(job.id)
        if "last_line" in vars(old) and job.tasks is old.tasks:
            vars(job).setdefault("last_line", vars(old)["last_line"])
        return replace(self, jobs=tuple(job if each is old else each for each in self.jobs))

    def with_week(self, week: Week) -> "Centre":
        """Add the week, or replace the one of its date."""
        weeks = sorted((*self.without_week(week.start).weeks, week), key=lambda each: each.start)
        return replace(self, weeks=tuple(weeks))

    def without_week(self, start: date) -> "Centre":
        return replace(self, weeks=tuple(week for week in self.weeks if week.start != start))

    def with_line(self, job_id: int, line: Line) -> "Centre":
        """Take in an edited line. Names and paces change for the whole centre.

        A new column is the person of that name, or else a hire for this job alone. Whoever loses
        their column stays in the centre.
        """
        job, before = self.job(job_id), self.line(job_id)
        if line is before:
            return self
        line = self._with_known_people(line)
        centre = replace(
            self,
            people=self.people if line.workers is before.workers else self._people_of(line),
            next_id=max(self.next_id, line.next_id),
        )
        if new := {k for task in line.tasks for k in task.needs} - {*USUAL_KINDS, *self.kinds}:
            centre = replace(centre, kinds=(*self.kinds, *sorted(new)))
        if (workers := centre._workers(tuple(line.worker_index))) != line.workers:
            line = refreshed(replace(line, workers=workers), line)
        line = with_needs_marked(line, before)
        edited = _job_with(job, line, [w for w in job.workers if centre.person(w).left])
        vars(edited)["last_line"] = line
        return centre.with_job(edited)

    @cached_property
    def _lines(self) -> dict[int, Line]:
        return {}

    @cached_property
    def _schedules(self) -> dict[int, JobSchedule]:
        return {}

    def _line_of(self, job: Job) -> Line:
        """A job remembers its last line, since most edits of the centre leave that as it was."""
        last: Line | None = vars(job).get("last_line")
        workers = self._workers(job.workers)
        hours = self.day.working_hours if self.day else USUAL_SHIFT
        present = tuple(each for each in workers if not self.person(each.id).left)
        if last and (last.workers, last.shift_hours, last.allowance) == (
            present,
            hours,
            job.allowance,
        ):
            if last.next_id != self.next_id:
                last = copy(last)  # with all that it has cached
                vars(last)["next_id"] = self.next_id
            return last
        own = {name: getattr(job, name) for name in LINE_FIELDS}
        line = Line(workers=workers, shift_hours=hours, next_id=self.next_id, **own)
        if present != workers:
            line = delete_workers(line, {*job.workers} - {each.id for each in present})
        return refreshed(line)

    def _workers(self, ids: tuple[int, ...]) -> tuple[Worker, ...]:
        return tuple(
            Worker(p.id, p.name, p.pace, p.is_coach, p.lacks, p.not_with, p.companion)
            for p in map(self.person, ids)
        )

    def _with_known_people(self, line: Line) -> Line:
        hires = [worker for worker in line.workers if worker.id not in self.person_by_id]
        if not hires:
            return line
        others = {name_key(p.name): p for p in self.people if p.id not in line.worker_index}
        same = {w.id: others[name_key(w.name)] for w in hires if name_key(w.name) in others}
        if not same:
            return line
        paced = (
            replace(w, pace=w.pace or same[w.id].pace) if w.id in same else w for w in line.workers
        )
        line = refreshed(replace(line, workers=tuple(paced)), line)
        return with_worker_ids(line, {hire: person.id for hire, person in same.items()})

    def _people_of(self, line: Line) -> tuple[Person, ...]:
        people = dict(self.person_by_id)
        for worker in line.workers:
            person = people.get(worker.id) or Person(worker.id, worker.name, lacks=worker.lacks)
            people[worker.id] = replace(person, name=worker.name, pace=worker.pace, left=None)
        check_size(0, sum(not person.left for person in people.values()))
        others = {name_key(p.name) for p in people.values() if p.id not in line.worker_index}
        for worker in line.workers:
            old = self.person_by_id.get(worker.id)
            if old and old.name != worker.name and name_key(worker.name) in others:
                fault = tr('There is already a worker named "{name}".')
                raise InputError(fault.format(name=worker.name))
        return tuple(people.values())


def _job_with(job: Job, line: Line, leavers: list[int]) -> Job:
    """A line hides the columns of those who have left, and the job keeps them."""
    own = {name: getattr(line, name) for name in LINE_FIELDS}
    if leavers:
        old = {task.id: task for task in job.tasks}
        own["tasks"] = tuple(with_columns_of(t, old.get(t.id, t), leavers) for t in line.tasks)
    return replace(job, workers=(*line.worker_index, *leavers), **own)
