"""Reading the .xls workbooks of Excel 97 to 2003, with xlrd."""

import io
import re
from struct import unpack_from
from typing import Any

from solver.formats.spreadsheet.cells import Area, Cell, Sheet
from solver.formats.spreadsheet.files.builder import SheetBuilder
from solver.formats.spreadsheet.files.number_formats import BUILT_IN_FORMATS, formatted
from solver.formats.spreadsheet.limits import LONG_SIDE, SHORT_SIDE, Allowance
from solver.model.errors import InputError
from solver.text import tr

_FORMULA, _END_OF_SHEET, _RUN_OF_NUMBERS = 0x06, 0x0A, 0xBD  # kinds of record
_BLANK_RESULT = re.compile(rb"\0{8}|\x03.{5}\xff\xff", re.DOTALL)  # of a formula: 0, or no text


def read_xls(content: bytes) -> list[Sheet]:
    import xlrd  # here, since few files need it

    try:
        options = {"formatting_info": True, "ragged_rows": True, "on_demand": True}
        book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), **options)
        allowance = Allowance()
        return [_sheet(book, index, SheetBuilder(allowance)) for index in range(book.nsheets)]
    except InputError:
        raise
    except Exception as error:  # xlrd meets damage with errors of every kind
        fault = tr("The workbook has a password or is damaged. Save it as plain xlsx or CSV.")
        raise InputError(fault) from error


def _sheet(book: Any, index: int, builder: SheetBuilder) -> Sheet:
    import xlrd

    codes = {key: own.format_str for key, own in book.format_map.items()} | BUILT_IN_FORMATS

    def converted(cell: Any) -> Cell:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            code = codes.get(book.xf_list[cell.xf_index].format_key)
            return formatted(cell.value, code or "0", book.datemode)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        return str(cell.value).strip()

    page, is_cut = _load(book, index, builder)
    for row in range(page.nrows):
        if not builder.too_large:
            builder.add(row, list(map(converted, page.row(row))))
    builder.too_large |= is_cut and not builder.is_in_filler
    builder.hides_zeros = not page.show_zero_values
    builder.merges = [Area(range(*area[:2]), range(*area[2:])) for area in page.merged_cells]
    builder.hidden_rows = {row for row, info in page.rowinfo_map.items() if info.hidden}
    builder.hidden_columns = {at for at, info in page.colinfo_map.items() if info.hidden}
    return builder.sheet(page.name, bool(page.visibility))


def _load(book: Any, index: int, builder: SheetBuilder) -> tuple[Any, bool]:
    """A sheet, and whether it was cut short at the limit.

    xlrd would load all of it, and does not say which cells are formulas.
    """
    cells, is_cut = 0, False

    def next_record() -> tuple[int, int, bytes]:
        nonlocal cells, is_cut
        kind, size, data = type(book).get_record_parts(book)
        if kind == _FORMULA:
            builder.formulas.add(place := unpack_from("<HH", data))
            builder.blank_formulas.update([place] if _BLANK_RESULT.match(data, 6) else [])
        cells += size // 6 if kind == _RUN_OF_NUMBERS else 1
        is_cut = cells > LONG_SIDE * SHORT_SIDE
        return _END_OF_SHEET if is_cut else kind, size, data

    book.get_record_parts = next_record
    return book.sheet_by_index(index), is_cut
