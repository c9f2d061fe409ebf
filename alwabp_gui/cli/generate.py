"""`alwabp generate`: a seeded random line."""

import os
from argparse import ArgumentParser, Namespace

from alwabp_gui.cli.arguments import whole
from alwabp_gui.cli.convert import add_writing_options, save
from alwabp_gui.cli.output import OK
from alwabp_gui.project.file import is_project_file
from solver import InputError, generate
from solver.formats.spreadsheet import Table
from solver.model.instance import MAX_TASKS, MAX_WORKERS
from solver.text import tr


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--tasks", type=whole(1, MAX_TASKS), required=True, metavar="N")
    add("--workers", type=whole(1, MAX_WORKERS), required=True, metavar="N")
    for name, low, high, default, words in (
        ("--seed", 0, 2**63 - 1, 0, tr("for the random choices")),
        ("--longest", 1, 1_000_000, 100, tr("the first worker's longest time")),
        ("--variability", 1, 10, 1, tr("the others take up to this many times as long")),
        ("--cannot", 0, 100, 10, tr("the percentage of tasks that each of the others cannot do")),
    ):
        add(name, type=whole(low, high), default=default, metavar="N", help=f"{words} ({default})")
    add_writing_options(parser)


def run(arguments: Namespace) -> int:
    if os.path.isfile(arguments.output) and is_project_file(arguments.output):  # noqa: PTH113
        fault = tr("{file}: a random line is not written over a project.")
        raise InputError(fault.format(file=arguments.output))
    instance = generate(
        arguments.tasks,
        arguments.workers,
        arguments.seed,
        variability=arguments.variability,
        cannot=arguments.cannot / 100,
        longest=arguments.longest,
    )
    save(Table.from_instance(instance), arguments)
    return OK
