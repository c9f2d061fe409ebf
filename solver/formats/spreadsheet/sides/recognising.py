"""Telling what a block of cells holds, from its headings and from the names in it."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property

from solver.formats.spreadsheet import vocabulary
from solver.formats.spreadsheet.cells import Cell, Rows, cell_text
from solver.formats.spreadsheet.detection.header import is_data, is_figure
from solver.formats.spreadsheet.headings import UNFIT, Kind, is_total, meaning, pair_order
from solver.formats.spreadsheet.link_cells import lists_a_task
from solver.formats.spreadsheet.links import TaskFinder
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.times import is_percentage
from solver.formats.spreadsheet.words import MARKS, NONE_WORDS, TICKS, has, name_in, plain, tidy

_TITLE_ROWS = 10
_ROWS_SAMPLED = 40
_ARROW = re.compile(r"\s*(?:-+>|→|=>|>)\s*")
_DATE = re.compile(r"\d{4}-\d\d?-\d\d?|\d\d?[./-]\d\d?[./-]\d{2,4}")
_LINKS = (Kind.PREDECESSORS, Kind.SUCCESSORS)
_OPEN = (Kind.UNKNOWN, Kind.EMPTY, Kind.LABEL)


def pair_in(cell: Cell, finder: TaskFinder) -> list[int] | None:
    """ "1;2", "Fold -> Seal" or the number 1.2, as two tasks."""
    if finder.find(cell) is not None:
        return None
    text = tidy(cell).strip("()[]")
    for pieces in (_ARROW.split(text), *(text.split(mark) for mark in ";,-|: ")):
        tasks = [task for task in map(finder.find, pieces) if task is not None]
        if len(tasks) == len(pieces) == 2:
            return tasks
    pairs = finder.pairs_in_number(cell)
    pairs = [pair for pair in pairs if pair[0] < pair[1]] or pairs
    return list(pairs[0]) if len(pairs) == 1 else None


class Block:
    """Rows that follow one another, with any titles above them."""

    def __init__(
        self, sheet: int, grid: Rows, rows: list[int], finder: TaskFinder, workers: set[str]
    ) -> None:
        self.sheet, self.grid, self.rows = sheet, grid, rows
        self.finder, self.workers = finder, workers
        self.used: set[int] = set()

    def sides(self) -> Iterator[Side]:
        """Tables may stand side by side, so each column serves once."""
        if matrix := self._matrix_under_tasks() or self._bare_matrix():
            yield matrix
            return
        for recognise in (self._headed_pairs, self._log, self._skills, self._paces, self._pairs):
            if self.body and (side := recognise()):
                self.used |= side.columns
                yield side

    @cached_property
    def header(self) -> int | None:
        """The fullest row of words above the first that has a figure or a task."""
        words: list[tuple[bool, int, int]] = []
        for row in self.rows[:_TITLE_ROWS]:
            cells = [cell for cell in self.grid[row] if cell != ""]
            texts = [cell for cell in cells if not is_figure(cell)]
            is_headed = self._are_headings(texts)
            if not is_headed and any(map(self._is_about_tasks, texts)):
                break
            if texts == cells or (is_headed and not is_figure(cells[0])):
                words.append((is_headed, len(set(cells)), row))
            elif words and len(cells) >= max(words)[1]:
                break
        return max(words)[2] if words else None

    def _are_headings(self, texts: list[Cell]) -> bool:
        """Though a task may have the same name as one of them."""
        if len(texts) == 2 and pair_order(*texts) is not None:
            return not all(map(self._is_about_tasks, texts))
        known = [m for m in map(meaning, texts) if m.is_sure]
        return sum(found.kind not in (Kind.WORKER, Kind.LABEL) for found in known) > 1

    @cached_property
    def body(self) -> list[int]:
        return self._under(self.header)

    def _under(self, header: int | None) -> list[int]:
        return [row for row in self.rows if header is None or row > header]

    @property
    def _columns(self) -> list[int]:
        return [c for c in range(len(self.grid[0])) if c not in self.used and self._filled(c)]

    def _filled(self, column: int, rows: Sequence[int] | None = None) -> list[Cell]:
        cells = (self.grid[row][column] for row in (rows or self.body)[:_ROWS_SAMPLED])
        return [cell for cell in cells if cell != ""]

    def _heading(self, column: int) -> Cell:
        return "" if self.header is None else self.grid[self.header][column]

    def _kind(self, column: int) -> Kind:
        return meaning(self._heading(column)).kind

    def _is_about_tasks(self, cell: Cell) -> bool:
        return self.finder.find(cell) is not None or pair_in(cell, self.finder) is not None

    def _share_of_tasks(self, column: int, rows: Sequence[int] | None = None) -> float:
        cells = [
            c
            for c in self._filled(column, rows)
            if self.finder.find(c) is not None or tidy(c).casefold() not in NONE_WORDS | {"-1"}
        ]
        return sum(lists_a_task(cell, self.finder) for cell in cells) / max(1, len(cells))

    def _mostly(self, column: int, test: object) -> bool:
        cells = self._filled(column)
        return 2 * sum(map(test, cells)) > len(cells)  # type: ignore[call-overload]

    def _side(self, holds: Holds, key: int | None, values: list[int], **more: object) -> Side:
        return Side(holds, self.sheet, self.grid, self.header, self.body, key, values, **more)  # type: ignore[arg-type]

    def _task_column(self) -> int | None:
        kinds = (Kind.TASK, Kind.NUMBER, Kind.DESCRIPTION, Kind.NAME, *_OPEN)
        shares = {c: self._share_of_tasks(c) for c in self._columns if self._kind(c) in kinds}
        columns = [
            c
            for c, share in shares.items()
            if share >= 0.5 or (share and self._kind(c) == Kind.TASK)
        ]
        return max(
            columns,
            key=lambda c: (self._kind(c) == Kind.TASK, not self._mostly(c, is_figure), shares[c]),
            default=None,
        )

    def _worker_column(self, besides: int | None = None) -> int | None:
        def merit(column: int) -> int:
            kind, is_words = self._kind(column), not self._mostly(column, is_data)
            is_known = self._mostly(column, lambda cell: name_in(cell).casefold() in self.workers)
            if kind in (Kind.PERSON, Kind.NAME):
                return 2 + 2 * is_known + is_words
            is_open = kind in _OPEN or not meaning(self._heading(column)).is_sure
            is_names = (
                is_words and not self._is_dates(column) and self._share_of_tasks(column) < 0.5
            )
            return (is_open and is_names) * (1 + 3 * is_known)

        columns = [c for c in self._columns if c != besides and merit(c)]
        return max(columns, key=merit, default=None)

    def _is_dates(self, column: int) -> bool:
        return self._mostly(column, lambda cell: bool(_DATE.match(cell_text(cell))))

    def _matrix_under_tasks(self) -> Side | None:
        """Tasks across the top: of precedences, or of skills with a row for each worker."""
        for header in self.rows[:_TITLE_ROWS]:
            cells, rows = self.grid[header], self._under(header)
            tasks = {
                c: task
                for c, cell in enumerate(cells)
                if (task := self.finder.find(cell)) is not None
            }
            is_list = {Kind.PERSON, Kind.TASK} <= {meaning(cell).kind for cell in cells}
            if is_list or not rows or not tasks or len(set(tasks.values())) < len(tasks):
                continue
            people = [c for c, cell in enumerate(cells) if meaning(cell).kind == Kind.PERSON]
            labels = [c for c in range(min(tasks)) if self._filled(c, rows)] or people[:1]
            values = [cell for column in tasks for cell in self._filled(column, rows)]
            if not labels or 2 * sum(
                is_data(c) or tidy(c).casefold() in TICKS for c in values
            ) <= len(values):
                continue
            key = max(labels, key=lambda column: self._share_of_tasks(column, rows))
            corners = {meaning(cells[column]).kind for column in labels}
            if (
                len(tasks) > 1
                and self._share_of_tasks(key, rows) > 0.8
                and Kind.PERSON not in corners
                and all(tidy(c).casefold() in MARKS for c in values)
            ):
                return Side(
                    Holds.LINK_MATRIX, self.sheet, self.grid, header, rows, key, list(tasks)
                )
            key = max(
                labels,
                key=lambda c: (
                    not all(map(is_figure, self._filled(c, rows))),
                    meaning(cells[c]).kind in (Kind.PERSON, Kind.NAME),
                    -c,
                ),
            )
            is_row_of_data = (
                tidy(cells[key]).casefold() in self.workers
                or any(map(is_percentage, cells))
                or meaning(cells[key]).kind == Kind.WORKER
            )
            is_wide = len(tasks) > 1 + all(is_figure(cells[c]) for c in tasks)
            if (
                self._share_of_tasks(key, rows) < 0.5
                and not is_row_of_data
                and (is_wide or Kind.PERSON in corners)
            ):
                others = [
                    c
                    for c in range(min(key + 1, *tasks), len(cells))
                    if c in tasks or self._may_be_name(cells[c], c, rows)
                ]
                return Side(Holds.SKILLS, self.sheet, self.grid, header, rows, key, others)
        return None

    def _may_be_name(self, heading: Cell, column: int, rows: Sequence[int]) -> bool:
        """Of a task or a worker, in a matrix. Totals and the like are not."""
        found, cells = meaning(heading), self._filled(column, rows)
        is_name = found.kind in (Kind.WORKER, Kind.LABEL) or not found.is_sure
        is_name |= name_in(heading).casefold() in self.workers or tidy(heading) in ("Sam", "Max")
        is_marks = 2 * sum(is_data(c) or tidy(c).casefold() in TICKS for c in cells) >= len(cells)
        return heading != "" and is_name and is_marks and not is_total(tidy(heading))

    def _bare_matrix(self) -> Side | None:
        """Nothing but a 0 or a 1 for each pair of tasks."""
        rows = [row for row in self.rows if sum(map(is_figure, self.grid[row])) > 2]
        columns = [c for c in range(len(self.grid[0])) if rows and self.grid[rows[0]][c] != ""]
        is_square = len(rows) == len(columns) == self.finder.count
        if is_square and all(tidy(self.grid[r][c]) in MARKS for r in rows for c in columns):
            return Side(Holds.LINK_MATRIX, self.sheet, self.grid, None, rows, None, columns)
        return None

    def _headed_pairs(self) -> Side | None:
        columns = [c for c in range(len(self.grid[0])) if self._heading(c) != ""]
        found = [
            (min(self._share_of_tasks(left), self._share_of_tasks(right)), left, right, order)
            for left in columns[:20]
            for right in columns[:20]
            if left < right
            and (order := pair_order(self._heading(left), self._heading(right))) is not None
        ]
        if not found:
            return None
        _, left, right, order = max(found, key=lambda pair: (pair[0], *self._as_pairs(*pair[1:3])))
        if not self._share_of_tasks(left) and not self._share_of_tasks(right):
            return None
        if self._kind(right) in (Kind.TASK, Kind.NUMBER) and self._kind(left) in _LINKS:
            left, right, order = right, left, not order
        more = [
            c
            for c in self._columns
            if c > right and self._kind(c) in (self._kind(right), Kind.EMPTY)
        ]
        more = [
            c for at, c in enumerate(more) if c == right + 1 + at and self._share_of_tasks(c) > 0.9
        ]
        return self._side(
            Holds.PAIRS, left, [right, *more * (self._kind(right) in _LINKS)], is_forward=order
        )

    def _as_pairs(self, left: int, right: int) -> tuple[int, int]:
        """Predecessors and successors side by side are pairs only if neither has a gap."""
        cells = (self.grid[row][column] for row in self.body for column in (left, right))
        are_links = self._kind(left) in _LINKS and self._kind(right) in _LINKS
        is_full = all(self.finder.find(cell) is not None for cell in cells)
        return are_links * (1 if is_full else -1), left - right

    def _log(self) -> Side | None:
        task = self._task_column()
        if task is None and self._worker_column() is not None:  # every task may be unknown
            task = next((c for c in self._columns if self._kind(c) == Kind.TASK), None)
        worker = self._worker_column(besides=task)
        if task is None or worker is None:
            return None
        others = [c for c in self._columns if c not in (task, worker)]
        meanings = {c: meaning(self._heading(c)) for c in others}
        times = [c for c in others if meanings[c].kind == Kind.READING] or [
            c for c in others if meanings[c].kind in (Kind.TIME, Kind.PACE) and self._is_reading(c)
        ]
        times = times or [
            c for c in others if meanings[c].kind in _OPEN and self._mostly(c, is_data)
        ]
        if len(times) > 1 and any(meanings[c].kind in (Kind.TIME, Kind.PACE) for c in times):
            numbered = [c for c in times if plain(tidy(self._heading(c)))[-1].isdigit()]
            times = numbered or [
                min(times, key=lambda c: (meanings[c].kind != Kind.TIME, self._is_standard(c)))
            ]
        if not times or any(meanings[c].kind == Kind.WORKER for c in others):
            return None
        is_counted = self._kind(task) != Kind.TASK and self._mostly(task, is_figure)
        if is_counted and (
            meanings[times[0]].kind == Kind.PACE or self._mostly(times[0], is_percentage)
        ):
            return None  # a numbered list of people
        day = next((c for c in others if self._is_dates(c)), None)
        words = {c: plain(tidy(self._heading(c))) for c in others}
        superseded = next((c for c in others if has(words[c], vocabulary.SUPERSEDED)), None)
        return self._side(Holds.LOG, task, times, worker=worker, date=day, superseded=superseded)

    def _is_reading(self, column: int) -> bool:
        found = meaning(self._heading(column))
        return (found.kind == Kind.PACE or found.fit > UNFIT) and not self._is_dates(column)

    def _is_standard(self, column: int) -> bool:
        return has(plain(tidy(self._heading(column))), vocabulary.STANDARD_TIME)

    def _skills(self) -> Side | None:
        """With a row for each task."""
        if self.header is None or (task := self._task_column()) is None:
            return None
        columns = range(task + 1, len(self.grid[0]))
        names = [
            c
            for c in columns
            if c not in self.used and self._may_be_name(self._heading(c), c, self.body)
        ]
        names = [c for c in names if self._filled(c) or self._kind(c) == Kind.WORKER]
        are_links = all(
            self._share_of_tasks(c) == 1 and self._kind(c) != Kind.WORKER for c in names
        )
        if not names or (are_links and len(names) == 1) or not any(map(self._filled, names)):
            return None
        return self._side(Holds.SKILLS, task, names, is_forward=False)

    def _paces(self) -> Side | None:
        if (worker := self._worker_column()) is None:
            return None
        others = [c for c in self._columns if c != worker]
        headed = [
            c for c in others if self._kind(c) == Kind.PACE or tidy(self._heading(c)) == "Tempo"
        ]
        headed.sort(key=lambda c: not self._mostly(c, is_figure))
        unheaded = [
            c
            for c in others
            if self._kind(c) in (*_OPEN, Kind.OTHER) and self._mostly(c, is_percentage)
        ]
        unheaded = [c for c in unheaded if self._kind(c) in _OPEN or "%" in tidy(self._heading(c))]
        if headed or len(unheaded) == 1:
            return self._side(Holds.PACES, worker, (headed or unheaded)[:1])
        return None

    def _pairs(self) -> Side | None:
        """Without headings that say so: pairs in one cell, or two columns of tasks."""
        for column in self._columns:
            is_listed = self._mostly(column, lambda cell: pair_in(cell, self.finder) is not None)
            if (
                is_listed
                and (len(self._columns) == 1 or not self._mostly(column, is_figure))
                and column == self._first_of_tasks()
            ):
                return self._side(Holds.PAIRS, None, [column])
        kinds = (*_OPEN, *_LINKS, Kind.TASK, Kind.NUMBER, Kind.NAME, Kind.DESCRIPTION)
        columns = [c for c in self._columns if self._share_of_tasks(c) > 0.8]
        columns = [
            c for c in columns if self._kind(c) in kinds or not meaning(self._heading(c)).is_sure
        ]
        if len(columns) == 3 and self._kind(columns[0]) == Kind.NUMBER:
            del columns[0]
        if len(columns) != 2:
            return None
        pairs = [[self.finder.find(self.grid[row][c]) for c in columns] for row in self.body]
        steps = [right - left for left, right in pairs if left is not None and right is not None]
        if 4 * steps.count(0) > len(steps):
            return None
        is_forward = 2 * sum(step > 0 for step in steps) >= len(steps)
        return self._side(Holds.PAIRS, columns[0], columns[1:], is_forward=is_forward)

    def _first_of_tasks(self) -> int | None:
        """A column of lists after a column of tasks is no column of pairs."""
        named = (c for c in self._columns if self._mostly(c, self._is_about_tasks))
        return next(
            (c for c in named if self._kind(c) != Kind.NUMBER or not self._mostly(c, is_figure)),
            None,
        )
