"""Bytes to cells and back. Here: opening any workbook, and saying plainly when it is damaged."""

import lzma
import zipfile
import zlib
from xml.etree.ElementTree import ParseError

from solver.formats.spreadsheet.cells import Book, Sheet
from solver.formats.spreadsheet.files.archive import Archive
from solver.formats.spreadsheet.files.ods import read_ods
from solver.formats.spreadsheet.files.xls import read_xls
from solver.formats.spreadsheet.files.xlsx import Xlsx
from solver.model.errors import InputError
from solver.text import tr

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, RuntimeError),
    *(ParseError, LookupError, ValueError, ArithmeticError),
)


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_OFFICE))


def parse_workbook(content: bytes) -> Book:
    try:
        sheets = read_xls(content) if content.startswith(_OLD_OFFICE) else _unzipped(content)
    except InputError:
        raise
    except _DAMAGE:
        sheets = []
    if not sheets:
        raise InputError(tr("The file is damaged, or is not an xlsx, xls or ods workbook."))
    return Book(tuple(sheets))


def _unzipped(content: bytes) -> list[Sheet]:
    archive = Archive(content)
    return read_ods(archive) if "content.xml" in archive.names else Xlsx(archive).sheets()
