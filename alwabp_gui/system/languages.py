"""The languages on offer and their catalogues. No Qt, so that the command line shares them."""

import locale
import os
import struct
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from alwabp_gui.system.resource_files import RESOURCES
from solver.text import set_translator

LANGUAGES = {"en": "English", "pt_BR": "Português (Brasil)", "es": "Español"}

# The parts of Qt's .qm format that lrelease writes for us.
_MAGIC_BYTES = 16
_MESSAGES_SECTION = 0x69
_END, _TRANSLATION, _SOURCE = 1, 3, 6
_EMPTY = 0xFFFFFFFF

_current = "en"


def closest_language(name: str) -> str:
    """The language on offer for a locale's name, such as "pt_PT.UTF-8" or "es-419"."""
    start = name.lower().replace("spanish", "es").replace("portuguese", "pt")  # Windows spells them
    start = start.replace("-", "_").replace(".", "_").partition("_")[0]
    return next((code for code in LANGUAGES if code.partition("_")[0] == start), "en")


def use_language(name: str | None = None) -> str:
    """Translate from now on: into `name`, ALWABP_LANGUAGE or the system's. Returns the code."""
    global _current
    code = _current = closest_language(name or _environment_language())
    catalogue = read_catalogue(catalogue_path(code)) if catalogue_path(code).is_file() else {}
    set_translator(lambda text: catalogue.get(text, text))
    return code


def current_language() -> str:
    return _current


def catalogue_path(code: str) -> Path:
    return RESOURCES / "translations" / f"alwabp_{code}.qm"


def read_catalogue(path: Path) -> dict[str, str]:
    """The translations of a .qm file, by English text."""
    catalogue = {}
    for section, content in _tagged(path.read_bytes()[_MAGIC_BYTES:]):
        if section == _MESSAGES_SECTION:
            message: dict[int, bytes] = {}
            for tag, value in _tagged(content):
                message[tag] = value
                if tag == _END and message[_TRANSLATION]:
                    catalogue[message[_SOURCE].decode()] = message[_TRANSLATION].decode("utf-16-be")
    return catalogue


def _tagged(content: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(content):
        tag, length = content[at], 0
        at += 1
        if tag != _END:
            (length,) = struct.unpack_from(">I", content, at)
            at, length = at + 4, 0 if length == _EMPTY else length
        yield tag, content[at : at + length]
        at += length


def _environment_language() -> str:
    for variable in ("ALWABP_LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if os.environ.get(variable, "system") not in ("", "system"):
            return os.environ[variable]
    with suppress(ValueError):
        return locale.getlocale()[0] or "en"
    return "en"
