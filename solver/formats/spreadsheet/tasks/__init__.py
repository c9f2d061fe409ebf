"""The table of tasks, read as its layout says, with the cell named in every complaint."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import chain

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import Cell, Place, Rows, cell_text, filled, words
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import field_of
from solver.formats.spreadsheet.cells.link_columns import finder_for
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.words import NONE_WORDS, entries_in, folded, name_in, shown
from solver.formats.spreadsheet.detection.header import headings_of
from solver.formats.spreadsheet.detection.rows import TaskRows
from solver.formats.spreadsheet.layout import NO_HEADER, Layout
from solver.formats.spreadsheet.roles import LIST_ROLES, Role
from solver.formats.spreadsheet.table import Table, TableTask
from solver.formats.spreadsheet.tasks.links import Links, task_named
from solver.formats.spreadsheet.tasks.times import TaskTimes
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
    """`grid` is that of `layout.view(book)`."""

    def __init__(self, grid: Rows, rows: TaskRows, layout: Layout, findings: Findings) -> None:
        self.grid, self.rows, self.layout, self.findings = grid, rows.tasks, layout, findings
        self.found, self.headings = rows, headings_of(grid, layout.header)
        self.workers = layout.columns(Role.WORKER)

    def read(self) -> Draft:
        check_size(len(self.rows), len(self.workers))
        workers = self._worker_names()
        wording, numbers = self._labels(Role.TASK), self._labels(Role.NUMBER)
        names = self._task_names(wording, numbers)
        times = TaskTimes(self.grid, self.found, self.layout, self.findings)
        variants = self._variants()
        tasks = (
            TableTask(
                name,
                times.measured[task],
                standard=times.standards[task],
                estimated=frozenset(times.estimated[task]),
                paces=times.skills[task],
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
            times.unit,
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
            self.findings.note(self.rows[task], column, remark.format(name=quoted(names[task], 80)))
        return names

    def _variants(self) -> dict[int, str]:
        """By column. The heading "Variant: Basic" is the variant Basic."""
        names = {}
        for column in self.layout.columns(Role.VARIANT):
            text = name_in(self.headings[column].text) or self.findings.column_name(column)
            title, _, rest = text.partition(": ")
            names[column] = rest if rest and field_of(title) == "variant" else text
        places = {(max(self.layout.header, 0), column): name for column, name in names.items()}
        self.findings.refuse_repeats(places, tr("the variant {name} is also in cell {cell}"))
        return names

    def _is_ticked(self, row: int, column: int) -> bool:
        word = folded(self.grid[row][column])
        if word and word not in words.MARKS | NONE_WORDS:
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
            if word and word not in NONE_WORDS:
                fault = tr("{text} is not a whole number of units, such as 20")
                self.findings.fault(row, column, fault.format(text=shown(word)))
        return 1

    def _note(self, row: int) -> str:
        return "\n".join(words.unescaped(cell_text(cell)) for cell in self._cells(row, Role.NOTE))

    def _links(self, names: list[str], wording: list[str], numbers: list[str]) -> Links:
        grid, rows, layout, findings = self.grid, self.rows, self.layout, self.findings
        columns, header = layout.columns(*LIST_ROLES), max(layout.header, 0)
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
