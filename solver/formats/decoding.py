"""Bytes to text: byte-order marks, UTF-16 without one, and legacy code pages."""

import codecs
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
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_BINARY = re.compile("[\0-\x08\x0e-\x19]")
# What other code pages look like when read as the Western one: symbols and capitals inside
# words, long runs of accented letters, and letters that our users' languages lack.
_GARBLED = re.compile(
    r"[\ufffd\u0192\u2020\u2021\u02c6\u2030\u2039\u203a\u02dc¤¦¨¬¯\xb8ÐÞðþ]"
    r"|[A-Za-z][\u201a\u201e¡¢£¥§©±¶¼½¾¿]|[^\W\d_][\u2014\u2018\u201c\u201d\u2022\u2122²³¹«»\u00d7÷][a-z]"
    r"|[£¥¢][A-Za-z]|[a-z][À-ÖØ-ÞŒŠŽŸ]|[À-ÿ]{4}|[ÂÃ][\xa1-\xbf]|[a-z][œž]|ø[ií]"
)


class Decoded(NamedTuple):
    text: str
    encoding: str
    assumed: bool = False  # nothing in the file says which code page it is in


def decode(content: bytes, encoding: str | None = None) -> Decoded:
    """A byte-order mark outranks `encoding`."""
    if encoding := _marked_encoding(content) or encoding:
        decoded = Decoded(_decode_as(content, encoding), encoding)
    else:
        try:
            decoded = Decoded(content.decode(), "utf-8")
        except UnicodeDecodeError:
            decoded = Decoded(content.decode(WESTERN, "replace"), WESTERN, assumed=True)
    text = decoded.text.lstrip("\ufeff").rstrip("\0\x1a")  # DOS ends a file with Ctrl-Z
    if _BINARY.search(text, 0, 100_000) or "\0" in text:
        raise InputError(tr("The file is neither text nor an xlsx, xls or ods workbook."))
    return decoded._replace(text=text)


def looks_garbled(text: str) -> bool:
    return not text.isascii() and bool(_GARBLED.search(text))


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8 > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode_as(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        fault = tr("Line {number}: the text is not in the encoding {encoding}.")
        number = content.count(b"\n", 0, error.start) + 1
        raise InputError(fault.format(number=number, encoding=encoding)) from None
    except (LookupError, ValueError):
        raise InputError(tr("There is no encoding {name}.").format(name=quoted(encoding))) from None
