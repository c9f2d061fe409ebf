"""Lines of identical workers (SALBP): Scholl's `.IN2` and the tagged `.alb` format."""

from dataclasses import dataclass
from decimal import Decimal
from itertools import islice

from solver.formats.benchmark import (
    Row,
    check_complete,
    read_arcs,
    read_count,
    read_task_count,
    read_time,
    rows_of,
    task_index,
)
from solver.formats.files import quoted
from solver.model.errors import InputError
from solver.model.instance import MAX_IDENTICAL_WORKERS, Instance
from solver.model.precedence import Arc
from solver.model.rules import Rules
from solver.text import tr

_READ_SECTIONS = frozenset(
    {"number of tasks", "cycle time", "number of stations", "task times", "precedence relations"}
)
_REMARK_SECTIONS = frozenset({"order strength"})


@dataclass(frozen=True)
class IdenticalLine:
    """One time per task. The file may ask its own question: a cycle time or a station count."""

    times: tuple[Decimal, ...]
    arcs: tuple[Arc, ...]
    cycle_time: Decimal | None = None
    stations: int | None = None

    def __post_init__(self) -> None:
        self.instance(1)  # refuses a cycle of precedences before anyone is asked for a crew

    def instance(self, stations: int | None = None) -> Instance:
        stations = self.stations if stations is None else stations
        if stations is None:
            raise WorkerCountNeeded(self)
        line = Instance.from_rows([[time] for time in self.times], self.arcs)
        return line.with_identical_workers(stations)

    def enough_workers(self, cycle_time: Decimal, rules: Rules | None = None) -> int:
        """A crew that reaches the cycle time under these rules if any does, or else the largest."""
        rules = rules or Rules()
        if rules == Rules(share=rules.share):  # full teams do `share` times the work in a cycle
            teams = self._stations_in_order(cycle_time * rules.share)
        else:  # a station for each task, after all that the rules name, and a gap for each person
            named = [n + 1 for meaning, n in rules.numbers() if meaning in ("worker", "station")]
            teams = len(self.times) + 3 * max(named, default=0)
        count = max(teams * rules.share, self._stations_in_order(cycle_time))
        return min(count, MAX_IDENTICAL_WORKERS)

    def _stations_in_order(self, cycle_time: Decimal) -> int:
        """How many stations it takes to fill each in turn, with the tasks in a working order."""
        stations, load = 1, Decimal(0)
        for task in self.instance(1).precedence.order:
            load += self.times[task]
            if load > cycle_time:
                stations, load = stations + 1, self.times[task]
        return min(stations, len(self.times))


class WorkerCountNeeded(InputError):
    """Ask for the number of workers, then call `line.instance(count)`."""

    def __init__(self, line: IdenticalLine) -> None:
        super().__init__(tr("The workers of this line are identical: say how many there are."))
        self.line = line


def parse_in2(text: str) -> IdenticalLine:
    rows = rows_of(text)
    count = read_task_count(next(rows))
    times = tuple(read_time(row, row.text) for row in islice(rows, count))
    check_complete(len(times), count)
    return IdenticalLine(times, tuple(read_arcs(rows, count, may_end_in_text=True)))


def parse_alb(text: str) -> IdenticalLine:
    sections = _sections(text)
    tasks, cycle, stations = (
        _only_row(sections, name)
        for name in ("number of tasks", "cycle time", "number of stations")
    )
    if not tasks:
        raise InputError(tr("The section {name} is missing.").format(name="<number of tasks>"))
    count = read_task_count(tasks)
    return IdenticalLine(
        _task_times(sections.get("task times", []), count),
        tuple(read_arcs(sections.get("precedence relations", []), count)),
        read_time(cycle, cycle.text) if cycle else None,
        read_count(stations) if stations else None,
    )


def _sections(text: str) -> dict[str, list[Row]]:
    sections: dict[str, list[Row]] = {}
    name = ""
    for row in rows_of(text):
        if row.text.startswith("<") and row.text.endswith(">"):
            name = " ".join(row.text[1:-1].lower().split())
            if name == "end":
                break
        elif name in _READ_SECTIONS:
            sections.setdefault(name, []).append(row)
        elif name not in _REMARK_SECTIONS:
            # Set-up times, zones and the like change the problem: a plan without them is wrong.
            raise row.error(tr("the section {name} is not supported").format(name=quoted(name)))
    return sections


def _only_row(sections: dict[str, list[Row]], name: str) -> Row | None:
    rows = sections.get(name, [])
    if len(rows) > 1:
        raise rows[1].unexpected(tr("the next section"))
    return rows[0] if rows else None


def _task_times(rows: list[Row], count: int) -> tuple[Decimal, ...]:
    times: dict[int, Decimal] = {}
    for row in rows:
        words = row.text.replace(":", " ").split()
        if len(words) != 2:
            raise row.unexpected(tr("a task number and its time"))
        task = read_count(Row(row.number, words[0]))
        index = task_index(row, task, count)
        if index in times:
            raise row.error(tr("task {task} already has a time").format(task=task))
        times[index] = read_time(row, words[1])
    check_complete(len(times), count)
    return tuple(times[task] for task in sorted(times))
