"""What reading has to say: faults and questions that name their cell, and notices."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from solver.formats.files import quoted
from solver.formats.spreadsheet.cells import Book, Place, column_name
from solver.model.errors import InputError
from solver.text import tr, tr_later

SETTINGS = {  # that hold for a whole sheet, with the words for each value
    "header_row": {"0": tr_later("There Are None")},
    "decimal_mark": {".": tr_later("Point: 1.5"), ",": tr_later("Comma: 1,5")},
    "clock": {"mm:ss": tr_later("1 min 30 s"), "h:mm": tr_later("1 h 30 min")},
    "matrix": {
        "percent": tr_later("Percentages"),
        "times": tr_later("Times"),
        "marks": tr_later('Marks for "can"'),
    },
    "empty": {"cannot": tr_later("Cannot"), "estimate": tr_later("Estimate")},
    "repeats": {"once": tr_later("Count Once"), "each": tr_later("Count Each")},
    "listed": {
        "cannot": tr_later("Cannot Do"),
        "can": tr_later("Can Do"),
        "note": tr_later("Note"),
    },
}
_MOST_PROBLEMS = 200


class Answer(NamedTuple):
    """One way to settle a question: these sheets, columns or rows are given this value."""

    words: str  # for its button
    choice: str  # "sheet", "side", "column", "row", or one of SETTINGS
    places: tuple[int, ...]
    value: str = ""  # a Role; for a row "task" or "ignore"; for a side "read" or "skip"


class Unclear(InputError):
    """Text with two readings, before its cell is known. `choice` decides between them."""

    def __init__(self, fault: str, choice: str) -> None:
        super().__init__(fault)
        self.choice = choice


class CellError(InputError):
    """A fault at a cell of `book.sheets[sheet]`.

    In the sheet of tasks, `row` and `column` are those of `Sheet.grid(layout.transposed)`.
    """

    def __init__(self, message: str, row: int, column: int, sheet: int = 0) -> None:
        super().__init__(message)
        self.row, self.column, self.sheet = row, column, sheet


class Ambiguity(CellError):
    """A cell with two readings. One of `answers` decides; for the choice "cell", its text does."""

    choice: str
    answers: Sequence[Answer]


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

    def address(self, row: int, column: int) -> str:
        if self.transposed:
            row, column = column, row
        return f"{column_name(column)}{row + 1}"

    def row_name(self, row: int) -> str:
        return column_name(row) if self.transposed else str(row + 1)

    def column_name(self, column: int) -> str:
        return str(column + 1) if self.transposed else column_name(column)

    def fault(self, row: int, column: int, cause: InputError | str) -> None:
        if isinstance(cause, Unclear):
            self.ask(row, column, str(cause), cause.choice)
        elif len(self.problems) < _MOST_PROBLEMS:
            message = self._message(row, column, cause)
            self.problems.append(CellError(message, row, column, self.sheet))

    def ask(self, row: int, column: int, words: str, choice: str, *answers: Answer) -> None:
        """A setting is asked for once, and brings its own answers."""
        values = SETTINGS.get(choice, {})
        is_asked = any(getattr(each, "choice", "") == choice for each in self.problems)
        if not (values and is_asked) and len(self.problems) < _MOST_PROBLEMS:
            question = Ambiguity(self._message(row, column, words), row, column, self.sheet)
            question.choice = choice
            question.answers = answers or [Answer(tr(w), choice, (), v) for v, w in values.items()]
            self.problems.append(question)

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
        named = tr('Sheet "{sheet}", cell {cell} (row {row}): {fault}.')
        text = named if title else tr("Cell {cell} (row {row}): {fault}.")
        number = (column if self.transposed else row) + 1
        return text.format(sheet=title, cell=self.address(row, column), row=number, fault=cause)
