"""Bytes to text."""

import re
from typing import NamedTuple

from solver.formats.files import quoted
from solver.model.errors import InputError
from solver.text import tr, tr_later

WESTERN = "cp1252"
ENCODINGS = {  # what a form offers; any of Python's names is accepted
    "utf-8": tr_later("Unicode (UTF-8)"),
    WESTERN: tr_later("Western European (Windows)"),
    "cp850": tr_later("Western European (DOS)"),
    "mac-roman": tr_later("Western European (Mac)"),
    "cp1250": tr_later("Central European (Windows)"),
    "cp1251": tr_later("Cyrillic (Windows)"),
    "cp1253": tr_later("Greek (Windows)"),
    "cp1254": tr_later("Turkish (Windows)"),
    "cp932": tr_later("Japanese (Windows)"),
    "gb18030": tr_later("Simplified Chinese (Windows)"),
}
# Left free, charset-normalizer garbles short Portuguese files.
_DETECTED = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32", WESTERN]
_BINARY = re.compile("[\0-\x08\x0e-\x19]")


class Decoded(NamedTuple):
    text: str
    encoding: str


class EncodingNeeded(InputError):
    """Ask for one of ENCODINGS, and read the file again."""


def decode(content: bytes, encoding: str | None = None) -> Decoded:
    """`encoding` overrules what is detected."""
    if encoding:
        text = _decode_as(content, encoding)
    else:
        from charset_normalizer import from_bytes  # here, to keep it out of the window's start

        matches = from_bytes(content, cp_isolation=_DETECTED, threshold=1)
        # In a short file, it may rank the garbled reading of UTF-8 first.
        found = next((m for m in matches if m.encoding == "utf_8" and m.multi_byte_usage), None)
        if not (found := found or matches.best()):
            fault = tr("The file is neither a workbook nor text in Unicode or Western European.")
            raise EncodingNeeded(fault)
        text, encoding = str(found), found.encoding
    text = text.lstrip("\ufeff").rstrip("\0\x1a")  # DOS ends a file with Ctrl-Z
    if _BINARY.search(text, 0, 100_000) or "\0" in text:
        raise InputError(tr("The file is neither text nor an xlsx, xls or ods workbook."))
    return Decoded(text, encoding)


def _decode_as(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        fault = tr("Line {number}: the text is not in the encoding {encoding}.")
        number = content.count(b"\n", 0, error.start) + 1
        raise InputError(fault.format(number=number, encoding=encoding)) from None
    except (LookupError, ValueError):
        raise InputError(tr("There is no encoding {name}.").format(name=quoted(encoding))) from None
