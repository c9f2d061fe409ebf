"""The options that several commands share, and the kinds of value that options take."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Mapping
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any, NoReturn

from solver import InputError, Limits
from solver.doors.files import quoted
from solver.doors.methods import Method, Parameters
from solver.text import tr

_SMALLEST, _LARGEST = Decimal("0.000001"), 10**10


class Parser(ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        super().__init__(allow_abbrev=False, **settings)

    def error(self, message: str) -> NoReturn:
        hint = tr('{fault} (see "{command} --help")')
        raise InputError(hint.format(fault=message, command=self.prog))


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


def add_search_options(parser: ArgumentParser, methods: Mapping[str, Method], default: str) -> None:
    add = parser.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help=tr("a line, in any format"))
    add("--method", choices=list(methods), default=default, metavar="M", help=", ".join(methods))
    add(
        "--option",
        action="append",
        type=assignment,
        default=[],
        metavar="NAME=VALUE",
        help=tr('an option of the method; "alwabp methods" lists them'),
    )
    add(
        "--pin",
        action="append",
        default=[],
        metavar="TASK=WORKER",
        help=tr("only this worker does this task, when present"),
    )
    add("--time-limit", type=amount, metavar="SECONDS", help=tr("for each file"))
    add("--seed", type=int, default=0, metavar="N", help=tr("for the random choices"))
    add("--threads", type=int, metavar="N", help=tr("by default, one for each core"))
    add("--json", action="store_true", help=tr("print one line of JSON for each file"))


def limits_of(arguments: Namespace) -> Limits:
    seconds = arguments.time_limit and float(arguments.time_limit)
    return Limits(seconds, arguments.seed, arguments.threads)


def parameters_of(method: Method, arguments: Namespace, **shortcuts: str | None) -> Parameters:
    """As in the window, a time limit takes the place of the default number of iterations."""
    texts = {name: value for name, value in shortcuts.items() if value}
    if arguments.time_limit and any(o.name == "iterations" for o in method.parameters.options()):
        texts["iterations"] = "0"
    texts |= {name.replace("-", "_"): value for name, value in arguments.option}
    return method.parameters.parse(texts)
