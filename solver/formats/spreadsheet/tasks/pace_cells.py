"""Paces as people write them: 80%, 80 and 0.8."""

from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal

from solver.formats.spreadsheet.cells import Cell, Place, cell_text
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.shapes import is_percentage
from solver.formats.spreadsheet.cells.times import read_cell
from solver.formats.spreadsheet.cells.words import shown
from solver.model.errors import InputError
from solver.model.paces import MIN_PACE, STANDARD_PACE, pace_fault
from solver.text import tr


def read_paces(cells: Mapping[Place, Cell], findings: Findings) -> dict[Place, Decimal]:
    """In percent. Plain numbers are percentages or else factors, all of them alike."""
    numbers = {place: _number(cell) for place, cell in cells.items()}
    plain = [n for place, n in numbers.items() if n and not is_percentage(cells[place])]
    are_factors = 2 * sum(number < MIN_PACE for number in plain) > len(plain)
    are_grades = are_factors and all(n == int(n) for n in plain) and max(plain) > 1
    paces = {}
    for place, number in numbers.items():
        text, is_plain = shown(cells[place]), not is_percentage(cells[place])
        if number is None or (are_grades and is_plain and number > 1):
            fault = tr("{text} is not a pace; write a percentage of the standard output, like 80%")
            findings.fault(*place, fault.format(text=text))
            continue
        pace = round(number * STANDARD_PACE if are_factors and is_plain else number, 4)
        if cause := pace_fault(pace):
            findings.fault(*place, cause)
        else:
            paces[place] = Decimal(f"{pace.normalize():f}")
    return paces


def _number(cell: Cell) -> Decimal | None:
    """No pace has thousands, so either decimal mark will do."""
    with suppress(InputError):
        number, unit = read_cell(cell_text(cell).replace(",", ".").strip("% "), ".")
        if not unit and number is not None:
            return min(max(number, Decimal(-(10**9))), Decimal(10**9))
    return None
