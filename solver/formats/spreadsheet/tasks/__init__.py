"""The table of tasks, read as its layout says, with the cell named in every complaint."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import Place, Rows, cell_text
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.link_columns import finder_for
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.words import name_in, shown, tidy, unescaped
from solver.formats.spreadsheet.detection.header import headings_of
from solver.formats.spreadsheet.layout import NO_HEADER, Layout
from solver.formats.spreadsheet.roles import LIST_ROLES, PLAIN_COLUMNS, Column, Role
from solver.formats.spreadsheet.table import Table, TableTask
from solver.formats.spreadsheet.tasks.links import Links
from solver.formats.spreadsheet.tasks.time_cells import first_places, read_times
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
        numbers = () if any(name.isdigit() for name in names) else numbered(len(names))
        links = Links(names, TaskFinder(names, numbers))
        for task, row in enumerate(table.tasks):
            links.arcs |= dict.fromkeys((before, task) for before in row.predecessors)
        return cls(table, links)


class TaskReader:
    """`grid` is that of `layout.view(book)`, and `rows` are its tasks."""

    def __init__(self, grid: Rows, rows: Sequence[int], layout: Layout, findings: Findings) -> None:
        self.grid, self.rows, self.layout, self.findings = grid, rows, layout, findings
        self.headings = headings_of(self.grid, layout.header)
        self.workers = layout.columns(Role.WORKER)

    def read(self) -> Draft:
        check_size(len(self.rows), len(self.workers))
        workers = self._worker_names()
        wording, numbers = self._labels(Role.TASK), self._labels(Role.NUMBER)
        names = self._task_names(wording, numbers)
        times = TaskTimes(self.grid, self.rows, self.layout, self.findings)
        plain = {c.field: self._plain(c) for c in PLAIN_COLUMNS if c.role != Role.STANDARD}
        tasks = (
            TableTask(
                name,
                times.measured[task],
                standard=times.standards[task],
                estimated=frozenset(times.estimated[task]),
                paces=times.skills[task],
                **{field: values[task] for field, values in plain.items()},
            )
            for task, name in enumerate(names)
        )
        standard = self.layout.columns(Role.STANDARD)
        table = Table(
            tuple(workers),
            tuple(tasks),
            times.unit,
            has_predecessors=self.layout.has_links,
            has_notes=bool(self.layout.columns(Role.NOTE)),
            standard_heading=self.headings[standard[0]].text if standard else "",
        )
        return self._with_gaps(Draft(table, self._links(names, wording, numbers)))

    def _labels(self, role: Role) -> list[str]:
        columns = self.layout.columns(role)[:1]
        return [name_in(self.grid[row][column]) for column in columns for row in self.rows]

    def _worker_names(self) -> list[str]:
        header = self.layout.header
        if header == NO_HEADER:
            return list(numbered(len(self.workers)))
        names = {(header, column): name_in(self.headings[column].text) for column in self.workers}
        self.findings.refuse_repeats(names, tr("the worker {name} is also in cell {cell}"))
        for (_, column), name in names.items():
            if not name:
                self._refuse_unheaded(column)
        return list(names.values())

    def _refuse_unheaded(self, column: int) -> None:
        """Often the sign of a decimal comma in a file with commas between its cells."""
        header = self.layout.header
        row = next((row for row in self.rows if tidy(self.grid[row][column])), None)
        if row is None:
            self.findings.fault(header, column, tr("the worker has no name"))
            return
        fault = tr("{text} has no worker's name in cell {cell}")
        text, cell = shown(self.grid[row][column]), self.findings.address(header, column)
        self.findings.fault(row, column, fault.format(text=text, cell=cell))

    def _task_names(self, wording: list[str], numbers: list[str]) -> list[str]:
        """Tasks with the same wording are told apart by their numbers."""
        if not (wording or numbers) and self.rows:
            self.findings.notices.append(tr("No column names the tasks, so they were numbered."))
            return list(numbered(len(self.rows)))
        names = list(wording or numbers)
        uses = Counter(names)
        repeated = [task for task, name in enumerate(names) if uses[name] > 1 and name]
        if wording and (marks := numbers or self._counts(names, repeated)):
            for task in repeated:
                names[task] = f"{names[task]} ({marks[task]})" if marks[task] else names[task]
            names = [name or mark for name, mark in zip(names, numbers or names, strict=True)]
        column = (self.layout.columns(Role.TASK) or self.layout.columns(Role.NUMBER) or [0])[0]
        cells = {(row, column): name for row, name in zip(self.rows, names, strict=True)}
        for place in (place for place, name in cells.items() if not name):
            self.findings.fault(*place, tr("the task has no name"))
        self.findings.refuse_repeats(cells, tr("the task {name} is also in cell {cell}"))
        if repeated and len(set(names) - {""}) == len(names):
            remark = tr("tasks with the same wording stay different tasks, like {name}")
            task = repeated[-1]
            self.findings.note(self.rows[task], column, remark.format(name=quoted(names[task], 80)))
        return names

    def _counts(self, names: list[str], repeated: list[int]) -> list[str]:
        """In a plain list of work elements a few may recur, such as "Walk"."""
        is_plain_list = not (self.workers or self.layout.has_links)
        is_doubled = any(self.grid[self.rows[t]] == self.grid[self.rows[t - 1]] for t in repeated)
        if not is_plain_list or is_doubled or 3 * len(set(names)) < 2 * len(names):
            return []
        return [str(names[: task + 1].count(name)) for task, name in enumerate(names)]

    def _plain(self, described: Column) -> list[Any]:
        grid, columns = self.grid, self.layout.columns(described.role)
        if described.kind == "text":
            texts = ((unescaped(cell_text(grid[row][c])) for c in columns) for row in self.rows)
            return ["\n".join(filter(None, parts)) for parts in texts]
        places = first_places(grid, product(self.rows, columns[:1]), dict.fromkeys(columns))
        times = read_times(places, self.layout, self.findings).of
        return [times[grid[row][columns[0]], None] if columns else None for row in self.rows]

    def _links(self, names: list[str], wording: list[str], numbers: list[str]) -> Links:
        grid, rows, layout, findings = self.grid, self.rows, self.layout, self.findings
        columns, header = layout.columns(*LIST_ROLES), max(layout.header, 0)
        cells = [grid[row][column] for column in columns[:1] for row in rows]
        finder, is_counted = finder_for(wording or names, numbers, cells)
        if is_counted:
            remark = tr("the tasks have no numbers, so 1 was taken to be the first task")
            findings.note(header, columns[0], remark)
        finder.learn(names)
        links = Links(names, finder)
        for column in columns:
            links.add_column(grid, rows, column, layout.roles[column] == Role.SUCCESSORS, findings)
        heads = {
            column: links.task_named(self.headings[column].text, (header, column), findings)
            for column in layout.columns(Role.MATRIX)
        }
        links.add_matrix(grid, {row: task for task, row in enumerate(rows)}, heads, findings)
        return links

    def _with_gaps(self, draft: Draft) -> Draft:
        for task, (row, read) in enumerate(zip(self.rows, draft.table.tasks, strict=True)):
            for worker in (at for at, time in enumerate(read.times) if time is None):
                if self.grid[row][self.workers[worker]] == "":
                    draft.empty[task, worker] = row, self.workers[worker]
                else:
                    draft.says_cannot = True
        return draft
