"""What the board says: its rows of jobs and people, and the cell of each in each period."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.output import likely_text
from alwabp_gui.project.planning.history import NEW_MARK
from alwabp_gui.project.plans.check import State
from alwabp_gui.project.plans.plan import Station
from alwabp_gui.project.weeks.period import Shift
from alwabp_gui.project.weeks.week import Week
from alwabp_gui.weeks.assessment import Assessment
from alwabp_gui.weeks.words import (
    dotted,
    move_words,
    output_words,
    period_title,
    rough,
    station_title,
)
from alwabp_gui.widgets.basics import Standing
from alwabp_gui.widgets.grid import Cell
from alwabp_gui.widgets.numbers import decimal_mark
from solver.text import tr

TIED_MARK = "◆"
_MOST_LINES_IN_TOOLTIP = 30


class Row(NamedTuple):
    name: str
    job: int | None  # of its group; None is the group of those without one
    person: int | None = None  # None in the heading of a group


class Duty(NamedTuple):
    """One person in one period."""

    is_away: bool = False
    is_closed: bool = False  # a holiday
    job: int | None = None
    other_job: str = ""  # its name, where it is not the job of the person's group
    is_tied: bool = False
    station: int = 0  # from 1
    tasks: tuple[str, ...] = ()
    is_new: bool = False  # one of the tasks is
    is_doubtful: bool = False  # from an outdated plan
    aside: str = ""  # who shares the station


class Roster:
    """A person stands under the job that they have in most of the `periods` on show."""

    def __init__(
        self, centre: Centre, week: Week, assessment: Assessment, periods: Sequence[int]
    ) -> None:
        self._centre, self.week, self._found, self.periods = centre, week, assessment.jobs, periods
        self.cell = cache(self._cell)
        self._stations = cache(self._stations_in)
        self._names = {
            person.id: person.name
            for person in (week.workers if week.published else centre.current_people)
        }
        open_jobs = () if week.published else centre.active_jobs
        self.jobs = [
            job.id for job in centre.jobs if job.id in week.running_jobs or job in open_jobs
        ]
        homes = {person: self._home(person) for person in self._names}
        self.rows: list[Row] = []
        for job in (*self.jobs, None):
            people = self._in_order([person for person, home in homes.items() if home == job])
            if people or job is not None:
                self.rows.append(Row(self._group_title(job), job))
                self.rows += [Row(self._names[person], job, person) for person in people]

    @property
    def headings(self) -> list[str]:
        return [period_title(self.week.periods[index]) for index in self.periods]

    def job_at(self, person: int, index: int) -> int | None:
        period = self.week.periods[index]
        job = period.job_of.get(person)
        if job is None and len(self.jobs) == 1 and period.shifts:
            return self.jobs[0] if person in self._centre.job(self.jobs[0]).workers else None
        return job if job in self.jobs else None

    def station_at(self, person: int, index: int) -> tuple[int, Station] | None:
        """With its number, from 1."""
        job = self.job_at(person, index)
        return None if job is None else self._stations(job, index).get(person)

    def _stations_in(self, job: int, index: int) -> dict[int, tuple[int, Station]]:
        """A draft has today's names."""
        if not (plan := self.week.periods[index].shifts.get(job, Shift()).plan):
            return {}
        plan = plan if self.week.published else plan.renamed(self._centre.line(job))
        return {person: pair for pair in plan.numbered for person in pair[1].team}

    def _home(self, person: int) -> int | None:
        jobs = Counter(self.job_at(person, index) for index in self.periods)
        jobs.pop(None, 0)
        return max(
            jobs, key=jobs.__getitem__, default=self.jobs[0] if len(self.jobs) == 1 else None
        )

    def _in_order(self, people: list[int]) -> list[int]:
        """A single day runs along the line, and ends with those who have no station."""
        if len({self.week.periods[index].day for index in self.periods}) > 1:
            return people
        stations = {person: self.station_at(person, self.periods[0]) for person in people}
        placed = {person: found[0] for person, found in stations.items() if found}
        return sorted(placed, key=placed.__getitem__) + [p for p in people if p not in placed]

    def _group_title(self, job: int | None) -> str:
        if job is not None:
            return self._centre.job_name(job)
        return tr("On no job") if self.week.has_plans else tr("Planning decides")

    def _cell(self, row: int, column: int) -> Cell:
        name, job, person = self.rows[row]
        index = self.periods[column]
        if person is None:
            return self._job_cell(job, index)
        duty = self._duty(person, index, job)
        lines = [dotted(name, self.week.periods[index].title), *self._duty_words(duty)]
        return Cell(explanation="\n".join(filter(None, lines)), detail=duty)

    def _duty(self, person: int, index: int, home: int | None) -> Duty:
        period, job = self.week.periods[index], self.job_at(person, index)
        if period.holiday or person in period.absent or job is None:
            return Duty(person in period.absent and not period.holiday, period.holiday)
        duty = Duty(
            job=job,
            other_job="" if job == home else self._centre.job_name(job),
            is_tied=person in period.shifts.get(job, Shift()).tied,
        )
        if not (found := self.station_at(person, index)):
            return duty
        number, station = found
        review = self._found[job].review if job in self._found else None
        verdict, pairs = (review.verdicts[index], review.new_pairs[index]) if review else (None, ())
        new = [step for step in station.steps if (person, step.task) in pairs]
        tasks = [f"{NEW_MARK} {step.name}" for step in new]  # first, since the last may not fit
        tasks += [step.name for step in station.steps if step not in new]
        others = ", ".join(each.name for each in station.people if each.worker != person)
        return duty._replace(
            station=number,
            tasks=tuple(tasks) or (tr("No tasks"),),
            is_new=bool(new),
            is_doubtful=bool(verdict and verdict.state is State.OUTDATED),
            aside=tr("with {names}").format(names=others) if others else "",
        )

    def _duty_words(self, duty: Duty) -> list[str]:
        if duty.job is None:
            return [tr("Holiday") if duty.is_closed else tr("Away") if duty.is_away else ""]
        station = station_title(duty.station) if duty.station else ""
        return [
            dotted(self._centre.job_name(duty.job), station, duty.aside),
            tr("Put on this job by hand") if duty.is_tied else "",
            *duty.tasks[:_MOST_LINES_IN_TOOLTIP],
        ]

    def _job_cell(self, job: int | None, index: int) -> Cell:
        """Its detail is a shorter text, for a narrow column."""
        period = self.week.periods[index]
        if job not in self._found or job not in period.shifts or period.holiday:
            return Cell(tr("Holiday") if period.holiday else "", detail="")
        review, forecasts, _ = self._found[job]
        shift = review.week.periods[index]
        verdict, problem = review.verdicts[index], review.problems[index]
        reasons, short = (problem, *(verdict.reasons if verdict else ())), ""
        if problem:
            state = Standing(tr("Cannot be planned"), tone="danger")
        elif not (shift.plan and verdict):
            state = Standing(tr("Not planned"), tone="quiet")
        elif verdict.state is State.OUTDATED:
            state = Standing(tr("Outdated"), tone="warning")
        elif verdict.state is State.BROKEN:
            state = Standing(tr("Breaks a rule"), tone="danger")
        else:
            output = forecasts[index].units or forecasts[index].per_hour
            state = Standing(output_words(*forecasts[index]))
            short = likely_text(output, decimal_mark()) if output else ""
            reasons = (
                tr("Cycle time {time}").format(time=rough(shift.plan.cycle_time, review.week.unit)),
                *map(move_words, review.moves[index][:_MOST_LINES_IN_TOOLTIP]),
            )
        lock = tr("Locked") if shift.locked else ""
        text = dotted(state.signed_title, lock)
        explanation = "\n".join(filter(None, (text, *reasons[:_MOST_LINES_IN_TOOLTIP])))
        return Cell(text, explanation, colour=state.colour, detail=short and dotted(short, lock))
