"""The JSON that `solve` and `rotate` print, read back as a layout or as the periods before."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import msgspec
import numpy as np

from solver import InputError, Instance, LastPeriod
from solver.formats.files import read_bytes
from solver.model.instance import MAX_WORKERS
from solver.model.times import Ints
from solver.text import tr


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


def read_plans(path: Path, instance: Instance) -> list[_Printed]:
    """The file's plans in order, at least one. Names that the line lacks will be passed over."""
    content = read_bytes(path)
    try:
        # Windows PowerShell's ">" writes UTF-16.
        text = content.decode(
            "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        )
        result = msgspec.json.decode(text, type=_Printed)
    except (msgspec.DecodeError, ValueError, RecursionError) as error:
        fault = tr("This is not what solve or rotate prints with --json: {cause}")
        raise InputError(fault.format(cause=error)) from error
    plans = [plan for plan in result.periods or [result] if plan.stations]
    tasks = {task for plan in plans for station in plan.stations for task in station.tasks}
    if tasks.isdisjoint(instance.tasks):
        raise InputError(tr("It holds no plan for the tasks of this line."))
    return plans


def floor_of(plan: _Printed, instance: Instance) -> LastPeriod:
    stations = {(each.bench or at) - 1: each for at, each in enumerate(plan.stations, 1)}
    bench_of = {task: bench for bench, station in stations.items() for task in station.tasks}
    people_at = (len(stations[at].team) if at in stations else 0 for at in range(max(stations) + 1))
    return LastPeriod(tuple(map(bench_of.get, instance.tasks)), tuple(people_at))


def practice_in(plans: Sequence[_Printed], instance: Instance) -> Ints:
    """`[worker, task]`: in how many of the plans."""
    rows = {name: row for row, name in enumerate(instance.workers)}
    columns = {name: column for column, name in enumerate(instance.tasks)}
    practice = np.zeros_like(instance.times)
    for station in (station for plan in plans for station in plan.stations):
        team = [rows[name] for name in station.team if name in rows]
        tasks = [columns[name] for name in station.tasks if name in columns]
        practice[np.ix_(team, tasks)] += 1
    return practice
