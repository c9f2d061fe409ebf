"""`alwabp convert`: import, export and the empty template."""

from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path

from alwabp_gui.cli.loading import instance_from, load, notes_on
from alwabp_gui.cli.output import OK, complain
from alwabp_gui.cli.saving import add_writing_options, project_to_update, save
from alwabp_gui.cli.sheet_options import add_reading_options
from alwabp_gui.project.centre import Centre
from solver import InputError
from solver.formats.files import naming
from solver.formats.spreadsheet import Table, template
from solver.text import tr


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("file", nargs="?", type=Path, metavar="FILE", help=tr("a line, in any format"))
    add("--template", action="store_true", help=tr("write headings to fill in, in place of FILE"))
    add_writing_options(parser)
    add_reading_options(parser)


def run(arguments: Namespace) -> int:
    if bool(arguments.file) == arguments.template:
        raise InputError(tr("Give FILE and OUTPUT, or --template and OUTPUT."))
    if arguments.template:
        save(template(), arguments)
        return OK
    loaded = load(arguments.file, arguments, project_to_update(arguments.output))
    for source in (arguments.file, *arguments.more):
        with suppress(OSError):
            if source.samefile(arguments.output):
                fault = tr("{file}: OUTPUT would replace FILE itself.")
                raise InputError(fault.format(file=source))
    notes = notes_on(arguments.file, loaded)
    if arguments.stations or not isinstance(loaded, Centre | Table):
        with naming(arguments.file):
            loaded = Table.from_instance(instance_from(loaded, arguments.stations))
    save(loaded, arguments)
    for note in notes:
        complain(note)
    return OK
