"""One worker in one period on the board: what the cell says."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from alwabp_gui.project.jobs.line import TimeUnit, Worker
from alwabp_gui.project.planning.changeover import empty_words
from alwabp_gui.project.planning.learning import NEW_MARK
from alwabp_gui.project.plans.check import State, Verdict
from alwabp_gui.project.plans.plan import Station
from alwabp_gui.project.weeks import JobPeriod, Move, Pair
from alwabp_gui.weeks.parts.grid import Cell
from alwabp_gui.weeks.words import (
    dotted,
    move_count,
    move_words,
    pace_words,
    period_title,
    station_title,
)
from alwabp_gui.widgets.headline import Standing
from alwabp_gui.widgets.numbers import duration
from solver.text import tr

_MOST_STEPS_IN_TOOLTIP = 30
_MOST_REASONS_IN_TOOLTIP = 20


class Duty(NamedTuple):
    is_away: bool = False
    can_tick: bool = False
    is_closed: bool = False  # a holiday
    heading: str = ""
    tasks: tuple[str, ...] = ()
    is_doubtful: bool = False  # from an outdated plan
    new_count: int = 0  # of its tasks, those that the worker does not know yet
    team_size: int = 1
    aside: str = ""  # who shares the station, or which stations an absence leaves empty


def period_heading(
    period: JobPeriod, verdict: Verdict | None, problem: str, moves: Sequence[Move], unit: TimeUnit
) -> Cell:
    reasons = verdict.reasons if verdict else ()
    if period.holiday:
        state = Standing(tr("Holiday"), tone="quiet")
    elif problem:
        state, reasons = Standing(tr("Cannot be planned"), tone="danger"), (problem,)
    elif period.plan is None or verdict is None:
        state = Standing(tr("Not planned"))
    elif verdict.state is State.OUTDATED:
        state = Standing(tr("Outdated"), tone="warning")
    elif verdict.state is State.BROKEN:
        state = Standing(tr("Breaks a rule"), tone="danger")
    else:
        cycle_time, output = pace_words(period.plan, unit)
        has_room = moves and not period.locked  # there is none for both
        state = Standing(dotted(output, move_count(len(moves)) if has_room else ""))
        reasons = (cycle_time, *map(move_words, moves))
    lock = tr("Locked") if period.locked else ""
    text = f"{period_title(period)}\n{dotted(state.signed_title, lock)}"
    return Cell(text, "\n".join((text, *reasons[:_MOST_REASONS_IN_TOOLTIP])), colour=state.colour)


def station_at(period: JobPeriod, worker: int) -> tuple[int, Station] | None:
    """With its bench, from 1."""
    stations = zip(period.plan.benches, period.plan.stations, strict=True) if period.plan else ()
    return next(((bench, each) for bench, each in stations if worker in each.team), None)


def duty_cell(
    worker: Worker,
    period: JobPeriod,
    unit: TimeUnit,
    *,
    can_tick: bool,
    is_doubtful: bool = False,
    new_pairs: Collection[Pair] = (),
    empty_benches: Sequence[int] = (),
) -> Cell:
    lines = [f"{worker.name} · {period.title}"]
    duty = Duty(worker.id in period.absent, can_tick, is_doubtful=is_doubtful)
    if period.holiday:
        duty, lines = Duty(is_closed=True), [*lines, tr("Holiday")]
    elif duty.is_away:
        duty = duty._replace(aside=empty_words(list(empty_benches)))
        lines += [tr("Away"), duty.aside]
    elif found := station_at(period, worker.id):
        bench, station = found
        new = {step.task for step in station.steps if Pair(worker.id, step.task) in new_pairs}
        names = {s.task: f"{NEW_MARK} {s.name}" if s.task in new else s.name for s in station.steps}
        new_first = sorted(names, key=lambda task: task not in new)  # the last ones may not fit
        others = [person.name for person in station.people if person.worker != worker.id]
        duty = duty._replace(
            heading=station_title(bench),
            tasks=tuple(map(names.__getitem__, new_first)) or (tr("No tasks"),),
            new_count=len(new),
            team_size=len(station.people),
            aside=tr("with {names}").format(names=", ".join(others)) if others else "",
        )
        lines += [f"{duty.heading} · {duration(station.load, unit)}", duty.aside]
        lines += list(names.values())[:_MOST_STEPS_IN_TOOLTIP] or duty.tasks
    elif can_tick:
        lines.append(tr("Present"))
    return Cell(explanation="\n".join(filter(None, lines)), detail=duty)
