"""What sheets say about people: their paces, a skill matrix, and a stopwatch log."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from statistics import median

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import Cell, Place, vocabulary
from solver.formats.spreadsheet.cells.headings import unit_in
from solver.formats.spreadsheet.cells.times import amount, is_estimate, is_percentage, is_time
from solver.formats.spreadsheet.cells.words import TICKS, has, name_in, plain, tidy
from solver.formats.spreadsheet.findings import Findings
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.sides.days import days_of
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.table import Timing
from solver.formats.spreadsheet.tasks import Draft
from solver.formats.spreadsheet.tasks.pace_cells import read_paces
from solver.formats.spreadsheet.tasks.time_cells import read_times
from solver.model.estimates import recent_median
from solver.model.instance import check_size
from solver.text import tr

Pair = tuple[int, int]  # task, worker
_NO = frozenset({"no", "não", "nao", "non", "nein", "hay\u0131r", "false", "✗", "✘"})
_ANOTHER_UNIT = 20  # times as long


@dataclass
class People:
    workers: list[str]
    paces: dict[int, Decimal] = field(default_factory=dict)
    can: dict[Pair, bool] = field(default_factory=dict)  # as a matrix says
    skills: dict[Pair, Decimal] = field(default_factory=dict)
    measured: dict[Pair, Decimal | None] = field(default_factory=dict)
    readings: list[Timing] = field(default_factory=list)
    listed: set[int] = field(default_factory=set)  # in a sheet of paces
    in_matrix: set[int] = field(default_factory=set)


def read_people(sides: Sequence[Side], draft: Draft, layout: Layout, findings: Findings) -> People:
    """Logs come last, since they may only name workers who are known."""
    reader = _Reader(draft, layout)
    for holds, read in (
        (Holds.PACES, reader.read_paces),
        (Holds.SKILLS, reader.read_matrix),
        (Holds.LOG, reader.read_log),
    ):
        reader.is_closed = holds == Holds.LOG and bool(
            reader.people.workers or layout.hints.workers
        )
        for side in (side for side in sides if side.holds == holds):
            read(side, findings.about(side.sheet, side.is_turned))
    reader.close_logs()
    return reader.people


class _Reader:
    def __init__(self, draft: Draft, layout: Layout) -> None:
        self.draft, self.layout = draft, layout
        self.people = People(list(draft.table.workers))
        self.is_closed = False  # to new workers
        self._counted: dict[Pair, list[Timing]] = defaultdict(list)

    def read_paces(self, side: Side, findings: Findings) -> None:
        assert side.key is not None
        cells = {(row, column): cell for row, column, cell in side.cells() if cell != ""}
        paces, first = read_paces(cells, findings), dict[int, int]()
        for row in side.rows:
            if (worker := self._worker(side, (row, side.key), findings)) is None:
                continue
            if first.setdefault(worker, row) != row:
                fault = tr("the worker {name} is also in cell {cell}").format(
                    name=quoted(self.people.workers[worker]),
                    cell=findings.address(first[worker], side.key),
                )
                findings.fault(row, side.key, fault)
            self.people.listed.add(worker)
            if pace := paces.get((row, side.values[0])):
                self.people.paces[worker] = pace

    def read_matrix(self, side: Side, findings: Findings) -> None:
        assert side.key is not None and side.header is not None
        down, across = (self._worker, self._task) if side.is_forward else (self._task, self._worker)
        rows = {row: down(side, (row, side.key), findings) for row in side.rows}
        columns = {c: across(side, (side.header, c), findings) for c in side.values}
        pairs: dict[Place, Pair] = {}
        for row, column, _ in side.cells():
            if (one := rows[row]) is not None and (other := columns[column]) is not None:
                pairs[row, column] = (other, one) if side.is_forward else (one, other)
        self._take_matrix(side, pairs, findings)

    def _take_matrix(self, side: Side, pairs: dict[Place, Pair], findings: Findings) -> None:
        cells = {place: side.grid[place[0]][place[1]] for place in pairs}
        words = {place: tidy(cell).casefold() for place, cell in cells.items()}
        numbers = self._numbers_are(side, cells, findings)
        figures = {}
        for place, cell in cells.items():
            is_blank = words[place] in _NO or (is_time(cell) and amount(cell) is None)
            if numbers == "marks":
                is_blank = (is_blank and words[place] != "x") or amount(cell) == 0
            self.people.can[pairs[place]] = not is_blank
            if not (is_blank or words[place] in TICKS or is_estimate(cell)):
                figures[place] = cell
        self.people.in_matrix |= {worker for _, worker in pairs.values()}
        rated = {p: c for p, c in figures.items() if numbers == "percent" or is_percentage(c)}
        self.people.skills |= {pairs[p]: pace for p, pace in read_paces(rated, findings).items()}
        if numbers == "times":
            timed = {place: cell for place, cell in figures.items() if place not in rated}
            self.people.measured |= {
                pairs[p]: t for p, t in self._times(side, timed, findings).items()
            }

    def _numbers_are(self, side: Side, cells: dict[Place, Cell], findings: Findings) -> str | None:
        """What the cells without a percent sign mean, if that is known."""
        numbers = {p: n for p, cell in cells.items() if (n := amount(cell)) is not None}
        filled = {p: tidy(cell).casefold() for p, cell in cells.items() if cell != ""}
        title = " ".join(tidy(cell) for row in side.grid[: side.rows[0]][-4:] for cell in row)
        title += f" {findings.book.sheets[side.sheet].name}"
        has_shares = any(map(is_percentage, cells.values()))
        if self.layout.hints.matrix and (numbers or not has_shares):
            return self.layout.hints.matrix
        if numbers and set(numbers.values()) <= {0, 1} and not has_shares:
            return "marks"
        if numbers and "%" in title:
            return "percent"
        if (
            numbers
            and not has_shares
            and (unit_in(title) or any(":" in text for text in filled.values()))
            and has(plain(title), vocabulary.TIME)
        ):
            return "times"
        if numbers:
            place = next(iter(numbers))
            fault = tr("{text} could be a time or a percentage of the standard output")
            findings.ask(*place, fault.format(text=quoted(tidy(cells[place]))), "matrix")
        elif set(filled.values()) == {"x"}:
            findings.ask(*next(iter(filled)), tr('"x" could mean "can" or "cannot"'), "matrix")
        return None if numbers else "percent"

    def read_log(self, side: Side, findings: Findings) -> None:
        assert side.key is not None and side.worker is not None
        pairs: dict[Place, Pair] = {}
        for row in side.rows:
            task = self._task(side, (row, side.key), findings)
            worker = self._worker(side, (row, side.worker), findings)
            if task is not None and worker is not None:
                pairs |= {(row, c): (task, worker) for c in side.values if side.grid[row][c] != ""}
        cells = {place: side.grid[place[0]][place[1]] for place in pairs}
        if side.is_list_of_skills:
            self._take_matrix(side, pairs, findings)
            return
        days, times = days_of(side, findings), self._times(side, cells, findings)
        self._check_unit({place: (pairs[place][0], t) for place, t in times.items()}, findings)
        for (row, column), time in times.items():
            pair = pairs[row, column]
            if time is not None:
                timing = Timing(*pair, time, days.get(row))
                self.people.readings.append(timing)
                if side.superseded is None or side.grid[row][side.superseded] == "":
                    self._counted[pair].append(timing)
            elif tidy(cells[row, column]).casefold() in ("x", "\u00d7", "cannot", "inf", "∞"):
                self.people.measured[pair] = None

    def close_logs(self) -> None:
        """An x outweighs the readings beside it."""
        measured = self.people.measured
        for pair, timings in self._counted.items():
            if measured.get(pair, 0) is not None:
                measured[pair] = recent_median((each.day, each.time) for each in timings)

    def _times(
        self, side: Side, cells: dict[Place, Cell], findings: Findings
    ) -> dict[Place, Decimal | None]:
        units = {
            c: unit_in(side.heading(c)) if side.holds == Holds.LOG else None for c in side.values
        }
        places = {(cell, units[place[1]]): place for place, cell in reversed(cells.items())}
        places = dict(sorted(places.items(), key=lambda entry: entry[1]))
        times = read_times(places, self.layout, findings, unit=self.draft.table.unit).of
        return {place: times[cell, units[place[1]]] for place, cell in cells.items()}

    def _check_unit(
        self, times: dict[Place, tuple[int, Decimal | None]], findings: Findings
    ) -> None:
        tasks = self.draft.table.tasks
        ratios = {
            place: time / standard
            for place, (task, time) in times.items()
            if time and (standard := tasks[task].standard)
        }
        if ratios and not 1 / _ANOTHER_UNIT < median(ratios.values()) < _ANOTHER_UNIT:
            fault = tr(
                "these times are far from the standard times; write the unit of each in its "
                'heading, as in "Time (s)"'
            )
            findings.fault(*next(iter(ratios)), fault)

    def _task(self, side: Side, place: Place, findings: Findings) -> int | None:
        cell = _carried_down(side, place)
        if (task := self.draft.links.finder.find(cell)) is None:
            fault = tr("there is no task {name}").format(name=quoted(name_in(cell), 80))
            findings.fault(*place, fault if cell != "" else tr("the task has no name"))
        return task

    def _worker(self, side: Side, place: Place, findings: Findings) -> int | None:
        name, workers = name_in(_carried_down(side, place)), self.people.workers
        if name in workers:
            return workers.index(name)
        known = (n for n in (*workers, *self.layout.hints.workers) if _key(n) == _key(name))
        is_exact = name in self.layout.hints.workers
        spelled = name if is_exact else next(known, None)
        if not name or (spelled is None and self.is_closed):
            fault = tr("there is no worker {name}").format(name=quoted(name, 80))
            findings.fault(*place, fault if name else tr("the worker has no name"))
            return None
        if (spelled or name) not in workers:
            check_size(0, len(workers) + 1)
            workers.append(spelled or name)
        return workers.index(spelled or name)


def _key(name: str) -> object:
    """A name typed again may differ in case, accents or a full stop."""
    return plain(name) or name


def _carried_down(side: Side, place: Place) -> Cell:
    """In a log, a name may be written once for the readings under it."""
    row, column = place
    while side.holds == Holds.LOG and side.grid[row][column] == "" and row > side.rows[0]:
        row -= 1
    return side.grid[row][column]
