"""Reading the .xls workbooks of Excel 97 to 2003, with xlrd."""

import io
from struct import unpack_from
from typing import Any

from solver.formats.spreadsheet.cells import LONG_SIDE, MAX_ROWS, Area, Cell, Sheet
from solver.formats.spreadsheet.files.builder import NARROW, SheetBuilder
from solver.formats.spreadsheet.files.number_formats import (
    BUILT_IN_FORMATS,
    formatted,
    number,
    telling_format,
)
from solver.model.errors import InputError
from solver.text import tr

_END_OF_SHEET, _RUN_OF_NUMBERS = 0x0A, 0xBD  # kinds of record
_VALUES = (_RUN_OF_NUMBERS, 0xFD, 0x203, 0x204, 0x27E)


def read_xls(content: bytes) -> list[Sheet]:
    import xlrd  # here, since few files need it

    try:
        book = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            logfile=io.StringIO(),
        )
        codes = {key: telling_format(own.format_str or "") for key, own in book.format_map.items()}
        codes |= BUILT_IN_FORMATS
        pages = [_load(book, index) for index in range(book.nsheets)]
    except Exception as error:  # xlrd meets damage with errors of every kind
        fault = tr("The workbook has a password or is damaged. Save it as plain xlsx or CSV.")
        raise InputError(fault) from error

    def converted(cell: Any) -> Cell:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            code = codes.get(book.xf_list[cell.xf_index].format_key)
            return formatted(cell.value, code, book.datemode) if code else number(str(cell.value))
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        return str(cell.value).strip()

    sheets = []
    for page, is_cut in pages:
        builder = SheetBuilder()
        for index in range(page.nrows):
            if not builder.too_large:
                builder.add(index, list(map(converted, page.row(index))))
        builder.too_large |= is_cut
        builder.merges = [Area(range(*area[:2]), range(*area[2:])) for area in page.merged_cells]
        builder.hidden_rows = {row for row, info in page.rowinfo_map.items() if info.hidden}
        builder.hidden_columns = {at for at, info in page.colinfo_map.items() if info.hidden}
        sheets.append(builder.sheet(page.name, bool(page.visibility)))
    return sheets


def _load(book: Any, index: int) -> tuple[Any, bool]:
    """A sheet, and whether it was cut short at the limit. xlrd would load all of it."""
    wide_rows: set[int] = set()
    is_cut = False

    def next_record() -> tuple[int, int, bytes]:
        nonlocal is_cut
        kind, size, data = type(book).get_record_parts(book)
        if kind in _VALUES:
            row, column = unpack_from("<HH", data)
            if kind == _RUN_OF_NUMBERS:
                [column] = unpack_from("<H", data, size - 2)
            if column >= NARROW:
                wide_rows.add(row)
            is_cut = row >= MAX_ROWS or len(wide_rows) > LONG_SIDE
        return _END_OF_SHEET if is_cut else kind, size, data

    book.get_record_parts = next_record
    return book.sheet_by_index(index), is_cut
