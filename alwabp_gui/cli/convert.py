"""`alwabp convert`: import, export and the empty template, in the format that a name asks for."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from alwabp_gui.cli import loading
from alwabp_gui.cli.output import OK, printable
from alwabp_gui.cli.sheet_options import add_reading_options
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.jobs import job_named, rename_job
from alwabp_gui.project.file import SUFFIX, is_project_file, load_project, save_project
from alwabp_gui.project.file.lock import locked
from alwabp_gui.project.file.writing import is_present, write_atomically
from alwabp_gui.project.importing import title_of
from alwabp_gui.project.importing.merge import line_table, summary
from alwabp_gui.project.importing.session import centre_changes
from alwabp_gui.project.importing.tables import with_details, with_new_job, with_table
from solver import InputError
from solver.formats import benchmark_text
from solver.formats.files import naming
from solver.formats.spreadsheet import SUFFIXES, Book, Table, table_bytes, template
from solver.text import tr

_BENCHMARK_SUFFIXES = (".txt", "")
_ALL_SUFFIXES = ", ".join([*SUFFIXES, SUFFIX, ".txt"])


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
    elif arguments.output.suffix.lower() == SUFFIX:
        blank = Centre(title=title_of(arguments.file))
        _update_project(arguments.output, blank, partial(_with_file, arguments))
    else:
        table, notes = _table(arguments)
        save(table, arguments)
        loading.tell(notes)  # last, since bad input gets one line only
    return OK


def _table(arguments: Namespace) -> tuple[Table, list[str]]:
    loaded = loading.load(arguments.file, arguments)
    notes = loading.notes_on(arguments.file, loaded)
    if arguments.stations or not isinstance(loaded, Centre | Table):
        with naming(arguments.file):
            loaded = Table.from_instance(loading.instance_from(loaded, arguments.stations))
    return loaded if isinstance(loaded, Table) else line_table(loaded.line()), notes


def _with_file(arguments: Namespace, centre: Centre) -> Centre:
    """`--job` names the job to update, or to add. The only job of a project needs no naming."""
    path, is_new = arguments.file, not is_present(arguments.output)
    if is_new and is_project_file(path) and not arguments.stations:
        return loading.load_with_files(path, arguments)
    job = centre.job().id if len(centre.jobs) == 1 else None
    if arguments.job and (job := job_named(centre, arguments.job)) is None:
        if centre.jobs[1:] or centre.job().tasks:
            centre, job = with_new_job(centre, arguments.job)
        else:
            centre, job = rename_job(centre, centre.job().id, arguments.job), centre.job().id
    is_line = is_project_file(path) or arguments.stations
    if not is_line and isinstance(source := loading.source_of(path, arguments), Book):
        return loading.imported(path, source, arguments, centre, job)
    table, notes = _table(arguments)
    loading.tell(notes)
    with naming(arguments.output):
        job = loading.chosen_job(centre, arguments) if job is None else job
        return with_details(with_table(centre, job, table), table.people)


def add_writing_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    words = tr("ends in one of {suffixes}; the last is benchmark text")
    add("output", type=Path, metavar="OUTPUT", help=words.format(suffixes=_ALL_SUFFIXES))
    words = tr("write 18,5, and semicolons in CSV")
    add("--decimal-comma", action="store_const", const=",", default=".", dest="mark", help=words)


def save(table: Table, arguments: Namespace) -> None:
    path: Path = arguments.output
    suffix = path.suffix.lower()
    if suffix == SUFFIX:
        _update_project(path, Centre(), lambda old: with_table(old, old.job().id, table))
        return
    with naming(path):
        if suffix in SUFFIXES:
            write_atomically(path, table_bytes(table, suffix, arguments.mark))
        elif suffix in _BENCHMARK_SUFFIXES:
            write_atomically(path, benchmark_text(table.to_instance()).encode())
        else:
            fault = tr("The file name must end in one of {suffixes}.")
            raise InputError(fault.format(suffixes=_ALL_SUFFIXES))


def _update_project(path: Path, blank: Centre, change: Callable[[Centre], Centre]) -> None:
    """Under its lock. One that exists keeps the rest, and what changes is printed."""
    with locked(path):
        exists = is_present(path)
        old = load_project(path) if exists else blank
        new = change(old)
        with naming(path):
            save_project(new, path, backup=exists)
    if exists:
        changes = [", ".join(parts) + "."] if (parts := centre_changes(old, new)) else []
        for job in (job for job in old.jobs if job.tasks):
            changes += summary(old.line(job.id), new.line(job.id))
        print(printable(f"{path}: {' '.join(changes) or tr('Nothing changes.')}"))
