"""Research formats: the public ALWABP text and, for identical workers, `.IN2` and `.alb`."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from solver.formats.files import quoted
from solver.model.errors import InputError
from solver.model.instance import MAX_IDENTICAL_WORKERS, Instance, check_size
from solver.model.precedence import Arc
from solver.model.rules import Rules
from solver.model.times import CANNOT, time_fault
from solver.text import tr

_CANNOT_WORDS = frozenset({"inf", "∞"})
_COUNT = re.compile(r"[0-9]{1,9}")
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?")
_ARC = re.compile(r"(-?[0-9]{1,9})(?:\s*,\s*|\s+)(-?[0-9]{1,9})")
_READ_SECTIONS = frozenset(
    {"number of tasks", "cycle time", "number of stations", "task times", "precedence relations"}
)
_REMARK_SECTIONS = frozenset({"order strength"})


class Row(NamedTuple):
    number: int
    text: str

    def error(self, fault: str) -> InputError:
        return InputError(tr("Line {number}: {fault}.").format(number=self.number, fault=fault))

    def unexpected(self, expected: str) -> InputError:
        fault = tr("expected {expected}, but found {text}")
        return self.error(fault.format(expected=expected, text=quoted(self.text)))


def parse_benchmark(text: str) -> Instance:
    rows = rows_of(text)
    count = _read_task_count(next(rows))
    table: list[list[Decimal | None]] = []
    for row in islice(rows, count):
        table.append(_read_times(row, len(table[0]) if table else None))
    _check_complete(len(table), count)
    return Instance.from_rows(table, _read_arcs(rows, count))


def _read_times(row: Row, workers: int | None) -> list[Decimal | None]:
    words = row.text.split()
    check_size(0, len(words))
    if workers is not None and len(words) != workers:
        fault = tr("expected {workers} times, one for each worker, but found {count}")
        raise row.error(fault.format(workers=workers, count=len(words)))
    return [None if word.lower() in _CANNOT_WORDS else _read_time(row, word) for word in words]


def benchmark_text(instance: Instance) -> str:
    """The format has no place for names or rules."""
    table = [
        " ".join("Inf" if ticks == CANNOT else f"{instance.time(ticks):f}" for ticks in row)
        for row in instance.times.T.tolist()
    ]
    arcs = [f"{before + 1} {after + 1}" for before, after in instance.arcs]
    return "\n".join([str(instance.task_count), *table, *arcs, "-1 -1", ""])


def rows_of(text: str) -> Iterator[Row]:
    """The lines that are not blank, read as they are needed."""
    number, seen = 1, 0
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    for match in re.finditer(r"\S[^\n]*", text):
        number += text.count("\n", seen, match.start())
        seen = match.end()
        yield Row(number, match[0].rstrip())


def _read_count(row: Row) -> int:
    if not _COUNT.fullmatch(row.text) or not int(row.text):
        raise row.unexpected(tr("a whole number above 0"))
    return int(row.text)


def _read_task_count(row: Row) -> int:
    count = _read_count(row)
    check_size(count, 0)
    return count


def _read_time(row: Row, word: str) -> Decimal:
    try:
        return _time(word)
    except InputError as error:
        raise row.error(str(error)) from None


@lru_cache(maxsize=4096)
def _time(word: str) -> Decimal:
    if len(word) > 30 or not _NUMBER.fullmatch(word):
        raise InputError(tr("{text} is not a time").format(text=quoted(word)))
    if fault := time_fault(Decimal(word)):
        raise InputError(fault)
    return Decimal(word)


def _read_arcs(rows: Iterable[Row], tasks: int, may_end_in_text: bool = False) -> list[Arc]:
    """Pairs of task numbers, up to `-1 -1` or the end."""
    arcs: dict[Arc, None] = {}
    rows = iter(rows)
    for row in rows:
        pair = _ARC.fullmatch(row.text)
        if not pair:
            is_remark = may_end_in_text and row.text[0].isalpha()
            if is_remark and not any(_ARC.fullmatch(later.text) for later in rows):
                break
            raise row.unexpected(tr("the numbers of two tasks"))
        before, after = int(pair[1]), int(pair[2])
        if before == after == -1:
            break
        arcs[_task_index(row, before, tasks), _task_index(row, after, tasks)] = None
    return list(arcs)


def _task_index(row: Row, task: int, count: int) -> int:
    if not 1 <= task <= count:
        fault = tr("there is no task {task}; the tasks are 1 to {count}")
        raise row.error(fault.format(task=task, count=count))
    return task - 1


def _check_complete(found: int, count: int) -> None:
    if found != count:
        fault = tr("The file announces {count} tasks, but has times for {found}.")
        raise InputError(fault.format(count=count, found=found))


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
    count = _read_task_count(next(rows))
    times = tuple(_read_time(row, row.text) for row in islice(rows, count))
    _check_complete(len(times), count)
    return IdenticalLine(times, tuple(_read_arcs(rows, count, may_end_in_text=True)))


def parse_alb(text: str) -> IdenticalLine:
    sections = _sections(text)
    tasks, cycle, stations = (
        _only_row(sections, name)
        for name in ("number of tasks", "cycle time", "number of stations")
    )
    if not tasks:
        raise InputError(tr("The section {name} is missing.").format(name="<number of tasks>"))
    count = _read_task_count(tasks)
    return IdenticalLine(
        _task_times(sections.get("task times", []), count),
        tuple(_read_arcs(sections.get("precedence relations", []), count)),
        _read_time(cycle, cycle.text) if cycle else None,
        _read_count(stations) if stations else None,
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
        task = _read_count(Row(row.number, words[0]))
        index = _task_index(row, task, count)
        if index in times:
            raise row.error(tr("task {task} already has a time").format(task=task))
        times[index] = _read_time(row, words[1])
    _check_complete(len(times), count)
    return tuple(times[task] for task in sorted(times))
