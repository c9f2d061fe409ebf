"""What the commands print: exact JSON, tables, and one-line complaints."""

import json
import re
import shutil
import sys
import textwrap
from collections.abc import Container, Sequence
from dataclasses import replace
from typing import Any

import msgspec

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.forecasting.output import Output, per_hour_record, per_hour_text
from alwabp_gui.project.importing.merge import table_line
from alwabp_gui.project.jobs.line import TimeUnit
from alwabp_gui.project.plans.plan import Plan
from solver import Balance, Instance, Status
from solver.formats.spreadsheet import Table
from solver.text import tr

OK, NO_PLAN, BAD_INPUT = 0, 1, 2

Record = dict[str, Any]

_ENCODER = msgspec.json.Encoder(decimal_format="number")
_CONTROL = re.compile("[\0-\x1f\x7f-\x9f\ud800-\udfff]")
_NARROWEST_COLUMN = 30


def printable(text: str) -> str:
    """One line, and nothing in a name can steer the terminal."""
    return _CONTROL.sub(" ", text)


def complain(message: str) -> None:
    print(f"alwabp: {printable(message)}", file=sys.stderr, flush=True)


def json_line(record: Record) -> str:
    """Decimals keep their exact digits. ASCII survives any console's encoding."""
    text = _ENCODER.encode(record).decode()
    return re.sub("[^\0-\x7e]+", lambda match: json.dumps(match[0])[1:-1], text)


def plan_record(instance: Instance, balance: Balance | None, *, benches: bool = False) -> Record:
    """Stations list their `people` if the line allows sharing, and their `bench` if asked."""
    if balance is None:
        return {"cycle_time": None, "stations": []}
    loads, tasks = balance.loads(instance), balance.tasks_by_station(instance)
    personal_loads, stations = balance.personal_loads(instance), []
    for at, team in enumerate(balance.teams):
        station: Record = {"worker": instance.workers[team[0]]}
        if instance.rules.share > 1 or balance.partners:
            station["people"] = [
                {"worker": instance.workers[worker], "load": instance.time(load)}
                for worker, load in zip(team, personal_loads[at], strict=True)
            ]
        station["tasks"] = [instance.tasks[task] for task in tasks[at]]
        station["load"] = instance.time(loads[at])
        stations.append(station | ({"bench": balance.bench_at[at] + 1} if benches else {}))
    return {"cycle_time": instance.time(max(loads)), "stations": stations}


def centre_behind(loaded: object, unit: TimeUnit | None = None) -> Centre | None:
    """What there is to forecast from: a project with people, or a sheet that has estimates."""
    if isinstance(loaded, Table) and any(task.estimated for task in loaded.tasks):
        loaded = Centre.of(table_line(loaded))
    if not (isinstance(loaded, Centre) and loaded.line().workers):
        return None
    return loaded.with_line(loaded.job().id, replace(loaded.line(), unit=unit)) if unit else loaded


def forecast_record(centre: Centre | None, balance: Balance | None) -> Record:
    """`units_per_hour` of a plan for the whole line, where that is not exact."""
    if not (centre and balance):
        return {}
    line = centre.line()
    output = forecast_of(centre).per_hour(Plan.from_balance(line, balance))
    return per_hour_record(output, is_estimated=line.has_estimates)


def output_words(record: Record) -> list[str]:
    """The record's `units_per_hour` in words, if it has them."""
    amounts = record.get("units_per_hour")
    return [per_hour_text(Output.within(amounts.values()))] if amounts else []


def status_words(status: Status) -> str:
    return {
        Status.OPTIMAL: tr("proved best"),
        Status.FEASIBLE: tr("best found"),
        Status.INFEASIBLE: tr("no plan exists"),
        Status.UNKNOWN: tr("no plan found"),
    }[status]


def station_table(stations: Sequence[Record]) -> list[str]:
    """A shared station has a row for its pace, and below it one for each person's own load."""
    rows = [[tr("Station"), tr("Worker"), tr("Load"), tr("Tasks")]]
    for position, station in enumerate(stations, 1):
        people = station.get("people", ())
        who = tr("{count} people").format(count=len(people)) if people[1:] else station["worker"]
        tasks = "; ".join(station["tasks"]) or "-"
        rows.append([str(station.get("bench", position)), who, str(station["load"]), tasks])
        if people[1:]:
            rows += [["", f"  {each['worker']}", f"({each['load']})", ""] for each in people]
    return [line.rstrip() for line in table(rows, flush_right={0, 2})]


def table(
    rows: Sequence[Sequence[str]], flush_right: Container[int] = (), indent: str = "  "
) -> list[str]:
    """Aligned columns, the last of which wraps to the terminal's width."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for *cells, last in rows:
        start = indent + "".join(
            (str.rjust if at in flush_right else str.ljust)(printable(cell), widths[at]) + "  "
            for at, cell in enumerate(cells)
        )
        room = max(_NARROWEST_COLUMN, shutil.get_terminal_size((100, 24)).columns - len(start) - 1)
        first, *others = textwrap.wrap(printable(last), room, break_on_hyphens=False) or [""]
        lines += [start + first, *(" " * len(start) + other for other in others)]
    return lines
