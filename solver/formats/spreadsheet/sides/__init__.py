"""Tables beside the list of tasks: precedences, people, a skill matrix, a stopwatch log.

They may be in other files, on other sheets, or around the tasks on the same one. Workbooks also
hold other jobs, last week's allocation and reports. So a table is read if its headings or its
sheet's name say what it is, left out if the tasks speak against it, and else asked about.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from solver.formats.spreadsheet.cells import Book, Sheet, filled, share, vocabulary
from solver.formats.spreadsheet.cells.findings import Answer, Findings
from solver.formats.spreadsheet.cells.headings import LINK_KINDS, Kind, kind_of, pair_order
from solver.formats.spreadsheet.cells.shapes import amount, is_figure, is_rating
from solver.formats.spreadsheet.cells.words import MARKS, folded, name_in, plain, says, tidy
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.limits import size_error
from solver.formats.spreadsheet.roles import Role
from solver.formats.spreadsheet.sides.finding import sides_of
from solver.formats.spreadsheet.sides.people import estimated, with_people
from solver.formats.spreadsheet.sides.side import Holds, Side, add_links
from solver.formats.spreadsheet.table import Table
from solver.formats.spreadsheet.tasks import Draft
from solver.formats.spreadsheet.tasks.links import Links
from solver.model.errors import InputError
from solver.model.precedence import find_cycle
from solver.text import tr


def rest_of(book: Book, layout: Layout, last: int) -> Sheet:
    """The sheet of tasks without their table up to the row `last`, or what stands above it."""
    sheet = book.sheets[layout.sheet]
    read = [column for column, role in enumerate(layout.roles) if role != Role.IGNORE]
    if layout.transposed or not read:
        return replace(sheet, rows=[])
    header, right = sheet.rows[max(layout.header, 0)], read[-1] + 1
    while right < len(header) and header[right] != "":
        right += 1
    empty = ("",) * right
    rows = [row if at > last else (*empty, *row[right:]) for at, row in enumerate(sheet.rows)]
    return replace(sheet, rows=rows)


def find_sides(
    sheets: Mapping[int, Sheet], draft: Draft, layout: Layout, findings: Findings, is_added: bool
) -> list[Side]:
    """`is_added`: the book has no tasks of its own. A file that was added must hold a side."""
    hints, sides = layout.hints, list[Side]()
    workers = set(map(folded, (*draft.table.workers, *hints.workers)))
    for index, sheet in sheets.items():
        is_expected = is_added or bool(sheet.file)
        is_alone = is_expected and sum(s.file == sheet.file for s in sheets.values()) == 1
        is_old = says(sheet.name, vocabulary.OUTDATED) and index != layout.sheet and not is_expected
        if index in hints.skipped_sheets | hints.other_jobs or sheet.hidden or is_old:
            continue
        for side in _sides_of(index, sheet, draft, workers):
            is_clear: bool | None = True
            if not (is_alone or index in hints.read_sheets) and side.is_of_links:
                is_clear = _on_links(side, sheet, draft, bool(hints.other_jobs))
            elif not (is_alone or index in hints.read_sheets):
                is_clear = _on_people(side, sheet, draft.table, workers, is_expected)
            if is_clear is False or (hints.identical and not (side.is_of_links or sheet.file)):
                continue
            if sheet.too_large:
                raise size_error()
            if is_clear:
                sides.append(side)
            else:
                _ask_about(side, findings.about(index, side.is_turned))
    for file in dict.fromkeys(s.file for s in sheets.values() if s.file or is_added):
        indices = {at for at, sheet in sheets.items() if sheet.file == file} - hints.skipped_sheets
        if indices and not (findings.problems or any(side.sheet in indices for side in sides)):
            fault = tr(
                "No precedences, people, skill matrix or stopwatch log of these tasks was found. "
                'Give the columns headings such as "From, To" or "Worker, Pace".'
            )
            findings.problems.append(InputError(f"{file}: {fault}" if file else fault))
    return sides


def add_sides(sides: Sequence[Side], draft: Draft, layout: Layout, findings: Findings) -> Table:
    """The finished table."""
    table = draft.table
    for side in sides:
        findings.notices.append(tr(side.holds.value).format(place=_place(side, findings)))
        if side.is_counted:
            remark = tr("the tasks have no numbers, so they were counted in their order")
            findings.about(side.sheet).note(side.rows[0], side.columns[0], remark)
        if side.is_of_links:
            add_links(side, draft.links, findings.about(side.sheet))
    if about_people := [side for side in sides if not side.is_of_links]:
        table = with_people(draft, about_people, layout, findings)
    lists = zip(table.tasks, draft.links.predecessors(), strict=True)
    tasks = tuple(replace(task, predecessors=before) for task, before in lists)
    has_links = table.has_predecessors or len(about_people) < len(sides)
    return estimated(replace(table, tasks=tasks, has_predecessors=has_links))


def _sides_of(index: int, sheet: Sheet, draft: Draft, workers: set[str]) -> list[Side]:
    """Where tasks have no numbers, a sheet may count them: from 0 if it stops short of the last."""
    finder = draft.links.finder
    if sides := list(sides_of(index, sheet, finder, workers)):
        return sides
    turned = sides_of(index, sheet.turned(), finder, workers) if len(sheet.rows) < 9 else ()
    if sides := [replace(side, is_turned=True) for side in turned if side.holds == Holds.PEOPLE]:
        return sides
    words = {word for row in sheet.rows for cell in row[:3] for word in plain(tidy(cell))}
    is_from_zero = {"0", str(finder.count - 1)} <= words and str(finder.count) not in words
    counting = finder.counting(0 if is_from_zero else 1)
    found = sides_of(index, sheet, counting, workers) if counting else ()
    return [replace(side, is_counted=True) for side in found]


def _on_links(side: Side, sheet: Sheet, draft: Draft, has_other_jobs: bool) -> bool | None:
    """Whether to read it. None is a question."""
    trial, findings = Links(draft.links.names, side.finder), Findings(Book((sheet,)), 0)
    add_links(side, trial, findings)
    is_sound = bool(trial.arcs) and not findings.problems and not find_cycle(trial.arcs)
    headings = list(map(side.heading, side.columns))
    firsts = [side.grid[row][side.columns[0]] for row in side.rows]
    are_numbers = tidy(firsts[0])[:1].isdigit()
    is_headed = len(headings) > 1 and pair_order(*headings[:2]) is not None
    is_named = kind_of(sheet.name) in LINK_KINDS or says(sheet.name, vocabulary.LINKS)
    if {Kind.TIME, Kind.WORKER} & side.kinds:  # another list of tasks, perhaps of another job
        is_ours = len(set(firsts)) == side.finder.count and not draft.links.arcs
        return None if is_sound and is_ours else False
    if is_named or is_headed or Kind.PREDECESSORS in side.kinds:
        is_clear = len(trial.arcs) > len(findings.problems) or (is_named and is_headed)
        is_possible = is_clear
    else:  # two columns of numbers may as well give each task a station or a tool
        is_list = len(headings) == 2 and are_numbers and len(set(firsts)) == len(firsts)
        is_list &= all(map(side.finder.knows, filled(side.cells.values())))
        is_clear = is_sound and not (is_list or side.is_counted or draft.links.arcs)
        is_possible = len(trial.arcs) > 4 * len(findings.problems) and not find_cycle(trial.arcs)
    if is_clear and not (has_other_jobs and (are_numbers or findings.problems)):
        return True
    return None if is_possible else False


def _on_people(
    side: Side, sheet: Sheet, table: Table, workers: set[str], is_expected: bool
) -> bool | None:
    names, is_headed = list(map(side.heading, side.values)), False
    if side.worker is not None:
        names = filled({side.grid[row][side.worker] for row in side.rows})
        is_headed = kind_of(side.heading(side.worker)) in (Kind.PERSON, Kind.NAME)
    is_known = share(lambda name: folded(name_in(name)) in workers, names) >= 0.5
    are_people = is_known or is_headed or all(kind_of(name) == Kind.WORKER for name in names)
    is_of_use = is_expected or is_known or table.has_standards
    if not (is_of_use or side.has_limits) or (all(map(is_figure, names)) and not is_known):
        return False
    if side.holds == Holds.LOG:
        return are_people and _is_a_log(side, sheet, table)
    is_named = says(sheet.name, vocabulary.SKILL, vocabulary.PACE, vocabulary.PERSON)
    is_rated = Kind.PACE in side.kinds or any(map(is_rating, side.cells.values()))
    are_flags = not are_people and {*map(folded, side.cells.values())} <= {"", *MARKS}
    if not (is_named or is_rated or side.has_limits) and (table.workers or are_flags):
        return False  # a copy of the table of times, or marks for tools or variants
    is_matrix = side.holds == Holds.SKILLS and is_rated
    return (is_of_use and (are_people or is_named or is_matrix)) or None


def _is_a_log(side: Side, sheet: Sheet, table: Table) -> bool:
    """An allocation also lists worker, task and time, but with the standard time of each task."""
    assert side.task is not None
    found = [(side.finder.find(side.grid[row][side.task]), c) for (row, _), c in side.cells.items()]
    known = [(table.tasks[task], amount(cell)) for task, cell in found if task is not None]
    copied = sum(time in [float(x) for x in (t.standard, *t.times) if x] for t, time in known)
    is_allocation = 5 * copied >= 4 * len(known) and not any(side.fields.values())
    is_named = says(sheet.name, vocabulary.READING, vocabulary.LOG)
    return is_named or (2 * len(known) >= len(found) and not is_allocation)


def _ask_about(side: Side, findings: Findings) -> None:
    question = tr("it is not clear whether this table is about the people of this line")
    if side.is_of_links:
        question = tr("it is not clear whether this table lists precedences of these tasks")
    read = Answer(tr("Read It"), "side", (side.sheet,), "read")
    skip = Answer(tr("Leave Out"), "side", (side.sheet,), "skip")
    findings.ask(side.rows[0], side.columns[0], question, "side", read, skip)


def _place(side: Side, findings: Findings) -> str:
    if title := findings.book.title(side.sheet):
        return f'"{title}"'
    first = side.rows[0] if side.header is None else side.header
    return tr("rows {name}").format(name=f"{first + 1}-{side.rows[-1] + 1}")
