"""The languages on offer and their catalogues. No Qt, so that the command line shares them."""

import locale
import os
from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree

from alwabp_gui.system.resource_files import RESOURCES
from solver.text import set_translator

LANGUAGES = {"en": "English", "pt_BR": "Português (Brasil)", "es": "Español", "de": "Deutsch"}
_SPELT_OUT = {"portuguese": "pt", "spanish": "es", "german": "de"}  # as Windows names them

_current = "en"


def closest_language(name: str) -> str:
    """The language on offer for a locale's name, such as "pt_PT.UTF-8" or "es-419"."""
    start = name.lower().replace("-", "_").replace(".", "_").partition("_")[0]
    start = _SPELT_OUT.get(start, start)
    return next((code for code in LANGUAGES if code.partition("_")[0] == start), "en")


def use_language(name: str | None = None) -> str:
    """Translate from now on: into `name`, ALWABP_LANGUAGE or the system's. Returns the code."""
    global _current
    code = _current = closest_language(name or _environment_language())
    catalogue = read_catalogue(catalogue_path(code))
    set_translator(lambda text: catalogue.get(text, text))
    return code


def current_language() -> str:
    return _current


def catalogue_path(code: str) -> Path:
    return RESOURCES / "translations" / f"alwabp_{code}.ts"


def read_catalogue(path: Path) -> dict[str, str]:
    """The translations in a file of Qt Linguist's, by English text. English has no file."""
    messages = ElementTree.parse(path).iter("message") if path.is_file() else ()
    pairs = ((each.findtext("source", ""), each.findtext("translation")) for each in messages)
    return {text: translation for text, translation in pairs if translation}


def _environment_language() -> str:
    for variable in ("ALWABP_LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if os.environ.get(variable, "system") not in ("", "system"):
            return os.environ[variable]
    with suppress(ValueError):
        return locale.getlocale()[0] or "en"
    return "en"
