"""Spreadsheets: a Book of cells, the Layout of a line in it, the Table read from it, and back."""

from solver.formats.spreadsheet.cells import Ambiguity, Book, Cell, CellError, Sheet, cell_text
from solver.formats.spreadsheet.delimited import parse_delimited
from solver.formats.spreadsheet.export import table_bytes, table_text, template
from solver.formats.spreadsheet.importing import read_table
from solver.formats.spreadsheet.layout import NO_HEADER, Layout, detect_layout
from solver.formats.spreadsheet.roles import COLUMNS, TABLE_COLUMNS, Column, Role
from solver.formats.spreadsheet.table import Table, TableTask
from solver.formats.spreadsheet.times import parse_time
from solver.formats.spreadsheet.words import role_of
from solver.formats.spreadsheet.writing import SUFFIXES, book_bytes

__all__ = [
    "COLUMNS",
    "NO_HEADER",
    "SUFFIXES",
    "TABLE_COLUMNS",
    "Ambiguity",
    "Book",
    "Cell",
    "CellError",
    "Column",
    "Layout",
    "Role",
    "Sheet",
    "Table",
    "TableTask",
    "book_bytes",
    "cell_text",
    "detect_layout",
    "parse_delimited",
    "parse_time",
    "read_table",
    "role_of",
    "table_bytes",
    "table_text",
    "template",
]
