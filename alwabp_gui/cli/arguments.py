"""Declaring options, the kinds of value that they take, and the names that they use."""

import argparse
from argparse import ArgumentParser, ArgumentTypeError, _ActionsContainer
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal, InvalidOperation
from typing import Any, NoReturn

from solver import InputError
from solver.formats.files import quoted
from solver.formats.spreadsheet.cells.words import tidy
from solver.text import listed, tr, tr_later

_SMALLEST, _LARGEST = Decimal("0.000001"), 10**10

Kind = Callable[[str], Any]


class Parser(ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        super().__init__(allow_abbrev=False, **settings)

    def error(self, message: str) -> NoReturn:
        hint = tr('{fault} (see "{command} --help")')
        raise InputError(hint.format(fault=message, command=self.prog))


class Options:
    """Adds to a parser or one of its groups. `form` is how the help writes the value."""

    def __init__(self, group: _ActionsContainer) -> None:
        self.add = group.add_argument

    def value(self, flag: str, form: str, kind: Kind, words: str, **settings: Any) -> None:
        self.add(flag, metavar=form, type=kind, help=words, **settings)

    def repeated(self, flag: str, form: str, kind: Kind, words: str, **settings: Any) -> None:
        self.value(flag, form, kind, words, action="append", default=[], **settings)

    def choice(self, flag: str, choices: Iterable[str], words: str) -> None:
        self.add(flag, choices=list(choices), help=words)

    def switch(self, flag: str, words: str) -> None:
        self.add(flag, action="store_true", help=words)


def amount(text: str) -> Decimal:
    """An exact number above 0."""
    try:
        if _SMALLEST <= Decimal(text) <= _LARGEST:
            return Decimal(text)
    except InvalidOperation:
        pass
    fault = tr("{text} is not a number above 0 and up to {limit}, such as 12.5")
    raise ArgumentTypeError(fault.format(text=quoted(text), limit=_LARGEST))


def whole(low: int, high: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not (text.isdecimal() and len(text) < 30 and low <= int(text) <= high):
            fault = tr("{text} is not a whole number from {low} to {high}")
            raise ArgumentTypeError(fault.format(text=quoted(text), low=low, high=high))
        return int(text)

    return parse


def assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.rpartition("=")
    if not (name and equals):
        raise ArgumentTypeError(tr("{text} is not NAME=VALUE").format(text=quoted(text)))
    return name.strip(), value.strip()


def matches(word: str, names: Sequence[str]) -> list[int]:
    exact = [index for index, name in enumerate(names) if name == word]
    wanted = tidy(word).casefold()
    return exact or [index for index, name in enumerate(names) if tidy(name).casefold() == wanted]


def find(word: str, names: Sequence[str], by_number: bool = False) -> int:
    """The position of a name; stray spaces and letter case do not matter."""
    if len(found := matches(word, names)) == 1:
        return found[0]
    if by_number and word.strip() in map(str, range(1, len(names) + 1)):
        return int(word) - 1
    fault = tr("{name} is not one of {names}.")
    raise InputError(fault.format(name=quoted(word, 80), names=listed(names, 12)))


def find_absence(text: str, workers: Sequence[str], periods: Sequence[str]) -> tuple[int, set[int]]:
    """The worker and the periods of WORKER@PERIOD,PERIOD. A name alone means every period."""
    name, at, listing = text.rpartition("@")
    if not at or text in workers:
        return find(text, workers), set(range(len(periods)))
    return find(name, workers), {find(each, periods, by_number=True) for each in listing.split(",")}


PARSER_TEXTS = (
    tr_later("usage: "),
    tr_later("positional arguments"),
    tr_later("options"),
    tr_later("show this help message and exit"),
    tr_later("argument %(argument_name)s: %(message)s"),
    tr_later("unrecognized arguments: %s"),
    tr_later("not allowed with argument %s"),
    tr_later("ignored explicit argument %r"),
    tr_later("the following arguments are required: %s"),
    tr_later("one of the arguments %s is required"),
    tr_later("expected one argument"),
    tr_later("invalid %(type)s value: %(value)r"),
    tr_later("invalid choice: %(value)r (choose from %(choices)s)"),
)


def translate_parser() -> None:
    """argparse passes each text through its `_`, which is gettext's until it is replaced."""
    vars(argparse)["_"] = lambda text: tr(text) if text in PARSER_TEXTS else text
