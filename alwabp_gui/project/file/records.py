"""Any dataclass to and from JSON: without its empty fields, and without unknown keys."""

import operator
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import MISSING, fields, is_dataclass
from functools import cache, reduce
from typing import Any

import msgspec
from msgspec import inspect

from solver import InputError
from solver.text import tr

_LONGEST_CAUSE = 300  # letters; a cause may quote the file
_FAULTS = (ValueError, ArithmeticError, RecursionError, msgspec.DecodeError, zlib.error)
_FAULTS_OF_MIGRATIONS = (LookupError, TypeError, AttributeError)  # they meet unchecked JSON
# Each takes some hundred bytes of memory. No project within the limit on bytes has more of them.
_MOST_OF_EACH = {b"{": 800_000, b"[": 3_000_000, b",": 9_000_000}
_SHORT_LINE = 100
_NOT_EMPTY = object()


@contextmanager
def refusing_damage() -> Iterator[None]:
    """One clear refusal for whatever goes wrong while a file's content is read."""
    try:
        yield
    except (*_FAULTS, *_FAULTS_OF_MIGRATIONS) as error:
        cause, half = str(error), _LONGEST_CAUSE // 2
        if len(cause) > _LONGEST_CAUSE:
            cause = f"{cause[:half]}…{cause[-half:]}"
        fault = tr("The project is damaged and was not opened: {cause}")
        raise InputError(fault.format(cause=" ".join(cause.split()))) from error


def encoded(value: object) -> bytes:
    return msgspec.json.encode(_plain(value))


def laid_out(value: object) -> bytes:
    """Indented, but a value stays on one line if it is short or has no objects inside."""
    return _laid_out(encoded(value), b"\n") + b"\n"


def check_amount(content: bytes) -> None:
    """Raises InputError for JSON that would take far more memory than its bytes suggest."""
    if any(content.count(sign) > most for sign, most in _MOST_OF_EACH.items()):
        raise InputError(tr("It has more entries than a project can hold."))


def outline(content: bytes, kind: type) -> Any:
    """The records' keys with their values unread, which takes little memory.

    Refuses an unknown key, which decoding skips: one wrong letter in "weeks" would lose them all.
    """
    return msgspec.json.decode(content, type=_outline_type(kind))


def _plain(value: Any) -> Any:
    """Collections of numbers, which are most of a project, are left to msgspec as they are."""
    kind: type = type(value)
    if is_dataclass(value):
        return {
            name: _plain(held)
            for name, empty in _empty_defaults(kind).items()
            if (held := getattr(value, name)) or held != empty
        }
    if isinstance(value, dict) and is_dataclass(next(iter(value.values()), None)):
        return {key: _plain(each) for key, each in value.items()}
    if isinstance(value, tuple | list) and value and is_dataclass(value[0]):
        return [_plain(each) for each in value]
    return value


@cache
def _empty_defaults(kind: type) -> dict[str, object]:
    """By field. Other defaults are written out, so that changing one changes no saved file."""
    defaults = {
        each.name: each.default if each.default_factory is MISSING else each.default_factory()
        for each in fields(kind)
    }
    return {name: _NOT_EMPTY if default else default for name, default in defaults.items()}


@cache
def _outline_type(kind: type) -> Any:
    return _outline_of(inspect.type_info(kind))


def _outline_of(info: inspect.Type) -> Any:
    match info:
        case inspect.Metadata():
            return _outline_of(info.type)
        case inspect.DataclassType():
            members = [(each.name, _outline_of(each.type), ()) for each in info.fields]
            return msgspec.defstruct("Record", members, forbid_unknown_fields=True, gc=False)
        case inspect.VarTupleType() if (item := _outline_of(info.item_type)) is not msgspec.Raw:
            return list[item]  # type: ignore[valid-type]
        case inspect.DictType() if (item := _outline_of(info.value_type)) is not msgspec.Raw:
            return dict[str, item]  # type: ignore[valid-type]
        case inspect.UnionType():
            records = [each for each in map(_outline_of, info.types) if each is not msgspec.Raw]
            return reduce(operator.or_, records) | None if records else msgspec.Raw
    return msgspec.Raw


def _laid_out(value: bytes, newline: bytes) -> bytes:
    if len(value) <= _SHORT_LINE or value[:1] == b'"' or value.find(b"{", 1) < 0:
        return msgspec.json.format(value, indent=0)
    inner = newline + b" "
    if value[:1] == b"[":
        items = msgspec.json.decode(value, type=list[msgspec.Raw])
        parts = [_laid_out(bytes(item), inner) for item in items]
    else:
        members = msgspec.json.decode(value, type=dict[str, msgspec.Raw])
        parts = [
            msgspec.json.encode(key) + b": " + _laid_out(bytes(member), inner)
            for key, member in members.items()
        ]
    return value[:1] + inner + (b"," + inner).join(parts) + newline + value[-1:]
