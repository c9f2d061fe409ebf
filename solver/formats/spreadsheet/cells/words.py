"""Cells as words: names as people type them, and the apostrophe that keeps a name a name."""

import re
import unicodedata
from functools import lru_cache

from solver.formats.spreadsheet.cells import Cell, cell_text

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\u00ad"))
_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
_DASHES = ("-", "--", "---", "\u2010", "\u2013", "\u2014", "\u2212")
CANNOT_WORDS = frozenset(
    {"", "x", "\u00d7", "n/a", "n.a.", "na", "n/d", "inf", "infinity", "∞", "cannot", *_DASHES}
)
_NONE = (
    "0 0.0 none no nil null nan n/a na n.a. x / . _ ø ∅ [] {} () start nenhum nenhuma não inicio "
    "início ninguno ninguna aucun aucune néant rien début keine keiner kein nessuno nessuna yok"
)
NONE_WORDS = frozenset({*_NONE.split(), *_DASHES})
_TICKS = "✓ ✔ √ ● • y yes sim si sí oui ja evet ok true"
TICKS = frozenset(_TICKS.split())
MARKS = TICKS | {"0", "1", "-1", "x", "false", *_DASHES}  # of a precedence matrix
ESTIMATE = "≈"  # before a time that is not measured
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_JOINTS = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[^\W\d])(?=\d)|(?<=\d)(?=[^\W\d])")


def tidy(cell: Cell) -> str:
    """The cell as a name: without stray spaces, and with accents in one Unicode form."""
    text = cell_text(cell)
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


@lru_cache(maxsize=8192)
def plain(text: str) -> tuple[str, ...]:
    """Lower-case words without accents or punctuation. "taskTime_1" is three."""
    text = _JOINTS.sub(" ", re.sub("[º°]", " ", text[:80])).casefold().replace("\u0131", "i")
    letters = unicodedata.normalize("NFKD", text.translate(_INVISIBLE))
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return tuple(re.findall(r"[^\W_]+|[#=%$€£]", bare.replace("m/c", "mc")))


def narrowed(text: str) -> str:
    """Full-width digits and letters, as East Asian keyboards type them, as ordinary ones."""
    return text if text.isascii() else text.translate(_FULL_WIDTH)


def has(words: tuple[str, ...], pattern: re.Pattern[str]) -> bool:
    return any(map(pattern.fullmatch, words))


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


def _is_formula(text: str) -> bool:
    return text.lstrip("'").startswith(_FORMULA_STARTS)
