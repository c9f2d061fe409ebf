"""Reading and writing: the parts of the file formats that the application builds on."""

from solver.engine.held_files import patiently
from solver.formats.decoding import ENCODINGS
from solver.formats.files import naming, quoted, read_bytes
from solver.formats.reading import as_book, staffed, with_files
from solver.formats.spreadsheet.cells import (
    MAX_ROWS,
    Place,
    Rows,
    column_index,
    column_name,
    size_error,
)
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.links import TaskFinder, list_text
from solver.formats.spreadsheet.cells.shapes import is_figure, is_time
from solver.formats.spreadsheet.cells.times import SECONDS, Clock, DecimalMark, checked
from solver.formats.spreadsheet.cells.words import tidy, unescaped
from solver.formats.spreadsheet.detection.header import headings_of
from solver.formats.spreadsheet.files.delimited import delimited_text
from solver.formats.spreadsheet.importing import is_too_large
from solver.formats.spreadsheet.layout import EmptyCells, MatrixNumbers
from solver.formats.spreadsheet.roles import CHOOSABLE, PLAIN_COLUMNS
from solver.formats.spreadsheet.table import Timing
