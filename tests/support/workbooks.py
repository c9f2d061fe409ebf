"""Spreadsheet files made without the product's own writers."""

import io
import zipfile

import openpyxl

from solver.formats import parse_source
from solver.formats.spreadsheet import read_table


def table_of(content):
    return read_table(parse_source(content.encode() if isinstance(content, str) else content))


def xlsx(rows, formats=None, merged=(), before=None):
    """`before` holds the rows of an earlier sheet; `formats` are number formats by address."""
    book = openpyxl.Workbook()
    if before:
        for row in before:
            book.active.append(row)
    page = book.create_sheet("Times") if before else book.active
    for row in rows:
        page.append(row)
    for address, code in (formats or {}).items():
        page[address].number_format = code
    for area in merged:
        page.merge_cells(area)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def workbook(sheets, merges=None, adjust=None):
    """Rows by sheet name. Merges are (row, column, height, width) from 0, by sheet name."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        page = book.create_sheet(name)
        for row in rows:
            page.append([None if cell == "" else cell for cell in row])
        for row, column, height, width in (merges or {}).get(name, ()):
            page.merge_cells(None, row + 1, column + 1, row + height, column + width)
    if adjust:
        adjust(book)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def zipped(parts):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return output.getvalue()


def unzipped(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def ods(rows_xml):
    prefixes = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix}:1.0"'
        for prefix in ("office", "table", "text")
    )
    table = f'<table:table table:name="Sheet1">{rows_xml}</table:table>'
    return zipped({"content.xml": f"<office:document {prefixes}>{table}</office:document>"})
