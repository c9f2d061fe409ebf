"""What a sheet of people says beyond their paces. A limit is kept, or else shown: never dropped."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import Cell, cell_text, vocabulary
from solver.formats.spreadsheet.cells.findings import Findings, shortened
from solver.formats.spreadsheet.cells.headings import Kind, kind_of
from solver.formats.spreadsheet.cells.links import TaskFinder, pieces_of
from solver.formats.spreadsheet.cells.words import entries_in, folded, says, shown, tidy
from solver.formats.spreadsheet.layout import Hints
from solver.formats.spreadsheet.sides.side import Side
from solver.formats.spreadsheet.table import Table, TablePerson
from solver.model.errors import InputError
from solver.text import tr


class Limits:
    """Each pair is a task and a worker, by their positions."""

    def __init__(self, table: Table, hints: Hints) -> None:
        self._table, self._hints = table, hints
        self.people: dict[int, TablePerson] = {}
        self.barred: set[tuple[int, int]] = set()  # by the task's name
        self.unmet: set[tuple[int, int]] = set()  # by a kind of work that the task needs

    def read(self, side: Side, row: int, worker: int, findings: Findings) -> None:
        person = self.people.get(worker, TablePerson())
        # Each job of a workbook has a task 3.
        finder = side.finder
        if self._hints.other_jobs:
            finder = TaskFinder([task.name for task in self._table.tasks])
        for field, column in ((name, c) for name, columns in side.fields.items() for c in columns):
            if not tidy(cell := side.grid[row][column]):
                continue
            if field == "listed" and not (field := self._hints.listed or ""):
                fault = tr("{name} may list what people cannot do, or what they can do")
                findings.ask(row, column, fault.format(name=shown(side.heading(column))), "listed")
            elif field == "cannot" or (field == "can" and not _says_all(cell)):
                tasks, kinds = tasks_and_kinds(cell, finder)
                if field == "can":
                    if kinds and not self._hints.other_jobs:
                        remark = tr("there is no task {name}").format(name=shown(kinds[0]))
                        findings.note(row, column, remark)
                    tasks, kinds = [t for t in range(finder.count) if t not in tasks], []
                self.barred |= {(task, worker) for task in tasks}
                names = (self._table.tasks[task].name for task in tasks)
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
        for at, task in enumerate(self._table.tasks if lacks else ()):
            if not lacks.isdisjoint(map(folded, task.needs)):
                self.unmet.add((at, worker))


def _says_all(cell: Cell) -> bool:
    return says(cell, vocabulary.EVERYTHING) and len(tidy(cell).split()) < 3


def tasks_and_kinds(cell: Cell, finder: TaskFinder) -> tuple[list[int], list[str]]:
    """The tasks that a cell names, and its other entries."""
    with suppress(InputError):
        return finder.find_all(cell), []
    if len(pairs := finder.pairs_in_number(cell)) == 1:
        return list(pairs[0]), []
    entries = ([e] if finder.matches(e) else pieces_of(e) for e in entries_in(cell))
    found = {piece: finder.matches(piece) for pieces in entries for piece in pieces if piece}
    return [task for tasks in found.values() for task in tasks], [e for e in found if not found[e]]


def limit_notices(
    people: Mapping[str, TablePerson], work: Iterable[str], names: Iterable[str]
) -> Iterator[str]:
    """What the planner must see of these people. `work` is the tasks and the kinds they need."""
    unknown = tr("{name} cannot do {entries}, which is no task here and which none needs.")
    unlisted = tr("{name} must not work with {entries}, who is not on the list.")
    known_work, known_names = set(map(folded, work)), set(map(folded, names))
    for name, person in people.items():
        for words, entries in (
            (unknown, [entry for entry in person.cannot if folded(entry) not in known_work]),
            (unlisted, [other for other in person.not_with if folded(other) not in known_names]),
            (tr("The note on {name} is not taken as a limit: {entries}."), [person.note]),
        ):
            if any(entries):
                yield words.format(name=name, entries=shortened([quoted(e, 200) for e in entries]))
