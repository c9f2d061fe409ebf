"""Whether a table that turned up in a workbook is meant for these tasks.

Workbooks also hold older versions, last week's allocation and reports. Reading one of those would
change the line, so it is only named in a notice.
"""

from solver.formats.spreadsheet.cells import Book, Sheet, filled, share, vocabulary
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.headings import LINK_KINDS, Kind, kind_of, pair_order
from solver.formats.spreadsheet.cells.shapes import amount, is_figure, is_rating
from solver.formats.spreadsheet.cells.words import says
from solver.formats.spreadsheet.sides.precedences import add_links
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.tasks import Draft
from solver.formats.spreadsheet.tasks.links import Links
from solver.model.precedence import find_cycle


def is_convincing(side: Side, sheet: Sheet, draft: Draft, is_expected: bool) -> bool:
    """`is_expected`: it is on one of several sheets of a file that the user added."""
    if side.is_of_links:
        return _are_links(side, sheet, draft, is_expected)
    names, is_headed = list(map(side.heading, side.values)), False
    if side.worker is not None:
        names = filled({side.grid[row][side.worker] for row in side.rows})
        is_headed = side.kind(side.worker) in (Kind.PERSON, Kind.NAME)
    is_known = share(side.is_worker, names) >= 0.5
    is_copy = side.holds == Holds.SKILLS and not any(map(is_rating, side.cells.values()))
    if not names or not (is_expected or draft.table.has_standards or (is_known and not is_copy)):
        return False
    is_named = share(lambda name: kind_of(name) == Kind.WORKER, names) >= 0.5
    are_people = is_known or is_named or (is_headed and not all(map(is_figure, names)))
    if side.holds == Holds.PACES:
        is_pace = side.kind(side.values[0]) == Kind.PACE
        return are_people and (is_pace or is_expected or says(sheet.name, vocabulary.PACE))
    if side.holds == Holds.LOG:
        return are_people and _is_a_log(side, sheet, draft, is_known or not side.workers)
    if says(sheet.name, vocabulary.SKILL, vocabulary.PACE):
        return True
    if is_copy:  # of the table of times, perhaps
        return are_people and (is_expected or not draft.table.workers)
    return are_people or len(names) > 1


def _is_a_log(side: Side, sheet: Sheet, draft: Draft, are_names_known: bool) -> bool:
    """An allocation also lists worker, task and time, but with the standard time of each task."""
    assert side.task is not None
    if says(sheet.name, vocabulary.READING, vocabulary.LOG):
        return True
    found = [(side.finder.find(side.grid[row][side.task]), c) for (row, _), c in side.cells.items()]
    known = [(draft.table.tasks[task], amount(cell)) for task, cell in found if task is not None]
    copied = sum(time in [float(x) for x in (t.standard, *t.times) if x] for t, time in known)
    is_each_once = len({task.name for task, _ in known}) == len(known)
    is_allocation = is_each_once and 5 * copied >= 4 * len(known)
    is_ours = side.superseded is not None or side.date is not None
    return 2 * len(known) >= len(found) and are_names_known and (is_ours or not is_allocation)


def _are_links(side: Side, sheet: Sheet, draft: Draft, is_expected: bool) -> bool:
    trial, findings = Links(draft.links.names, draft.links.finder), Findings(Book((sheet,)), 0)
    add_links(side, trial, findings)
    if {Kind.TIME, Kind.WORKER} & side.kinds:  # another list of tasks
        return bool(trial.arcs) and not draft.links.arcs and not findings.problems
    columns = side.read_columns
    is_headed = len(columns) > 1 and pair_order(*map(side.heading, columns[:2])) is not None
    is_named = kind_of(sheet.name) in LINK_KINDS
    if is_named or is_headed or Kind.PREDECESSORS in side.kinds:
        return len(trial.arcs) > len(findings.problems) or (is_named and is_headed)
    is_whole = len(trial.arcs) > 4 * len(findings.problems) and not find_cycle(trial.arcs)
    is_enough = 2 * len(trial.arcs) >= len(draft.table.tasks)
    is_enough |= not findings.problems and len(trial.arcs) > 1 and len(sheet.rows[0]) <= 2
    return is_whole and (is_expected or (is_enough and not draft.links.arcs))
