"""Times and paces, read together: one cell shows the decimal mark or the unit of another."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from statistics import median

from solver.formats.spreadsheet.cells import SECONDS, Cell, Place, Rows, Time, Unit, cell_text
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.shapes import amount, is_percentage
from solver.formats.spreadsheet.cells.times import checked, evident_mark, read_cell, typed_clocks
from solver.formats.spreadsheet.cells.words import shown
from solver.formats.spreadsheet.layout import Layout
from solver.model.errors import InputError
from solver.model.estimates import MIN_PACE, STANDARD_PACE, pace_fault
from solver.model.times import MAX_DECIMALS
from solver.text import tr

Units = Mapping[int, Unit | None]  # that the headings state, by column
_Written = tuple[Cell, Unit | None]
_Places = Mapping[_Written, Place]
_ANOTHER_UNIT = 20  # times as long


def read_times(
    grid: Rows,
    places: Iterable[Place],
    units: Units,
    layout: Layout,
    findings: Findings,
    others: Iterable[Cell] = (),
    unit: Unit | None = None,
) -> tuple[dict[Place, Decimal | None], Unit | None]:
    """The times, in `unit` or else in their own. None is "cannot", or a fault that was reported.

    `others` may show the decimal mark. Each distinct cell is read once, at its first place.
    """
    keys = {(row, column): (grid[row][column], units[column]) for row, column in places}
    first = {key: place for place, key in reversed(keys.items())}
    first = dict(sorted(first.items(), key=lambda item: item[1]))
    written = _as_written(first, others, layout, findings)
    common = _common_unit(written, first, findings)
    unit, times, rounded = unit or common, dict[_Written, Decimal](), []
    for key, (time, own_unit) in written.items():
        if time is None:
            continue
        if unit and (given := own_unit or common) and given != unit:
            time = time * SECONDS[given] / SECONDS[unit]
        try:
            times[key] = checked(time)
        except InputError as error:
            findings.fault(*first[key], error)
        else:
            rounded += [first[key]] if times[key] != time else []
    if rounded:
        remark = tr("times like this one were rounded to {limit} decimal places")
        findings.note(*rounded[0], remark.format(limit=MAX_DECIMALS))
    return {place: times.get(key) for place, key in keys.items()}, unit


def are_far_apart(times: Iterable[tuple[Decimal | None, Decimal | None]]) -> bool:
    """Whether the first of each pair is mostly far from the second."""
    ratios = [one / other for one, other in times if one and other]
    return bool(ratios) and not 1 / _ANOTHER_UNIT < median(ratios) < _ANOTHER_UNIT


def _as_written(
    places: _Places, others: Iterable[Cell], layout: Layout, findings: Findings
) -> dict[_Written, Time]:
    cells = {cell for cell, _ in places}
    delimiter = findings.book.sheets[findings.sheet].delimiter
    mark = layout.decimal_mark or evident_mark(cells, delimiter)
    mark = mark or evident_mark([*cells, *others], delimiter)
    clocks = typed_clocks(cells, layout.clock)
    times = {}
    for (cell, stated), place in places.items():
        time, unit = None, None
        try:
            time, unit = read_cell(clocks.get(cell, cell), mark, layout.clock)
        except InputError as error:
            findings.fault(*place, error)
        times[cell, stated] = time, unit or stated
    settled = {cell for cell, read in clocks.items() if not (read.may_be_minutes or layout.clock)}
    if minutes := next((written for written in places if written[0] in settled), None):
        remark = tr("{text} was read as minutes and seconds, like the other times")
        findings.note(*places[minutes], remark.format(text=shown(minutes[0])))
    return times


def _common_unit(times: dict[_Written, Time], places: _Places, findings: Findings) -> Unit | None:
    units = {unit for _, unit in times.values() if unit}
    bare = next((cell for cell, (time, unit) in times.items() if time and not unit), None)
    unit = "s" if len(units) > 1 else next(iter(units), None)
    if bare and len(units) > 1:
        fault = tr("{text} has no unit, while other cells have different ones")
        findings.fault(*places[bare], fault.format(text=shown(bare[0])))
    elif bare and unit:
        remark = tr("numbers without a unit, like this one, were read in {unit}")
        findings.note(*places[bare], remark.format(unit=unit))
    return unit


def read_paces(cells: Mapping[Place, Cell], findings: Findings) -> dict[Place, Decimal]:
    """In percent. Plain numbers are percentages or else factors, all of them alike."""
    amounts = {place: amount(cell_text(cell).strip("% ")) for place, cell in cells.items()}
    numbers = {at: n if n is None else Decimal(f"{min(n, 1e9):.10g}") for at, n in amounts.items()}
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
