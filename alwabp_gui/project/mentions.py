"""Find a person's names in the texts of a project, and take them out."""

import re
from collections.abc import Collection, Iterable
from dataclasses import is_dataclass, replace
from decimal import Decimal
from functools import cache
from operator import is_
from typing import Any, TypeVar, cast

import msgspec
from msgspec import inspect

from alwabp_gui.project.jobs.line import Worker
from alwabp_gui.project.people import Person
from alwabp_gui.project.plans.plan import Station, Teammate

Record = TypeVar("Record")

# Fields, by their names. Any other text is a label, so that a new field is searched from the start.
_PROGRAMS = {"stamp", "method", "options", "source", "stages", "curve", "pictures"}
_NOTES = {"note", "description"}
_MESSAGES = {"problem", "message", "notes"}
_NUMBERS = (int, Decimal)
_PEOPLE = (Person, Worker, Station, Teammate)  # whose `name` is somebody else's


class Mentions:
    """A note loses each word of the name that nobody else's has. A label loses only the whole
    name, lest "Green label" go with Ana Green. A message that names them goes altogether.
    """

    def __init__(self, names: Collection[str], others: Collection[str], stand_in: str) -> None:
        shared = {word.casefold() for name in others for word in _words(name)}
        words = {word for name in names for word in _words(name) if word.casefold() not in shared}
        real = [name for name in names if len(re.findall(r"[^\W\d]", name)) > 1]  # not "1" or "A"
        longer = [other for other in others if other not in names and _any_of(real).search(other)]
        self._stand_in, self._longer = stand_in, {name.casefold() for name in longer}
        self._in_messages = _any_of(names)
        self._in_labels = _any_of([*real, *longer])
        self._in_notes = _any_of([*real, *longer, *words])
        self._cleaned_text = cache(self._clean_text)  # years of plans repeat the same few

    def are_in(self, record: object) -> bool:
        text = msgspec.json.encode(record).decode()
        return bool(self._in_notes.search(text) or self._in_messages.search(text))

    def removed_from(self, record: Record) -> Record:
        """What holds no mention stays the same object."""
        return self._cleaned(record, "")

    def _cleaned(self, value: Any, field: str) -> Any:
        if isinstance(value, _NUMBERS):
            return value
        if isinstance(value, str):
            return value if (text := self._cleaned_text(value, field)) == value else text
        if isinstance(value, tuple):
            return self._cleaned_tuple(value, field)
        if isinstance(value, dict):
            entries = {key: self._cleaned(each, field) for key, each in value.items()}
            return value if all(map(is_, entries.values(), value.values())) else entries
        kind: type = type(value)
        changes = {
            name: cleaned
            for name in _searched_fields(kind)
            if (old := getattr(value, name)) and (cleaned := self._cleaned(old, name)) is not old
        }
        return replace(value, **changes) if changes else value

    def _cleaned_tuple(self, values: Any, field: str) -> Any:
        names = getattr(values, "_fields", None) or [field] * len(values)
        cleaned = list(map(self._cleaned, values, names))
        if all(map(is_, cleaned, values)):
            return values
        if field in _MESSAGES:
            return tuple(filter(None, cleaned))
        return getattr(values, "_make", tuple)(cleaned)

    def _clean_text(self, text: str, field: str) -> str:
        if field in _MESSAGES:
            return "" if self._in_messages.search(text) else text
        return (self._in_notes if field in _NOTES else self._in_labels).sub(self._swap, text)

    def _swap(self, found: re.Match[str]) -> str:
        """Ana Maria stays when Ana is erased."""
        return found[0] if found[0].casefold() in self._longer else self._stand_in


@cache
def _searched_fields(kind: type) -> list[str]:
    if not is_dataclass(kind):
        return []
    skipped = _PROGRAMS | {"name"} if issubclass(kind, _PEOPLE) else _PROGRAMS
    members = cast(inspect.DataclassType, inspect.type_info(kind)).fields
    return [each.name for each in members if each.name not in skipped and _holds_text(each.type)]


def _holds_text(info: Any) -> bool:
    """Free text, that is: a choice among fixed words is not."""
    parts = [getattr(info, name, None) for name in ("type", "item_type", "value_type")]
    for name in ("types", "item_types", "fields"):
        parts += getattr(info, name, ())
    return isinstance(info, inspect.StrType) or any(map(_holds_text, filter(None, parts)))


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W\d]{3,}", name)


def _any_of(names: Iterable[str]) -> re.Pattern[str]:
    """As whole words in any letter case, the longest first. Of no names, it matches nothing."""
    patterns = (r"\s+".join(map(re.escape, name.split())) for name in names if name.strip())
    either = "|".join(sorted(patterns, key=len, reverse=True)) or "(?!)"
    return re.compile(rf"(?<!\w)(?:{either})(?!\w)", re.IGNORECASE)
