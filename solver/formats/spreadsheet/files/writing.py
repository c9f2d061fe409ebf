"""Sheets of text and numbers to the bytes of a file. Text never becomes a formula."""

import io
import re
from collections.abc import Sequence
from itertools import count

from solver.formats.spreadsheet.cells import Cell, Sheet, cell_text, column_name
from solver.formats.spreadsheet.files.delimited import delimited_text
from solver.formats.spreadsheet.files.ods import ods_bytes
from solver.model.errors import InputError
from solver.text import tr

SUFFIXES = (".xlsx", ".ods", ".csv", ".tsv")
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def book_bytes(sheets: Sequence[Sheet], suffix: str, decimal_mark: str = ".") -> bytes:
    """Each sheet starts with its headings. Text files hold the sheets one below the other.

    With a decimal comma, CSV has semicolons, as the Excel of those countries expects.
    """
    suffix = suffix.lower()
    if suffix not in SUFFIXES:
        fault = tr("The file name must end in one of {suffixes}.")
        raise InputError(fault.format(suffixes=", ".join(SUFFIXES)))
    sheets = _writable(sheets)
    if suffix == ".xlsx":
        return _xlsx_bytes(sheets)
    if suffix == ".ods":
        return ods_bytes(sheets, [_widths(sheet) for sheet in sheets])
    delimiter = delimiter_for(suffix, decimal_mark)
    texts = (delimited_text(sheet.rows, delimiter, decimal_mark) for sheet in sheets)
    return "\r\n".join(texts).encode("utf-8-sig")  # without the mark, Excel garbles accents


def delimiter_for(suffix: str, decimal_mark: str) -> str:
    return "\t" if suffix.lower() == ".tsv" else ";" if decimal_mark == "," else ","


def _writable(sheets: Sequence[Sheet]) -> list[Sheet]:
    """Without control characters, and with distinct names that Excel accepts."""
    result: list[Sheet] = []
    for sheet in sheets:
        stem = re.sub(r"[\[\]:*?/\\']", " ", _NOT_XML.sub("", sheet.name))[:27].strip() or "1"
        taken = {other.name.casefold() for other in result}
        names = (stem if copy == 1 else f"{stem} {copy}" for copy in count(1))
        rows = [
            [_NOT_XML.sub("", cell) if isinstance(cell, str) else cell for cell in row]
            for row in sheet.rows
        ]
        result.append(Sheet(next(name for name in names if name.casefold() not in taken), rows))
    return result


def _widths(sheet: Sheet) -> list[int]:
    longest = (max(len(cell_text(cell)) for cell in column[:200]) for column in sheet.columns)
    return [min(max(length + 3, 10), 50) for length in longest]


def _xlsx_bytes(sheets: Sequence[Sheet]) -> bytes:
    import openpyxl  # here, since it takes longer to import than a small line takes to solve

    book = openpyxl.Workbook(write_only=True)
    bold = openpyxl.styles.Font(bold=True)
    wrapped = openpyxl.styles.Alignment(wrap_text=True, vertical="top")

    def written(cell: Cell, is_heading: bool) -> object:
        if cell == "" or not isinstance(cell, str):
            return None if cell == "" else cell
        text = openpyxl.cell.WriteOnlyCell(page, re.sub("_(?=x00..?_)", "_x005F_", cell))
        text.data_type = "s"
        if cell.startswith(("=", "+", "-", "@")):
            text.quotePrefix = True  # still text after someone edits the cell
        if is_heading:
            text.font = bold
        if "\n" in cell:
            text.alignment = wrapped
        return text

    for sheet in sheets:
        page = book.create_sheet(sheet.name)
        page.freeze_panes = "B2"
        for column, width in enumerate(_widths(sheet)):
            page.column_dimensions[column_name(column)].width = width
        for index, row in enumerate(sheet.rows):
            page.append([written(cell, index == 0) for cell in row])
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()
