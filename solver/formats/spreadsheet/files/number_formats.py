"""A cell is what it shows: its format may make a number a date, a time, a percentage or a dash."""

import re
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache

from solver.formats.spreadsheet.cells import Cell, Duration, cell_text
from solver.formats.spreadsheet.cells.times import unit_named

BUILT_IN_FORMATS = {
    **dict.fromkeys([9, 10], "0%"),
    **dict.fromkeys([14, 15, 16, 17, 22], "d"),
    **dict.fromkeys([18, 20], "h:mm"),
    **dict.fromkeys([19, 21, 45, 46, 47], "mm:ss"),
    **dict.fromkeys([41, 42, 43, 44], '0;-0;"-"'),  # accounting
}
_SECTION = re.compile(r'(?:^|;)((?:"[^"]*"|\\.|[^;])*)')
_UNSEEN = r"[_*].|\[(?![hms]+\])[^\]]*\]|am/pm"  # padding, colours and conditions
_PIECE = re.compile(rf'"([^"]*)"|\\(.)|{_UNSEEN}|(general|.)', re.IGNORECASE)
_CONDITION = re.compile(r"\[([<>=]+)(-?[0-9]+(?:\.[0-9]+)?)\]")


def formatted(value: float, code: str, is_from_1904: bool) -> Cell:
    """A number under one of Excel's format codes."""
    symbols, words = _parts(_section(code, value))
    if "%" in symbols:
        return percentage(value)
    if not re.search("[ymdhs]", symbols):
        has_digits = re.search("[0#@]", symbols) or ("?" in symbols and value)
        return as_shown(value, f"0{words}" if has_digits else words)
    if "y" in symbols or "d" in symbols or not re.search(r"[hs\[]", symbols):
        day_zero = date(1904, 1, 1) if is_from_1904 else date(1899, 12, 30)
        with suppress(OverflowError):
            return (day_zero + timedelta(value)).isoformat()
        return "#####"
    return duration(value * 86_400, shows_seconds="s" in symbols or "h" not in symbols)


def _section(code: str, value: float) -> str:
    """A code has parts for positive numbers, negative ones and 0, or states its own conditions."""
    sections: list[str] = _SECTION.findall(code)[:3]
    if not _CONDITION.search(code):
        index = 0 if value > 0 else 1 if value < 0 else 2
        return sections[index if index < len(sections) else 0]
    for section in sections:
        if not (condition := _CONDITION.search(section)):
            return section
        limit = float(condition[2])
        if ("<" if value < limit else ">" if value > limit else "=") in condition[1]:
            return section
    return "0"


@lru_cache(maxsize=1024)
def _parts(section: str) -> tuple[str, str]:
    """The symbols that stand for the number, and the words that are shown as they are."""
    symbols = words = ""
    for quoted, escaped, bare in _PIECE.findall(section):
        symbol = bare.lower().replace("general", "0")
        if symbol and symbol in "0#?@%.,ymdhs[":
            symbols += symbol
        else:
            words += quoted + escaped + bare
    return symbols, words.strip()


def as_shown(value: float, text: str) -> Cell:
    """A number that is displayed as `text`. It keeps its full precision, and its unit."""
    if not any(map(str.isdigit, text)) and (text.strip() or not value):
        return text.strip(" $€£\u00a0")  # such as the dash of a 0
    exact = number(str(value))
    if unit := unit_named(re.split("[0-9]", text)[-1].partition("/")[0]):
        digits = re.sub(r"(\.[0-9]{3})$", r"\g<1>0", cell_text(exact))  # 1.234 is no thousand
        return f"{digits} {unit}"
    return exact


@lru_cache(maxsize=4096)
def number(text: str) -> Cell:
    """The 15 digits that a spreadsheet shows: 12.3, not 12.300000000000001."""
    value = Decimal(f"{float(text):.15g}")
    return value if value.is_finite() else text


def percentage(share: float) -> Cell:
    return cell_text(number(str(round(share * 100, 4)))) + "%"


def duration(seconds: float, shows_seconds: bool) -> Cell:
    if not 0 <= seconds < 1e9:
        return number(str(seconds))
    exact = Decimal(round(seconds * 1000)) / 1000
    return Duration(exact, may_be_minutes=not shows_seconds and exact > 0 and exact % 60 == 0)
