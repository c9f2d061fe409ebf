"""What a column of the task table can hold, described once.

Detection, the import's preview, export, merging and the window's table all read this.
"""

from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

from solver.text import tr_later


class Role(StrEnum):
    TASK = "task"
    PREDECESSORS = "predecessors"
    WORKER = "worker"
    NOTE = "note"
    NUMBER = "number"  # a number or code by which predecessors may refer to the task
    SUCCESSORS = "successors"
    IGNORE = "ignore"
    STANDARD = "standard"
    READING = "reading"  # one of several columns whose median is the standard time
    PART = "part"  # one of several columns whose sum is the standard time
    NEEDS = "needs"  # kinds of work, such as lifting
    ONCE_PER = "once-per"  # the task is done once for this many units
    VARIANT = "variant"  # marks the tasks of the variant in its heading
    MATRIX = "matrix"  # marks the rows that are linked to the task in its heading
    UNSURE = "unsure"  # until the user says: see `Layout.doubts`


LIST_ROLES = (Role.PREDECESSORS, Role.SUCCESSORS)
STANDARD_ROLES = (Role.STANDARD, Role.PART, Role.READING)
TIME_ROLES = (*STANDARD_ROLES, Role.WORKER)


@dataclass(frozen=True)
class Column:
    role: Role
    heading: str  # in English; show it through `tr`
    kind: Literal["name", "links", "time", "times", "text"] | None  # "times": one for each worker
    field: str = ""  # of a task, if a task keeps what the column holds
    is_single: bool = False  # a sheet has at most one

    @property
    def is_plain(self) -> bool:
        """Whether it is one value of a task that depends on nothing else."""
        return self.kind in ("time", "text")

    @property
    def blank(self) -> str | None:
        """A plain column's value where the cell is empty."""
        return "" if self.kind == "text" else None


COLUMNS = {
    column.role: column
    for column in (
        Column(Role.TASK, tr_later("Task"), "name", "name", is_single=True),
        Column(Role.NUMBER, tr_later("Task number"), "name", is_single=True),
        Column(Role.PREDECESSORS, tr_later("Predecessors"), "links", "predecessors"),
        Column(Role.SUCCESSORS, tr_later("Successors"), "links"),
        Column(Role.MATRIX, tr_later("Precedence matrix"), "links"),
        Column(Role.STANDARD, tr_later("Standard time"), "time", "standard", is_single=True),
        Column(Role.READING, tr_later("Reading of the standard"), "time"),
        Column(Role.PART, tr_later("Part of the standard"), "time"),
        Column(Role.WORKER, tr_later("Worker"), "times", "times"),
        Column(Role.NOTE, tr_later("Notes"), "text", "note"),
        Column(Role.NEEDS, tr_later("Needs"), None),
        Column(Role.ONCE_PER, tr_later("Once per"), None, is_single=True),
        Column(Role.VARIANT, tr_later("Variant"), None),
        Column(Role.IGNORE, tr_later("Left out"), None),
        Column(Role.UNSURE, tr_later("Not sure"), None),
    )
}
TABLE_COLUMNS = tuple(column for column in COLUMNS.values() if column.field)  # left to right
CHOOSABLE = tuple(role for role in COLUMNS if role != Role.UNSURE)
PLAIN_COLUMNS = tuple(column for column in TABLE_COLUMNS if column.is_plain)
