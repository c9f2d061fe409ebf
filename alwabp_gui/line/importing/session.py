"""An import in progress: the files, the user's answers so far, and the line that they give."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.import_answers import recalled, remembered
from alwabp_gui.project.importing.merge import line_table, merge
from alwabp_gui.project.jobs.line import Line
from solver import InputError
from solver.formats import read_source
from solver.formats.reading import with_files
from solver.formats.spreadsheet import (
    COLUMNS,
    Area,
    Book,
    Hints,
    Layout,
    Role,
    detect_layout,
    is_addition,
    review,
    review_additions,
)
from solver.formats.spreadsheet.cells import Place, Rows
from solver.text import tr

NOTATIONS = ("decimal_mark", "clock")  # fields of the layout; other choices are among its hints


class ImportSession:
    """Each answer reads the book again and calls `on_change`. With problems, `line` is None."""

    layout: Layout
    line: Line | None

    def __init__(self, book: Book, project: Centre, path: Path | None = None) -> None:
        self.book, self.project, self._first_read = book, project, book
        self.on_change: Callable[[], None] = lambda: None
        self._text_file = path if book.encoding else None
        self._encoding_fault: InputError | None = None
        self.encoding: str | None = None
        self.with_links = self.drop_missing = False
        self._files: list[Path] = []
        self._texts: dict[int, dict[Place, str]] = {}
        self._table = line_table(project.line())
        self._blank = Hints(workers=self._table.workers)
        known = recalled(project.imports, book, self._blank)
        self.is_recalled = self._is_answered = known is not None
        self._start(known[1] if known else detect_layout(book, hints=self._blank))
        if known and known[0].encoding and self.can_reread:
            self.set_encoding(known[0].encoding)

    @property
    def is_update(self) -> bool:
        return bool(self._table.tasks or self._table.workers)

    @property
    def can_add(self) -> bool:
        """Whether the book could be about the tasks that the line has."""
        return bool(self._table.tasks)

    @property
    def can_reread(self) -> bool:
        return bool(self._text_file or self._files)

    @property
    def task_sheet(self) -> int | None:
        return None if self.is_addition else self.layout.sheet

    @property
    def other_sheets(self) -> list[int]:
        """Those that are read beside the tasks, or would be."""
        found = {side.sheet for side in self.review.sides} | self.layout.hints.skipped_sheets
        found |= {at for at, sheet in enumerate(self.book.sheets) if sheet.file or self.is_addition}
        return [at for at in sorted(found) if at != self.task_sheet and self.book.sheets[at].rows]

    def grid(self, sheet: int) -> Rows:
        return self.book.sheets[sheet].grid(self.is_turned(sheet))

    def is_turned(self, sheet: int) -> bool:
        if sheet == self.task_sheet:
            return self.layout.transposed
        return any(side.is_turned for side in self.review.sides if side.sheet == sheet)

    def result(self) -> Centre | None:
        if self.line is None:
            return None
        imports = self.project.imports
        if self._is_answered and not self.is_addition:
            imports = remembered(imports, self.book, self.layout, self.encoding)
        return replace(self.project.with_line(self.project.job().id, self.line), imports=imports)

    def forget(self) -> None:
        """Start again without the answers of an earlier import."""
        self.is_recalled = False
        if self.encoding:
            self.set_encoding(None)
        self._start(detect_layout(self.book, hints=self._blank))

    def set_sheet(self, sheet: int | None) -> None:
        """None: no sheet lists the tasks."""
        self.is_addition = sheet is None
        self._move(self.layout.sheet if sheet is None else sheet, area=None)

    def set_transposed(self, transposed: bool) -> None:
        self._move(self.layout.sheet, transposed)

    def set_header_row(self, row: int) -> None:
        self._move(self.layout.sheet, self.layout.transposed, row)

    def set_area(self, area: Area | None) -> None:
        self._move(self.layout.sheet, area=area)

    def set_role(self, columns: Iterable[int], role: Role) -> None:
        roles = dict(self.layout.hints.roles)
        if COLUMNS[role].is_single:
            roles = {column: old for column, old in roles.items() if old != role}
            columns = list(columns)[:1]
        self._amend(roles=roles | dict.fromkeys(columns, role))

    def set_rows(self, rows: Iterable[int], are_tasks: bool) -> None:
        self._amend(rows={**self.layout.hints.rows, **dict.fromkeys(rows, are_tasks)})

    def set_skipped(self, sheet: int, is_skipped: bool) -> None:
        others = self.layout.hints.skipped_sheets - {sheet}
        self._amend(skipped_sheets=others | {sheet} if is_skipped else others)

    def choice(self, name: str) -> object:
        return getattr(self.layout if name in NOTATIONS else self.layout.hints, name)

    def set_choice(self, name: str, value: Any) -> None:
        if name in NOTATIONS:
            self.layout, self._is_answered = replace(self.layout, **{name: value}), True
            self._read()
        else:
            self._amend(**{name: value})

    def set_scope(self, with_links: bool, drop_missing: bool) -> None:
        self.with_links, self.drop_missing = with_links, drop_missing
        self._read()

    def set_cell(self, sheet: int, place: Place, text: str) -> None:
        """For this import only: the file is not changed."""
        in_file = (place[1], place[0]) if self.is_turned(sheet) else place
        self._texts.setdefault(sheet, {})[in_file] = text
        self.book = self.book.corrected(sheet, {in_file: text})
        self._amend()

    def add_file(self, path: Path) -> None:
        """Raises InputError if it cannot be opened."""
        if path not in self._files:
            self.book = _named(with_files(self.book, [path], self.encoding))
            self._files.append(path)
        self._read()

    def set_encoding(self, encoding: str | None) -> None:
        self.encoding, self._encoding_fault = encoding, None
        try:
            book = _read_book(self._text_file, encoding) if self._text_file else self._first_read
            self.book = _named(with_files(book, self._files, encoding))
        except InputError as error:
            self._encoding_fault = error
        for sheet, texts in self._texts.items():
            self.book = self.book.corrected(sheet, texts)
        self._amend()

    def _start(self, layout: Layout) -> None:
        self.layout = layout
        self.is_addition = is_addition(self.book, layout, self._table)
        self._read()

    def _move(
        self, sheet: int, transposed: bool | None = None, header: int | None = None, **hints: Any
    ) -> None:
        """What was said about rows and columns lapses when the table moves."""
        self._detect(sheet, transposed, header, roles={}, rows={}, **hints)

    def _amend(self, **hints: Any) -> None:
        self._detect(self.layout.sheet, self.layout.transposed, self.layout.header_row, **hints)

    def _detect(
        self, sheet: int, transposed: bool | None, header: int | None, **hints: Any
    ) -> None:
        old = self.layout
        layout = detect_layout(self.book, sheet, transposed, header, replace(old.hints, **hints))
        self.layout = replace(layout, decimal_mark=old.decimal_mark, clock=old.clock)
        self._is_answered = True
        self._read()

    def _read(self) -> None:
        if self.is_addition:
            self.review = review_additions(self.book, self.layout, self._table)
        else:
            self.review = review(self.book, self.layout)
        if self._encoding_fault:
            self.review.problems[:] = [self._encoding_fault]
        self.line = None
        if self.review.table and not self.review.problems:
            try:
                self.line = merge(
                    self.project.line(),
                    self.review.table,
                    with_links=self.with_links and not self.is_addition,
                    drop_missing=self.drop_missing and not self.is_addition,
                )
            except InputError as error:
                self.review.problems.append(error)
        self.on_change()


def _read_book(path: Path, encoding: str | None) -> Book:
    source = read_source(path, encoding)
    if not isinstance(source, Book):
        raise InputError(tr("With this encoding, the file is not a spreadsheet."))
    return source


def _named(book: Book) -> Book:
    """By their files' names, without the folders."""
    return replace(book, sheets=tuple(replace(s, file=Path(s.file).name) for s in book.sheets))
