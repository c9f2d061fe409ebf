"""Finding the names that options use."""

from collections.abc import Sequence

from solver import InputError
from solver.formats.files import quoted
from solver.formats.spreadsheet.cells.words import tidy
from solver.text import listed, tr


def matches(word: str, names: Sequence[str]) -> list[int]:
    exact = [index for index, name in enumerate(names) if name == word]
    wanted = tidy(word).casefold()
    return exact or [index for index, name in enumerate(names) if tidy(name).casefold() == wanted]


def find(word: str, names: Sequence[str], by_number: bool = False) -> int:
    """The position of a name; stray spaces and letter case do not matter."""
    if len(found := matches(word, names)) == 1:
        return found[0]
    if by_number and word.strip() in map(str, range(1, len(names) + 1)):
        return int(word) - 1
    fault = tr("{name} is not one of {names}.")
    raise InputError(fault.format(name=quoted(word, 80), names=listed(names, 12)))


def find_absence(text: str, workers: Sequence[str], periods: Sequence[str]) -> tuple[int, set[int]]:
    """The worker and the periods of WORKER@PERIOD,PERIOD. A name alone means every period."""
    name, at, listing = text.rpartition("@")
    if not at or text in workers:
        return find(text, workers), set(range(len(periods)))
    return find(name, workers), {find(each, periods, by_number=True) for each in listing.split(",")}
