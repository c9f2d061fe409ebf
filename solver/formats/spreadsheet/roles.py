"""What a column of the table of tasks can hold."""

from enum import StrEnum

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
SINGLE_ROLES = (Role.TASK, Role.NUMBER, Role.STANDARD, Role.ONCE_PER)  # a sheet has at most one
HEADINGS = {
    Role.TASK: tr_later("Task"),
    Role.NUMBER: tr_later("Task number"),
    Role.PREDECESSORS: tr_later("Predecessors"),
    Role.SUCCESSORS: tr_later("Successors"),
    Role.MATRIX: tr_later("Precedence matrix"),
    Role.STANDARD: tr_later("Standard time"),
    Role.READING: tr_later("Reading of the standard"),
    Role.PART: tr_later("Part of the standard"),
    Role.WORKER: tr_later("Worker"),
    Role.NOTE: tr_later("Notes"),
    Role.NEEDS: tr_later("Needs"),
    Role.ONCE_PER: tr_later("Once per"),
    Role.VARIANT: tr_later("Variant"),
    Role.IGNORE: tr_later("Left out"),
    Role.UNSURE: tr_later("Not sure"),
}
CHOOSABLE = tuple(role for role in HEADINGS if role != Role.UNSURE)
