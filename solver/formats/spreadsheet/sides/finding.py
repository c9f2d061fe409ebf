"""Cutting a sheet into tables. What one holds follows from where it names tasks and people."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations

from solver.formats.spreadsheet.cells import Cell, Sheet, filled, headings, is_empty, runs_of, share
from solver.formats.spreadsheet.cells.headings import Kind, field_of, meaning, pair_order
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.shapes import date_in, is_data, is_figure
from solver.formats.spreadsheet.cells.vocabulary import ALSO_NAMES, OTHER, SUPERSEDED
from solver.formats.spreadsheet.cells.words import NONE_WORDS, TICKS, entries_in, folded, says, tidy
from solver.formats.spreadsheet.detection.header import Heading
from solver.formats.spreadsheet.detection.profile import Profile, preferring
from solver.formats.spreadsheet.sides.side import Holds, Side

_TITLE_ROWS = 10
_MOST_TABLES = 50
_PERSON_FIELDS = ("cannot", "can", "not_with", "role")


def sides_of(index: int, sheet: Sheet, finder: TaskFinder, workers: set[str]) -> Iterator[Side]:
    """Tables stand under each other with headings of their own, or side by side after a gap."""
    grid, blocks = sheet.rows, list[list[int]]()
    for rows in runs_of(row for row, cells in enumerate(grid) if not is_empty(cells)):
        if blocks and not _header({r: grid[r] for r in rows[:_TITLE_ROWS]}, finder)[1]:
            blocks[-1] += rows
        else:
            blocks.append(rows)
    for rows in blocks[:_MOST_TABLES]:
        used = [c for c in range(len(grid[0])) if any(grid[row][c] != "" for row in rows[:60])]
        whole, parts = Side(index, grid, finder, None, rows), runs_of(used)
        found = [_Table(whole, sheet, part, workers).sides() for part in parts[:9]]
        if len(parts) > 1 and sum(map(bool, found)) < 2:
            found = [_Table(whole, sheet, used, workers).sides()]
        for side in (side for sides in found for side in sides):
            if side_rows := [row for row in side.rows if _belongs(side, row)]:
                yield replace(side, rows=side_rows)


def _header(rows: Mapping[int, Sequence[Cell]], finder: TaskFinder) -> tuple[int | None, bool]:
    """The fullest row of words above the first figure or task, and whether it is surely one."""
    words: list[tuple[bool, int, int]] = []
    for row, cells in rows.items():
        own = filled(cells) or [""]
        corner = own[0]
        tasks = [cell for cell in own if finder.knows(cell) or finder.pair_in(cell)]
        is_pair = len(own) == 2 > len(tasks) and pair_order(*own) is not None
        is_known = sum(meaning(cell).is_known or bool(field_of(cell)) for cell in own) > 1
        is_matrix = cells[0] == "" and tasks == own and len(own) == finder.count > 2
        is_matrix |= len(tasks) > 1 and corner not in tasks and meaning(corner).kind != Kind.WORKER
        is_matrix |= not all(map(is_figure, tasks)) and meaning(corner).kind == Kind.PERSON
        if (is_known or is_pair or is_matrix) and not (is_figure(corner) and cells[0] != ""):
            words.append((True, len(set(own)), -row))
        elif not (tasks or any(map(is_figure, own))):
            words.append((False, len(set(own)), -row))
        elif tasks or (words and len(own) >= max(words)[1]):
            break
    return (-max(words)[2], max(words)[0]) if words else (None, False)


def _belongs(side: Side, row: int) -> bool:
    """Not a title, a remark, a total or the headings again."""
    cells = [side.grid[row][column] for column in side.columns]
    if is_empty(cells) or cells == list(map(side.heading, side.columns)):
        return False
    first = tidy(filled(cells)[0])
    if side.finder.is_list(first) or side.finder.pair_in(first):
        return True
    if any(map(headings.is_summary, cells[:2])):
        return False
    is_remark = ":" in first or len(first.split()) > 4 or first[:1] in "*("
    is_lone_name = side.task is None and side.worker is not None and not is_remark
    return len(set(filled(cells))) > 1 or is_lone_name or first[:1].isdigit()


class _Table:
    def __init__(self, whole: Side, sheet: Sheet, columns: list[int], workers: set[str]) -> None:
        """`whole` has the rows of the table, with its titles and headings."""
        finder = whole.finder
        top = {row: [sheet.rows[row][c] for c in columns] for row in whole.rows[:_TITLE_ROWS]}
        header, _ = _header(top, finder)
        rows = [row for row in whole.rows if header is None or row > header]
        self.finder, self.workers = finder, workers
        self.side = side = replace(whole, header=header, rows=rows)
        self.all = [Profile(sheet, c, Heading(tidy(side.heading(c))), rows) for c in columns]
        self.filled = [p for p in self.all if p.filled]
        self.tasks = {p: self._share_of_tasks(p) for p in self.filled}

    def sides(self) -> list[Side]:
        """A matrix of skills may also have a column of paces or limits."""
        people = self._people()
        if matrix := self._matrix():
            return [people, matrix] if people and matrix.worker is not None else [matrix]
        side = people or self._headed_pairs() or self._by_task() or self._pairs()
        return [side] if side else []

    def _share_of_tasks(self, column: Profile) -> float:
        knows = self.finder.knows
        cells = [cell for cell in column.filled if knows(cell) or folded(cell) not in NONE_WORDS]
        return share(lambda cell: knows(cell) or self.finder.is_list(cell) or cell == "-1", cells)

    def _worker_column(self) -> Profile | None:
        def is_names(p: Profile) -> bool:
            is_unknown = p.is_text and (p.is_open or not p.is_sure)
            is_other = self.tasks[p] >= 0.5 or date_in(p.filled[0])
            return p.kind == Kind.PERSON or ((is_unknown or p.kind == Kind.NAME) and not is_other)

        found = [p for p in self.filled if field_of(p.heading.text) not in _PERSON_FIELDS]
        found = preferring(list(filter(is_names, found)), lambda p: p.is_text)
        found = preferring(found, lambda p: not self.workers.isdisjoint(map(folded, p.labels)))
        return next(iter(preferring(found, lambda p: p.kind in (Kind.PERSON, Kind.NAME))), None)

    def _people(self) -> Side | None:
        """A row for each person, with a pace or a limit. No column that may be a limit is lost."""
        if not (worker := self._worker_column()):
            return None
        fields, paces = defaultdict(list), []
        has_limits = any(field_of(p.heading.text) == "cannot" for p in self.filled)
        for p in (p for p in self.filled if p is not worker):
            title = p.heading.text
            if (name := field_of(title) or "") in _PERSON_FIELDS:
                fields[name].append(p.column)
            elif p.kind == Kind.TASK and self.tasks[p] and not has_limits:
                return None  # a log, or a list of skills
            elif p.kind == Kind.PACE or p.has_percentages or "%" in title:
                paces += [p] * (p.kind == Kind.PACE or not says(title, OTHER))
            elif title and not self.finder.knows(title) and (p.kind == Kind.NOTE or not p.is_sure):
                entries = (entry for cell in p.filled for entry in (cell, *entries_in(cell)))
                lists_tasks = p.kind != Kind.NOTE and any(map(self.finder.is_list, entries))
                is_roster = worker.is_unique and (p.is_text or not worker.is_open)
                fields["listed" if lists_tasks and is_roster else "note"].append(p.column)
        paces = [p for p in paces if not self.finder.knows(p.heading.text)]
        paces = preferring(preferring(paces, lambda p: p.kind == Kind.PACE), lambda p: p.is_numeric)
        values = [p.column for p in paces[:1] if len(paces) == 1 or p.kind == Kind.PACE]
        if not values and fields.keys() <= {"note"}:
            return None
        side = replace(self.side, holds=Holds.PEOPLE, values=values, fields=dict(fields))
        return replace(side, worker=worker.column)

    def _matrix(self) -> Side | None:
        """Tasks across the top, and tasks or workers down the side. Or nothing but 0 and 1."""
        count = self.finder.count
        if len(self.side.rows) == len(self.all) == count > 2 and all(p.has_marks for p in self.all):
            return replace(self.side, holds=Holds.LINK_MATRIX, values=[p.column for p in self.all])
        heads = [p for p in self.all if self.finder.knows(p.heading.text)]
        labels = [p for p in self.filled if heads and p.column < heads[0].column]
        if not labels or {Kind.PERSON, Kind.TASK} <= {p.kind for p in self.all}:
            return None
        task, worker = max(labels, key=self.tasks.__getitem__), self._worker_column()
        values = self._named(labels[-1].column, heads)
        if self.tasks[task] > 0.8 and len(heads) > 1 and not (worker and worker in labels):
            return replace(self.side, holds=Holds.LINK_MATRIX, values=values, task=task.column)
        if worker and worker in labels and values:
            return replace(self.side, holds=Holds.SKILLS, values=values, worker=worker.column)
        return None

    def _named(self, after: int, known: list[Profile]) -> list[int]:
        """The columns of entries that a task or a worker may head. Totals and the like are not."""

        def is_named(p: Profile) -> bool:
            title = p.heading.text
            is_name = folded(title) in self.workers or title in ALSO_NAMES
            is_name |= not (
                meaning(title).is_known or headings.is_summary(title) or field_of(title)
            )
            entries = share(lambda cell: is_data(cell) or folded(cell) in TICKS, p.filled)
            return p in known or (is_name and (entries >= 0.5 or not p.filled))

        return [p.column for p in self.all if p.column > after and is_named(p)]

    def _headed_pairs(self) -> Side | None:
        """Such as "From, To" and "Task, Predecessors", whose lists may run on to the right."""
        pairs = [
            (left, right, order)
            for left, right in combinations(self.filled[:20], 2)
            if (order := pair_order(left.heading.text, right.heading.text)) is not None
            if self.tasks[left] or self.tasks[right]
        ]
        if not pairs:
            return None
        pairs = preferring(pairs, lambda pair: min(self.tasks[pair[0]], self.tasks[pair[1]]) > 0.9)
        # Predecessors and successors side by side are pairs only if neither has a gap.
        pairs = preferring(pairs, lambda pair: all(map(self.finder.knows, pair[0].sample)))
        left, right, is_forward = pairs[-1]
        more = (p for p in self.filled if p.column > right.column and self.tasks[p] > 0.9)
        values = [right.column, *(p.column for p in more if p.kind in (right.kind, Kind.EMPTY))]
        return replace(self.side, values=values, task=left.column, is_forward=is_forward)

    def _by_task(self) -> Side | None:
        """A log has a column of workers. A skill matrix has a column for each."""
        columns = [p for p in self.filled if p.kind == Kind.TASK or self.tasks[p] >= 0.5]
        columns = [p for p in columns if p.is_open or p.kind.names_tasks]
        columns.sort(key=lambda p: (p.kind != Kind.TASK, not p.is_text))
        if not columns or self.side.header is None:
            return None
        task, worker = columns[0], self._worker_column()
        side = replace(self.side, task=task.column)
        others = [p for p in self.filled if p not in (task, worker)]
        if not worker or worker is task or any(p.kind == Kind.WORKER for p in others):
            names = self._named(task.column, [])
            are_links = len(names) == 1 and all(
                self.tasks[p] == 1 and not p.is_sure for p in others
            )
            is_matrix = self.tasks[task] and not are_links and {p.column for p in others} & {*names}
            return replace(side, holds=Holds.SKILLS, values=names) if is_matrix else None
        days = [p.column for p in others if share(lambda c: bool(date_in(c)), p.filled) > 0.5]
        lapsed = [p.column for p in self.all if says(p.heading.text, SUPERSEDED)]
        others = [p for p in others if p.column not in days]
        times = (
            [p for p in others if p.kind == Kind.READING or (p.fit and p.words[-1].isdigit())]
            or sorted((p for p in others if p.fit), key=lambda p: p.fit)[:1]
            or [p for p in others if p.kind == Kind.PACE][:1]
            or [p for p in others if p.is_open and p.is_numeric]
        )
        is_rated = any(p.kind == Kind.PACE or p.has_percentages for p in times)
        side = replace(side, worker=worker.column, fields={"day": days, "superseded": lapsed})
        holds, values = Holds.SKILLS if is_rated else Holds.LOG, [p.column for p in times]
        return replace(side, holds=holds, values=values) if values else None

    def _pairs(self) -> Side | None:
        """Without headings that say so: pairs in one cell, or two columns of tasks."""
        for p in self.filled:
            are_pairs = share(lambda cell: bool(self.finder.pair_in(cell)), p.filled) > 0.5
            may_be_times = self.filled[1:] and p.is_numeric and any(self.tasks.values())
            if are_pairs and not may_be_times:
                return replace(self.side, values=[p.column])
            if self.tasks[p] > 0.8:
                break
        found = [p for p in self.filled if self.tasks[p] > 0.8 and not p.has_marks]  # no flags
        others = (Kind.OTHER, Kind.TIME, Kind.PERSON)
        columns = [p.column for p in found if not (p.is_sure and p.kind in others)]
        if len(columns) != 2:
            return None
        ends = [[self.finder.find(self.side.grid[r][c]) for c in columns] for r in self.side.rows]
        steps = [right - left for left, right in ends if left is not None and right is not None]
        is_forward = 2 * sum(step > 0 for step in steps) >= len(steps)
        side = replace(self.side, values=columns[1:], task=columns[0], is_forward=is_forward)
        return side if 4 * steps.count(0) <= len(steps) else None
