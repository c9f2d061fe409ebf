"""Spreadsheets: a Book of cells, the Layout of a line in it, the Table read from it, and back."""

# ruff: noqa: F401 (the imports are the list of public names)
from solver.formats.spreadsheet.cells import Area, Book, Cell, Sheet, cell_text
from solver.formats.spreadsheet.cells.findings import Ambiguity, CellError
from solver.formats.spreadsheet.cells.times import parse_time
from solver.formats.spreadsheet.detection import detect_layout
from solver.formats.spreadsheet.export import table_bytes, table_text, template
from solver.formats.spreadsheet.files.delimited import parse_delimited
from solver.formats.spreadsheet.files.writing import SUFFIXES, book_bytes
from solver.formats.spreadsheet.importing import Review, read_table, review
from solver.formats.spreadsheet.layout import NO_HEADER, Hints, Layout
from solver.formats.spreadsheet.roles import Role
from solver.formats.spreadsheet.table import Table, TableTask
