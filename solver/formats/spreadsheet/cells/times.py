"""Times as people write them: 18.5, 18,5, 1:30, 2 min, and the words for "cannot"."""

import re
from collections.abc import Collection, Iterable
from decimal import Decimal
from typing import Literal

from solver.formats.spreadsheet.cells import SECONDS, UNCALCULATED, Cell, Duration, Time, Unit
from solver.formats.spreadsheet.cells.findings import Unclear
from solver.formats.spreadsheet.cells.vocabulary import UNITS
from solver.formats.spreadsheet.cells.words import CANNOT_WORDS, folded, has, narrowed, shown, tidy
from solver.model.errors import InputError
from solver.model.times import MAX_DECIMALS, MAX_TIME, decimals_of, time_fault
from solver.text import tr

DecimalMark = Literal[".", ","]
Clock = Literal["mm:ss", "h:mm"]

_UNIT = "|".join(f"(?P<{unit}>{words})" for unit, words in UNITS.items())
_WITH_UNIT = re.compile(rf"(.*[0-9]) ?(?:{_UNIT})\.?")
_CLOCK = re.compile(r"(?:([0-9]+):(?=[0-5]?[0-9]:))?([0-9]+):([0-5][0-9](?:[.,][0-9]+)?)")
_MINUTES_AND_SECONDS = re.compile(r"([0-9]+) ?(?:'|mi?n?) ?([0-5]?[0-9]) ?(?:\"|''|se?[cg]?)")
_GROUPING: dict[DecimalMark, str] = {".": ",", ",": "."}
_NUMBERS: dict[DecimalMark, re.Pattern[str]] = {
    mark: re.compile(
        rf"[-+]?(?=[{mark}]?[0-9])([0-9]*|[1-9][0-9]{{0,2}}([{grouping} '\u2019][0-9]{{3}})+)"
        rf"([{mark}][0-9]*)?(e[-+]?[0-9]{{1,2}})?"
    )
    for mark, grouping in _GROUPING.items()
}
_LARGEST_ROUNDING = Decimal("0.001")  # as a share of the time


def parse_time(
    text: str, decimal_mark: DecimalMark | None = None, unit: Unit = "s"
) -> Decimal | None:
    """One typed or pasted time, in `unit`; None is "cannot". The caller names the place.

    Either decimal mark is taken: `decimal_mark` only decides cases like 1,234.
    """
    time, written_unit = read_cell(text, decimal_mark)
    if time is None:
        return None
    return checked(time * SECONDS[written_unit] / SECONDS[unit] if written_unit else time)


def read_cell(cell: Cell, mark: DecimalMark | None = None, clock: Clock | None = None) -> Time:
    if isinstance(cell, Decimal):
        return cell, None
    if isinstance(cell, Duration):
        return _duration(cell, clock), "s"
    text = _bare(cell)
    if text in CANNOT_WORDS:
        return None, None
    if cell == UNCALCULATED:
        fault = tr("the formula has no saved value; open the file in a spreadsheet and save it")
        raise Unclear(fault, "cell")
    if parts := _CLOCK.fullmatch(_as_clock(text)):
        seconds = _clock_seconds(parts)
        return seconds * 60 if clock == "h:mm" and not parts[1] else seconds, "s"
    digits, unit = _split_unit(text)
    values = _values(digits)
    if not values:
        raise InputError(_why_not_a_time(cell))
    if len(set(values.values())) > 1 and not mark:
        fault = tr("{text} could be a decimal or a number of thousands; choose the decimal mark")
        raise Unclear(fault.format(text=shown(cell)), "decimal_mark")
    return values[mark] if mark in values else next(iter(values.values())), unit


def unit_named(cell: Cell) -> Unit | None:
    word = folded(cell).strip("()[].")
    return next((unit for unit, words in UNITS.items() if has([word], words)), None)


def typed_clocks(cells: Collection[Cell], clock: Clock | None) -> dict[Cell, Duration]:
    """The cells that Excel may have made of a typed 1:30, which it takes for an hour and a half.

    They have no seconds, and either no other time has, or they are an hour long. Beside the text
    9:30, the text 25:30:00 is minutes and seconds: Excel adds the zeros from 24:00 on.
    """
    texts = (cell for cell in cells if isinstance(cell, str) and ":" in cell)
    clocks = {text: parts for text in texts if (parts := _CLOCK.fullmatch(_bare(text)))}
    full: dict[Cell, Decimal] = {text: _clock_seconds(p) for text, p in clocks.items() if p[1]}
    has_short = len(full) < len(clocks)
    full |= {cell: cell.seconds for cell in cells if isinstance(cell, Duration)}
    whole = {cell: seconds for cell, seconds in full.items() if seconds % 60 == 0}
    if has_short and clock != "h:mm":
        return {cell: Duration(time / 60) for cell, time in whole.items() if time >= 24 * 3600}
    least = 1 if len(whole) == len(full) else 3600
    return {cell: Duration(time, True) for cell, time in whole.items() if time >= least}


def checked(time: Decimal) -> Decimal:
    """A valid task time. The long tail of a computed one, such as an average, is rounded off."""
    if 0 < time <= MAX_TIME and decimals_of(time) > MAX_DECIMALS:
        rounded = round(time, MAX_DECIMALS)
        if abs(rounded - time) <= time * _LARGEST_ROUNDING:
            time = Decimal(f"{rounded.normalize():f}")
    if fault := time_fault(time):
        raise InputError(fault)
    return Decimal(f"{abs(time):f}") if time == 0 or "E" in str(time) else time


def evident_mark(cells: Iterable[Cell], delimiter: str | None) -> DecimalMark | None:
    """The decimal mark that the other cells prove, or else the one that the delimiter implies."""
    proved: set[DecimalMark] = set()
    unclear = ""
    for cell in cells:
        if isinstance(cell, str) and ("." in cell or "," in cell):
            marks: Collection[DecimalMark] = _values(_split_unit(_bare(cell))[0]).keys()
            if len(marks) == 1:
                proved.update(marks)
            elif marks:
                unclear += cell
    if proved:
        return proved.pop() if len(proved) == 1 else None
    if delimiter == "," and "," not in unclear:
        return "."
    return "," if delimiter == ";" and "." not in unclear else None


def _bare(cell: str) -> str:
    """Without the apostrophe or the ="…" that makes Excel keep a number as text."""
    text = narrowed(tidy(cell)).casefold().removeprefix("'").removeprefix("~")
    if len(text) > 40:
        return "?"
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def _as_clock(text: str) -> str:
    """1'30" and "1 min 30 s" as 1:30."""
    parts = _MINUTES_AND_SECONDS.fullmatch(text)
    return f"{parts[1]}:{parts[2]:0>2}" if parts else text


def _clock_seconds(parts: re.Match[str]) -> Decimal:
    return 3600 * int(parts[1] or 0) + 60 * int(parts[2]) + Decimal(parts[3].replace(",", "."))


def _split_unit(text: str) -> tuple[str, Unit | None]:
    if match := _WITH_UNIT.fullmatch(text):
        return match[1], next(unit for unit in UNITS if match[unit])
    return text, None


def _values(text: str) -> dict[DecimalMark, Decimal]:
    """The number under each decimal mark with which the text makes one."""
    return {
        mark: Decimal(re.sub(rf"[^-+0-9e{mark}]", "", text).replace(",", "."))
        for mark, pattern in _NUMBERS.items()
        if pattern.fullmatch(text)
    }


def _duration(cell: Duration, clock: Clock | None) -> Decimal:
    if cell.may_be_minutes and not clock:
        fault = tr("{text} is stored as hours and minutes, but may mean minutes and seconds")
        raise Unclear(fault.format(text=shown(cell)), "clock")
    return cell.seconds / 60 if cell.may_be_minutes and clock == "mm:ss" else cell.seconds


def _why_not_a_time(text: str) -> str:
    if re.match(r"\d{4}-\d\d-\d\d", text):
        return tr("{text} is a date, not a time").format(text=shown(text))
    fault = tr('{text} is not a time; write a number, mm:ss, or x for "cannot"')
    return fault.format(text=shown(text))
