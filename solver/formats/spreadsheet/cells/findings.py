"""What reading has to say: faults and questions that name their cell, and notices."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, get_args

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import Book, Place, column_name
from solver.model.errors import InputError
from solver.text import tr

Setting = Literal["header_row", "decimal_mark", "clock", "matrix", "empty", "repeats", "listed"]
Choice = Setting | Literal["sheet", "side", "column", "row", "cell"]
_MOST_PROBLEMS = 200


class Answer(NamedTuple):
    """One way to settle a question: these sheets, columns or rows are given this value."""

    words: str  # for its button
    choice: Choice
    places: tuple[int, ...]
    value: str = ""  # a Role; for a row "task" or "ignore"; for a side "read" or "skip"


class Unclear(InputError):
    """Text with two readings, before its cell is known. `choice` decides between them."""

    def __init__(self, fault: str, choice: Choice, answers: Sequence[Answer] = ()) -> None:
        super().__init__(fault)
        self.choice, self.answers = choice, answers


class CellError(InputError):
    """A fault at a cell of `book.sheets[sheet]`.

    In the sheet of tasks, `row` and `column` are those of `Sheet.grid(layout.transposed)`.
    """

    def __init__(self, message: str, row: int, column: int, sheet: int = 0) -> None:
        super().__init__(message)
        self.row, self.column, self.sheet = row, column, sheet


class Ambiguity(CellError):
    """A cell with two readings. The setting `choice` decides, or one of `answers` does."""

    def __init__(self, error: CellError, choice: Choice, answers: Sequence[Answer] = ()) -> None:
        super().__init__(str(error), error.row, error.column, error.sheet)
        self.choice, self.answers = choice, answers


@dataclass(frozen=True)
class Findings:
    """Collects what is said about one sheet, naming its cells as the spreadsheet program does."""

    book: Book
    sheet: int
    transposed: bool = False
    problems: list[InputError] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    def about(self, sheet: int, transposed: bool = False) -> "Findings":
        """Adds to the same lists."""
        return replace(self, sheet=sheet, transposed=transposed)

    def apart(self) -> "Findings":
        """With lists of its own, for a reading that may be given up."""
        return replace(self, problems=[], notices=[])

    def address(self, row: int, column: int) -> str:
        if self.transposed:
            row, column = column, row
        return f"{column_name(column)}{row + 1}"

    def row_name(self, row: int) -> str:
        return column_name(row) if self.transposed else str(row + 1)

    def column_name(self, column: int) -> str:
        return str(column + 1) if self.transposed else column_name(column)

    @contextmanager
    def catching(self) -> Iterator[None]:
        """An error that ends the reading is the first problem."""
        try:
            yield
        except InputError as error:
            self.problems.insert(0, error)

    def fault(self, row: int, column: int, cause: InputError | str) -> None:
        """What is Unclear becomes a question. A setting for the whole sheet is asked for once."""
        problem = CellError(self._message(row, column, cause), row, column, self.sheet)
        if isinstance(cause, Unclear):
            asked = (each.choice for each in self.problems if isinstance(each, Ambiguity))
            if cause.choice in get_args(Setting) and cause.choice in asked:
                return
            problem = Ambiguity(problem, cause.choice, cause.answers)
        if len(self.problems) < _MOST_PROBLEMS:
            self.problems.append(problem)

    def ask(self, row: int, column: int, question: str, choice: Choice, *answers: Answer) -> None:
        self.fault(row, column, Unclear(question, choice, answers))

    def note(self, row: int, column: int, remark: str) -> None:
        self.notices.append(self._message(row, column, remark))

    def refuse_repeats(self, names: Mapping[Place, str], fault: str) -> None:
        """`fault` has a {name}, and the {cell} that had it first."""
        first: dict[str, Place] = {}
        for place, name in names.items():
            if name and first.setdefault(name, place) != place:
                self.fault(*place, fault.format(name=quoted(name), cell=self.address(*first[name])))

    def _message(self, row: int, column: int, cause: object) -> str:
        title = self.book.title(self.sheet)
        text = (
            tr('Sheet "{sheet}", cell {cell} (row {row}): {fault}.')
            if title
            else tr("Cell {cell} (row {row}): {fault}.")
        )
        number = (column if self.transposed else row) + 1
        return text.format(sheet=title, cell=self.address(row, column), row=number, fault=cause)


def shortened(items: Sequence[str], most: int = 12) -> str:
    """A list for a message."""
    shown = ", ".join(items[:most])
    if len(items) <= most:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=len(items) - most)
