"""What a printout is about, and what the planner chooses to put in it."""

from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from alwabp_gui.project.forecasting.timing_advice import what_to_time
from alwabp_gui.project.jobs.line import Line, TimeUnit, Worker
from alwabp_gui.project.pictures import Pictures
from alwabp_gui.project.plans.plan import Plan, Station, Step, Teammate
from alwabp_gui.project.weeks.period import Move
from solver.text import tr


class Part(StrEnum):
    OVERVIEW = "overview"  # a week's board, or a balance's summary
    STATIONS = "stations"
    CARDS = "cards"
    CHANGEOVER = "changeover"
    COACHING = "coaching"
    TIMING = "timing"


@dataclass(frozen=True)
class Choices:
    parts: frozenset[Part] = frozenset(Part)
    worker: int | None = None  # the id of the only one to get a card
    board_tasks: bool = True
    times: bool = False  # these two go on station sheets, never on cards
    notes: bool = False
    job: int | None = None  # the id of the only one to print


class Gap(NamedTuple):
    """An appointment, without its reason."""

    worker: int
    times: str
    cover: str  # who or what fills it

    @property
    def words(self) -> str:
        return f"{tr('Away {times}.').format(times=self.times)} {self.cover}"


@dataclass(frozen=True)
class ReportPeriod:
    """One job's period of a week, or the single balance, which has no title."""

    plan: Plan | None
    title: str = ""
    day: date | None = None
    holiday: bool = False
    absent: tuple[int, ...] = ()
    warning: str = ""  # names nobody, since it goes on every card
    moves: tuple[Move, ...] = ()  # before it starts
    new_pairs: frozenset[tuple[int, int]] = frozenset()  # (worker, task)
    is_set_up_anew: bool = False  # no earlier layout is known
    runs: bool = True
    elsewhere: dict[int, str] = field(default_factory=dict)  # by worker: their other job's name
    gaps: tuple[Gap, ...] = ()  # of everyone in the centre
    output: str = ""
    variants: str = ""

    @cached_property
    def stations(self) -> dict[int, Station]:
        """By number, which each of them knows."""
        if not self.plan or self.holiday:
            return {}
        return {number: replace(station, bench=number) for number, station in self.plan.numbered}

    @cached_property
    def station_of(self) -> dict[int, Station]:
        """By worker id."""
        return {worker: station for station in self.stations.values() for worker in station.team}

    @property
    def is_unplanned(self) -> bool:
        return self.runs and not (self.plan or self.holiday)

    def new_steps(self, worker: int) -> list[Step]:
        steps = self.station_of[worker].steps if worker in self.station_of else ()
        return [step for step in steps if (worker, step.task) in self.new_pairs]

    def why_no_station(self, worker: int | None = None) -> str:
        """For a worker, or else for a station."""
        if self.holiday:
            return tr("Holiday")
        if worker in self.absent:
            return tr("Away")
        if worker in self.elsewhere:
            return self.elsewhere[worker]
        if self.is_unplanned:
            return tr("Not planned")
        return tr("Not in use") if worker is None else tr("No station")


@dataclass(frozen=True)
class Subject:
    """One job's part of a printout."""

    job: int
    title: str
    occasion: str
    workers: tuple[Worker, ...]  # the rows of its board
    periods: tuple[ReportPeriod, ...]
    line: Line  # of today
    unit: TimeUnit  # of its plans
    pictures: Pictures
    label: str = ""  # its name on a sheet that could be any job's; empty for an only job
    figures: tuple[tuple[str, str], ...] = ()  # a balance's, each with its label

    @property
    def is_week(self) -> bool:
        return self.periods[0].day is not None

    @property
    def station_numbers(self) -> list[int]:
        return sorted({number for period in self.periods for number in period.stations})

    @cached_property
    def to_time(self) -> list[tuple[str, str, Decimal]]:
        """The worker, the task and the estimate."""
        line, plans = self.line, [period.plan for period in self.periods if period.plan]
        return [
            (line.worker(pair.worker).name, line.task(pair.task).name, pair.estimate)
            for pair in what_to_time(line, plans).pairs
        ]

    def note(self, task: int) -> str:
        return self.line.task(task).note if task in self.line.task_index else ""

    def is_occasional(self, task: int) -> bool:
        """Whether some units go without it, so that a plan holds its mean time for a unit."""
        found = self.line.task(task) if task in self.line.task_index else None
        return bool(found and (found.skipped_by or found.once_per > 1))

    def time_once(self, person: Teammate, index: int, step: Step) -> Decimal | None:
        """What it takes the person to do their station's step of this index once."""
        if self.is_occasional(step.task):
            return self.line.task(step.task).times.get(person.worker)
        return person.times[index]


@dataclass(frozen=True)
class Printout:
    """A week of all jobs, or one job's balance."""

    title: str  # the project's
    file_name: str  # without a suffix
    workers: tuple[Worker, ...]
    jobs: tuple[Subject, ...]  # never none; all have the same periods and occasion

    @property
    def is_week(self) -> bool:
        return self.jobs[0].is_week

    @property
    def occasion(self) -> str:
        return self.jobs[0].occasion

    @property
    def periods(self) -> list[ReportPeriod]:
        return [period for job in self.jobs for period in job.periods]

    @property
    def has_warnings(self) -> bool:
        return any(period.warning for period in self.periods)

    @cached_property
    def parts(self) -> list[Part]:
        """Those that have something to say."""
        has_content = {
            Part.CHANGEOVER: any(period.moves for period in self.periods),
            Part.COACHING: any(period.new_pairs or period.gaps for period in self.periods),
            Part.TIMING: any(job.to_time for job in self.jobs),
        }
        return [part for part in Part if has_content.get(part, True)]

    def with_pictures(self, pictures: Pictures) -> "Printout":
        if pictures is self.jobs[0].pictures:
            return self
        return replace(self, jobs=tuple(replace(job, pictures=pictures) for job in self.jobs))

    def chosen_jobs(self, choices: Choices) -> list[Subject]:
        return [job for job in self.jobs if choices.job in (None, job.job)]

    def card_holders(self, choices: Choices) -> list[Worker]:
        """Unless one is chosen, those who have a station at some time."""
        if choices.worker is not None:
            return [worker for worker in self.workers if worker.id == choices.worker]
        jobs = self.chosen_jobs(choices)
        placed = {w for job in jobs for period in job.periods for w in period.station_of}
        return [worker for worker in self.workers if worker.id in placed]

    def days_of(self, worker: int) -> list[tuple[Subject, ReportPeriod]]:
        """For each period, the job that the worker is on, or else any that can say why not."""
        return [
            max(
                zip(self.jobs, periods, strict=True),
                key=lambda each: (worker not in each[1].elsewhere, each[1].is_unplanned),
            )
            for periods in zip(*(job.periods for job in self.jobs), strict=True)
        ]
