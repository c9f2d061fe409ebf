"""A time for each worker and task. A limit beats a measured time, then a skill, then a pace."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from functools import cache

from solver.formats.spreadsheet.cells import Cell, Place, cell_text, vocabulary, words
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import Kind, kind_of, unit_in
from solver.formats.spreadsheet.cells.links import TaskFinder, pieces_of
from solver.formats.spreadsheet.cells.shapes import amount, is_percentage, is_time, read_days
from solver.formats.spreadsheet.cells.words import entries_in, folded, name_in, says, shown, tidy
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.table import Source, Table, TablePerson, TableTask, Timing
from solver.formats.spreadsheet.tasks import Draft
from solver.formats.spreadsheet.tasks.figures import Units, are_far_apart, read_paces, read_times
from solver.formats.spreadsheet.tasks.links import task_named
from solver.model.errors import InputError
from solver.model.estimates import recent_median, with_estimates
from solver.model.instance import check_size
from solver.text import listed, tr

Pair = tuple[int, int]  # task, worker


def with_people(draft: Draft, sides: Sequence[Side], layout: Layout, findings: Findings) -> Table:
    """Logs come last, since they may only name workers who are known."""
    people = _People(draft, layout)
    for holds, read in (
        (Holds.PEOPLE, people.read_list),
        (Holds.SKILLS, people.read_matrix),
        (Holds.LOG, people.read_log),
    ):
        people.is_closed = holds == Holds.LOG and any((people.workers, layout.hints.workers))
        for side in (side for side in sides if side.holds == holds):
            read(side, findings.about(side.sheet, side.is_turned))
    return people.table(findings)


def estimated(table: Table) -> Table:
    """With the times of its estimated cells worked out."""
    if not any(task.estimated for task in table.tasks):
        return table
    workers = range(len(table.workers))
    full = with_estimates(
        [task.times for task in table.tasks],
        [task.standard for task in table.tasks],
        [table.paces.get(worker) for worker in workers],
        [[task.paces.get(worker) for worker in workers] for task in table.tasks],
    )

    def filled(task: TableTask, row: list[Decimal | None]) -> TableTask:
        times = (row[at] if at in task.estimated else task.times[at] for at in workers)
        return replace(task, times=tuple(times))

    return replace(table, tasks=tuple(map(filled, table.tasks, full)))


class _People:
    def __init__(self, draft: Draft, layout: Layout) -> None:
        self._draft, self._layout = draft, layout
        self.workers = list(draft.table.workers)
        self.is_closed = False  # to new workers
        self.people: dict[int, TablePerson] = {}
        self.barred: set[Pair] = set()  # by the task's name
        self.unmet: set[Pair] = set()  # by a kind of work that the task needs
        self.paces: dict[int, Decimal] = {}
        self.can: dict[Pair, bool] = {}  # as a matrix says
        self.skills: dict[Pair, Decimal] = {}
        self.measured: dict[Pair, Decimal | None] = {}
        self.readings: list[Timing] = []
        self._counted: dict[Pair, list[Timing]] = defaultdict(list)

    def read_list(self, side: Side, findings: Findings) -> None:
        assert side.worker is not None
        cells = {at: cell for at, cell in side.cells.items() if cell not in ("", "-")}
        paces = {row: pace for (row, _), pace in read_paces(cells, findings).items()}
        names = {}
        for row in side.rows:
            place = row, side.worker
            if (worker := self._worker(side.grid[row][side.worker], place, findings)) is not None:
                names[place] = self.workers[worker]
                self._read_limits(side, row, worker, findings)
                self.paces |= {worker: paces[row]} if row in paces else {}
        findings.refuse_repeats(names, tr("the worker {name} is also in cell {cell}"))

    def read_matrix(self, side: Side, findings: Findings) -> None:
        pairs, name = self._pairs(side, findings), findings.book.sheets[side.sheet].name
        cells = {(row, column): side.grid[row][column] for row, column in pairs}
        above = (name_in(cell) for row in side.grid[: side.rows[0]][-4:] for cell in row)
        title = " ".join([*above, name])
        numbers = "percent" if Kind.PACE in side.kinds else self._meaning(title, cells, findings)
        first: dict[Pair, Place] = {}
        for place, cell in cells.items():
            pair, word = pairs[place], folded(cell)
            if cells[first.setdefault(pair, place)] != cell:
                fault = tr("cell {cell} says something else about the same worker and task")
                findings.fault(*place, fault.format(cell=findings.address(*first[pair])))
            is_blank = word in words.CROSSES or (is_time(cell) and amount(cell) is None)
            if numbers == "marks":
                is_blank = (is_blank and word != "x") or amount(cell) == 0
            self.can[pair] = not is_blank
        figures = {at: c for at, c in cells.items() if amount(c) is not None or is_percentage(c)}
        rated = {at: c for at, c in figures.items() if numbers == "percent" or is_percentage(c)}
        self.skills |= {pairs[at]: pace for at, pace in read_paces(rated, findings).items()}
        timed = {at: pairs[at] for at in figures if numbers == "times" and at not in rated}
        times = self._times(side, timed, dict.fromkeys(side.values, unit_in(title)), findings)
        self.measured |= {pairs[place]: time for place, time in times.items()}

    def read_log(self, side: Side, findings: Findings) -> None:
        pairs, days = self._pairs(side, findings), {}
        for column in side.fields["day"][:1]:
            try:
                days = read_days({row: side.grid[row][column] for row in side.rows})
            except InputError:
                remark = tr("the dates were left out, since the day or the month could be first")
                findings.note(side.rows[0], column, remark)
        units = {column: unit_in(side.heading(column)) for column in side.values}
        for (row, column), time in self._times(side, pairs, units, findings).items():
            pair = pairs[row, column]
            if time is not None:
                self.readings.append(Timing(*pair, time, days.get(row)))
                if all(side.grid[row][c] == "" for c in side.fields["superseded"]):
                    self._counted[pair].append(self.readings[-1])
            elif folded(side.grid[row][column]) in words.CANNOT_MARKS:
                self.measured[pair] = None

    def table(self, findings: Findings) -> Table:
        for pair, timings in self._counted.items():
            if self.measured.get(pair, 0) is not None:  # an x outweighs the readings beside it
                self.measured[pair] = recent_median((each.day, each.time) for each in timings)
        table, closed, gaps = self._draft.table, self.barred | self.unmet, self._gaps(findings)
        unrated = {worker for _, worker in self.can} - self.people.keys()
        inferred: dict[Pair, Source] = dict.fromkeys(self.unmet - self.barred, "need")
        tasks, overruled = [], []
        for index, task in enumerate(table.tasks):
            times = [*task.times, *[None] * (len(self.workers) - len(task.times))]
            paced, skills = set(task.estimated), dict(task.paces)
            for worker, name in enumerate(self.workers):
                pair = index, worker
                if pair in self.skills:
                    skills.setdefault(worker, self.skills[pair])
                if pair in closed or pair in self.measured:
                    time = self.measured.get(pair, times[worker])
                    times[worker] = None if pair in closed else time
                    overruled += [f"{name}: {task.name}"] if times[worker] != time else []
                    paced.discard(worker)
                elif worker >= len(task.times) or pair in gaps:
                    inferred[pair] = "skill" if pair in self.can else "pace"
                    paced |= {worker} if self.can.get(pair, worker not in unrated) else set()
            task = replace(task, times=tuple(times), paces=skills)
            tasks.append(replace(task, estimated=frozenset(paced)))
        added = range(len(table.workers), len(self.workers))
        rated = {task for task, _ in self.can}
        unpaced = [self.workers[w] for w in added if w not in self.paces and w not in unrated]
        lacking = [t.name for at, t in enumerate(tasks) if at not in rated and unrated & {*added}]
        for notice, names in (
            (tr('These have a time, but "cannot" holds: {names}.'), overruled),
            (tr("No pace is given for {names}: their readings or the standards hold."), unpaced),
            (tr("The skill matrix lacks {names}: only people with a pace can do these."), lacking),
        ):
            findings.notices.extend([notice.format(names=listed(names))] if names else [])
        table = replace(table, workers=tuple(self.workers), tasks=tuple(tasks), paces=self.paces)
        people = {self.workers[worker]: person for worker, person in self.people.items()}
        return replace(table, readings=tuple(self.readings), people=people, inferred=inferred)

    def _read_limits(self, side: Side, row: int, worker: int, findings: Findings) -> None:
        """A limit is kept, or else shown: never dropped."""
        table, hints = self._draft.table, self._layout.hints
        person = self.people.get(worker, TablePerson())
        # Each job of a workbook has a task 3.
        finder = TaskFinder(self._draft.links.names) if hints.other_jobs else side.finder
        for field, column in ((name, c) for name, columns in side.fields.items() for c in columns):
            if not tidy(cell := side.grid[row][column]):
                continue
            if field == "listed" and not (field := hints.listed or ""):
                fault = tr("{name} may list what people cannot do, or what they can do")
                findings.ask(row, column, fault.format(name=shown(side.heading(column))), "listed")
            elif field == "cannot" or (field == "can" and not _says_all(cell)):
                tasks, kinds = _tasks_and_kinds(cell, finder)
                if field == "can":
                    if kinds and not hints.other_jobs:
                        remark = tr("there is no task {name}").format(name=shown(kinds[0]))
                        findings.note(row, column, remark)
                    tasks, kinds = [t for t in range(finder.count) if t not in tasks], []
                self.barred |= {(task, worker) for task in tasks}
                names = (table.tasks[task].name for task in tasks)
                person = replace(person, cannot=(*person.cannot, *names, *kinds))
            elif field == "not_with":
                person = replace(person, not_with=(*person.not_with, *entries_in(cell)))
            elif field == "role":
                person = replace(person, is_coach=says(cell, vocabulary.COACH))
            elif field == "note":
                heading = side.heading(column)
                title = "" if kind_of(heading) == Kind.NOTE else f"{tidy(heading)}: "
                person = replace(person, note=f"{person.note}\n{title}{cell_text(cell)}".strip())
        self.people[worker], lacks = person, set(map(folded, person.cannot))
        for at, task in enumerate(table.tasks if lacks else ()):
            if not lacks.isdisjoint(map(folded, task.needs)):
                self.unmet.add((at, worker))

    def _gaps(self, findings: Findings) -> set[Pair]:
        """The empty cells of the table of tasks that a skill or a pace fills.

        In a full table an empty cell is "cannot", and a pace says nothing about that.
        """
        draft, answer = self._draft, self._layout.hints.empty
        settled = {*self.can, *self.measured, *self.barred, *self.unmet}
        paced = [pair for pair in draft.empty if pair[1] in self.paces and pair not in settled]
        is_full = 2 * len(draft.empty) < len(draft.table.tasks) * len(draft.table.workers)
        if paced and not answer and draft.table.has_standards:
            answer = "estimate"
            if is_full and not draft.says_cannot:
                fault = tr('this empty cell could mean "cannot", or a time to be estimated')
                findings.ask(*draft.empty[paced[0]], fault, "empty")
        if paced:
            remark = tr('empty cells like this one mean "cannot"')
            if answer == "estimate":
                remark = tr("empty cells like this one were estimated from the worker's pace")
            findings.note(*draft.empty[paced[0]], remark)
        return (draft.empty.keys() & self.can) | set(paced if answer == "estimate" else ())

    def _meaning(self, title: str, cells: dict[Place, Cell], findings: Findings) -> str | None:
        """What the cells without a percent sign mean, if that is known."""
        numbers = {p: n for p, cell in cells.items() if (n := amount(cell)) is not None}
        texts = {place: folded(cell) for place, cell in cells.items() if cell != ""}
        has_shares = any(map(is_percentage, cells.values()))
        if self._layout.hints.matrix and (numbers or not has_shares):
            return self._layout.hints.matrix
        if set(texts.values()) == {"x"}:
            findings.ask(*next(iter(texts)), tr('"x" could mean "can" or "cannot"'), "matrix")
        if numbers and set(numbers.values()) <= {0, 1} and not has_shares:
            return "marks"
        if not numbers or "%" in title:
            return "percent"
        has_unit = unit_in(title) or any(":" in word for word in texts.values())
        if has_unit and not has_shares and says(title, vocabulary.TIME):
            return "times"
        place = next(iter(numbers))
        fault = tr("{text} could be a time or a percentage of the standard output")
        findings.ask(*place, fault.format(text=shown(texts[place])), "matrix")
        return None

    def _pairs(self, side: Side, findings: Findings) -> dict[Place, Pair]:
        """What each value is about. In a list, a name may be written once for the rows under it."""
        is_list = side.task is not None and side.worker is not None

        @cache
        def named(is_task: bool, row: int, column: int) -> int | None:
            while is_list and side.grid[row][column] == "" and row > side.rows[0]:
                row -= 1
            arguments = side.grid[row][column], (row, column), findings
            return task_named(side.finder, *arguments) if is_task else self._worker(*arguments)

        pairs = {}
        for (row, column), cell in side.cells.items():
            top = side.header or 0, column
            task = named(True, *(top if side.task is None else (row, side.task)))
            worker = named(False, *(top if side.worker is None else (row, side.worker)))
            if task is not None and worker is not None and (cell != "" or not is_list):
                pairs[row, column] = task, worker
        return pairs

    def _times(
        self, side: Side, pairs: dict[Place, Pair], units: Units, findings: Findings
    ) -> dict[Place, Decimal | None]:
        table = self._draft.table
        times, _ = read_times(side.grid, pairs, units, self._layout, findings, unit=table.unit)
        usual = [next(filter(None, (task.standard, *task.times)), None) for task in table.tasks]
        is_unit_known = side.fields.get("superseded") or (table.unit and all(units.values()))
        if not is_unit_known and are_far_apart((t, usual[pairs[at][0]]) for at, t in times.items()):
            fault = tr('these times are far from the standard; add their unit, as in "Time (s)"')
            findings.fault(*next(place for place, time in times.items() if time), fault)
        return times

    def _worker(self, cell: Cell, place: Place, findings: Findings) -> int | None:
        """A name that is typed again may differ in case, accents or a full stop."""
        name, known = name_in(cell), (*self.workers, *self._layout.hints.workers)
        if name not in known:
            name = next((n for n in known if words.plain(n) == words.plain(name) != ()), name)
        if not name or (self.is_closed and name not in known):
            fault = tr("there is no worker {name}").format(name=shown(name, 80))
            findings.fault(*place, fault if name else tr("the worker has no name"))
            return None
        if name not in self.workers:
            check_size(0, len(self.workers) + 1)
            self.workers.append(name)
        return self.workers.index(name)


def _says_all(cell: Cell) -> bool:
    return says(cell, vocabulary.EVERYTHING) and len(tidy(cell).split()) < 3


def _tasks_and_kinds(cell: Cell, finder: TaskFinder) -> tuple[list[int], list[str]]:
    """The tasks that a cell names, and its other entries."""
    with suppress(InputError):
        return finder.find_all(cell), []
    if len(pairs := finder.pairs_in_number(cell)) == 1:
        return list(pairs[0]), []
    entries = ([e] if finder.matches(e) else pieces_of(e) for e in entries_in(cell))
    found = {piece: finder.matches(piece) for pieces in entries for piece in pieces if piece}
    return [task for tasks in found.values() for task in tasks], [e for e in found if not found[e]]
