"""Reading a file as the options say."""

from argparse import Namespace
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path

from alwabp_gui.cli.arguments import find
from alwabp_gui.cli.output import complain
from alwabp_gui.cli.sheet_options import give_answers, refusal, with_option
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import is_project_file, load_project
from alwabp_gui.project.importing.merge import line_table
from alwabp_gui.project.importing.session import ImportSession
from solver import InputError, Instance
from solver.formats import IdenticalLine, WorkerCountNeeded, read_source
from solver.formats.files import EncodingNeeded, naming
from solver.formats.reading import Source, as_book, read_book, staffed, with_files
from solver.formats.spreadsheet import Book, Table
from solver.formats.spreadsheet.sides.side import Holds
from solver.text import listed, tr

Loaded = Centre | Table | Instance | IdenticalLine


def load(path: Path, arguments: Namespace) -> Loaded:
    """One line. Of a project, the job that was asked for is the first. Errors name the file."""
    if is_project_file(path):
        centre = load_with_files(path, arguments)
        with naming(path):
            job = centre.job(chosen_job(centre, arguments))
        return replace(centre, jobs=tuple(sorted(centre.jobs, key=lambda each: each.id != job.id)))
    if not isinstance(source := source_of(path, arguments), Book):
        return source
    with naming(path):
        session = ImportSession(source, Centre(), None, path, is_whole=False)
        give_answers(session, arguments)
        if problems := session.review.problems:
            raise refusal(session, [(session.shown, problem) for problem in problems])
    table = session.review.result()
    if any(person.not_with or person.is_coach for person in table.people.values()):
        tell(notes_on(path, table))
        return session.outcome.centre or table  # only a project holds these
    return table


def load_with_files(path: Path, arguments: Namespace) -> Centre:
    """A project, with what `--with` adds to it."""
    centre, book = load_project(path), as_book(source_of(path, arguments))
    return imported(path, book, arguments, centre, None) if book.sheets else centre


def source_of(path: Path, arguments: Namespace) -> Source:
    """Whoever says where the headings are has a spreadsheet, whatever it looks like."""
    read = read_source if arguments.header_row is None else read_book
    try:
        source = Book(()) if is_project_file(path) else read(path, arguments.encoding)
        return with_files(source, arguments.more, arguments.encoding)
    except EncodingNeeded as error:
        raise with_option(error, "--encoding NAME") from None


def chosen_job(centre: Centre, arguments: Namespace) -> int:
    jobs = [job.id for job in centre.jobs if job.tasks] or [centre.job().id]
    names = list(map(centre.job_name, jobs))
    if arguments.job:
        return jobs[find(arguments.job, names)]
    if jobs[1:]:
        fault = tr("The project has several jobs: {names}.").format(names=listed(names, 30))
        raise with_option(InputError(fault), "--job NAME")
    return jobs[0]


def imported(
    path: Path, book: Book, arguments: Namespace, centre: Centre, job: int | None
) -> Centre:
    """The centre as the window's import leaves it. A single sheet goes to `job`, if given."""
    with naming(path):
        session = ImportSession(book, centre, job, path)
        give_answers(session, arguments)
        if job is not None and len(session.layouts) == 1:
            session.set_target(job)
        if session.is_addition and any(side.holds != Holds.PEOPLE for side in session.review.sides):
            session.set_target(chosen_job(centre, arguments))
        if not (outcome := session.outcome).centre:
            raise refusal(session, outcome.problems)
    tables = {session.name(at): found.result() for at, found in session.reviews.items()}
    named = {f"{name}: " if len(tables) > 1 else "": table for name, table in tables.items()}
    summaries = [f"{name}{table.summary}." for name, table in named.items() if table.tasks]
    tell(_notes(path, [*summaries, *outcome.notices, *outcome.warnings]))
    return outcome.centre


def notes_on(path: Path, loaded: Loaded) -> list[str]:
    """Whom it took for workers, and what was left out or assumed."""
    if not isinstance(loaded, Table):
        return []
    return _notes(path, [*([f"{loaded.summary}."] if loaded.tasks else []), *loaded.notices])


def tell(notes: list[str]) -> None:
    for note in notes:
        complain(note)


def _notes(path: Path, notices: list[str]) -> list[str]:
    return [tr("{file}: note: {notice}").format(file=path, notice=notice) for notice in notices]


def identical_line(loaded: Loaded) -> IdenticalLine | None:
    """The line, if it has one time for each task and no workers of its own."""
    if isinstance(loaded, Table) and loaded.is_identical:
        times = tuple(task.standard or Decimal(0) for task in loaded.tasks)
        return IdenticalLine(times, loaded.to_instance().arcs)
    return loaded if isinstance(loaded, IdenticalLine) else None


def instance_from(loaded: Loaded, stations: int | None) -> Instance:
    if isinstance(loaded, Centre):
        line = loaded.line()
        if stations and not line.workers:
            identical = instance_from(line_table(line), stations)
            return replace(identical, rules=line.rules_on(date.today()))
        loaded = line.to_instance()
    if isinstance(loaded, Table):
        if loaded.is_identical:
            _check_standards(loaded, stations)
        loaded = replace(loaded, standard_heading="").to_instance()
    try:
        return staffed(loaded, stations)
    except WorkerCountNeeded as error:
        raise with_option(error, "--stations N") from None


def _check_standards(table: Table, stations: int | None) -> None:
    """A table of standard times alone needs a crew, and a time for every task."""
    if not stations:
        fault = tr("{summary}. Say how many identical workers there are, or give their paces.")
        error = InputError(" ".join([fault.format(summary=table.summary), *table.notices[:2]]))
        raise with_option(error, "--stations N", "--with FILE")
    if untimed := [task.name for task in table.tasks if task.standard is None]:
        error = InputError(tr("There is no time for {names}.").format(names=listed(untimed)))
        raise with_option(error, "--cell CELL=TIME", "--row ROW=ignore")
