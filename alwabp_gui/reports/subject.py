"""What a report is about, and what the planner chooses to put in it."""

from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.timing_advice import what_to_time
from alwabp_gui.project.jobs.line import Line, TimeUnit, Worker
from alwabp_gui.project.pictures import Pictures
from alwabp_gui.project.planning.changeover import empty_benches, last_published_week, week_moves
from alwabp_gui.project.planning.learning import week_new_pairs
from alwabp_gui.project.planning.status import period_verdict
from alwabp_gui.project.plans.check import State, Verdict, check_plan
from alwabp_gui.project.plans.plan import Plan, Station, Step
from alwabp_gui.project.plans.runs import gap, problem_of
from alwabp_gui.project.weeks import JobWeek, Move
from alwabp_gui.widgets.numbers import long_date
from alwabp_gui.widgets.plan_view.figures import figures_of, rounded_up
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


class ToTime(NamedTuple):
    worker: str
    task: str
    estimate: Decimal


@dataclass(frozen=True)
class ReportPeriod:
    """A period of a week, or the single balance, which has no title."""

    plan: Plan | None
    title: str = ""
    day: date | None = None
    holiday: bool = False
    absent: tuple[int, ...] = ()
    warning: str = ""  # names nobody, since it goes on every card
    moves: tuple[Move, ...] = ()  # before it starts
    new_pairs: frozenset[tuple[int, int]] = frozenset()  # (worker, task)
    empty: tuple[int, ...] = ()  # the benches that nobody works at
    is_set_up_anew: bool = False  # no earlier layout is known

    @cached_property
    def stations(self) -> dict[int, Station]:
        """By bench, which each of them knows."""
        if not self.plan or self.holiday:
            return {}
        placed = zip(self.plan.benches, self.plan.stations, strict=True)
        return {bench: replace(station, bench=bench) for bench, station in placed}

    @cached_property
    def station_of(self) -> dict[int, Station]:
        """By worker id."""
        return {worker: station for station in self.stations.values() for worker in station.team}

    def new_steps(self, worker: int) -> list[Step]:
        steps = self.station_of[worker].steps if worker in self.station_of else ()
        return [step for step in steps if (worker, step.task) in self.new_pairs]

    def why_no_station(self, worker: int | None = None) -> str:
        """For a worker, or else for a station."""
        if self.holiday:
            return tr("Holiday")
        if worker in self.absent:
            return tr("Away")
        if self.plan is None:
            return tr("Not planned")
        return tr("Not in use") if worker is None else tr("No station")


@dataclass(frozen=True)
class Subject:
    title: str  # the project's
    occasion: str
    file_name: str  # without a suffix
    workers: tuple[Worker, ...]
    periods: tuple[ReportPeriod, ...]
    unit: TimeUnit
    notes: dict[int, str]  # by task id
    pictures: Pictures
    to_time: tuple[ToTime, ...]
    figures: tuple[tuple[str, str], ...] = ()  # a balance's, each with its label

    @property
    def is_week(self) -> bool:
        return self.periods[0].day is not None

    @property
    def has_warnings(self) -> bool:
        return any(period.warning for period in self.periods)

    @property
    def benches(self) -> list[int]:
        return sorted({bench for period in self.periods for bench in period.stations})

    @property
    def parts(self) -> list[Part]:
        """Those that have something to say."""
        has_content = {
            Part.CHANGEOVER: any(period.moves for period in self.periods),
            Part.COACHING: any(period.new_pairs for period in self.periods),
            Part.TIMING: bool(self.to_time),
        }
        return [part for part in Part if has_content.get(part, True)]

    def card_holders(self, choices: Choices) -> list[Worker]:
        """Unless one is chosen, those who have a station at some time."""
        if choices.worker is not None:
            return [worker for worker in self.workers if worker.id == choices.worker]
        return [w for w in self.workers if any(w.id in each.station_of for each in self.periods)]


def week_subject(project: Centre, week: JobWeek, name: str, job: int | None = None) -> Subject:
    shown = week.shown(project.line(job))
    briefings = (
        week_moves(project.schedule(job), shown),
        week_new_pairs(project.schedule(job), shown),
    )
    is_first = last_published_week(project.schedule(job), shown) is None
    periods = tuple(
        ReportPeriod(
            period.plan,
            period.title,
            period.day,
            period.holiday,
            period.absent,
            "" if period.holiday else _warning(period_verdict(week, period, project.line(job))),
            moves,
            frozenset(new_pairs),
            tuple(empty_benches(shown, index)),
            is_first and not any(earlier.plan for earlier in shown.periods[:index]),
        )
        for index, (period, moves, new_pairs) in enumerate(
            zip(shown.periods, *briefings, strict=True)
        )
    )
    occasion = tr("Week of {day}") if week.published else tr("Week of {day} (draft)")
    return Subject(
        project.title or name,
        occasion.format(day=long_date(week.start)),
        f"{name} {week.start.isoformat()}",
        shown.workers,
        periods,
        shown.unit,
        _notes(project.line(job)),
        project.pictures,
        _to_time(project.line(job), week.plans),
    )


def balance_subject(project: Centre, plan: Plan, name: str, job: int | None = None) -> Subject:
    line = project.line(job)
    verdict = check_plan(plan, line, crew=project.job(job).balancing.chosen_crew)
    figures = figures_of(plan, line)
    facts = [
        (tr("Cycle time"), figures.cycle_time),
        (tr("Units per hour"), figures.per_hour),
        (tr("Units per shift"), figures.per_shift),
        (tr("Efficiency"), figures.efficiency),
    ]
    share = gap(plan, project.job(job).balancing.lower_bound(plan, problem_of(line)))
    if verdict.state is State.VALID and share is not None:
        at_most = tr("At most {gap}").format(gap=rounded_up(share))
        claim = at_most if share else tr("Proved best")
        if line.has_estimates:
            claim = tr("{claim}, on estimated times").format(claim=claim)
        facts.append((tr("From the best possible"), claim))
    plan = plan.renamed(line)
    return Subject(
        project.title or name,
        tr("Balance of {day}").format(day=long_date(date.today())),
        tr("{project} balance").format(project=name),
        tuple(Worker(person.worker, person.name) for person in plan.people),
        (ReportPeriod(plan, warning=_warning(verdict)),),
        line.unit,
        _notes(line),
        project.pictures,
        _to_time(line, [plan]),
        tuple(facts),
    )


def _to_time(line: Line, plans: list[Plan]) -> tuple[ToTime, ...]:
    return tuple(
        ToTime(line.worker(pair.worker).name, line.task(pair.task).name, pair.estimate)
        for pair in what_to_time(line, plans).pairs
    )


def _warning(verdict: Verdict | None) -> str:
    if verdict is None or verdict.state is State.VALID:
        return ""
    return tr("Outdated plan") if verdict.state is State.OUTDATED else tr("Breaks a rule")


def _notes(line: Line) -> dict[int, str]:
    return {task.id: task.note for task in line.tasks if task.note}
