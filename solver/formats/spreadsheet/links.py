"""Cells that list tasks, such as "Fold box; Insert tray". A name may hold a separator itself."""

import re
from collections import defaultdict
from collections.abc import Sequence

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import Cell, cell_text
from solver.formats.spreadsheet.words import NONE_WORDS, tidy, unescaped
from solver.model.errors import InputError
from solver.text import tr

_SEPARATOR = re.compile(r"([;,|\n])")
_QUOTED_LIST = re.compile(r'\s*(?:"((?:[^"]|"")+)"\s*|([^;"][^;]*))(?:;|$)')
_MOST_PIECES_IN_A_NAME = 12


def list_text(names: Sequence[str]) -> str:
    """A cell that `TaskFinder.find_all` reads back."""
    return "; ".join(
        '"{}"'.format(name.replace('"', '""')) if ";" in name or name.startswith('"') else name
        for name in names
    )


class TaskFinder:
    def __init__(self, names: Sequence[str], numbers: Sequence[str] = ()) -> None:
        self._exact: defaultdict[str, set[int]] = defaultdict(set)
        self._caseless: defaultdict[str, set[int]] = defaultdict(set)
        for labels in (names, numbers):
            for task, label in enumerate(labels):
                self._exact[label].add(task)
                self._caseless[label.casefold()].add(task)

    def find_all(self, cell: Cell) -> list[int]:
        """The tasks that a cell lists. The caller names the place of an error."""
        text = unescaped(cell_text(cell).strip())
        if not tidy(text) or (tidy(text).casefold() in NONE_WORDS and not self._matches(text)):
            return []
        names = self._by_semicolons(text) or self._by_any_separator(text)
        return list(dict.fromkeys(map(self._find, names)))

    def _matches(self, name: str) -> set[int]:
        name = tidy(name)
        loose = name.casefold()
        if loose not in self._caseless:
            loose = loose.removesuffix(".0")  # as programs write a column of numbers with gaps
        return self._exact.get(name) or self._caseless.get(loose, set())

    def _find(self, name: str) -> int:
        tasks = self._matches(name)
        if len(tasks) == 1:
            return next(iter(tasks))
        fault = tr("{name} could be more than one task") if tasks else tr("there is no task {name}")
        raise InputError(fault.format(name=quoted(tidy(name), 80)))

    def _by_semicolons(self, text: str) -> list[str] | None:
        """The layout's own form, if all its names are known."""
        names, position = [], 0
        while position < len(text):
            item = _QUOTED_LIST.match(text, position)
            if not item:
                return None
            names.append(item[2] or item[1].replace('""', '"'))
            if not self._matches(names[-1]):
                return None
            position = item.end()
        if len(names) > 1 and '"' not in text and self._matches(text):
            raise _unclear(text)
        return names

    def _by_any_separator(self, text: str) -> list[str]:
        """The one way to cut the text into known names; failing that, the first unknown name."""
        pieces = _SEPARATOR.split(text)  # names at even positions
        ways: dict[int, list[tuple[str, ...]]] = {0: [()]}
        for start in range(0, len(pieces), 2):
            if start not in ways:
                continue
            for end in range(
                start + 1, min(len(pieces), start + 2 * _MOST_PIECES_IN_A_NAME) + 1, 2
            ):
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
        words = tuple(piece.split())
        if words and self._matches(piece):
            return (piece,)
        return words if all(word.isdigit() and self._matches(word) for word in words) else None


def _unclear(text: str) -> InputError:
    fault = tr("{text} can be read as different lists of tasks; put each name in quotation marks")
    return InputError(fault.format(text=quoted(text, 80)))
