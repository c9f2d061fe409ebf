"""`alwabp methods`: the registries in words."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Mapping

from alwabp_gui.cli.output import OK, json_line, table
from solver import METHODS, ROTATION_METHODS
from solver.balancing.registry import DEFAULT_METHOD
from solver.engine.method import Method, Option
from solver.rotating import DEFAULT_ROTATION_METHOD
from solver.text import tr


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help=tr("print names and defaults as JSON"))


def run(arguments: Namespace) -> int:
    if arguments.json:
        print(json_line({"solve": _defaults(METHODS), "rotate": _defaults(ROTATION_METHODS)}))
    else:
        print(*_listing("solve", METHODS, DEFAULT_METHOD), sep="\n")
        print(*_listing("rotate", ROTATION_METHODS, DEFAULT_ROTATION_METHOD), sep="\n")
    return OK


def _defaults(methods: Mapping[str, Method]) -> dict[str, dict[str, object]]:
    return {
        name: {option.name: option.default for option in method.parameters.options()}
        for name, method in methods.items()
    }


def _listing(command: str, methods: Mapping[str, Method], default: str) -> Iterator[str]:
    yield f"alwabp {command} --method M --option NAME=VALUE"
    for name, method in methods.items():
        title = tr("{title} (the default)") if name == default else "{title}"
        yield f"\n  {name}: {title.format(title=tr(method.title))}"
        yield from table([[tr(method.summary)]], indent="    ")
        rows = [_option_row(option) for option in method.parameters.options()]
        yield from table(rows, indent="      ")
    yield ""


def _option_row(option: Option) -> list[str]:
    default = {"True": "yes", "False": "no"}.get(str(option.default), option.default)
    return [f"{option.name}={default}", f"{tr(option.help)} ({option.expected})"]
