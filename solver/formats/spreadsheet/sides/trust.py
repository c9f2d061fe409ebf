"""Whether a table that turned up in a workbook is meant for these tasks.

Workbooks also hold older versions, last week's allocation and reports. Reading one of those would
change the line, so it is only named in a notice.
"""

from solver.formats.spreadsheet.cells import Book, Cell, Sheet, vocabulary
from solver.formats.spreadsheet.cells.headings import Kind, meaning, pair_order
from solver.formats.spreadsheet.cells.times import amount, is_estimate, is_percentage
from solver.formats.spreadsheet.cells.words import has, name_in, plain
from solver.formats.spreadsheet.detection.header import is_figure
from solver.formats.spreadsheet.findings import Findings
from solver.formats.spreadsheet.sides.precedences import add_links
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.tasks import Draft
from solver.formats.spreadsheet.tasks.links import Links
from solver.model.precedence import find_cycle


def is_convincing(
    side: Side, sheet: Sheet, draft: Draft, workers: set[str], is_expected: bool
) -> bool:
    """`is_expected`: it is on one of several sheets of a file that the user added."""
    if side.holds in (Holds.PAIRS, Holds.LINK_MATRIX):
        return _are_links(side, sheet, draft, is_expected)
    names, title = _workers_in(side), plain(sheet.name)
    is_known = _mostly([name_in(name).casefold() in workers for name in names])
    has_standards = any(task.standard is not None for task in draft.table.tasks)
    is_copy = side.holds == Holds.SKILLS and not _is_rated(side)  # of the table of times
    if not names or not (is_expected or has_standards or (is_known and not is_copy)):
        return False
    column = side.worker if side.holds == Holds.LOG else side.key
    kind = meaning(side.heading(column or 0)).kind
    is_headed = kind in (Kind.PERSON, Kind.NAME) and not all(map(is_figure, names))
    is_named = _mostly([meaning(name).kind == Kind.WORKER for name in names])
    are_people = is_known or is_named or is_headed
    if side.holds == Holds.PACES:
        is_pace = meaning(side.heading(side.values[0])).kind == Kind.PACE
        return are_people and (is_pace or is_expected or has(title, vocabulary.PACE))
    if side.holds == Holds.SKILLS:
        if has(title, vocabulary.SKILL) or has(title, vocabulary.PACE):
            return True
        if _is_rated(side):
            return are_people or len(names) > 1
        return are_people and (is_expected or not draft.table.workers)
    return are_people and _is_a_log(side, sheet, draft, is_known or not workers)


def _mostly(facts: list[bool]) -> bool:
    return 2 * sum(facts) >= len(facts)


def _workers_in(side: Side) -> list[Cell]:
    if side.holds == Holds.SKILLS and not side.is_forward:
        return [side.heading(column) for column in side.values]
    column = side.worker if side.holds == Holds.LOG else side.key
    return list({side.grid[row][column or 0] for row in side.rows} - {""})


def _is_rated(side: Side) -> bool:
    return any(is_percentage(cell) or is_estimate(cell) for _, _, cell in side.cells())


def _is_a_log(side: Side, sheet: Sheet, draft: Draft, are_names_known: bool) -> bool:
    """An allocation also lists worker, task and time, but with the standard time of each task."""
    assert side.key is not None
    finder, tasks = draft.links.finder, draft.table.tasks
    found = [(finder.find(side.grid[row][side.key]), amount(cell)) for row, _, cell in side.cells()]
    known = [(tasks[task], time) for task, time in found if task is not None]
    is_named = has(plain(sheet.name), vocabulary.READING) or has(plain(sheet.name), vocabulary.LOG)
    copied = sum(
        time in [float(t) for t in (task.standard, *task.times) if t] for task, time in known
    )
    is_allocation = len({task.name for task, _ in known}) == len(known) and 5 * copied >= 4 * len(
        known
    )
    is_ours = side.superseded is not None or side.date is not None
    return is_named or (
        2 * len(known) >= len(found) and are_names_known and (is_ours or not is_allocation)
    )


def _are_links(side: Side, sheet: Sheet, draft: Draft, is_expected: bool) -> bool:
    trial, findings = Links(draft.links.names, draft.links.finder), Findings(Book((sheet,)), 0)
    add_links(side, trial, findings)
    headings = list(side.grid[side.header]) if side.header is not None else []
    kinds = [meaning(heading).kind for heading in headings]
    if Kind.TIME in kinds or Kind.WORKER in kinds:  # another list of tasks
        return bool(trial.arcs) and not draft.links.arcs and not findings.problems
    columns = [column for column in (side.key, *side.values) if column is not None]
    is_headed = len(columns) > 1 and pair_order(*map(side.heading, columns[:2])) is not None
    is_named = meaning(sheet.name).kind in (Kind.PREDECESSORS, Kind.SUCCESSORS)
    if is_named or is_headed or Kind.PREDECESSORS in kinds:
        return len(trial.arcs) > len(findings.problems) or (is_named and is_headed)
    is_whole = len(trial.arcs) > 4 * len(findings.problems) and not find_cycle(trial.arcs)
    is_enough = 2 * len(trial.arcs) >= len(draft.table.tasks)
    is_enough |= not findings.problems and len(trial.arcs) > 1 and len(sheet.rows[0]) <= 2
    return is_whole and (is_expected or (is_enough and not draft.links.arcs))
