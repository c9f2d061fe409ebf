"""Workbooks store numbers in binary; a cell's format makes one a date, a time or a percentage."""

import re
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache

from solver.formats.spreadsheet.cells import Cell, Duration, cell_text

BUILT_IN_FORMATS = {
    **dict.fromkeys([9, 10], "%"),
    **dict.fromkeys([14, 15, 16, 17, 22], "d"),
    **dict.fromkeys([18, 20], "h"),
    **dict.fromkeys([19, 21, 45, 46, 47], "s"),
}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am/pm')


def telling_format(code: str) -> str:
    """Excel's format code without its literal text; empty if it shows a plain number."""
    code = _LITERALS.sub("", code.lower())
    return code if re.search("[ymdhs%]", code) else ""


def formatted(value: float, code: str, is_from_1904: bool) -> Cell:
    if "%" in code:
        return percentage(value)
    if "y" in code or "d" in code or not re.search(r"[hs\[]", code):
        day_zero = date(1904, 1, 1) if is_from_1904 else date(1899, 12, 30)
        with suppress(OverflowError):
            return (day_zero + timedelta(value)).isoformat()
        return "#####"
    return duration(value * 86_400, shows_seconds="s" in code or "h" not in code)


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
    # From "24:00" on, Excel adds the seconds to what was typed.
    is_as_typed = not shows_seconds or 24 * 3600 <= exact < 100 * 3600
    return Duration(exact, may_be_minutes=is_as_typed and exact > 0 and exact % 60 == 0)
