"""The dates of a stopwatch log."""

from contextlib import suppress
from datetime import date

from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.shapes import date_in
from solver.formats.spreadsheet.sides.side import Side
from solver.text import tr


def days_of(side: Side, findings: Findings) -> dict[int, date]:
    """01/02/2027 is read only where another date shows whether the day or the month is first."""
    if side.date is None:
        return {}
    found = {row: date_in(side.grid[row][side.date]) for row in side.rows}
    parts = {row: tuple(map(int, match.groups())) for row, match in found.items() if match}
    short = [each for each in parts.values() if each[0] < 100]
    is_dotted = any(match and "." in match[0] for match in found.values())
    is_day_first = is_dotted or any(first > 12 for first, _, _ in short)
    if short and is_day_first == any(second > 12 for _, second, _ in short):
        remark = tr("the dates were left out, since the day or the month could be first")
        findings.note(next(iter(parts)), side.date, remark)
        return {}
    days = {}
    for row, (first, second, last) in parts.items():
        year = last + 2000 * (last < 100)
        with suppress(ValueError):
            if first >= 100:
                days[row] = date(first, second, last)
            else:
                days[row] = date(year, second, first) if is_day_first else date(year, first, second)
    return days
