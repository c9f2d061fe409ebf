"""Plan the centre's week, or mend it. These calls take seconds."""

from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.planning.request import NOTHING_LEFT, only_open
from alwabp_gui.project.planning.running import Planner
from alwabp_gui.project.scheduling.across_jobs import job_schedule, job_view
from alwabp_gui.project.scheduling.status import (
    double_bookings,
    first_open,
    newcomers,
    stale_periods,
    stale_shifts,
)
from alwabp_gui.project.staffing.week import staff_week
from alwabp_gui.project.weeks.period import Shift
from alwabp_gui.project.weeks.week import JobWeek, Week
from solver import Control, InputError, Limits
from solver.allocation.results import AllocationProgress
from solver.rotating import Memory, RotationProgress
from solver.text import tr

_STAFFING_SHARE = 0.4  # of the time limit
_JOBS_A_LIMIT = 7  # a centre with more jobs gets more time
_MENDING_SECONDS = 0.5


@dataclass(frozen=True)
class CentrePlanner:
    """A snapshot of the project, safe to use from a thread. Stop keeps the best so far.

    `on_week` hears of valid weeks on the way.
    """

    centre: Centre
    today: date
    control: Control = field(default_factory=Control)
    on_week: Callable[[Week], None] | None = None
    on_progress: Callable[[RotationProgress | AllocationProgress], None] | None = None
    memory: Memory = field(default_factory=Memory)

    def plan(self, week: Week, first: int | None = None) -> Week:
        """Crews, stations and tasks anew, from the period `first` on. Locks and ties stay.

        By default it leaves the days that are over alone, unless the week is a draft without
        orders, or is over as a whole.
        """
        if first is None:
            is_running = week.published or bool(self.centre.orders)
            first = first_open(week, self.today) % len(week.periods) if is_running else 0
        seconds = week.settings.seconds * max(1, len(self.centre.active_jobs) / _JOBS_A_LIMIT)
        opened = set(range(first, len(week.periods)))
        week = self._staffed(_without_idle_past(week, first), opened, _STAFFING_SHARE * seconds)
        shifts = _shifts_in(week, opened)
        if not shifts and not week.has_plans:
            raise InputError(tr("No job has work this week. Add an order, or make a job standing."))
        if len(week.running_jobs) > 1 or self.centre.orders:
            week, seconds = _with_start_plans(week, shifts), (1 - _STAFFING_SHARE) * seconds
            self._show(week)
        search = _planned_briefly if len(week.running_jobs) > 1 else Planner.plan
        return self._rotated(week, shifts, seconds, search)

    def replan(self, week: Week, first: int = 0) -> Week:
        """Change only the periods whose attendance or line has, and disturb the fewest people.

        Nobody changes job, unless somebody needs one or a job cannot run otherwise.
        """
        stale = stale_periods(self.centre, week, first)
        if joined := {index for index in stale if newcomers(self.centre, week.periods[index])}:
            week = self.restaffed(week, joined, keeps_jobs=True)
        mended = self.mend(week, first)
        halted = {at for at in stale if any(s.problem for s in mended.periods[at].shifts.values())}
        return self.mend(self.restaffed(week, halted), first) if halted else mended

    def mend(self, week: Week, first: int = 0, *, best_output: bool = False) -> Week:
        """Fit the plans to the crews as they are."""
        shifts = stale_shifts(self.centre, week, first)
        seconds = min(week.settings.seconds, _MENDING_SECONDS * len({at for at, _ in shifts}))

        def replan(planner: Planner, view: JobWeek) -> JobWeek:
            return planner.replan(view, first, best_output=best_output)

        return self._rotated(_uncapped(week, shifts), shifts, seconds, replan)

    def restaffed(self, week: Week, periods: Collection[int], *, keeps_jobs: bool = False) -> Week:
        """With crews for these periods that serve the orders, and are close to the present ones."""
        asked = week
        for index in periods if keeps_jobs else ():
            period = week.periods[index]
            tied = {j: replace(s, tied=s.staff or s.tied) for j, s in period.shifts.items()}
            asked = asked.with_period(index, replace(period, shifts=tied))
        staffed = self._staffed(asked, periods, _MENDING_SECONDS, keep_close=True)
        for index in periods:
            old, new = week.periods[index].shifts, staffed.periods[index]
            shifts = {j: replace(s, tied=old.get(j, Shift()).tied) for j, s in new.shifts.items()}
            week = week.with_period(
                index, replace(week.periods[index], shifts=shifts, spare=new.spare)
            )
        return replace(week, notes=staffed.notes)

    def _staffed(
        self, week: Week, periods: Collection[int], seconds: float, *, keep_close: bool = False
    ) -> Week:
        """Later periods count as locked, so that their output is booked against the orders."""
        first, held = min(periods, default=len(week.periods)), week
        for index, period in enumerate(week.periods):
            if index > first and index not in periods:
                locked = {job: replace(shift, locked=True) for job, shift in period.shifts.items()}
                held = held.with_period(index, replace(period, shifts=locked))

        def show_early(staffed: Week) -> None:
            self._show(_with_start_plans(staffed, _shifts_in(staffed, periods)))

        limits = Limits(seconds, week.settings.seed, control=self.control)
        staffed = staff_week(
            self.centre,
            held,
            self.today,
            first,
            keep_close=keep_close,
            limits=limits,
            on_progress=self.on_progress,
            on_week=None if keep_close else show_early,
        )
        for index in periods:
            period = staffed.periods[index]
            spare = newcomers(self.centre, replace(period, spare=()))
            week = week.with_period(index, replace(period, spare=tuple(spare)))
        return replace(week, notes=staffed.notes)

    def _rotated(
        self,
        week: Week,
        shifts: set[tuple[int, int]],
        seconds: float,
        search: Callable[[Planner, JobWeek], JobWeek],
    ) -> Week:
        """Plan these shifts, one job after the other, since each takes from the people's caps."""
        runs: dict[int, set[int]] = {}
        for index, job in shifts:
            shift = week.periods[index].shifts[job]
            if not (shift.locked and shift.plan):
                runs.setdefault(job, set()).add(index)
        if shifts and not runs:
            raise InputError(tr(NOTHING_LEFT))
        order = sorted(runs)
        for done, job in enumerate(order, 1):
            view = only_open(job_view(self.centre, week, job, order[done:]), runs[job])
            view = replace(view, settings=replace(view.settings, seconds=seconds / len(order)))
            week = self._run(week, job, view, runs[job], search)
            self._show(week)
        if faults := double_bookings(self.centre, week):
            raise InputError(faults[0])
        return week

    def _run(
        self,
        week: Week,
        job: int,
        view: JobWeek,
        periods: set[int],
        search: Callable[[Planner, JobWeek], JobWeek],
    ) -> Week:
        def taken(planned: JobWeek) -> Week:
            own = week.of_job(job)
            merged = (
                replace(new, start_plan=None) if at in periods else replace(old, hours=new.hours)
                for at, (old, new) in enumerate(zip(own.periods, planned.periods, strict=True))
            )
            return week.with_job(job, replace(planned, periods=tuple(merged)))

        planner = Planner(
            self.centre.line(job),
            job_schedule(self.centre, week, job),
            self.control,
            self.on_progress,
            self.memory,
            self.on_week and (lambda planned: self._show(taken(planned))),
        )
        try:
            return taken(search(planner, view))
        except InputError:
            if self.control.stopped and all(view.periods[at].plan for at in periods):
                return taken(view)
            raise

    def _show(self, week: Week) -> None:
        if self.on_week:
            self.on_week(week)


def _planned_briefly(planner: Planner, view: JobWeek) -> JobWeek:
    """In half the time, which finds nearly all the variety. The rest is for what gave way."""
    view = replace(view, settings=replace(view.settings, seconds=view.settings.seconds / 2))
    tries = [planner.plan(view)]
    if any(_shortcomings(tries[0])) and not planner.control.stopped:
        with suppress(InputError):  # it was stopped
            tries.append(planner.plan(view))
    return min(tries, key=_shortcomings)


def _shortcomings(view: JobWeek) -> tuple[int, int]:
    return sum(bool(period.problem) for period in view.periods), len(view.notes)


def _shifts_in(week: Week, periods: Collection[int]) -> set[tuple[int, int]]:
    return {(index, job) for index in periods for job in week.periods[index].shifts}


def _without_idle_past(week: Week, first: int) -> Week:
    """A job did not run on a day that is over and was never planned."""
    for index, period in enumerate(week.periods[:first]):
        ran = {job: shift for job, shift in period.shifts.items() if shift.plan}
        week = week.with_period(index, replace(period, shifts=ran))
    return week


def _with_start_plans(week: Week, shifts: Collection[tuple[int, int]]) -> Week:
    """The crews' fastest lines make a valid week, before any job is rotated."""
    for index, job in shifts:
        shift = week.periods[index].shifts[job]
        if shift.start_plan and not (shift.locked and shift.plan):
            begun = replace(shift.unplanned(), plan=shift.start_plan, start_plan=shift.start_plan)
            week = week.with_period(index, week.periods[index].with_shift(job, begun))
    return week


def _uncapped(week: Week, shifts: Collection[tuple[int, int]]) -> Week:
    """A cap on the cycle time, and a lock, hold for the crew that they were made for."""
    for index, job in shifts:
        period = week.periods[index]
        shift = period.shifts[job]
        is_manned = not shift.plan or set(shift.plan.crew).isdisjoint(period.absent)
        cap = shift.cycle_cap if shift.start_plan else None
        freed = replace(shift, cycle_cap=cap, locked=shift.locked and is_manned)
        week = week.with_period(index, period.with_shift(job, freed))
    return week
