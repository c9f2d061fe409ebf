"""Tables beside the list of tasks: precedences, paces, a skill matrix, a stopwatch log.

They may be in other files, on other sheets, or around the tasks on the same one.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from solver.formats.spreadsheet.cells import Book, Sheet, size_error, vocabulary
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.words import says
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.roles import Role
from solver.formats.spreadsheet.sides.crew import estimated, with_people
from solver.formats.spreadsheet.sides.finding import sides_of
from solver.formats.spreadsheet.sides.precedences import add_links
from solver.formats.spreadsheet.sides.side import Holds, Side
from solver.formats.spreadsheet.sides.trust import is_convincing
from solver.formats.spreadsheet.table import Table
from solver.formats.spreadsheet.tasks import Draft
from solver.model.errors import InputError
from solver.text import tr


def rest_of(book: Book, layout: Layout, tasks: Sequence[int]) -> Sheet:
    """The sheet of tasks without their table, and without what stands above it."""
    sheet = book.sheets[layout.sheet]
    read = [column for column, role in enumerate(layout.roles) if role != Role.IGNORE]
    if layout.transposed or not (tasks and read):
        return replace(sheet, rows=[])
    header, right = sheet.rows[max(layout.header, 0)], read[-1] + 1
    while right < len(header) and header[right] != "":
        right += 1
    empty = ("",) * right
    rows = [row if at > tasks[-1] else (*empty, *row[right:]) for at, row in enumerate(sheet.rows)]
    return replace(sheet, rows=rows)


def find_sides(
    sheets: Mapping[int, Sheet],
    draft: Draft,
    layout: Layout,
    findings: Findings,
    are_expected: bool = False,
) -> list[Side]:
    """A file that the user added must hold one. Elsewhere, only a convincing one counts."""
    workers = {name.casefold() for name in (*draft.table.workers, *layout.hints.workers)}
    skipped = layout.hints.skipped_sheets
    sides: list[Side] = []
    for index, sheet in sheets.items():
        is_expected = are_expected or bool(sheet.file)
        is_outdated = says(sheet.name, vocabulary.OUTDATED) and index != layout.sheet
        if sheet.hidden or index in skipped or (is_outdated and not is_expected):
            continue
        is_alone = sum(other.file == sheet.file for other in sheets.values()) == 1
        for side in sides_of(index, sheet, draft.links.finder, workers):
            if (is_expected and is_alone) or is_convincing(side, sheet, draft, is_expected):
                if sheet.too_large:
                    raise size_error()
                sides.append(side)
    if layout.hints.identical:
        sides = list(_without_people(sides, findings))
    for file in dict.fromkeys(s.file for s in sheets.values() if s.file or are_expected):
        indices = {index for index, sheet in sheets.items() if sheet.file == file}
        if indices - skipped and not any(side.sheet in indices for side in sides):
            fault = tr(
                "no precedences, paces, skill matrix or stopwatch log of these tasks was found"
            )
            message = f"{file}: {fault}." if file else f"{fault[0].upper()}{fault[1:]}."
            findings.problems.append(InputError(message))
    return sides


def add_sides(sides: Sequence[Side], draft: Draft, layout: Layout, findings: Findings) -> Table:
    """The finished table."""
    table = draft.table
    for side in sides:
        holds = Holds.SKILLS if side.is_list_of_skills else side.holds
        findings.notices.append(tr(holds.value).format(place=_place(side, findings)))
        if side.is_of_links:
            add_links(side, draft.links, findings.about(side.sheet))
    if about_people := [side for side in sides if not side.is_of_links]:
        table = with_people(draft, about_people, layout, findings)
    lists = zip(table.tasks, draft.links.predecessors(), strict=True)
    tasks = tuple(replace(task, predecessors=before) for task, before in lists)
    has_links = table.has_predecessors or len(about_people) < len(sides)
    return estimated(replace(table, tasks=tasks, has_predecessors=has_links))


def _without_people(sides: Sequence[Side], findings: Findings) -> Iterator[Side]:
    for side in sides:
        if side.is_of_links or findings.book.sheets[side.sheet].file:
            yield side
        else:
            notice = tr("The workers are identical, so {place} was left out.")
            findings.notices.append(notice.format(place=_place(side, findings)))


def _place(side: Side, findings: Findings) -> str:
    if title := findings.book.title(side.sheet):
        return f'"{title}"'
    first = side.rows[0] if side.header is None else side.header
    return tr("rows {name}").format(name=f"{first + 1}-{side.rows[-1] + 1}")
