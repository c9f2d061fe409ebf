"""Which rows under the headings are tasks, and not totals, titles, remarks or other blocks.

A row that has the form of the other tasks is one, and so is any that a link ties in. A row that
adds up others is a total. What is neither clearly in nor clearly out is a question.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import pairwise, takewhile
from math import isclose

from solver.formats.spreadsheet.cells import Sheet, filled, is_filler
from solver.formats.spreadsheet.cells.headings import Kind, is_summary, is_total, kind_of
from solver.formats.spreadsheet.cells.links import TaskFinder, read_links
from solver.formats.spreadsheet.cells.shapes import Shape, amount, is_figure, shape_of, usual_shapes
from solver.formats.spreadsheet.cells.words import folded, is_marked, name_in, tidy
from solver.formats.spreadsheet.detection.header import repeats_headings, rows_under
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.roles import LIST_ROLES, STANDARD_ROLES, Role
from solver.text import tr_later

_SAMPLED = 12
_ENOUGH = 5  # times, for a row that equals their sum to be more than chance


class Why(StrEnum):
    """A row is left out."""

    TOTAL = tr_later("Totals were left out: {rows}.")
    REMARK = tr_later("What does not belong to the table was left out: {rows}.")
    CHOSEN = tr_later("Left out as you chose: {rows}.")
    REPEAT = tr_later("Rows that repeat a task were counted once: {rows}.")


@dataclass
class TaskRows:
    tasks: list[int] = field(default_factory=list)
    left_out: dict[int, Why] = field(default_factory=dict)
    doubtful: list[list[int]] = field(default_factory=list)  # groups of rows, among `tasks`
    repeats: dict[int, list[int]] = field(default_factory=dict)  # later rows, by a task's first


def task_rows(sheet: Sheet, layout: Layout) -> TaskRows:
    """`sheet` is `layout.view(book)`."""
    return _Sorter(sheet, layout).sort()


class _Sorter:
    def __init__(self, sheet: Sheet, layout: Layout) -> None:
        self.grid, self.layout, self.left_out = sheet.rows, layout, dict[int, Why]()
        self.merged = sheet.merged
        grid, columns = self.grid, layout.columns
        self.labels, self.links = columns(Role.TASK) + columns(Role.NUMBER), columns(*LIST_ROLES)
        self.times = columns(*STANDARD_ROLES) + columns(Role.WORKER) or columns(Role.UNSURE)
        body, read = rows_under(grid, layout.header), self.labels + self.links + self.times
        self.vouched = {r for r in body if any(is_marked(grid[r][c]) for c in self.labels[:1])}
        self.vouched |= {row for row, is_task in layout.hints.rows.items() if is_task}
        own = {
            r: [grid[r][c] for c in read if (r, c) not in sheet.merged] for r in range(len(grid))
        }
        used = [
            r for r in range(body.start, len(grid)) if r in self.vouched or not is_filler(own[r])
        ]
        self.gaps = set(body) - set(used) - {row for row, _ in sheet.merged}
        repeated = {row for row in used if repeats_headings(grid, layout.header, row)}
        self.rows, self.certain = sorted(set(used) - (repeated - self.vouched)), self.vouched
        self._leave_out((r for r in self.rows if r not in body or self._is_banner(r)), Why.REMARK)
        # The form of a task: the columns that the first ones fill, and what they put there.
        timed = [grid[r] for r in self.rows[:40] if self._is_timed(r) and not self._says_total(r)]
        others = [c for c in range(len(layout.roles)) if c not in self.links + self.times]
        self.usual = usual_shapes(timed[:_SAMPLED], others[:_SAMPLED]) if timed[2:] else {}
        self.keys = [c for c in self.labels if self.usual.get(c) in (Shape.FIGURE, Shape.CODE)]
        self.certain = self.vouched | self._linked()

    def sort(self) -> TaskRows:
        hints = self.layout.hints
        chosen = {row for row, is_task in hints.rows.items() if not is_task}
        self.certain -= chosen
        self._leave_out(chosen.intersection(self.rows), Why.CHOSEN)
        stray = [row for row in self.rows if not (self._has_name(row) or any(self._figures(row)))]
        self._leave_out(stray, Why.REMARK)
        self._leave_out(filter(self._says_total, self.rows if self.rows[1:] else []), Why.TOTAL)
        self._leave_out(self._sums(), Why.TOTAL)
        doubtful = self._leave_out_blocks()
        self._leave_out(self._sums(), Why.TOTAL)
        doubtful += self._leave_out_untimed()
        doubtful.append([r for r in self.rows if not self._has_name(r) or self._lacks_key(r)])
        repeats = self._repeats()
        if hints.repeats == "once":
            self.certain = self.certain.difference(*repeats.values())
            self._leave_out((row for rows in repeats.values() for row in rows), Why.REPEAT)
            self._leave_out(self._sums(), Why.TOTAL)
        asked = self.certain | self.left_out.keys()
        for rows in doubtful:
            rows[:] = [row for row in rows if row not in asked]
            asked.update(rows)
        return TaskRows(self.rows, self.left_out, sorted(filter(None, doubtful)), repeats)

    def _leave_out(self, rows: Iterable[int], why: Why) -> None:
        self.left_out |= {row: why for row in rows if row not in self.certain}
        self.rows = [row for row in self.rows if row not in self.left_out]

    def _label(self, row: int) -> str:
        """What the row calls itself. A total often says so outside the column of names."""
        cells = [self.grid[row][column] for column in self.labels] + list(self.grid[row][:4])
        return next((tidy(c) for c in cells if shape_of(c) in (Shape.TEXT, Shape.CODE)), "")

    def _figures(self, row: int) -> list[float]:
        return [amount(self.grid[row][column]) or 0.0 for column in self.times[:3]]

    def _has_name(self, row: int) -> bool:
        return all(self.grid[row][column] != "" for column in self.labels[:1])

    def _is_timed(self, row: int) -> bool:
        """Or meant to be: a slip in a time is reported."""
        cells = [self.grid[row][column] for column in self.times]
        has_slip = any(tidy(cell)[:1] in tuple("0123456789#?=") for cell in cells)
        return not cells or has_slip or Shape.FIGURE in map(shape_of, cells)

    def _is_banner(self, row: int) -> bool:
        is_merged = any((row, column) in self.merged for column in self.times[:1] + self.links)
        cells = {self.grid[row][column] for column in self.labels + self.links + self.times}
        return is_merged and len(cells - {""}) == 1

    def _has_own_headings(self, row: int) -> bool:
        """Several words that are no task's, as over a list of machines."""
        cells = set(filled(self.grid[row][:3]))
        is_other = Kind.OTHER in map(kind_of, cells) and row not in self.certain
        return len(cells) > 1 and is_other and Shape.FIGURE not in map(shape_of, self.grid[row])

    def _says_total(self, row: int) -> bool:
        return is_total(self._label(row))

    def _lacks_key(self, row: int) -> bool:
        return any(shape_of(self.grid[row][c]) in (Shape.EMPTY, Shape.TEXT) for c in self.keys)

    def _is_odd(self, row: int) -> bool:
        """Whether it lacks the name or the number that tasks have, or else most of their cells."""
        if self.keys or not self._has_name(row):
            return self._lacks_key(row) or not self._has_name(row)
        details = {c: shape for c, shape in self.usual.items() if c not in self.labels}
        shapes = [(shape_of(self.grid[row][c]), usual) for c, usual in details.items()]
        lacking = sum(own != usual and own in (Shape.EMPTY, Shape.FIGURE) for own, usual in shapes)
        return 2 * lacking > len(details) or is_summary(self._label(row))

    def _linked(self) -> set[int]:
        """The rows that list a task, or are listed. A plain number may only look like a link."""
        rows = [row for row in self.rows if self._is_timed(row) or not self._lacks_key(row)]
        labels = ([name_in(self.grid[row][column]) for row in rows] for column in self.labels)
        finder, linked = TaskFinder([], *labels), set()
        for column in self.links if self.labels else ():
            cells = [self.grid[row][column] for row in rows]
            for other, task in read_links(cells, finder, [""] * len(rows)).arcs:
                is_task = self._is_timed(rows[task]) and not self._says_total(rows[task])
                if other != task and (is_task or not is_figure(cells[task])):
                    linked |= {rows[task], rows[other]}
        return linked

    def _leave_out_blocks(self) -> list[list[int]]:
        """After a gap or a total, only rows of the table's form go on. Gives the doubts."""
        runs, doubtful = [self.rows[:1]], []
        breaks = self.gaps | {row for row, why in self.left_out.items() if why == Why.TOTAL}
        for previous, row in pairwise(self.rows):
            if not breaks.isdisjoint(range(previous + 1, row)):
                runs.append([])
            runs[-1].append(row)
        has_form = bool(self.keys or self.usual.keys() - set(self.labels))
        while runs and not any(self._is_timed(r) and not self._is_odd(r) for r in runs[0]):
            runs.pop(0)
        for before, run in pairwise(runs):
            timed = [row for row in run if self._is_timed(row)]
            is_full = len(self.times) > 1 and any(all(self._figures(row)) for row in timed)
            is_section = len(before) == 1 or min(len(run), len(runs[0])) > 3
            is_section |= self.left_out.get(run[-1] + 1) == Why.TOTAL
            is_sound = (has_form or is_full or is_section) and not any(map(self._is_odd, timed))
            if self._has_own_headings(run[0]):
                self._leave_out(run, Why.REMARK)
            elif all(map(self._is_odd, timed)):
                self._leave_out(filter(self._is_odd, run) if self.keys else run, Why.REMARK)
            elif self.times and not (is_sound or self.certain & set(run)):
                doubtful.append(timed)
        last = takewhile(self._is_odd, self.rows[:1:-1])
        self._leave_out([row for row in last if is_summary(self._label(row))], Why.REMARK)
        return doubtful

    def _leave_out_untimed(self) -> list[list[int]]:
        """A row with a name and no time is a title, a remark, or a task whose time is missing."""
        untimed = [row for row in self.rows if not self._is_timed(row)]
        timed = sorted(set(self.rows) - set(untimed))
        is_shouted = all(self._label(row).isupper() for row in timed[:3])

        def is_remark(row: int) -> bool:
            label = self._label(row)
            is_title = (label.isupper() and not is_shouted) or label[:1] == "*" or ":" in label
            is_sentence = row > timed[-1] and (len(label.split()) > 5 or label.islower())
            return self._is_odd(row) or (not self.keys and (is_title or is_sentence))

        self._leave_out(filter(is_remark, untimed if timed else []), Why.REMARK)
        empty = [row for row in untimed if all(self.grid[row][c] == "" for c in self.times)]
        return [empty] if len(timed) > len(empty) else []

    def _sums(self) -> list[int]:
        """Totals under any name: of all other rows, of a section, or row 2 over 2.1 and 2.2."""
        times = {row: self._figures(row) for row in self.rows if self.times and self._is_timed(row)}
        rows = list(times)
        found = max((self._subtotals(r, times) for r in (rows, rows[1:], rows[::-1])), key=len)
        codes = {tidy(self.grid[row][c]): row for c in self.keys[:1] for row in self.rows}
        for title in {code.rpartition(".")[0] for code in codes} & codes.keys() - {""}:
            parts = [self._figures(codes[c]) for c in codes if c.rpartition(".")[0] == title]
            own = self._figures(codes[title])
            if not any(own) or (parts[1:] and _agree(own, parts, 0.01)):
                found.append(codes[title])
        rows = [row for row in rows if row not in found]
        for ends in (rows[:1], rows[-1:], rows[:1] + rows[-1:]) if rows[2:] else ():
            others = [times[row] for row in rows if row not in ends]
            is_odd = all(map(self._is_odd, ends))
            is_enough = is_odd or len(others) * len(self.times[:3]) >= _ENOUGH
            if is_enough and all(_agree(times[row], others, 0.01 * is_odd) for row in ends):
                return found + ends
        return found

    def _subtotals(self, rows: list[int], times: dict[int, list[float]]) -> list[int]:
        """Each closes a section. Among rows that look like tasks, one such sum may be chance."""
        found, section = [], list[list[float]]()
        for row in rows:
            is_open = len(section) > 1 and row not in self.certain and times[row] >= section[-1]
            if is_open and _agree(times[row], section, 0.01 * self._is_odd(row)):
                found.append(row)
                section = []
            else:
                section.append(times[row])
        are_all = len(found) > 1 and len(section) <= 1 and not self.keys
        return found if are_all else list(filter(self._is_odd, found))

    def _repeats(self) -> dict[int, list[int]]:
        """Rows with one name, and one time or a person each. Links may set them apart."""
        if not self.labels or self.layout.columns(Role.WORKER):
            return {}
        has_people = Kind.PERSON in map(kind_of, self.grid[max(self.layout.header, 0)])
        first: dict[tuple[object, ...], int] = {}
        repeats: dict[int, list[int]] = {}
        for row in (r for r in self.rows if self._has_name(r) and r not in self.vouched):
            labels = (folded(self.grid[row][c]) for c in self.labels[: 1 + bool(self.links)])
            original = first.setdefault((*labels, *([] if has_people else self._figures(row))), row)
            if original != row:
                repeats.setdefault(original, []).append(row)
        return repeats


def _agree(total: Sequence[float], parts: Sequence[Sequence[float]], tolerance: float) -> bool:
    """A total of rounded figures may be a little off."""
    sums = map(sum, zip(*parts, strict=True))
    pairs = [(a, b) for a, b in zip(total, sums, strict=False) if a]
    is_near = (isclose(a, b, rel_tol=tolerance + 1e-6) for a, b in pairs)
    return 2 * len(pairs) > len(total) and all(is_near)
