"""An import in progress: the files, the user's answers so far, and the line that they give."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from alwabp_gui.project.import_answers import recalled, remembered
from alwabp_gui.project.line import Line
from alwabp_gui.project.merge import line_table, merge
from alwabp_gui.project.project import Project
from solver import InputError
from solver.doors.files import Place, Rows, with_files
from solver.formats.spreadsheet import (
    COLUMNS,
    Area,
    Book,
    Hints,
    Role,
    detect_layout,
    is_addition,
    review,
    review_additions,
)

Reread = Callable[[str | None], Book]  # in an encoding


class ImportSession:
    """Each answer reads the book again. `line` is None while there are problems."""

    def __init__(self, book: Book, project: Project, reread: Reread | None = None) -> None:
        self.book, self.project, self._reread = book, project, reread
        self.encoding: str | None = None
        self.line: Line | None = None
        self.with_links = self.drop_missing = False
        self._files: list[Path] = []
        self._texts: dict[int, dict[Place, str]] = {}
        self._table = line_table(project.line)
        self._blank = Hints(workers=self._table.workers)
        known = recalled(project.imports, book, self._blank)
        self.is_recalled = self._is_answered = known is not None
        self.layout = known[1] if known else detect_layout(book, hints=self._blank)
        self.is_addition = is_addition(book, self.layout, self._table)
        self._read()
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
        return bool(self.book.encoding and self._reread) or bool(self._files)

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

    def result(self) -> Project | None:
        if self.line is None:
            return None
        imports = self.project.imports
        if self._is_answered and not self.is_addition:
            imports = remembered(imports, self.book, self.layout, self.encoding)
        return replace(self.project, line=self.line, imports=imports)

    def forget(self) -> None:
        """Start again without the answers of an earlier import."""
        self.layout = detect_layout(self.book, hints=self._blank)
        self.is_recalled = False
        self._read()

    def set_sheet(self, sheet: int | None) -> None:
        """None: no sheet lists the tasks."""
        self.is_addition = sheet is None
        self._detect(self.layout.sheet if sheet is None else sheet, None, None, area=None)

    def set_transposed(self, transposed: bool) -> None:
        self._detect(self.layout.sheet, transposed, None)

    def set_header_row(self, row: int) -> None:
        self._detect(self.layout.sheet, self.layout.transposed, row)

    def set_area(self, area: Area | None) -> None:
        self._detect(self.layout.sheet, None, None, area=area)

    def set_role(self, columns: Iterable[int], role: Role) -> None:
        roles = dict(self.layout.hints.roles)
        if COLUMNS[role].is_single:
            roles = {column: old for column, old in roles.items() if old != role}
            columns = list(columns)[:1]
        self.set_hints(roles=roles | dict.fromkeys(columns, role))

    def set_rows(self, rows: Iterable[int], are_tasks: bool) -> None:
        self.set_hints(rows={**self.layout.hints.rows, **dict.fromkeys(rows, are_tasks)})

    def set_skipped(self, sheet: int, is_skipped: bool) -> None:
        others = self.layout.hints.skipped_sheets - {sheet}
        self.set_hints(skipped_sheets=others | {sheet} if is_skipped else others)

    def set_hints(self, **changes: Any) -> None:
        layout = self.layout
        self._detect(layout.sheet, layout.transposed, layout.header_row, keep=True, **changes)

    def set_notation(self, **changes: Any) -> None:
        """The decimal mark, or what 1:30 means."""
        self.layout, self._is_answered = replace(self.layout, **changes), True
        self._read()

    def set_scope(self, with_links: bool, drop_missing: bool) -> None:
        self.with_links, self.drop_missing = with_links, drop_missing
        self._read()

    def set_cell(self, sheet: int, place: Place, text: str) -> None:
        """For this import only: the file is not changed."""
        in_file = (place[1], place[0]) if self.is_turned(sheet) else place
        self._texts.setdefault(sheet, {})[in_file] = text
        self.book = self.book.corrected(sheet, {in_file: text})
        self.set_hints()

    def add_file(self, path: Path) -> None:
        """Raises InputError if it cannot be opened."""
        if path not in self._files:
            self.book = _named(with_files(self.book, [path], self.encoding))
            self._files.append(path)
        self._read()

    def set_encoding(self, encoding: str | None) -> None:
        self.encoding = encoding
        try:
            own = replace(self.book, sheets=tuple(s for s in self.book.sheets if not s.file))
            book = self._reread(encoding) if self._reread and own.encoding else own
            book = _named(with_files(book, self._files, encoding))
            for sheet, texts in self._texts.items():
                book = book.corrected(sheet, texts)
        except InputError as error:
            self.review.problems[:], self.line = [error], None
            return
        self.book = book
        self.set_hints()

    def _detect(
        self,
        sheet: int,
        transposed: bool | None,
        header: int | None,
        keep: bool = False,
        **changes: Any,
    ) -> None:
        """What was said about rows and columns lapses when the table moves, unless `keep`."""
        old = self.layout
        hints = replace(old.hints if keep else replace(old.hints, roles={}, rows={}), **changes)
        layout = detect_layout(self.book, sheet, transposed, header, hints)
        self.layout = replace(layout, decimal_mark=old.decimal_mark, clock=old.clock)
        self._is_answered = True
        self._read()

    def _read(self) -> None:
        book, layout = self.book, self.layout
        is_addition = self.is_addition
        self.review = (
            review_additions(book, layout, self._table) if is_addition else review(book, layout)
        )
        self.line = None
        if self.review.table and not self.review.problems:
            try:
                self.line = merge(
                    self.project.line,
                    self.review.table,
                    with_links=self.with_links and not is_addition,
                    drop_missing=self.drop_missing and not is_addition,
                )
            except InputError as error:
                self.review.problems.append(error)


def _named(book: Book) -> Book:
    """By their files' names, without the folders."""
    return replace(book, sheets=tuple(replace(s, file=Path(s.file).name) for s in book.sheets))
