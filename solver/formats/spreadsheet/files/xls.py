"""Reading the .xls workbooks of Excel 97 to 2003, with xlrd."""

import io
from typing import Any

from solver.formats.spreadsheet.cells import Area, Cell, Sheet, SheetBuilder
from solver.formats.spreadsheet.files.number_formats import (
    BUILT_IN_FORMATS,
    formatted,
    number,
    telling_format,
)
from solver.model.errors import InputError
from solver.text import tr

_DAYS_FROM_1900_TO_1904 = 1462


def read_xls(content: bytes) -> list[Sheet]:
    import xlrd  # here, since few files need it

    try:
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        codes = [
            BUILT_IN_FORMATS.get(style.format_key)
            or telling_format(
                getattr(book.format_map.get(style.format_key), "format_str", "") or ""
            )
            for style in book.xf_list
        ]
    except Exception as error:  # xlrd meets damage with errors of every kind
        fault = tr("The workbook has a password or is damaged. Save it as plain xlsx or CSV.")
        raise InputError(fault) from error

    def converted(cell: Any) -> Cell:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            if not (code := codes[cell.xf_index]):
                return number(str(cell.value))
            is_from_1904 = book.datemode and ("d" in code or "y" in code)
            return formatted(cell.value + _DAYS_FROM_1900_TO_1904 * is_from_1904, code)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        return str(cell.value).strip()

    sheets = []
    for page in book.sheets():
        builder = SheetBuilder()
        for index in range(page.nrows):
            builder.add(index, list(map(converted, page.row(index))))
            if builder.too_large:
                break
        for top, bottom, left, right in page.merged_cells:
            builder.merge(Area(range(top, bottom), range(left, right)))
        builder.hidden_rows = {row for row, info in page.rowinfo_map.items() if info.hidden}
        builder.hidden_columns = {at for at, info in page.colinfo_map.items() if info.hidden}
        sheets.append(builder.sheet(page.name, bool(page.visibility)))
    return sheets
