"""Adding the jobs of another project, with their people and their published weeks."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from itertools import count
from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.jobs import add_job
from alwabp_gui.project.editing.people import with_people
from alwabp_gui.project.job import Job
from alwabp_gui.project.jobs.columns import with_task_ids, with_worker_ids
from alwabp_gui.project.jobs.edits import name_key, set_times
from alwabp_gui.project.jobs.estimate_edits import set_estimated
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.needs import unmet_needs
from alwabp_gui.project.people.attendance import Pattern
from alwabp_gui.project.people.person import Person
from alwabp_gui.project.plans.plan import Plan, Station, line_stamp
from alwabp_gui.project.weeks import Pair, Period, Week
from alwabp_gui.project.weeks.period import Briefing, Shift
from solver import InputError
from solver.text import listed, tr

_PARTS = ("day", "morning", "afternoon")


class Merged(NamedTuple):
    centre: Centre
    notices: list[str]  # where the two projects disagreed, and what holds now


def with_jobs_of(centre: Centre, other: Centre, name: str, today: date) -> Merged:
    """People are matched by name, and keep the limits of both. `name` serves a job without one."""
    jobs = [job for job in other.jobs if job.tasks]
    if not jobs:
        raise InputError(tr('"{name}" has no tasks.').format(name=name))
    merger = _Merger(centre, other)
    for job in jobs:
        merger.add_job(job, job.name or other.title or name)
    merger.add_people(today)
    merger.add_records()
    for week in (week for week in other.weeks if week.published):
        merger.add_week(week, today)
    return Merged(merger.centre, merger.notices)


class _Merger:
    """`people`, `tasks` and `jobs` give our id for each of the other project's."""

    def __init__(self, centre: Centre, other: Centre) -> None:
        self.other, self.notices, self.stamps = other, list[str](), dict[str, str]()
        ours, fresh = {name_key(p.name): p.id for p in centre.people}, count(centre.next_id)
        self.people = {p.id: ours.get(name_key(p.name)) or next(fresh) for p in other.people}
        for worker in (worker for week in other.weeks for worker in week.workers):
            if worker.id not in self.people:  # they were deleted, and stay in the history
                self.people[worker.id] = ours.get(name_key(worker.name)) or next(fresh)
        self.tasks = {task.id: next(fresh) for job in other.jobs for task in job.tasks}
        for plan in (s.plan for w in other.weeks for p in w.periods for s in p.shifts.values()):
            self.tasks |= (
                {s.task: next(fresh) for s in plan.steps if s.task not in self.tasks}
                if plan
                else {}
            )
        self.jobs: dict[int, int] = {}
        hires = (
            Person(self.people[p.id], p.name) for p in other.people if name_key(p.name) not in ours
        )
        self.centre = replace(centre, people=(*centre.people, *hires), next_id=next(fresh))

    def add_job(self, job: Job, name: str) -> None:
        before = self.centre
        centre = add_job(before, name)
        added = centre.jobs[-1]
        if len(before.jobs) == 1 and not (before.job().tasks or before.weeks or before.orders):
            added = replace(added, name=name)  # in place of the empty job of a new project
            centre = replace(centre, jobs=(added,))
        tasks, rules = with_task_ids(job.tasks, job.rules, self.tasks)
        line = with_worker_ids(Line(tasks, rules=rules, laps=job.laps), self.people)
        self.jobs[job.id] = added.id
        self.centre = centre.with_job(
            replace(
                job,
                id=added.id,
                name=added.name,
                workers=self._people(job.workers),
                tasks=line.tasks,
                rules=line.rules,
                laps=tuple(replace(lap, task=self.tasks[lap.task]) for lap in line.laps),
            )
        )

    def add_people(self, today: date) -> None:
        """Then the balances, which stay current if their job's times are still the same."""
        people = [self._person(person) for person in self.other.people]
        kinds = tuple(dict.fromkeys((*self.centre.kinds, *self.other.kinds)))
        centre = with_people(replace(self.centre, kinds=kinds), people, today)
        self.centre = replace(centre, day=centre.day or self.other.day)
        for old, new in self.jobs.items():
            self._keep_overruled(self.other.line(old), new)
            before, after = self.other.line(old), self.centre.line(new)
            times = [{self.people[w]: time for w, time in t.times.items()} for t in before.tasks]
            if times == [task.times for task in after.tasks]:
                self.stamps[line_stamp(before)] = line_stamp(after)
            job = self.centre.job(new)
            balancing = replace(
                job.balancing, plan=self._plan(job.balancing.plan), runs=(), shown_run=None
            )
            self.centre = self.centre.with_job(replace(job, balancing=balancing))

    def _keep_overruled(self, before: Line, job: int) -> None:
        """The cells that the planner had opened although a need was unmet."""
        line = self.centre.line(job)
        cells = {
            (self.tasks[task], self.people[worker]): before.task(task).measured.get(worker)
            for task, worker in unmet_needs(before)
            if before.task(task).is_open_to(worker) and self.people[worker] in line.worker_index
        }
        line = set_estimated(
            set_times(line, cells), [cell for cell, time in cells.items() if time is None]
        )
        self.centre = self.centre.with_line(job, line)

    def add_records(self) -> None:
        """Pictures, orders and counts."""
        centre, other, ours = self.centre, self.other, self.centre.pictures
        theirs, people = other.pictures, self.people
        symbols = {
            people[p]: s
            for p, s in theirs.symbols.items()
            if p in people and s not in ours.symbols.values()
        }
        pictures = replace(
            ours,
            tasks=ours.tasks
            | {self.tasks[t]: file for t, file in theirs.tasks.items() if t in self.tasks},
            photos={people[p]: file for p, file in theirs.photos.items() if p in people}
            | ours.photos,
            symbols=symbols | ours.symbols,
        )
        known = (order for order in other.orders if order.job in self.jobs)
        orders = [
            replace(o, id=id, job=self.jobs[o.job]) for id, o in enumerate(known, centre.next_id)
        ]
        counts = [replace(c, job=self.jobs[c.job]) for c in other.counts if c.job in self.jobs]
        self.centre = replace(
            centre,
            pictures=pictures,
            orders=(*centre.orders, *orders),
            counts=(*centre.counts, *counts),
            next_id=centre.next_id + len(orders),
        )

    def add_week(self, week: Week, today: date) -> None:
        """A draft of ours gives way to it once it is past, and else keeps its plans as a draft."""
        jobs = {
            self.jobs[job]: replace(
                outcome, stamp=self.stamps.get(outcome.stamp, ""), trade_offs=()
            )
            for job, outcome in week.jobs.items()
            if job in self.jobs
        }
        workers = tuple(
            replace(
                w,
                id=self.people[w.id],
                not_with=self._people(w.not_with),
                companion=self.people.get(w.companion or 0),
            )
            for w in week.workers
        )
        periods = tuple(map(self._period, week.periods))
        week = replace(
            week,
            periods=periods,
            jobs=jobs,
            workers=workers,
            settings=replace(week.settings, layout=()),
        )
        ours = self.centre.week(week.start)
        if ours and not ours.published and ours.has_plans:
            words = tr("The week of {day} is a draft again, with the plans of both projects.")
            if week.end < today:
                words = tr("The draft of the week of {day} gave way to the published week.")
            self.notices.append(words.format(day=week.start))
        if ours and (ours.published or (ours.has_plans and week.end >= today)):
            week = self._joined(ours, week)
        self.centre = self.centre.with_week(week)

    def _joined(self, ours: Week, theirs: Week) -> Week:
        """Separate files mark people as away while they work in the other, which is no absence."""
        periods = {(p.day, p.part): _with_staff(p) for p in ours.periods}
        our_people = {worker.id for worker in ours.workers}
        twice = set[int]()
        for added in map(_with_staff, theirs.periods):
            own = periods.get((added.day, added.part))
            if own and not own.holiday and not added.holiday:
                twice |= own.job_of.keys() & added.job_of.keys()
                absent = {*own.absent, *added.absent} - own.job_of.keys() - added.job_of.keys()
                added = replace(own, shifts=own.shifts | added.shifts, absent=tuple(sorted(absent)))
            periods[added.day, added.part] = own if own and added.holiday else added
        if names := [w.name for w in theirs.workers if w.id in twice]:
            words = tr("In the week of {day}, both projects plan {names} at the same time.")
            self.notices.append(words.format(day=ours.start, names=listed(names)))
        workers = (*ours.workers, *(w for w in theirs.workers if w.id not in our_people))
        return replace(
            ours,
            periods=tuple(sorted(periods.values(), key=lambda p: (p.day, _PARTS.index(p.part)))),
            jobs=ours.jobs | theirs.jobs,
            workers=workers if ours.published else (),
        )

    def _person(self, theirs: Person) -> Person:
        ours = self.centre.person(self.people[theirs.id])
        is_new = ours == Person(ours.id, ours.name) and not any(
            ours.id in job.workers for job in self.centre.jobs if job.id not in self.jobs.values()
        )
        for words, one, other in (
            (
                tr("{name} has another pace in the other project; the one here holds."),
                ours.pace,
                theirs.pace,
            ),
            (
                tr("{name} has other working days in the other project; those here hold."),
                ours.pattern != Pattern() and ours.pattern,
                theirs.pattern != Pattern() and theirs.pattern,
            ),
        ):
            if one and other and one != other:
                self.notices.append(words.format(name=ours.name))
        caps = [cap for cap in (ours.max_new, theirs.max_new) if cap is not None]
        return replace(
            replace(theirs, id=ours.id, job=self.jobs.get(-1 if theirs.job is None else theirs.job))
            if is_new
            else ours,
            pace=ours.pace or theirs.pace,
            note="\n".join(dict.fromkeys(filter(None, (ours.note, theirs.note)))),
            pattern=theirs.pattern if ours.pattern == Pattern() else ours.pattern,
            lacks=tuple(dict.fromkeys((*ours.lacks, *theirs.lacks))),
            not_with=tuple(sorted({*ours.not_with, *self._people(theirs.not_with)})),
            companion=ours.companion or self.people.get(theirs.companion or 0),
            leave=tuple(dict.fromkeys((*ours.leave, *theirs.leave))),
            appointments=tuple(dict.fromkeys((*ours.appointments, *theirs.appointments))),
            max_new=min(caps, default=None),
            goals=(*ours.goals, *(self.tasks[t] for t in theirs.goals if t in self.tasks)),
            known=(*ours.known, *(self.tasks[t] for t in theirs.known if t in self.tasks)),
        )

    def _people(self, ids: Iterable[int]) -> tuple[int, ...]:
        return tuple(self.people[id] for id in ids if id in self.people)

    def _period(self, period: Period) -> Period:
        shifts = {
            self.jobs[job]: self._shift(s) for job, s in period.shifts.items() if job in self.jobs
        }
        return replace(period, shifts=shifts, absent=tuple(sorted(self._people(period.absent))))

    def _shift(self, shift: Shift) -> Shift:
        briefing = shift.briefing and Briefing(
            tuple(move._replace(task=self.tasks[move.task]) for move in shift.briefing.moves),
            tuple(Pair(self.people[w], self.tasks[t]) for w, t in shift.briefing.new_pairs),
        )
        return replace(
            shift,
            staff=shift.staff and self._people(shift.staff),
            tied=self._people(shift.tied),
            plan=self._plan(shift.plan),
            start_plan=None,
            briefing=briefing,
        )

    def _plan(self, plan: Plan | None) -> Plan | None:
        """None for a balance with tasks or people that are gone."""
        if (
            not plan
            or not self.people.keys() >= set(plan.crew)
            or any(s.task not in self.tasks for s in plan.steps)
        ):
            return None

        def moved(station: Station) -> Station:
            steps = tuple(step._replace(task=self.tasks[step.task]) for step in station.steps)
            partners = tuple(replace(p, worker=self.people[p.worker]) for p in station.partners)
            return replace(
                station, worker=self.people[station.worker], steps=steps, partners=partners
            )

        return replace(
            plan, stations=tuple(map(moved, plan.stations)), stamp=self.stamps.get(plan.stamp, "")
        )


def _with_staff(period: Period) -> Period:
    """Beside another job, "everyone" would no longer say who was on this one."""
    shifts = {
        job: replace(shift, staff=tuple(shift.plan.crew))
        if shift.staff is None and shift.plan
        else shift
        for job, shift in period.shifts.items()
    }
    return replace(period, shifts=shifts)
