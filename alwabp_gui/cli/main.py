"""The entry point. Each command is a module with `configure(parser)` and `run(arguments)`."""

import atexit
import gc
import io
import multiprocessing
import os
import sys
from collections.abc import Sequence

from alwabp_gui.cli import allocate, convert, generate, methods, plan, rotate, solve
from alwabp_gui.cli.arguments import Parser, translate_parser
from alwabp_gui.cli.output import BAD_INPUT, NO_PLAN, complain
from alwabp_gui.system.languages import use_language
from solver import InputError
from solver.text import tr


def main(words: Sequence[str] | None = None) -> int:
    multiprocessing.freeze_support()
    atexit.register(gc.freeze)  # collecting Numba's objects on leaving outlasts a small solve
    use_language()
    translate_parser()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a console may lack a name's letters
    try:
        arguments = _parser().parse_args(words)
        code: int = arguments.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        complain(str(error))
        return BAD_INPUT
    except KeyboardInterrupt:
        complain(tr("Stopped."))
        return NO_PLAN
    except BrokenPipeError:  # as in `alwabp ... | head`; Python would flush again on leaving
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return NO_PLAN
    return code


def _parser() -> Parser:
    parser = Parser(
        prog="alwabp",
        description=tr("Balance and rotate an assembly line of workers with different abilities."),
        epilog=tr("Exit code: 0 with a plan, 1 without one, 2 for bad input."),
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, command, summary in (
        ("plan", plan, tr("plan a week of a project, as the window does")),
        ("solve", solve, tr("find the fastest line, or the fewest workers for a target")),
        ("rotate", rotate, tr("plan a job rotation with as much variety as possible")),
        ("allocate", allocate, tr("decide who works on which job, so that the orders are met")),
        ("methods", methods, tr("list the methods and their options")),
        ("convert", convert, tr("write a line in another format, or an empty template")),
        ("generate", generate, tr("write a random line")),
    ):
        subparser = commands.add_parser(name, help=summary, description=summary)
        command.configure(subparser)
        subparser.set_defaults(run=command.run)
    return parser
