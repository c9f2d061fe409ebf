"""How large a sheet and a workbook may be."""

from solver.model.errors import InputError
from solver.model.instance import MAX_TASKS, MAX_WORKERS
from solver.text import tr

LONG_SIDE, SHORT_SIDE = MAX_TASKS + 100, MAX_WORKERS + 100  # with room for titles and clutter
MAX_ROWS = 20_000  # with the empty ones
MAX_COLUMNS = 16_384
NARROW = 12  # columns of a log or a list of links, which may be longer than any list of tasks
_MAX_CELLS = 3_000_000  # four of the largest lines


class Allowance:
    """The cells that are left for all the sheets of a file."""

    def __init__(self) -> None:
        self._left = _MAX_CELLS

    def spend(self, cells: int) -> None:
        self._left -= cells
        if self._left < 0:
            fault = tr(
                "The file has more than {count} million cells, or too many sheets. Copy the sheets "
                "that you need into a new workbook."
            )
            raise InputError(fault.format(count=_MAX_CELLS // 10**6))


def size_error() -> InputError:
    fault = tr(
        "The sheet is too large: the limits are {tasks} tasks and {workers} workers. Copy the "
        "table alone into a new file."
    )
    return InputError(fault.format(tasks=MAX_TASKS, workers=MAX_WORKERS))
