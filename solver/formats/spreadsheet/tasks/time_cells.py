"""Cells of times, read together: one shows the decimal mark or the unit of another."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from statistics import median
from typing import NamedTuple

from solver.formats.spreadsheet.cells import Cell, Place, Rows, Unit
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.times import (
    SECONDS,
    Time,
    checked,
    evident_mark,
    read_cell,
    with_excel_clocks,
)
from solver.formats.spreadsheet.cells.words import shown
from solver.formats.spreadsheet.layout import Layout
from solver.model.errors import InputError
from solver.model.times import MAX_DECIMALS
from solver.text import tr

Written = tuple[Cell, Unit | None]  # a cell, and the unit that its heading states
Units = Mapping[int, Unit | None]  # by column
_ANOTHER_UNIT = 20  # times as long


class Times(NamedTuple):
    of: dict[Written, Decimal | None]  # None is "cannot", or a fault that was reported
    unit: Unit | None


def first_places(grid: Rows, places: Iterable[Place], units: Units) -> dict[Written, Place]:
    """Each distinct cell is read once, and a fault names its first place."""
    first: dict[Written, Place] = {}
    for row, column in places:
        if (written := (grid[row][column], units[column])) not in first:
            first[written] = row, column
    return first


def read_times(
    places: Mapping[Written, Place],
    layout: Layout,
    findings: Findings,
    others: Iterable[Cell] = (),
    unit: Unit | None = None,
) -> Times:
    """`others` may show the decimal mark. The times are in `unit`, or else in their own."""
    written = _as_written(places, others, layout, findings)
    common = _common_unit(written, places, findings)
    unit = unit or common
    times: dict[Written, Decimal | None] = dict.fromkeys(places)
    rounded = []
    for cell, (time, own_unit) in written.items():
        if time is None:
            continue
        if unit and (given := own_unit or common) and given != unit:
            time = time * SECONDS[given] / SECONDS[unit]
        try:
            times[cell] = checked(time)
        except InputError as error:
            findings.fault(*places[cell], error)
        else:
            rounded += [places[cell]] * (times[cell] != time)
    if rounded:
        remark = tr("times like this one were rounded to {limit} decimal places")
        findings.note(*rounded[0], remark.format(limit=MAX_DECIMALS))
    return Times(times, unit)


def are_in_another_unit(times: Iterable[tuple[Decimal | None, Decimal | None]]) -> bool:
    """Whether the first of each pair is mostly far from the second."""
    ratios = [one / other for one, other in times if one and other]
    return bool(ratios) and not 1 / _ANOTHER_UNIT < median(ratios) < _ANOTHER_UNIT


def _as_written(
    places: Mapping[Written, Place], others: Iterable[Cell], layout: Layout, findings: Findings
) -> dict[Written, Time]:
    cells = {cell for cell, _ in places}
    delimiter = findings.book.sheets[findings.sheet].delimiter
    mark = layout.decimal_mark or evident_mark(cells, delimiter)
    mark = mark or evident_mark([*cells, *others], delimiter)
    clocks = with_excel_clocks(cells, layout.clock)
    times = {}
    for (cell, stated), place in places.items():
        time, unit = None, None
        try:
            time, unit = read_cell(clocks.get(cell, cell), mark, layout.clock)
        except InputError as error:
            findings.fault(*place, error)
        times[cell, stated] = Time(time, unit or stated)
    if minutes := next((w for w in places if w[0] in clocks and not layout.clock), None):
        remark = tr("{text} was read as minutes and seconds, like the other times")
        findings.note(*places[minutes], remark.format(text=shown(minutes[0])))
    return times


def _common_unit(
    times: dict[Written, Time], places: Mapping[Written, Place], findings: Findings
) -> Unit | None:
    units = {time.unit for time in times.values() if time.unit}
    bare = next((cell for cell, (time, unit) in times.items() if time and not unit), None)
    unit = "s" if len(units) > 1 else next(iter(units), None)
    if bare and len(units) > 1:
        fault = tr("{text} has no unit, while other cells have different ones")
        findings.fault(*places[bare], fault.format(text=shown(bare[0])))
    elif bare and unit:
        remark = tr("numbers without a unit, like this one, were read in {unit}")
        findings.note(*places[bare], remark.format(unit=unit))
    return unit
