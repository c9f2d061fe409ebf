"""Cells of times, read together: one shows the decimal mark or the unit of another."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import NamedTuple

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import Cell, Place, cell_text
from solver.formats.spreadsheet.cells.times import (
    SECONDS,
    DecimalMark,
    Reading,
    UnclearTime,
    checked,
    evident_mark,
    read_cell,
    with_excel_clocks,
)
from solver.formats.spreadsheet.findings import Findings
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.table import Unit
from solver.model.errors import InputError
from solver.model.times import MAX_DECIMALS
from solver.text import tr

Written = tuple[Cell, Unit | None]  # a cell, and the unit that its heading states


class Times(NamedTuple):
    of: dict[Written, Decimal | None]  # None is "cannot", or a fault that was reported
    unit: Unit | None


def read_times(
    places: Mapping[Written, Place],
    layout: Layout,
    findings: Findings,
    others: Iterable[Cell] = (),
    unit: Unit | None = None,
) -> Times:
    """Each distinct cell is read once, and a fault names its first place.

    `others` may show the decimal mark. The times are in `unit`, or else in the one that they show.
    """
    cells = {cell for cell, _ in places}
    delimiter = findings.book.sheets[findings.sheet].delimiter
    mark = layout.decimal_mark or evident_mark(cells, delimiter)
    mark = mark or evident_mark([*cells, *others], delimiter)
    readings = _readings(places, mark, layout, findings)
    shown = _common_unit(readings, places, findings)
    return Times(_in_unit(readings, places, shown, unit or shown, findings), unit or shown)


def _readings(
    places: Mapping[Written, Place], mark: DecimalMark | None, layout: Layout, findings: Findings
) -> dict[Written, Reading]:
    clocks = with_excel_clocks({cell for cell, _ in places}, layout.clock)
    readings = {}
    for (cell, stated), place in places.items():
        time, unit = None, None
        try:
            time, unit = read_cell(clocks.get(cell, cell), mark, layout.clock)
        except UnclearTime as error:
            findings.ask(*place, error, error.choice)
        except InputError as error:
            findings.fault(*place, error)
        readings[cell, stated] = Reading(time, unit or stated)
    if minutes := next((w for w in places if w[0] in clocks and not layout.clock), None):
        remark = tr("{text} was read as minutes and seconds, like the other times")
        findings.note(*places[minutes], remark.format(text=quoted(cell_text(minutes[0]))))
    return readings


def _common_unit(
    readings: dict[Written, Reading], places: Mapping[Written, Place], findings: Findings
) -> Unit | None:
    units = {reading.unit for reading in readings.values() if reading.unit}
    bare = next((cell for cell, (time, unit) in readings.items() if time and not unit), None)
    unit = "s" if len(units) > 1 else next(iter(units), None)
    if bare and len(units) > 1:
        fault = tr("{text} has no unit, while other cells have different ones")
        findings.fault(*places[bare], fault.format(text=quoted(cell_text(bare[0]))))
    elif bare and unit:
        remark = tr("numbers without a unit, like this one, were read in {unit}")
        findings.note(*places[bare], remark.format(unit=unit))
    return unit


def _in_unit(
    readings: dict[Written, Reading],
    places: Mapping[Written, Place],
    shown: Unit | None,
    unit: Unit | None,
    findings: Findings,
) -> dict[Written, Decimal | None]:
    times: dict[Written, Decimal | None] = dict.fromkeys(readings)
    rounded = []
    for cell, (time, own_unit) in readings.items():
        if time is None:
            continue
        if unit and (given := own_unit or shown) and given != unit:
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
    return times
