"""`alwabp convert`: import, export and the empty template."""

from argparse import ArgumentParser, Namespace
from contextlib import suppress
from functools import partial
from pathlib import Path

from alwabp_gui.cli.loading import (
    chosen_job,
    imported,
    instance_from,
    load,
    load_with_files,
    notes_on,
    source_of,
)
from alwabp_gui.cli.output import OK, complain
from alwabp_gui.cli.saving import add_writing_options, is_project, save, update_project
from alwabp_gui.cli.sheet_options import add_reading_options
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.jobs import job_named, rename_job
from alwabp_gui.project.file import is_project_file
from alwabp_gui.project.file.writing import is_present
from alwabp_gui.project.importing.merge import line_table
from alwabp_gui.project.importing.session import title_of
from alwabp_gui.project.importing.tables import with_details, with_new_job, with_table
from solver import InputError
from solver.formats.files import naming
from solver.formats.spreadsheet import Book, Table, template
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
    for source in filter(None, (arguments.file, *arguments.more)):
        with suppress(OSError):
            if source.samefile(arguments.output):
                fault = tr("{file}: OUTPUT would replace FILE itself.")
                raise InputError(fault.format(file=source))
    if arguments.template:
        save(template(), arguments)
    elif is_project(arguments.output):
        blank = Centre(title=title_of(arguments.file))
        update_project(arguments.output, blank, partial(_with_file, arguments))
    else:
        table, notes = _table(arguments)
        save(table, arguments)
        for note in notes:
            complain(note)
    return OK


def _table(arguments: Namespace) -> tuple[Table, list[str]]:
    """With the notes on how it was read."""
    loaded = load(arguments.file, arguments)
    notes = notes_on(arguments.file, loaded)
    if arguments.stations or not isinstance(loaded, Centre | Table):
        with naming(arguments.file):
            return Table.from_instance(instance_from(loaded, arguments.stations)), notes
    return loaded if isinstance(loaded, Table) else line_table(loaded.line()), notes


def _with_file(arguments: Namespace, centre: Centre) -> Centre:
    """`--job` names the job to update, or to add. The only job of a project needs no naming."""
    path, is_new = arguments.file, not is_present(arguments.output)
    if is_new and is_project_file(path) and not arguments.stations:
        return load_with_files(path, arguments)
    job = centre.job().id if len(centre.jobs) == 1 else None
    if arguments.job and (job := job_named(centre, arguments.job)) is None:
        if centre.jobs[1:] or centre.job().tasks:
            centre, job = with_new_job(centre, arguments.job)
        else:
            centre, job = rename_job(centre, centre.job().id, arguments.job), centre.job().id
    source = None if is_project_file(path) or arguments.stations else source_of(path, arguments)
    if isinstance(source, Book):
        return imported(path, source, arguments, centre, job)
    table, notes = _table(arguments)
    for note in notes:
        complain(note)
    with naming(arguments.output):
        job = chosen_job(centre, arguments) if job is None else job
        return with_details(with_table(centre, job, table), table.people)
