"""What sheets say about people: their paces, a skill matrix, and a stopwatch log."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import Cell, Place, vocabulary
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import unit_in
from solver.formats.spreadsheet.cells.shapes import amount, is_estimate, is_percentage, is_time
from solver.formats.spreadsheet.cells.words import (
    CANNOT_MARKS,
    TICKS,
    folded,
    name_in,
    plain,
    says,
    shown,
    tidy,
)
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.sides.days import days_of
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.table import Timing
from solver.formats.spreadsheet.tasks import Draft
from solver.formats.spreadsheet.tasks.pace_cells import read_paces
from solver.formats.spreadsheet.tasks.time_cells import (
    Units,
    are_in_another_unit,
    first_places,
    read_times,
)
from solver.model.estimates import recent_median
from solver.model.instance import check_size
from solver.text import tr

Pair = tuple[int, int]  # task, worker
_NO = frozenset({"no", "não", "nao", "non", "nein", "hay\u0131r", "false", "✗", "✘"})


class People:
    def __init__(self, draft: Draft, layout: Layout) -> None:
        self._draft, self._layout = draft, layout
        self.workers = list(draft.table.workers)
        self.paces: dict[int, Decimal] = {}
        self.can: dict[Pair, bool] = {}  # as a matrix says
        self.skills: dict[Pair, Decimal] = {}
        self.measured: dict[Pair, Decimal | None] = {}
        self.readings: list[Timing] = []
        self.listed: set[int] = set()  # in a sheet of paces
        self.in_matrix: set[int] = set()
        self._is_closed = False  # to new workers
        self._counted: dict[Pair, list[Timing]] = defaultdict(list)

    def read(self, sides: Sequence[Side], findings: Findings) -> None:
        """Logs come last, since they may only name workers who are known."""
        for holds, read in (
            (Holds.PACES, self._read_paces),
            (Holds.SKILLS, self._read_matrix),
            (Holds.LOG, self._read_log),
        ):
            self._is_closed = holds == Holds.LOG and any((self.workers, self._layout.hints.workers))
            for side in (side for side in sides if side.holds == holds):
                read(side, findings.about(side.sheet, side.is_turned))
        for pair, timings in self._counted.items():
            if self.measured.get(pair, 0) is not None:  # an x outweighs the readings beside it
                self.measured[pair] = recent_median((each.day, each.time) for each in timings)

    def _read_paces(self, side: Side, findings: Findings) -> None:
        assert side.worker is not None
        paces = read_paces({at: cell for at, cell in side.cells.items() if cell != ""}, findings)
        names = {}
        for row, column in side.cells:
            place = row, side.worker
            if (worker := self._worker(side.grid[row][side.worker], place, findings)) is not None:
                names[place] = self.workers[worker]
                self.listed.add(worker)
                if (row, column) in paces:
                    self.paces[worker] = paces[row, column]
        findings.refuse_repeats(names, tr("the worker {name} is also in cell {cell}"))

    def _read_matrix(self, side: Side, findings: Findings) -> None:
        pairs = self._pairs(side, findings)
        cells = {(row, column): side.grid[row][column] for row, column in pairs}
        title = " ".join(tidy(cell) for row in side.grid[: side.rows[0]][-4:] for cell in row)
        title += f" {findings.book.sheets[side.sheet].name}"
        numbers = self._numbers_are(title, cells, findings)
        first: dict[Pair, Place] = {}
        rated, timed = {}, {}
        for place, cell in cells.items():
            pair, word = pairs[place], folded(cell)
            if cells[first.setdefault(pair, place)] != cell:
                fault = tr("cell {cell} says something else about the same worker and task")
                findings.fault(*place, fault.format(cell=findings.address(*first[pair])))
            is_blank = word in _NO or (is_time(cell) and amount(cell) is None)
            if numbers == "marks":
                is_blank = (is_blank and word != "x") or amount(cell) == 0
            self.can[pair] = not is_blank
            self.in_matrix.add(pair[1])
            if is_blank or word in TICKS or is_estimate(cell):
                continue
            if numbers == "percent" or is_percentage(cell):
                rated[place] = cell
            elif numbers == "times":
                timed[place] = pair
        self.skills |= {pairs[at]: pace for at, pace in read_paces(rated, findings).items()}
        times = self._times(side, timed, dict.fromkeys(side.values, unit_in(title)), findings)
        self.measured |= {pairs[place]: time for place, time in times.items()}

    def _numbers_are(self, title: str, cells: dict[Place, Cell], findings: Findings) -> str | None:
        """What the cells without a percent sign mean, if that is known."""
        numbers = {p: n for p, cell in cells.items() if (n := amount(cell)) is not None}
        words = {place: folded(cell) for place, cell in cells.items() if cell != ""}
        has_shares = any(map(is_percentage, cells.values()))
        if self._layout.hints.matrix and (numbers or not has_shares):
            return self._layout.hints.matrix
        if not numbers:
            if set(words.values()) == {"x"}:
                findings.ask(*next(iter(words)), tr('"x" could mean "can" or "cannot"'), "matrix")
            return "percent"
        if set(numbers.values()) <= {0, 1} and not has_shares:
            return "marks"
        if "%" in title:
            return "percent"
        has_unit = unit_in(title) or any(":" in word for word in words.values())
        if has_unit and not has_shares and says(title, vocabulary.TIME):
            return "times"
        place = next(iter(numbers))
        fault = tr("{text} could be a time or a percentage of the standard output")
        findings.ask(*place, fault.format(text=shown(cells[place])), "matrix")
        return None

    def _read_log(self, side: Side, findings: Findings) -> None:
        if side.is_list_of_skills:
            self._read_matrix(side, findings)
            return
        pairs, days = self._pairs(side, findings), days_of(side, findings)
        units = {column: unit_in(side.heading(column)) for column in side.values}
        for (row, column), time in self._times(side, pairs, units, findings).items():
            pair = pairs[row, column]
            if time is not None:
                timing = Timing(*pair, time, days.get(row))
                self.readings.append(timing)
                if side.superseded is None or side.grid[row][side.superseded] == "":
                    self._counted[pair].append(timing)
            elif folded(side.grid[row][column]) in CANNOT_MARKS:
                self.measured[pair] = None

    def _pairs(self, side: Side, findings: Findings) -> dict[Place, Pair]:
        """What each value is about. In a log an empty cell says nothing."""

        @cache
        def named(read: Callable[[Cell, Place, Findings], int | None], place: Place) -> int | None:
            return read(_carried_down(side, place), place, findings)

        pairs, task_named = {}, self._draft.links.task_named
        for (row, column), cell in side.cells.items():
            top = side.header or 0, column
            task = named(task_named, top if side.task is None else (row, side.task))
            worker = named(self._worker, top if side.worker is None else (row, side.worker))
            if task is not None and worker is not None and (cell != "" or side.holds != Holds.LOG):
                pairs[row, column] = task, worker
        return pairs

    def _times(
        self, side: Side, pairs: dict[Place, Pair], units: Units, findings: Findings
    ) -> dict[Place, Decimal | None]:
        table, places = self._draft.table, first_places(side.grid, pairs, units)
        read = read_times(places, self._layout, findings, unit=table.unit).of
        times = {(row, c): read[side.grid[row][c], units[c]] for row, c in pairs}
        usual = [next(filter(None, (task.standard, *task.times)), None) for task in table.tasks]
        if are_in_another_unit((time, usual[pairs[place][0]]) for place, time in times.items()):
            fault = tr(
                "these times are far from the standard times; write the unit of each in its "
                'heading, as in "Time (s)"'
            )
            findings.fault(*next(place for place, time in times.items() if time), fault)
        return times

    def _worker(self, cell: Cell, place: Place, findings: Findings) -> int | None:
        name, workers = name_in(cell), self.workers
        if name in workers:
            return workers.index(name)
        known = (n for n in (*workers, *self._layout.hints.workers) if _key(n) == _key(name))
        is_exact = name in self._layout.hints.workers
        spelled = name if is_exact else next(known, None)
        if not name or (spelled is None and self._is_closed):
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
