"""Cells that list tasks, such as "Fold box; Insert tray", alone and as a whole column."""

import re
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass, field
from difflib import get_close_matches

from solver.formats.spreadsheet.cells import Cell, cell_text, vocabulary, words
from solver.formats.spreadsheet.cells.findings import Unclear
from solver.formats.spreadsheet.cells.words import NONE_WORDS, folded, name_in, shown, tidy
from solver.model.errors import InputError
from solver.model.instance import numbered
from solver.text import tr

_SEPARATOR = re.compile(r"([;,|\n&+/\u3001\uff0c\uff1b]| (?:and|e|y|et|und|ve) )")
_QUOTED_LIST = re.compile(r'\s*(?:"((?:[^"]|"")+)"\s*|([^;"][^;]*))(?:;|$)')
_BRACKETED = re.compile(r"[\[({](.*)[\])}]", re.DOTALL)
_WHOLE = re.compile(r"0*([0-9]+)(?:\.0)?")  # as programs write a column of numbers with gaps
_DECIMAL = re.compile(r"([0-9]+)[.,]([1-9][0-9]*)")
_EXPONENT = re.compile(r"[0-9](\.[0-9]+)?e\+[0-9]{2}")
_DASH = re.compile(r"\s*[-\u2013]\s*")
_ARROW = re.compile(r"\s*(?:-+>|→|=>|>)\s*")
_MOST_PIECES_IN_A_NAME = 12
_Cells = Sequence[Cell]


def list_text(names: Sequence[str]) -> str:
    """A cell that `TaskFinder.find_all` reads back."""
    closed = {name: '"' + name.replace('"', '""') + '"' for name in names}
    return "; ".join(closed[name] if ";" in name or name[:1] == '"' else name for name in names)


def pieces_of(text: str) -> list[str]:
    """Between any of the separators of a list."""
    return [tidy(piece) for piece in _SEPARATOR.split(text)[::2]]


class TaskFinder:
    """Finds tasks by name, or by the labels in `numbers`."""

    def __init__(self, names: Sequence[str], *numbers: Sequence[str]) -> None:
        self._exact: defaultdict[str, set[int]] = defaultdict(set)
        self._loose: defaultdict[str, set[int]] = defaultdict(set)
        self.count = len(names)
        for labels in (names, *numbers):
            self.learn(labels)

    def counting(self, first: int) -> "TaskFinder | None":
        """One that also knows the tasks by their positions, unless they have numbers already."""
        if any(label.isdigit() for label in self._loose):
            return None
        finder = deepcopy(self)
        finder.learn([str(first + task) for task in range(self.count)])
        return finder

    def learn(self, labels: Sequence[str]) -> None:
        """One more for each task."""
        for task, label in enumerate(labels):
            self._exact[label].add(task)
            self._loose[_loosely(label)].add(task)

    def find_all(self, cell: Cell) -> list[int]:
        """The tasks that a cell lists. The caller names the place of an error."""
        text = words.unescaped(cell_text(cell).strip())
        if not tidy(text) or (folded(text) in NONE_WORDS and not self.matches(text)):
            return []
        names = self._by_semicolons(text) or self._by_any_separator(text)
        if len(names) == 1 and not self.matches(names[0]):
            names = self._as_programs_write(text) or names
        return list(dict.fromkeys(map(self._find, names)))

    def find(self, cell: Cell) -> int | None:
        """The one task that a cell names."""
        tasks = self.matches(name_in(cell)) or self.matches(cell_text(cell))
        return next(iter(tasks)) if len(tasks) == 1 else None

    def knows(self, cell: Cell) -> bool:
        return self.find(cell) is not None

    def is_list(self, cell: Cell) -> bool:
        """Of one task or more."""
        with suppress(InputError):
            return bool(self.find_all(cell))
        return bool(self.pairs_in_number(cell))

    def pair_in(self, cell: Cell) -> tuple[int, int] | None:
        """The two tasks of "1;2", "Fold -> Seal" or the number 1.2."""
        if self.knows(cell):
            return None
        text = tidy(cell).strip("()[]")
        for pieces in (_ARROW.split(text), *(text.split(mark) for mark in ";,-|: ")):
            match list(map(self.find, pieces)):
                case [int(first), int(second)]:
                    return first, second
        pairs = self.pairs_in_number(cell)
        pairs = [pair for pair in pairs if pair[0] < pair[1]] or pairs
        return pairs[0] if len(pairs) == 1 else None

    def pairs_in_number(self, cell: Cell) -> list[tuple[int, int]]:
        """What an Excel with a decimal comma may have turned into this number.

        It stores both "1,2" and "1,20" as 1.2.
        """
        parts = _DECIMAL.fullmatch(tidy(cell))
        if not parts or self.matches(parts[0]) or (first := self.find(parts[1])) is None:
            return []
        seconds = (self.find(parts[2] + "0" * zeros) for zeros in range(4))
        return [(first, second) for second in seconds if second is not None and second != first]

    def matches(self, name: str) -> set[int]:
        name = tidy(name)
        if not name:
            return set()
        return self._exact.get(name) or self._loose.get(_loosely(name), set())

    def _as_programs_write(self, text: str) -> list[str] | None:
        """['A', 'B'], and 2-3 for two neighbours. A wider 1-3 may or may not include 2."""
        if inside := _BRACKETED.fullmatch(text):
            with suppress(InputError):
                return self._by_any_separator(inside[1].replace("'", "").replace('"', ""))
        ends = _DASH.split(text)
        first, *others = map(self.find, ends)
        if first is None or None in others or (len(others) == 1 and others != [first + 1]):
            return None
        return ends

    def _find(self, name: str) -> int:
        tasks = self.matches(name)
        if len(tasks) == 1:
            return next(iter(tasks))
        fault = tr("{name} could be more than one task") if tasks else tr("there is no task {name}")
        raise InputError(fault.format(name=shown(name, 80)))

    def _by_semicolons(self, text: str) -> list[str] | None:
        """The layout's own form, if all its names are known."""
        names, position = [], 0
        while position < len(text):
            item = _QUOTED_LIST.match(text, position)
            if not item:
                return None
            names.append(item[2] or item[1].replace('""', '"'))
            if not self.matches(names[-1]):
                return None
            position = item.end()
        if len(names) > 1 and '"' not in text and self.matches(text):
            raise _unclear(text)
        return names

    def _by_any_separator(self, text: str) -> list[str]:
        """The one way to cut the text into known names; failing that, the first unknown name."""
        pieces = _SEPARATOR.split(text)  # names at even positions
        ways: dict[int, list[tuple[str, ...]]] = {0: [()]}
        for start in range(0, len(pieces), 2):
            if start not in ways:
                continue
            for end in range(start + 1, len(pieces) + 1, 2)[:_MOST_PIECES_IN_A_NAME]:
                if (names := self._names_in("".join(pieces[start:end]))) is not None:
                    longer = [*ways.get(end + 1, []), *(way + names for way in ways[start])]
                    ways[end + 1] = list(dict.fromkeys(longer))[:2]
        complete = ways.get(len(pieces) + 1)
        if complete is None:
            return [pieces[max(ways)]]
        if len(complete) > 1:
            raise _unclear(text)
        return list(complete[0])

    def _names_in(self, piece: str) -> tuple[str, ...] | None:
        codes = tuple(piece.split())
        if codes and self.matches(piece):
            return (piece,)
        return codes if all(_is_code(code) and self.matches(code) for code in codes) else None


def _is_code(word: str) -> bool:
    return len(word) == 1 or word.isupper() or any(map(str.isdigit, word))


def _loosely(label: str) -> str:
    label = words.narrowed(label).casefold().removeprefix("'")
    if _EXPONENT.fullmatch(label):
        label = f"{float(label):.15g}"
    whole = _WHOLE.fullmatch(label)
    return whole[1] if whole else label


def _unclear(text: str) -> InputError:
    fault = tr("{text} can be read as different lists of tasks; put each name in quotation marks")
    return InputError(fault.format(text=shown(text, 80)))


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
    cells: _Cells, finder: TaskFinder, names: Sequence[str], forward: bool = False
) -> LinkColumn:
    """One cell explains another. `forward` says that they are successors."""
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
    unknown = {task: folded(cells[task]) for task in links.faults}
    unknown = {task: word for task, word in unknown.items() if _may_mean_none(word)}
    gaps = (task for task, tasks in enumerate(links.lists) if not tasks)
    word = unknown.get(len(cells) - 1 if forward else 0)
    if not word and len(set(unknown.values())) == 1 and all(task in links.faults for task in gaps):
        word = next(iter(unknown.values()))
    if not word or get_close_matches(word, [name.casefold() for name in names], 1, 0.75):
        return
    tasks = [task for task, other in unknown.items() if other == word]
    for task in tasks:
        del links.faults[task]
    remark = tr('{text} was taken to mean "none"')
    links.remarks[tasks[0]] = remark.format(text=shown(cells[tasks[0]]))


def _may_mean_none(word: str) -> bool:
    if word in NONE_WORDS or word == "-1":
        return True
    if re.search(r"[0-9;,#?]|^[a-z]$", word):
        return False
    return len(words.plain(word)) <= 3 and not words.says(word, vocabulary.EVERYTHING)
