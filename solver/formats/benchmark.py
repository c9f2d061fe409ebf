"""The text of the public ALWABP instances, and the rows of numbers that research formats share."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from solver.formats.files import quoted
from solver.model.errors import InputError
from solver.model.instance import Instance, check_size
from solver.model.precedence import Arc
from solver.model.times import CANNOT, time_fault
from solver.text import tr

_CANNOT_WORDS = frozenset({"inf", "∞"})
_COUNT = re.compile(r"[0-9]{1,9}")
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?")
_ARC = re.compile(r"(-?[0-9]{1,9})(?:\s*,\s*|\s+)(-?[0-9]{1,9})")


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
    count = read_task_count(next(rows))
    table: list[list[Decimal | None]] = []
    for row in islice(rows, count):
        table.append(_read_times(row, len(table[0]) if table else None))
    check_complete(len(table), count)
    return Instance.from_rows(table, read_arcs(rows, count))


def _read_times(row: Row, workers: int | None) -> list[Decimal | None]:
    words = row.text.split()
    check_size(0, len(words))
    if workers is not None and len(words) != workers:
        fault = tr("expected {workers} times, one for each worker, but found {count}")
        raise row.error(fault.format(workers=workers, count=len(words)))
    return [None if word.lower() in _CANNOT_WORDS else read_time(row, word) for word in words]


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


def read_count(row: Row) -> int:
    if not _COUNT.fullmatch(row.text) or not int(row.text):
        raise row.unexpected(tr("a whole number above 0"))
    return int(row.text)


def read_task_count(row: Row) -> int:
    count = read_count(row)
    check_size(count, 0)
    return count


def read_time(row: Row, word: str) -> Decimal:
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


def read_arcs(rows: Iterable[Row], tasks: int, may_end_in_text: bool = False) -> list[Arc]:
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
        arcs[task_index(row, before, tasks), task_index(row, after, tasks)] = None
    return list(arcs)


def task_index(row: Row, task: int, count: int) -> int:
    if not 1 <= task <= count:
        fault = tr("there is no task {task}; the tasks are 1 to {count}")
        raise row.error(fault.format(task=task, count=count))
    return task - 1


def check_complete(found: int, count: int) -> None:
    if found != count:
        fault = tr("The file announces {count} tasks, but has times for {found}.")
        raise InputError(fault.format(count=count, found=found))
