"""Cells as words: names as people type them, and the apostrophe that keeps a name a name."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import Cell, cell_text
from solver.formats.spreadsheet.cells.vocabulary import CELLS

Words = tuple[str, ...]

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\u00ad"))
_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
CANNOT_MARKS, TICKS, CROSSES = CELLS["cannot"], CELLS["ticks"], CELLS["crosses"]
CANNOT_WORDS = CANNOT_MARKS | CELLS["not_applicable"] | CELLS["dashes"] | {""}
NONE_WORDS = CELLS["none"] | CELLS["dashes"]
TICKED = TICKS | {"1", "x", "\u00d7"}  # where a mark cannot mean "cannot"
MARKS = TICKED | CROSSES | CELLS["dashes"] | {"0", "-1"}
ESTIMATE = "≈"  # before a time that is not measured
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_JOINTS = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[^\W\d])(?=\d)|(?<=\d)(?=[^\W\d])")


def tidy(cell: Cell) -> str:
    """The cell as a name: without stray spaces, and with accents in one Unicode form."""
    text = cell_text(cell)
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


def folded(cell: Cell) -> str:
    """For looking it up in a set of words."""
    return tidy(cell).casefold()


def shown(cell: Cell, most: int = 40) -> str:
    """For a message."""
    return quoted(tidy(cell), most)


@lru_cache(maxsize=8192)
def plain(text: str) -> Words:
    """Lower-case words without accents or punctuation. "taskTime_1" is three."""
    text = _JOINTS.sub(" ", re.sub("[º°]", " ", text[:80])).casefold().replace("\u0131", "i")
    letters = unicodedata.normalize("NFKD", text.translate(_INVISIBLE))
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return tuple(re.findall(r"[^\W_]+|[#=%$€£]", bare.replace("m/c", "mc")))


def narrowed(text: str) -> str:
    """Full-width digits and letters, as East Asian keyboards type them, as ordinary ones."""
    return text if text.isascii() else text.translate(_FULL_WIDTH)


def has(words: Sequence[str], *patterns: str) -> bool:
    return any(_matches(word, patterns) for word in words)


def without(words: Sequence[str], *patterns: str) -> list[str]:
    return [word for word in words if not _matches(word, patterns)]


def says(cell: Cell, *patterns: str) -> bool:
    """Whether one of its words is of the vocabulary's."""
    return has(plain(tidy(cell)), *patterns)


@lru_cache(maxsize=16_384)
def _matches(word: str, patterns: tuple[str, ...]) -> bool:
    return any(re.fullmatch(pattern, word) for pattern in patterns)


def defused(text: str) -> str:
    """For text files, where a spreadsheet program would run `=SUM(A1)`."""
    return f"'{text}" if text.startswith(_FORMULA_STARTS) else text


def escaped(text: str) -> str:
    """Text that `unescaped` gives back, also after `defused`."""
    return f"'{text}" if text.startswith("'") and _is_formula(text) else text


def unescaped(text: str) -> str:
    return text[1:] if text.startswith("'") and _is_formula(text) else text


def is_marked(cell: Cell) -> bool:
    """A leading apostrophe says: this is a worker's or a task's name, whatever it looks like."""
    return isinstance(cell, str) and cell.startswith("'")


def name_in(cell: Cell) -> str:
    return tidy(cell).removeprefix("'")


def entries_in(cell: Cell) -> list[str]:
    """Of "lifting, reading". Where there are semicolons, commas belong to the entries."""
    text = unescaped(cell_text(cell))
    pieces = re.split(r"[;\n]" if ";" in text else r"[,\n]", text)
    return [tidy(piece) for piece in pieces if folded(piece) not in ("", *NONE_WORDS)]


def _is_formula(text: str) -> bool:
    return text.lstrip("'").startswith(_FORMULA_STARTS)
