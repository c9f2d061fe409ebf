"""The table of tasks, read as its layout says, with the cell named in every complaint."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import chain, product

from solver.formats.spreadsheet.cells import Cell, Place, Rows, Unit, cell_text, filled, words
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import field_of, meaning, unit_in
from solver.formats.spreadsheet.cells.links import TaskFinder, finder_for
from solver.formats.spreadsheet.cells.shapes import amount, is_percentage, is_rating
from solver.formats.spreadsheet.cells.times import unit_named
from solver.formats.spreadsheet.cells.words import entries_in, folded, name_in, shown
from solver.formats.spreadsheet.detection.header import Heading, headings_of
from solver.formats.spreadsheet.detection.rows import TaskRows
from solver.formats.spreadsheet.layout import NO_HEADER, Layout
from solver.formats.spreadsheet.roles import HEADINGS, LIST_ROLES, Role
from solver.formats.spreadsheet.table import Table, TableTask
from solver.formats.spreadsheet.tasks.figures import Units, are_far_apart, read_paces, read_times
from solver.formats.spreadsheet.tasks.links import Links, task_named
from solver.model.estimates import median_time
from solver.model.instance import check_size, numbered
from solver.text import tr


@dataclass
class Draft:
    """A table that other sheets may still add to. Its links and estimates are not filled in."""

    table: Table
    links: Links
    empty: dict[Place, Place] = field(default_factory=dict)  # (task, worker): its empty cell
    says_cannot: bool = False  # some cell does so in words

    @classmethod
    def of(cls, table: Table) -> "Draft":
        names = [task.name for task in table.tasks]
        links = Links(names, TaskFinder(names))
        for task, row in enumerate(table.tasks):
            links.arcs |= dict.fromkeys((before, task) for before in row.predecessors)
        return cls(table, links)


class TaskReader:
    """`grid` is that of `layout.view(book)`. Each list of times is by task."""

    def __init__(self, grid: Rows, rows: TaskRows, layout: Layout, findings: Findings) -> None:
        self.grid, self.rows, self.layout, self.findings = grid, rows.tasks, layout, findings
        self.found, self.headings = rows, headings_of(grid, layout.header)
        self.workers, self.top = layout.columns(Role.WORKER), max(layout.header, 0)
        self.standards: list[Decimal | None] = [None] * len(self.rows)
        self.estimated: list[set[int]] = [set() for _ in self.rows]
        self.skills: list[dict[int, Decimal]] = [{} for _ in self.rows]

    def read(self) -> Draft:
        check_size(len(self.rows), len(self.workers))
        workers = self._worker_names()
        wording, numbers = self._labels(Role.TASK), self._labels(Role.NUMBER)
        names = self._task_names(wording, numbers)
        self._read_times()
        variants = self._variants()
        tasks = (
            TableTask(
                name,
                self.measured[task],
                standard=self.standards[task],
                estimated=frozenset(self.estimated[task]),
                paces=self.skills[task],
                needs=self._needs(row),
                once_per=self._once_per(row),
                skipped_by=tuple(v for c, v in variants.items() if not self._is_ticked(row, c)),
                note=self._note(row),
            )
            for task, (row, name) in enumerate(zip(self.rows, names, strict=True))
        )
        standard = self.layout.columns(Role.STANDARD)
        table = Table(
            tuple(workers),
            tuple(tasks),
            self.unit,
            variants=tuple(variants.values()),
            has_predecessors=self.layout.has_links,
            has_notes=bool(self.layout.columns(Role.NOTE)),
            standard_heading=self.headings[standard[0]].text if standard else "",
        )
        return self._with_gaps(Draft(table, self._links(names, wording, numbers)))

    def _cells(self, row: int, role: Role) -> list[Cell]:
        return filled(self.grid[row][column] for column in self.layout.columns(role))

    def _labels(self, role: Role) -> list[str]:
        columns = self.layout.columns(role)[:1]
        return [name_in(self.grid[row][column]) for column in columns for row in self.rows]

    def _worker_names(self) -> list[str]:
        header = self.layout.header
        if header == NO_HEADER:
            return list(numbered(len(self.workers)))
        names = {(header, column): name_in(self.headings[column].text) for column in self.workers}
        self.findings.refuse_repeats(names, tr("the worker {name} is also in cell {cell}"))
        for column in (column for (_, column), name in names.items() if not name):
            # Often the sign of a decimal comma in a file with commas between its cells.
            row = next((row for row in self.rows if self.grid[row][column] != ""), header)
            fault = tr("{text} has no worker's name in cell {cell}")
            text, cell = shown(self.grid[row][column]), self.findings.address(header, column)
            self.findings.fault(row, column, fault.format(text=text, cell=cell))
        return list(names.values())

    def _task_names(self, wording: list[str], numbers: list[str]) -> list[str]:
        """Tasks with the same wording are told apart by their numbers."""
        if not (wording or numbers) and self.rows:
            self.findings.notices.append(tr("No column names the tasks, so they were numbered."))
            return list(numbered(len(self.rows)))
        names = list(wording or numbers)
        uses = Counter(names)
        repeated = [task for task, name in enumerate(names) if uses[name] > 1 and name]
        is_plain_list = not (self.workers or self.layout.has_links)
        for task in repeated if wording and (numbers or is_plain_list) else ():
            is_own = numbers and numbers.count(numbers[task]) == 1
            mark = numbers[task] if is_own else wording[: task + 1].count(wording[task])
            names[task] = f"{names[task]} ({mark})"
        for task, row in enumerate(self.rows):
            names[task] = names[task] or (numbers[task] if numbers else "")
            if not names[task] and self.layout.hints.rows.get(row):
                names[task] = tr("Row {name}").format(name=self.findings.row_name(row))
        column = (self.layout.columns(Role.TASK) or self.layout.columns(Role.NUMBER) or [0])[0]
        cells = {(row, column): name for row, name in zip(self.rows, names, strict=True)}
        for place in (at for at, name in cells.items() if not (name or self.found.doubtful)):
            self.findings.fault(*place, tr("the task has no name"))
        self.findings.refuse_repeats(cells, tr("the task {name} is also in cell {cell}"))
        if repeated and len(set(names) - {""}) == len(names):
            remark = tr("tasks with the same wording stay different tasks, like {name}")
            task = repeated[-1]
            self.findings.note(self.rows[task], column, remark.format(name=shown(names[task], 80)))
        return names

    def _variants(self) -> dict[int, str]:
        """By column. The heading "Variant: Basic" is the variant Basic."""
        names = {}
        for column in self.layout.columns(Role.VARIANT):
            text = name_in(self.headings[column].text) or self.findings.column_name(column)
            title, _, rest = text.partition(": ")
            names[column] = rest if rest and field_of(title) == "variant" else text
        places = {(self.top, column): name for column, name in names.items()}
        self.findings.refuse_repeats(places, tr("the variant {name} is also in cell {cell}"))
        return names

    def _is_ticked(self, row: int, column: int) -> bool:
        word = folded(self.grid[row][column])
        if word and word not in words.MARKS | words.NONE_WORDS:
            fault = tr("{text} is not a mark; write x where the variant has the task")
            self.findings.fault(row, column, fault.format(text=shown(word)))
        return word in words.TICKED

    def _needs(self, row: int) -> tuple[str, ...]:
        return tuple(dict.fromkeys(chain(*map(entries_in, self._cells(row, Role.NEEDS)))))

    def _once_per(self, row: int) -> int:
        for column in self.layout.columns(Role.ONCE_PER)[:1]:
            word = folded(self.grid[row][column])
            if count := re.fullmatch(r"([1-9][0-9]{0,4})([.,]00?)?( [^\d]+)?", word):
                return int(count[1])
            if word and word not in words.NONE_WORDS:
                fault = tr("{text} is not a whole number of units, such as 20")
                self.findings.fault(row, column, fault.format(text=shown(word)))
        return 1

    def _note(self, row: int) -> str:
        return "\n".join(words.unescaped(cell_text(cell)) for cell in self._cells(row, Role.NOTE))

    def _links(self, names: list[str], wording: list[str], numbers: list[str]) -> Links:
        grid, rows, layout, findings = self.grid, self.rows, self.layout, self.findings
        columns, header = layout.columns(*LIST_ROLES), self.top
        cells = [grid[row][column] for column in columns[:1] for row in rows]
        finder = finder_for(wording or names, numbers, cells)
        if finder.knows("1") and not (numbers or TaskFinder(wording or names).knows("1")):
            remark = tr("the tasks have no numbers, so 1 was taken to be the first task")
            findings.note(header, columns[0], remark)
        finder.learn(names)
        links = Links(names, finder)
        for column in columns:
            links.add_column(grid, rows, column, layout.roles[column] == Role.SUCCESSORS, findings)
        matrix = layout.columns(Role.MATRIX)
        heads = {
            c: task_named(finder, self.headings[c].text, (header, c), findings) for c in matrix
        }
        links.add_matrix(grid, {row: task for task, row in enumerate(rows)}, heads, findings)
        return links

    def _with_gaps(self, draft: Draft) -> Draft:
        for task, row in enumerate(self.rows):
            for worker in (at for at, t in enumerate(draft.table.tasks[task].times) if t is None):
                if self.grid[row][self.workers[worker]] == "":
                    draft.empty[task, worker] = row, self.workers[worker]
                else:
                    draft.says_cannot = True
        return draft

    def _read_times(self) -> None:
        grid, rows, layout, workers = self.grid, self.rows, self.layout, self.workers
        standard = layout.columns(Role.PART) or layout.columns(Role.STANDARD)[:1]
        standard = standard or layout.columns(Role.READING)
        units = {column: _stated_unit(self.headings[column]) for column in workers + standard}
        places = [] if standard and self._takes_marks() else list(product(rows, workers))
        ratings = set(filter(is_rating, {grid[row][column] for row, column in places}))
        timed = [(r, c) for r, c in places if grid[r][c] not in ratings] if ratings else places
        others = [grid[row][column] for row in rows for column in standard]
        times, self.unit = read_times(grid, timed, units, layout, self.findings, others)
        self.measured = [tuple([times.get((row, column)) for column in workers]) for row in rows]
        if ratings:
            self._add_ratings()
        if standard:
            units = {c: units[c] or unit_in(self.headings[c].text) for c in standard}
            units = {column: unit or self._unit_beside(column) for column, unit in units.items()}
            self._add_standards(units, list({grid[r][c] for r, c in timed}))

    def _unit_beside(self, column: int) -> Unit | None:
        """A time with an allowance is in the unit of the "Time (min)" that it is near to."""
        rows = [self.grid[row] for row in self.rows[:20]]
        for other, (text, *_) in enumerate(self.headings):
            pairs = ((amount(row[column]) or 0, amount(row[other]) or 0) for row in rows)
            if meaning(text).fit and unit_in(text) and all(b <= a <= 2 * b for a, b in pairs):
                return unit_in(text)
        return None

    def _takes_marks(self) -> bool:
        """Beside a standard, workers' columns may only mark who can do a task, or who cannot."""
        places = list(product(self.rows, self.workers))
        is_marks = all(folded(self.grid[r][c]) in ("", "x", *words.TICKS) for r, c in places)
        marks = {(r, c): folded(self.grid[r][c]) for r, c in places if is_marks}
        if "" not in marks.values() or not any(marks.values()):
            return False
        is_can = self.layout.hints.matrix == "marks" or "x" not in marks.values()
        if not (is_can or self.layout.hints.matrix):
            place = next(place for place, word in marks.items() if word)
            self.findings.ask(*place, tr('"x" could mean "can" or "cannot"'), "matrix")
        self.estimated = [
            {at for at, column in enumerate(self.workers) if bool(marks[row, column]) == is_can}
            for row in self.rows
        ]
        return True

    def _add_ratings(self) -> None:
        """A worker's cell may hold an estimate, or their pace at that task."""
        grid, places = self.grid, product(self.rows, self.workers)
        shares = {(r, c): grid[r][c] for r, c in places if is_percentage(grid[r][c])}
        paces = read_paces(shares, self.findings)
        for (task, row), (worker, column) in product(enumerate(self.rows), enumerate(self.workers)):
            if is_rating(grid[row][column]):
                self.estimated[task].add(worker)
            if (row, column) in paces:
                self.skills[task][worker] = paces[row, column]

    def _add_standards(self, units: Units, others: list[Cell]) -> None:
        """Beside workers' own times a standard is a help, and no reason to refuse them."""
        grid, rows, findings, column = self.grid, self.rows, self.findings, next(iter(units))
        is_optional = any(map(any, self.measured)) and not any(self.estimated)
        own = replace(findings, problems=[], notices=[]) if is_optional else findings
        repeats = self.found.repeats if self.layout.hints.repeats == "once" else {}
        groups = [(row, *repeats.get(row, ())) for row in rows]
        places = product(chain(*groups), units)
        times, unit = read_times(grid, places, units, self.layout, own, others, self.unit)

        def standard(row: int) -> Decimal | None:
            known = [t for c in units if (t := times[row, c]) is not None]
            is_sum = self.layout.roles[column] == Role.PART
            return None if not known else sum(known, Decimal(0)) if is_sum else median_time(known)

        read = ([time for time in map(standard, group) if time is not None] for group in groups)
        standards = [median_time(known) if known else None for known in read]
        firsts = (next(filter(None, row), None) for row in self.measured)
        is_ours = grid[self.top][column] == tr(HEADINGS[Role.STANDARD])
        is_far = not is_ours and are_far_apart(zip(firsts, standards, strict=True))
        if is_optional and (own.problems or is_far):
            remark = tr("{name} was left out, since it does not read as times like the workers'")
            findings.note(self.top, column, remark.format(name=shown(grid[self.top][column])))
            return
        self.standards, self.unit = standards, unit
        if is_optional:
            findings.notices.extend(own.notices)
        elif None in standards and not own.problems:
            findings.note(rows[standards.index(None)], column, tr("the task has no standard time"))


def _stated_unit(heading: Heading) -> Unit | None:
    """In brackets, under the heading or over it."""
    remark = heading.text[max(heading.text.rfind("("), heading.text.rfind("["), 0) :]
    in_brackets = unit_named(remark) if remark != heading.text else None
    return unit_named(heading.unit) or in_brackets or unit_in(heading.group)
