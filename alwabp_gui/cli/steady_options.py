"""The options of `rotate` that keep a week steady: moves, new tasks and periods' lengths.

They read the JSON that `solve` and `rotate` print back as a layout, or as the periods before.
"""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Annotated

import msgspec
import numpy as np

from alwabp_gui.cli.arguments import Options, amount, assignment, find, whole
from alwabp_gui.project.weeks.settings import MAX_LEARN_AFTER, Settings
from solver import InputError, Instance, LastPeriod, RotationRequest
from solver.formats.files import naming, read_bytes
from solver.model.changeover import last_of
from solver.model.instance import MAX_TASKS, MAX_WORKERS
from solver.model.times import Ints
from solver.text import tr

_NO_CAP = 10**9  # any cap past the number of tasks is none
_count = whole(0, _NO_CAP)


def add_steady_options(parser: ArgumentParser) -> None:
    options = Options(parser.add_argument_group(tr("steady weeks")))
    words = tr("the most tasks at another station than in the period before")
    options.value("--max-moves", "K", _count, words)
    words = tr("keep every task at its station in this result of solve or rotate")
    options.value("--layout", "JSON", Path, words)
    words = tr("the most tasks in a period that a person does not know yet")
    options.repeated("--max-new", "[WORKER=]N", _cap_on_new, words)
    words = tr("a task is known once done in K periods; 1 by default")
    options.value("--learn-after", "K", whole(1, MAX_LEARN_AFTER), words)
    options.repeated("--known", "TASK=WORKER", assignment, tr("this worker knows this task"))
    words = tr("an earlier result of rotate, for its stations and practice; oldest first")
    options.repeated("--after", "JSON", Path, words)
    options.value("--lengths", "L,L", _lengths, tr("of the periods, such as 8,8,4"))


def _cap_on_new(text: str) -> tuple[str, int]:
    """The worker's name is empty for everyone's cap."""
    name, _, count = text.rpartition("=")
    return name, _count(count.strip())


def _lengths(text: str) -> list[Decimal]:
    return [amount(each.strip()) for each in text.split(",")]


def steady_settings(settings: Settings, arguments: Namespace) -> Settings:
    """A week's, changed by the options that its marks and its fixed layout depend on."""
    if arguments.max_moves is not None:
        settings = settings.with_max_moves(min(arguments.max_moves, MAX_TASKS))
    return replace(settings, learn_after=arguments.learn_after or settings.learn_after)


def with_steady_options(request: RotationRequest, arguments: Namespace) -> RotationRequest:
    if not arguments.week:
        request = replace(
            request, max_moves=arguments.max_moves, learn_after=arguments.learn_after or 1
        )
    for change in (_with_lengths, _with_history, _with_layout, _with_marks, _with_caps_on_new):
        request = change(request, arguments)
    return request


def _with_lengths(request: RotationRequest, arguments: Namespace) -> RotationRequest:
    if not (lengths := arguments.lengths):
        return request
    if len(lengths) != len(request.periods):
        fault = tr("--lengths needs {periods} numbers, one for each period; it has {count}.")
        raise InputError(fault.format(periods=len(request.periods), count=len(lengths)))
    periods = zip(request.periods, lengths, strict=True)
    return replace(request, periods=tuple(replace(p, length=length) for p, length in periods))


def _with_history(request: RotationRequest, arguments: Namespace) -> RotationRequest:
    if not arguments.after:
        return request
    instance, plans = request.instance, []
    for path in arguments.after:
        with naming(f"--after {path}"):
            plans += _read_plans(path, instance)
    # What people did in the first period on record, they knew.
    practice = _practice_in(plans, instance) + request.learn_after * _practice_in(
        plans[:1], instance
    )
    last = last_of([_floor_of(plan, instance) for plan in plans])
    return replace(request, last_period=last, practice=practice)


def _with_layout(request: RotationRequest, arguments: Namespace) -> RotationRequest:
    if not arguments.layout:
        return request
    with naming(f"--layout {arguments.layout}"):
        plans = _read_plans(arguments.layout, request.instance)
    fullest = max(reversed(plans), key=lambda plan: len(plan.stations))
    return replace(request, fixed_layout=_floor_of(fullest, request.instance).bench_of)


def _with_marks(request: RotationRequest, arguments: Namespace) -> RotationRequest:
    if not arguments.known:
        return request
    instance = request.instance
    if request.practice is None:
        practice, unrecorded = np.zeros_like(instance.times), set(range(instance.worker_count))
    else:
        practice, unrecorded = request.practice.copy(), set(request.unrecorded)
    for task, name in arguments.known:
        with naming(f"--known {task}={name}"):
            worker = find(name, instance.workers)
            practice[worker, find(task, instance.tasks)] = request.learn_after
        unrecorded.discard(worker)
    return replace(request, practice=practice, unrecorded=tuple(sorted(unrecorded)))


def _with_caps_on_new(request: RotationRequest, arguments: Namespace) -> RotationRequest:
    everyone, own = request.max_new, dict(request.own_max_new)
    for name, cap in arguments.max_new:
        if not name:
            everyone = cap
            continue
        with naming(f"--max-new {name}={cap}"):
            own[find(name, request.instance.workers)] = cap
    return replace(request, max_new=everyone, own_max_new=tuple(own.items()))


class _Person(msgspec.Struct):
    worker: str


class _Station(msgspec.Struct):
    worker: str
    tasks: list[str]
    bench: Annotated[int, msgspec.Meta(ge=1, le=MAX_WORKERS)] | None = None
    people: list[_Person] = []

    @property
    def team(self) -> list[str]:
        return [person.worker for person in self.people] or [self.worker]


class _Printed(msgspec.Struct):
    """One balance, or a rotation with one for each period."""

    stations: Annotated[list[_Station], msgspec.Meta(max_length=MAX_WORKERS)] = []
    periods: list["_Printed"] = []


def _read_plans(path: Path, instance: Instance) -> list[_Printed]:
    """The file's plans in order, at least one. Names that the line lacks will be passed over."""
    content = read_bytes(path)
    is_wide = content[:2] in (b"\xff\xfe", b"\xfe\xff")  # Windows PowerShell's ">" writes UTF-16
    try:
        text = content.decode("utf-16" if is_wide else "utf-8-sig")
        result = msgspec.json.decode(text, type=_Printed)
    except (msgspec.DecodeError, ValueError, RecursionError) as error:
        fault = tr("This is not what solve or rotate prints with --json: {cause}")
        raise InputError(fault.format(cause=error)) from error
    plans = [plan for plan in result.periods or [result] if plan.stations]
    tasks = {task for plan in plans for station in plan.stations for task in station.tasks}
    if tasks.isdisjoint(instance.tasks):
        raise InputError(tr("It holds no plan for the tasks of this line."))
    return plans


def _floor_of(plan: _Printed, instance: Instance) -> LastPeriod:
    stations = {(each.bench or at) - 1: each for at, each in enumerate(plan.stations, 1)}
    bench_of = {task: bench for bench, station in stations.items() for task in station.tasks}
    people_at = (len(stations[at].team) if at in stations else 0 for at in range(max(stations) + 1))
    return LastPeriod(tuple(map(bench_of.get, instance.tasks)), tuple(people_at))


def _practice_in(plans: Sequence[_Printed], instance: Instance) -> Ints:
    """`[worker, task]`: in how many of the plans."""
    rows = {name: row for row, name in enumerate(instance.workers)}
    columns = {name: column for column, name in enumerate(instance.tasks)}
    practice = np.zeros_like(instance.times)
    for station in (station for plan in plans for station in plan.stations):
        team = [rows[name] for name in station.team if name in rows]
        tasks = [columns[name] for name in station.tasks if name in columns]
        practice[np.ix_(team, tasks)] += 1
    return practice
