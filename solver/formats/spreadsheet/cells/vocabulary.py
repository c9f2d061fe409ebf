"""The words of vocabulary.toml. Each topic and qualifier is a pattern here, such as `TASK`.

Patterns are compiled on first use, which keeps that out of the window's start.
"""

import tomllib
from pathlib import Path
from typing import Any

from solver.formats.spreadsheet.cells import Unit

_LISTS = tomllib.loads(Path(__file__).with_name("vocabulary.toml").read_text("utf-8"))


def _patterns(section: str) -> dict[Any, str]:
    return {name: "|".join(words.split()) for name, words in _LISTS[section].items()}


TOPICS = _patterns("topics")
TOPICS["OTHER"] += "|" + TOPICS["COST"]
_PATTERNS = TOPICS | _patterns("qualifiers")
UNITS: dict[Unit, str] = _patterns("units")
FIELDS = {name: "|".join(starts) for name, starts in _LISTS["fields"].items()}
PRIORITIES: dict[str, int] = _LISTS["priorities"]
CELLS = {name: frozenset(words.split()) for name, words in _LISTS["cells"].items()}
ALSO_NAMES = CELLS["also_names"]


def __getattr__(name: str) -> str:
    if name not in _PATTERNS:
        raise AttributeError(name)
    return _PATTERNS[name]
