"""Which rows under the headings are tasks, and not totals, titles, remarks or other blocks.

A row is a task unless something speaks against it, and always if a link ties it in.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import pairwise
from math import isclose

from solver.formats.spreadsheet.cells import Sheet, vocabulary
from solver.formats.spreadsheet.cells.headings import are_known, is_setting, is_total
from solver.formats.spreadsheet.cells.shapes import amount
from solver.formats.spreadsheet.cells.words import has, plain, says, tidy
from solver.formats.spreadsheet.detection.row_shapes import RowShapes
from solver.formats.spreadsheet.layout import Layout
from solver.text import tr_later

_MANY = 100  # numbered rows, among which a numbered total is not to be expected


class Why(StrEnum):
    """A row is left out."""

    TOTAL = tr_later("Totals were left out: {rows}.")
    REMARK = tr_later("Titles and remarks were left out: {rows}.")
    BLOCK = tr_later("What does not belong to the table was left out: {rows}.")
    CHOSEN = tr_later("Left out as you chose: {rows}.")
    HEADINGS = ""  # repeated ones, which need no notice


@dataclass
class TaskRows:
    tasks: list[int] = field(default_factory=list)
    left_out: dict[int, Why] = field(default_factory=dict)
    doubtful: list[list[int]] = field(default_factory=list)  # runs of rows, among `tasks`


def task_rows(sheet: Sheet, layout: Layout) -> TaskRows:
    """`sheet` is `layout.view(book)`."""
    return _Sorter(RowShapes(sheet, layout)).sort()


class _Sorter:
    def __init__(self, shapes: RowShapes) -> None:
        self.shapes, self.rows = shapes, shapes.filled
        self.left_out: dict[int, Why] = {}
        self.doubtful: list[list[int]] = []

    def sort(self) -> TaskRows:
        shapes, chosen = self.shapes, self.shapes.layout.hints.rows
        self._remove(shapes.other_tables, Why.BLOCK)
        self._remove(filter(shapes.repeats_headings, self.rows), Why.HEADINGS)
        self._remove(filter(shapes.is_banner, self.rows), Why.REMARK)
        if len(self.rows) > 1:
            self._leave_out(filter(self._says_total, self.rows), Why.TOTAL)
        self._leave_out(self._outline_titles(), Why.TOTAL)
        self._leave_out_blocks()
        self._leave_out_untimed()
        self._leave_out_sums()
        self._remove((row for row in self.rows if chosen.get(row) is False), Why.CHOSEN)
        doubtful = ([row for row in run if row not in self.left_out] for run in self.doubtful)
        return TaskRows(self.rows, self.left_out, sorted(filter(None, doubtful)))

    def _remove(self, rows: Iterable[int], why: Why) -> None:
        if gone := dict.fromkeys(rows, why):
            self.left_out |= gone
            self.rows = [row for row in self.rows if row not in gone]

    def _leave_out(self, rows: Iterable[int], why: Why) -> None:
        self._remove((row for row in rows if not self.shapes.is_certain(row)), why)

    def _doubt(self, rows: Iterable[int]) -> None:
        asked = {row for run in self.doubtful for row in run}
        self.doubtful.append([r for r in rows if r not in asked and not self.shapes.is_certain(r)])

    def _says_total(self, row: int) -> bool:
        label = self.shapes.label(row)
        words = plain(label)
        if has(words, vocabulary.TOTAL):
            return is_total(label) or _is_subtotal(label) or self.shapes.is_odd(row)
        return has(words, vocabulary.MEAN) and are_known(words) and not self.shapes.has_key(row)

    def _outline_titles(self) -> list[int]:
        """Row 2 over 2.1 and 2.2, with their sum or no time at all."""
        shapes, titles = self.shapes, []
        for column in shapes.keys:
            labels = [tidy(shapes.grid[row][column]) for row in self.rows]
            for at, (label, following) in enumerate(pairwise(labels)):
                if label and following.startswith(f"{label}."):
                    parts = zip(self.rows[at + 1 :], labels[at + 1 :], strict=True)
                    rows = [row for row, part in parts if part.rpartition(".")[0] == label]
                    own = self._figures(self.rows[at], shapes.times[:1])
                    total = _added(self._figures(row, shapes.times[:1]) for row in rows)
                    if not any(own) or (len(rows) > 1 and _agree(own, total, roughly=True)):
                        titles.append(self.rows[at])
        return titles

    def _runs(self) -> list[list[int]]:
        """Rows between empty rows and totals."""
        runs = [self.rows[:1]]
        for previous, row in pairwise(self.rows):
            between = range(previous + 1, row)
            if any(self.shapes.is_gap(r) or self.left_out.get(r) == Why.TOTAL for r in between):
                runs.append([])
            runs[-1].append(row)
        return runs

    def _leave_out_blocks(self) -> None:
        """After the table's first rows, each run must look like more of the same."""
        shapes, runs = self.shapes, self._runs()
        start = next((at for at, run in enumerate(runs) if any(map(self._fits, run))), len(runs))
        kept, is_past_table = runs[start : start + 1], False
        for run in runs[start + 1 :]:
            if self._has_own_headings(run) or not any(map(self._fits, run)):
                is_lone_title = len(run) == 1 and not shapes.is_timed(run[0])
                self._leave_out(run, Why.REMARK if is_lone_title else Why.BLOCK)
                is_past_table |= any(map(shapes.is_timed, run))
            elif self._goes_on(run):
                kept.append(run)
            elif is_past_table or self._follows_total(kept, run) or any(map(self._is_setting, run)):
                self._leave_out(run, Why.BLOCK)
            elif self._is_section(kept, run):
                kept.append(run)
            else:
                self._doubt(filter(shapes.is_timed, run))
        self._leave_out_closing_rows()

    def _leave_out_closing_rows(self) -> None:
        """A block with no gap before it."""
        shapes = self.shapes
        tail = []
        for row in reversed(self.rows[2:]):
            if not (self._is_setting(row) or shapes.lacks_key(row) or not shapes.is_timed(row)):
                break
            tail.append(row)
        starts = (r for r in reversed(tail) if self._is_setting(r) or self._has_own_headings([r]))
        if (start := next(starts, None)) is not None:
            self._leave_out((row for row in tail if row >= start), Why.BLOCK)

    def _fits(self, row: int) -> bool:
        shapes = self.shapes
        is_like_a_task = shapes.is_timed(row) and not (shapes.is_odd(row) or self._is_setting(row))
        return is_like_a_task or shapes.is_certain(row)

    def _goes_on(self, run: list[int]) -> bool:
        """Whether it has more in common with the tasks than a label and a number."""
        shapes = self.shapes
        has_form = bool(shapes.keys or shapes.details) or any(map(shapes.has_all_times, run))
        return has_form or not shapes.times or any(map(shapes.is_certain, run))

    def _is_setting(self, row: int) -> bool:
        shapes, label = self.shapes, self.shapes.label(row)
        if shapes.has_all_times(row) or (shapes.has_key(row) and not shapes.is_odd(row)):
            return False
        return is_setting(label) or (label.endswith((":", "=")) and shapes.is_timed(row))

    def _has_own_headings(self, run: list[int]) -> bool:
        """Words where the tasks have times or links, and no number of a task beside them."""
        shapes = self.shapes
        columns = shapes.labels + shapes.times + shapes.links
        return any(
            not (shapes.is_timed(row) or shapes.has_key(row))
            and len({shapes.grid[row][c] for c in columns} - {""}) > 1
            and (len(run) > 1 or shapes.lacks_key(row))
            and not shapes.is_certain(row)
            for row in run[:2]
        )

    def _is_section(self, kept: list[list[int]], run: list[int]) -> bool:
        """Whether gaps, titles or subtotals divide the table itself."""
        has_titles = not self.shapes.is_timed(run[0]) and not self.shapes.is_timed(kept[0][0])
        has_subtotal = self.left_out.get(run[-1] + 1) == Why.TOTAL
        is_spaced = all(len(earlier) == 1 for earlier in kept)
        return has_titles or has_subtotal or is_spaced or len(run) >= min(map(len, kept)) > 2

    def _follows_total(self, kept: list[list[int]], run: list[int]) -> bool:
        totals = [row for row, why in self.left_out.items() if why == Why.TOTAL]
        if not totals or not kept[-1][-1] < max(totals) < run[0]:
            return False
        is_subtotal = _is_subtotal(self.shapes.label(max(totals)))
        return not is_subtotal and 2 * len(run) <= sum(map(len, kept))

    def _leave_out_untimed(self) -> None:
        """A row with a name and no time is a title, a remark, or a task whose time is missing."""
        shapes = self.shapes
        self._leave_out(filter(self._is_unused, self.rows), Why.REMARK)
        untimed = [row for row in self.rows if not shapes.is_timed(row)]
        timed = [row for row in self.rows if shapes.is_timed(row)] if untimed else []
        if not timed:
            return
        is_shouted = 2 * sum(shapes.label(row).isupper() for row in timed) > len(timed)
        has_sections = len(untimed) > 1 and untimed[0] < timed[0]

        def is_remark(row: int) -> bool:
            label = shapes.label(row)
            if shapes.has_key(row) or shapes.has_words_for_times(row):
                return not shapes.has_name(row) or (shapes.is_odd(row) and row > timed[-1])
            is_title = (label.isupper() and not is_shouted) or label[:1] == "*" or label[-1:] == ":"
            is_lower = label.islower() and not shapes.label(timed[0]).islower()
            is_sentence = row > timed[-1] and (":" in label or len(label.split()) > 5 or is_lower)
            is_section = has_sections and row + 1 in timed and row - 1 not in untimed
            return shapes.is_odd(row) or is_title or is_sentence or is_section

        self._leave_out(filter(is_remark, untimed), Why.REMARK)
        if (len(shapes.times) == 1 or self.left_out) and len(timed) > len(untimed):
            for row in untimed:
                self._doubt([row] * (not shapes.has_words_for_times(row)))

    def _is_unused(self, row: int) -> bool:
        """A line of a form, with its number and perhaps a formula that gives 0."""
        shapes = self.shapes
        return not shapes.has_name(row) and not any(self._figures(row, shapes.times))

    def _figures(self, row: int, columns: Sequence[int]) -> list[float]:
        return [amount(self.shapes.grid[row][column]) or 0.0 for column in columns]

    def _leave_out_sums(self) -> None:
        """Totals under any name: the sum of all the other rows, or of those of a section."""
        shapes = self.shapes
        if not shapes.times or len(self.rows) < 3:
            return
        if len(self.rows) > _MANY and not any(map(shapes.lacks_key, self.rows)) and shapes.keys:
            return
        times = {row: self._figures(row, shapes.times[:3]) for row in self.rows}
        self._leave_out_grand_total(times)
        orders = (self.rows, self.rows[1:], self.rows[::-1])  # a total may stand on top
        if subtotals := max((self._subtotals(rows, times) for rows in orders), key=len):
            labels = {shapes.label(row) for row in subtotals}
            alike = (r for r in self.rows if shapes.label(r) in labels and not shapes.has_key(r))
            self._leave_out([*subtotals, *alike], Why.TOTAL)
            self._leave_out_grand_total(times)
        for row in filter(shapes.is_timed, self.rows):
            is_at_an_end = row in (self.rows[0], self.rows[-1])
            is_unnumbered = any(shapes.grid[row][column] == "" for column in shapes.keys)
            is_stray = (is_at_an_end or is_unnumbered) and shapes.lacks_key(row)
            says_total = has(plain(shapes.label(row))[:1], vocabulary.TOTAL)
            if says_total or (is_stray and shapes.has_name(row)):
                self._doubt([row] * (not shapes.has_key(row)))

    def _leave_out_grand_total(self, times: dict[int, list[float]]) -> None:
        """Above the tasks, below them, or both."""
        first, last = self.rows[0], self.rows[-1]
        whole = _added(times[row] for row in self.rows)
        for ends in ([first], [last], [first, last] * (times[first] == times[last])):
            is_odd = all(map(self._is_suspect, ends))
            if ends and _agree([(len(ends) + 1) * time for time in times[ends[0]]], whole, is_odd):
                is_unnumbered = len(self.rows) > 5 and not any(map(self.shapes.has_key, ends))
                others = [row for row in self.rows if row not in ends]
                is_alone = len(others) > 3 and all(map(self.shapes.is_certain, others))
                if is_odd or is_unnumbered or is_alone or len(times[first]) > 1 < len(others) - 1:
                    self._leave_out(ends, Why.TOTAL)
                elif len(self.rows) > 4:
                    self._doubt(ends[:1])
                    self._doubt(ends[1:])
                return

    def _subtotals(self, rows: list[int], times: dict[int, list[float]]) -> list[int]:
        """Each closes a section. Among rows that look like tasks, one such sum may be chance."""
        found: list[int] = []
        running, count = [0.0] * len(times[rows[0]]), 0
        for row in rows:
            is_near = count > (len(rows) < 6) and _agree(times[row], running, roughly=True)
            is_exact = is_near and count > 1 and _agree(times[row], running)
            if (is_exact or (is_near and self._is_suspect(row))) and not self.shapes.is_certain(
                row
            ):
                found.append(row)
                running, count = [0.0] * len(running), 0
            else:
                running, count = _added([running, times[row]]), count + 1
        is_pattern = len(found) > 1 and count <= 1 and not self.shapes.keys
        return [row for row in found if is_pattern or self._is_suspect(row)]

    def _is_suspect(self, row: int) -> bool:
        says_total = says(self.shapes.label(row), vocabulary.TOTAL)
        return says_total or (self.shapes.is_odd(row) and not self.shapes.has_key(row))


def _is_subtotal(label: str) -> bool:
    return " ".join(plain(label)).startswith(("sub", "sous", "zwischen"))


def _added(rows: Iterable[Sequence[float]]) -> list[float]:
    return [sum(column) for column in zip(*rows, strict=True)]


def _agree(one: Sequence[float], other: Sequence[float], roughly: bool = False) -> bool:
    """A total of rounded figures may be a little off."""
    pairs = [(a, b) for a, b in zip(one, other, strict=True) if a]
    return 2 * len(pairs) > len(one) and all(
        isclose(a, b, rel_tol=0.01 if roughly else 1e-6) for a, b in pairs
    )
