"""A column of predecessors or successors, read as a whole: one cell explains another."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

from solver.formats.spreadsheet.cells import Cell, vocabulary
from solver.formats.spreadsheet.cells.findings import Unclear
from solver.formats.spreadsheet.cells.links import TaskFinder
from solver.formats.spreadsheet.cells.words import NONE_WORDS, folded, has, plain, shown, tidy
from solver.model.errors import InputError
from solver.model.instance import numbered
from solver.text import tr

_Cells = Sequence[Cell]


@dataclass
class LinkColumn:
    """Each of these is by task."""

    lists: list[list[int]]
    faults: dict[int, InputError | str] = field(default_factory=dict)
    remarks: dict[int, str] = field(default_factory=dict)

    @property
    def arcs(self) -> list[tuple[int, int]]:
        """(the task that is listed, the task of the row)"""
        return [(other, task) for task, others in enumerate(self.lists) for other in others]


def read_links(
    cells: Sequence[Cell], finder: TaskFinder, names: Sequence[str], forward: bool = False
) -> LinkColumn:
    """`forward` says that they are successors."""
    links = LinkColumn([[] for _ in cells])
    for task, cell in enumerate(cells):
        try:
            links.lists[task] = finder.find_all(cell) if cell != "" else []
        except InputError as error:
            links.faults[task] = error
        if links.lists[task] == [task] and tidy(cell) == "0":  # tasks that count from 0
            links.lists[task] = []
    _doubt_cut_zeros(links, cells, finder)
    if links.faults:
        _split_numbers(links, cells, finder, forward)
        _read_none(links, cells, names, forward)
    return links


def finder_for(names: Sequence[str], numbers: Sequence[str], cells: _Cells) -> TaskFinder:
    """For want of a column of numbers, the predecessors in `cells` may count the rows."""
    finder = TaskFinder(names, numbers)
    if numbers or "1" not in map(tidy, cells) or any(map(finder.is_list, cells)):
        return finder
    counting = TaskFinder(names, numbered(len(names)))
    is_in_order = all(other < task for other, task in read_links(cells, counting, names).arcs)
    return counting if is_in_order else finder


def _doubt_cut_zeros(links: LinkColumn, cells: Sequence[Cell], finder: TaskFinder) -> None:
    """Saved as text, a "9,10" that became a number is "9,1": the only lists that run downwards."""
    falling = [task for task, tasks in enumerate(links.lists) if tasks != sorted(tasks)]
    options = {task: finder.pairs_in_number(cells[task]) for task in falling}
    if all(any(a < b < task for a, b in pairs) for task, pairs in options.items()):
        for task in falling:
            links.lists[task], links.faults[task] = [], ""


def _split_numbers(links: LinkColumn, cells: _Cells, finder: TaskFinder, forward: bool) -> None:
    """Where 1.2 may be "1,2" or "1,20", the habits of the other cells decide."""
    is_in_order = all((other > task) == forward for other, task in links.arcs)
    is_sorted = all(tasks == sorted(tasks) for tasks in links.lists)
    for task in list(links.faults):
        pairs = [pair for pair in finder.pairs_in_number(cells[task]) if task not in pair]
        if is_in_order:
            pairs = [pair for pair in pairs if (pair[1] > task) == forward] or pairs
        if is_sorted and links.faults[task]:
            pairs = [pair for pair in pairs if pair[0] < pair[1]] or pairs
        text = shown(cells[task])
        if len(pairs) == 1:
            links.lists[task] = list(pairs[0])
            del links.faults[task]
            if not links.remarks:
                remark = tr("numbers like {text} were read as lists of two tasks")
                links.remarks[task] = remark.format(text=text)
        elif pairs:
            fault = tr("{text} is a list that became a number; write it as {one} or {other}")
            one = re.sub("[.,]", ";", tidy(cells[task]))
            links.faults[task] = Unclear(fault.format(text=text, one=one, other=one + "0"), "cell")


def _read_none(links: LinkColumn, cells: _Cells, names: Sequence[str], forward: bool) -> None:
    """Some task has no predecessors. A word in the first row, or in place of any gap, says so."""
    words = {task: folded(cells[task]) for task in links.faults}
    words = {task: word for task, word in words.items() if _may_mean_none(word)}
    gaps = (task for task, tasks in enumerate(links.lists) if not tasks)
    word = words.get(len(cells) - 1 if forward else 0)
    if not word and len(set(words.values())) == 1 and all(task in links.faults for task in gaps):
        word = next(iter(words.values()))
    if not word or get_close_matches(word, [name.casefold() for name in names], 1, 0.75):
        return
    tasks = [task for task, other in words.items() if other == word]
    for task in tasks:
        del links.faults[task]
    remark = tr('{text} was taken to mean "none"')
    links.remarks[tasks[0]] = remark.format(text=shown(cells[tasks[0]]))


def _may_mean_none(word: str) -> bool:
    if word in NONE_WORDS or word == "-1":
        return True
    if re.search(r"[0-9;,#?]|^[a-z]$", word):
        return False
    return len(plain(word)) <= 3 and not has(plain(word), vocabulary.EVERYTHING)
