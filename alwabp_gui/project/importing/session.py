"""An import in progress: the files, the answers so far, and the centre that they give.

The window and the command line both import through this.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.jobs import job_named
from alwabp_gui.project.editing.people import join_job
from alwabp_gui.project.import_answers import recalled, remembered
from alwabp_gui.project.importing import title_of
from alwabp_gui.project.importing.merge import line_table
from alwabp_gui.project.importing.records import record_sheets, with_counts, with_orders
from alwabp_gui.project.importing.tables import warnings_on, with_details, with_new_job, with_table
from alwabp_gui.project.jobs.edits import name_key
from solver import InputError
from solver.formats.reading import read_book
from solver.formats.spreadsheet import Area, Book, Hints, Layout, Review, Role, Table, detect_layout
from solver.formats.spreadsheet.account import unread_sheets
from solver.formats.spreadsheet.cells import Place, Rows, vocabulary
from solver.formats.spreadsheet.cells.findings import Ambiguity, Answer
from solver.formats.spreadsheet.detection import are_different_jobs, line_sheets
from solver.formats.spreadsheet.importing import is_addition, review
from solver.formats.spreadsheet.roles import SINGLE_ROLES
from solver.formats.spreadsheet.table import TablePerson
from solver.text import tr, tr_count

NOTATIONS = ("decimal_mark", "clock")  # fields of the layout; other choices are among its hints
_UNNAMED = re.compile(rf"({vocabulary.SHEET}) ?\d*|")


@dataclass
class Outcome:
    """With problems there is no centre."""

    centre: Centre | None = None
    problems: Sequence[tuple[int, InputError]] = ()  # each with its job's sheet
    job: int = 0  # that the first sheet went to
    notices: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # of limits that could not be applied


class ImportSession:
    """Each sheet in `layouts` is a job. Answers are about the one on show, and call `on_change`."""

    def __init__(
        self,
        book: Book,
        centre: Centre,
        job: int | None = None,
        path: Path | None = None,
        is_whole: bool = True,
    ) -> None:
        """`job` is the chosen one. Unless `is_whole`, one line is read, and no orders."""
        self.book, self._first_read, self.centre, self.path = book, book, centre, path
        self.job, self.is_whole = centre.job(job).id, is_whole
        self.on_change: Callable[[], None] = lambda: None
        self.encoding: str | None = None
        self.scope: dict[str, bool] = {}  # the options of `merge`
        self.layouts: dict[int, Layout] = {}
        self._targets: dict[int, int | None] = {}
        self._encoding_fault: InputError | None = None
        self._files: list[Path] = []
        self._first_answers: object = None  # only answers that differ from these are remembered
        self._texts: dict[int, dict[Place, str]] = {}
        self.records = dict(record_sheets(book)) if is_whole else {}
        self._blank = Hints(workers=tuple(person.name for person in centre.current_people))
        known = recalled(centre.imports, book, self._blank)
        self.is_recalled = known is not None
        self._start(known[1] if known else None)
        if known and known[0].encoding and self.can_reread:
            self.set_encoding(known[0].encoding)

    @property
    def layout(self) -> Layout:
        return self.layouts[self.shown]

    @property
    def review(self) -> Review:
        return self.reviews[self.shown]

    @property
    def can_reread(self) -> bool:
        return any(sheet.encoding for sheet in self.book.sheets) and bool(self.path or self._files)

    @property
    def task_sheet(self) -> int | None:
        return None if self.is_addition else self.shown

    @cached_property
    def reviews(self) -> dict[int, Review]:
        if self.is_addition and self.records.keys() >= set(self.visible_sheets):
            return {self.shown: Review([], Table((), ()))}
        line = self._line() if self.is_addition else None
        return {sheet: review(self.book, self._among_others(sheet), line) for sheet in self.layouts}

    @cached_property
    def outcome(self) -> Outcome:
        """A sheet that serves several jobs has its problems listed once."""
        problems: dict[str, tuple[int, InputError]] = {}
        for sheet, found in self.reviews.items():
            problems |= {str(p): (sheet, p) for p in found.problems if str(p) not in problems}
        try:
            if self._encoding_fault:
                raise self._encoding_fault
            return Outcome(problems=[*problems.values()]) if problems else self._applied()
        except InputError as error:
            return Outcome(problems=[(self.shown, error)])

    @property
    def visible_sheets(self) -> list[int]:
        return [at for at, sheet in enumerate(self.book.sheets) if sheet.rows and not sheet.hidden]

    def grid(self, sheet: int) -> Rows:
        return self.book.sheets[sheet].grid(self.is_turned(sheet))

    def is_turned(self, sheet: int) -> bool:
        return not self.is_addition and sheet in self.layouts and self.layouts[sheet].transposed

    def name(self, sheet: int) -> str:
        """Of its job: the sheet's, or the file's where the sheet has none of its own."""
        name = self.book.sheets[sheet].name.strip()
        is_unnamed = _UNNAMED.fullmatch(name.casefold()) or name in ("Line", tr("Line"))
        if is_unnamed and len(self.layouts) == 1:
            return title_of(self.path) if self.path else ""
        return name

    def target(self, sheet: int) -> int | None:
        """The job that a sheet updates; None is a new one. It goes by its name, or by its tasks."""
        if sheet in self._targets or self.is_addition:
            return self._targets.get(sheet, self.job)
        centre, table = self.centre, self.reviews[sheet].table
        names = {name_key(task.name) for task in table.tasks} if table else set()
        shared = {job.id: sum(name_key(t.name) in names for t in job.tasks) for job in centre.jobs}
        named = job_named(centre, self.name(sheet))
        if named is not None and (shared[named] or not centre.job(named).tasks):
            return named
        if not centre.job(self.job).tasks:
            others = (job_named(centre, self.name(each)) for each in self.layouts)
            return self.job if sheet == min(self.layouts) and self.job not in others else None
        for job in sorted(shared, key=lambda job: job != self.job):
            if len(self.layouts) == 1 and 2 * shared[job] >= max(len(names), 1):
                return job
        return None

    def answers(self, question: Ambiguity) -> list[Answer]:
        sheets = tuple(each.places[0] for each in question.answers if each.choice == "sheet")
        jobs = [Answer(tr("Each Is a Job"), "sheet", sheets)] if sheets and self.is_whole else []
        return [*question.answers, *jobs]

    def answer(self, answer: Answer) -> None:
        if answer.choice == "sheet":
            self.set_sheets(answer.places)
        elif answer.choice == "column":
            self.set_role(answer.places, Role(answer.value))
        elif answer.choice == "row":
            self.set_rows(answer.places, answer.value == Role.TASK)
        elif answer.choice == "side":
            self.set_read(answer.places[0], answer.value == "read")
        elif answer.choice == "header_row":
            self.move(self.layout.transposed, -1, self.layout.hints.area)
        else:
            self.set_choice(answer.choice, answer.value)

    def forget(self) -> None:
        """Start again without the answers of an earlier import."""
        self.is_recalled = False
        self.set_encoding(None)
        self._start(None)
        self._first_answers = None  # so that those of now replace them

    def show(self, sheet: int) -> None:
        self.shown = sheet
        self.on_change()

    def set_sheets(self, sheets: Iterable[int]) -> None:
        """Those that are jobs. With none, the book adds to the chosen job."""
        hints, chosen = replace(self.layout.hints, roles={}, rows={}, area=None), sorted(sheets)
        self.is_addition, chosen = not chosen, chosen or [self.shown]
        kept = {at: replace(each, rivals=()) for at, each in self.layouts.items()}
        self.layouts = {at: kept.get(at) or self._detected(at, None, None, hints) for at in chosen}
        self.shown = self.shown if self.shown in chosen else chosen[0]
        self._changed()

    def set_target(self, job: int | None) -> None:
        self._targets[self.shown] = job
        self._changed()

    def move(self, transposed: bool | None, header: int | None, area: Area | None) -> None:
        """None is detected. What was said about rows and columns lapses when the table moves."""
        hints = replace(self.layout.hints, roles={}, rows={}, area=area)
        self.layouts[self.shown] = self._detected(self.shown, transposed, header, hints)
        self._changed()

    def set_role(self, columns: Iterable[int], role: Role) -> None:
        roles = dict(self.layout.hints.roles)
        if role in SINGLE_ROLES:
            roles = {column: old for column, old in roles.items() if old != role}
            columns = list(columns)[:1]
        self._amend([self.shown], roles=roles | dict.fromkeys(columns, role))

    def set_rows(self, rows: Iterable[int], are_tasks: bool) -> None:
        self._amend([self.shown], rows={**self.layout.hints.rows, **dict.fromkeys(rows, are_tasks)})

    def set_read(self, sheet: int, is_read: bool) -> None:
        """Whether a sheet that is no job is read for the job on show."""
        hints = self.layout.hints
        read, skipped = hints.read_sheets - {sheet}, hints.skipped_sheets - {sheet}
        read, skipped = (read | {sheet}, skipped) if is_read else (read, skipped | {sheet})
        self._amend([self.shown], read_sheets=read, skipped_sheets=skipped)

    def skip(self, sheet: int, is_skipped: bool = True) -> None:
        """For all jobs. A job's own sheet is then no job, and no rival of another."""
        for at, layout in self.layouts.items():
            others = layout.hints.skipped_sheets - {sheet}
            self._amend([at], skipped_sheets=others | {sheet} if is_skipped else others)
        rivals, rest = self.layout.rivals, sorted({*self.layouts, *self.layout.rivals} - {sheet})
        if is_skipped and rest and sheet in (*self.layouts, *rivals) and not self.is_addition:
            self.set_sheets(rest[:1] if rivals else rest)
            self.layouts[self.shown] = replace(self.layout, rivals=(*rest[1:],) if rivals else ())
            self._changed()

    def choice(self, name: str) -> object:
        return getattr(self.layout if name in NOTATIONS else self.layout.hints, name)

    def set_choice(self, name: str, value: Any) -> None:
        """For all sheets."""
        if name in NOTATIONS:
            self.layouts = {at: replace(each, **{name: value}) for at, each in self.layouts.items()}
            self._changed()
        else:
            self._amend(list(self.layouts), **{name: value})

    def set_scope(self, **scope: bool) -> None:
        self.scope = scope
        self._changed()

    def set_cell(self, sheet: int, place: Place, text: str) -> None:
        """For this import only: the file is not changed. The place is the file's, never turned."""
        self._texts.setdefault(sheet, {})[place] = text
        self.book = self.book.corrected(sheet, {place: text})
        if sheet in self.layouts and self.layouts[sheet].header_row is None:
            self.layouts[sheet] = self._detected(sheet, None, None, self.layouts[sheet].hints)
        self._amend(list(self.layouts))

    def add_file(self, path: Path) -> None:
        """Raises InputError if it cannot be opened."""
        if path not in self._files:
            self.book = self.book.joined(read_book(path, self.encoding), path.name)
            self._files.append(path)
        self.records = dict(record_sheets(self.book))
        self._changed()

    def set_encoding(self, encoding: str | None) -> None:
        self.encoding, self._encoding_fault = encoding, None
        try:
            is_text = self.path and self._first_read.sheets[0].encoding
            book = read_book(self.path, encoding) if self.path and is_text else self._first_read
            for path in self._files:
                book = book.joined(read_book(path, encoding), path.name)
            for sheet, texts in self._texts.items():
                book = book.corrected(sheet, texts)
            self.book = book
        except InputError as error:
            self._encoding_fault = error
        self._amend(list(self.layouts))

    def _line(self) -> Table:
        return line_table(self.centre.line(self._targets.get(self.shown) or self.job))

    def _start(self, known: Layout | None) -> None:
        own = {at for at in self.visible_sheets if not self.book.sheets[at].file}
        hints = replace(self._blank, skipped_sheets=frozenset(self.records))
        first = detect_layout(self.book, hints=hints)
        first, jobs = replace(first, hints=self._blank), [first.sheet, *first.rivals]
        is_several = self.is_whole and first.rivals and are_different_jobs(self.book, jobs)
        layout = known if known and not is_several else first
        self.layouts, self.shown, self.is_addition = {layout.sheet: layout}, layout.sheet, False
        if is_several:
            self.set_sheets(jobs)
            self.layouts |= {known.sheet: known} if known and known.sheet in jobs else {}
        elif self.records.keys() >= own:
            self.is_addition = bool(self.records) or self.book.sheets[0].file != ""
        elif self.is_whole and (self._line().tasks or not line_sheets(self.book, only_clear=True)):
            self.is_addition = is_addition(self.book, layout, self._line())
        self._changed()
        self._first_answers = None if self.is_recalled else (dict(self.layouts), self.encoding)

    def _detected(
        self, sheet: int, transposed: bool | None, header: int | None, hints: Hints
    ) -> Layout:
        layout, old = detect_layout(self.book, sheet, transposed, header, hints), self.layout
        rivals = old.rivals if sheet == old.sheet else ()
        return replace(layout, decimal_mark=old.decimal_mark, clock=old.clock, rivals=rivals)

    def _amend(self, sheets: list[int], **hints: Any) -> None:
        for sheet in sheets:
            old = self.layouts[sheet]
            hinted = replace(old.hints, **hints)
            self.layouts[sheet] = self._detected(sheet, old.transposed, old.header_row, hinted)
        self._changed()

    def _changed(self) -> None:
        vars(self).pop("reviews", None)
        vars(self).pop("outcome", None)
        self.on_change()

    def _among_others(self, sheet: int) -> Layout:
        layout = self.layouts[sheet]
        skipped = layout.hints.skipped_sheets.union(self.records)
        others = frozenset(self.layouts) - {sheet}
        hints = replace(layout.hints, other_jobs=others, skipped_sheets=skipped)
        return replace(layout, hints=hints)

    def _applied(self) -> Outcome:
        centre, jobs, notices, used = self.centre, [], [], set(self.layouts)
        people: dict[str, TablePerson] = {}
        scope = {} if self.is_addition else self.scope
        for sheet, found in self.reviews.items():
            table, job, name = found.result(), self.target(sheet), self.name(sheet)
            if job is None:
                centre, job = with_new_job(centre, name)
            keeps_name = self.is_addition or (name == centre.title and not centre.jobs[1:])
            centre = with_table(centre, job, table, "" if keeps_name else name, **scope)
            jobs.append(job)
            notices += [f"{name}: {n}" if len(self.layouts) > 1 else n for n in found.notices]
            people |= table.people
            used |= {side.sheet for side in found.sides}
        hires = [p.id for p in centre.people[len(self.centre.people) :] if p.name in people]
        for each in (j for j in centre.active_jobs if hires and centre.line(j.id).uses_standards):
            centre = join_job(centre, each.id, hires)
        centre = with_details(centre, people)
        for sheet in sorted(self.records.keys() - self.layout.hints.skipped_sheets):
            read = with_orders if self.records[sheet] == "orders" else with_counts
            centre = read(centre, self.book, date.today(), sheet)
            used.add(sheet)
        is_answered = not self.is_addition and self._first_answers != (self.layouts, self.encoding)
        for layout in self.layouts.values() if is_answered else ():
            imports = remembered(centre.imports, self.book, layout, self.encoding)
            centre = replace(centre, imports=imports)
        notices += unread_sheets(self.book, used)
        return Outcome(centre, (), jobs[0], notices, warnings_on(centre, people))


def centre_changes(old: Centre, new: Centre) -> list[str]:
    """What an import adds beyond the tables, such as "3 jobs", "24 people" and "5 orders"."""
    jobs = sum(bool(job.tasks) for job in new.jobs) - sum(bool(job.tasks) for job in old.jobs)
    people = len(new.people) - len(old.people)
    orders, counts = len({*new.orders} - {*old.orders}), len({*new.counts} - {*old.counts})
    parts = (
        (jobs, tr_count("{count} new job", "{count} new jobs", jobs)),
        (people, tr_count("{count} new person", "{count} new people", people)),
        (orders, tr_count("{count} order", "{count} orders", orders)),
        (counts, tr_count("{count} day's count", "{count} days' counts", counts)),
    )
    return [words for count, words in parts if count > 0]
