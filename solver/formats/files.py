"""Reading a file within the size limit, turning it into text, and naming it in errors."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from solver.model.errors import InputError
from solver.model.instance import MAX_FILE_BYTES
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


@contextmanager
def naming(path: Path | str) -> Iterator[None]:
    """Put the file's name before any InputError raised inside, keeping the error's kind."""
    try:
        yield
    except InputError as error:
        error.args = (f"{path}: {error}",)
        raise
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or error}") from error


def read_bytes(path: Path | str) -> bytes:
    with Path(path).open("rb") as file:
        content = file.read(MAX_FILE_BYTES + 1)
    if len(content) > MAX_FILE_BYTES:
        fault = tr("The file is larger than the limit of {limit} MB.")
        raise InputError(fault.format(limit=MAX_FILE_BYTES // 10**6))
    return content


def quoted(text: str, most: int = 40) -> str:
    """A piece of the input that is fit for a one-line message."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:most])
    return f'"{shown}…"' if len(text) > most else f'"{shown}"'


class EncodingNeeded(InputError):
    """Ask for one of ENCODINGS, and read the file again."""


def decode(content: bytes, encoding: str | None = None) -> tuple[str, str]:
    """The text and its encoding. `encoding` overrules what is detected."""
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
    return text, encoding


def _decode_as(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        fault = tr("Line {number}: the text is not in the encoding {encoding}.")
        number = content.count(b"\n", 0, error.start) + 1
        raise InputError(fault.format(number=number, encoding=encoding)) from None
    except (LookupError, ValueError):
        raise InputError(tr("There is no encoding {name}.").format(name=quoted(encoding))) from None
