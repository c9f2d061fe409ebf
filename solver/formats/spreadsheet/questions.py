"""The questions about a table of tasks, each with the answers that settle it."""

from collections.abc import Iterator, Sequence
from itertools import chain

from solver.formats.spreadsheet.account import Account
from solver.formats.spreadsheet.cells import Place, filled
from solver.formats.spreadsheet.cells.findings import Answer
from solver.formats.spreadsheet.cells.headings import is_total_time
from solver.formats.spreadsheet.cells.shapes import amount
from solver.formats.spreadsheet.cells.words import shown, tidy
from solver.formats.spreadsheet.roles import HEADINGS, STANDARD_ROLES, Role
from solver.text import listed, tr, tr_later

_BUTTONS = HEADINGS | {
    Role.STANDARD: tr_later("Standard: {names}"),
    Role.PART: tr_later("Sum: {names}"),
    Role.READING: tr_later("Readings: {names}"),
    Role.WORKER: tr_later("Workers: {names}"),
    Role.IGNORE: tr_later("Leave Out: {names}"),
}
_CONVERSIONS = (1, 60, 1 / 60, 1 / 3600)  # a total may be in minutes or hours


def ask_about_table(account: Account) -> None:
    """Each answer may make the later questions needless, so they come in this order."""
    layout, rows, findings = account.layout, account.rows, account.findings
    top, left = max(layout.header, 0), (layout.columns(Role.TASK) or [0])[0]
    if layout.rivals:
        titles = {at: findings.book.sheets[at].name for at in (layout.sheet, *layout.rivals)}
        question = tr("each of the sheets {names} could be the line")
        question = question.format(names=listed([*titles.values()]))
        answers = (Answer(title, "sheet", (at,)) for at, title in titles.items())
        findings.ask(top, left, question, "sheet", *answers)
    if not layout.hints.repeats and (later := sorted(chain(*rows.repeats.values()))):
        question = tr("an earlier task is repeated, perhaps for another person or share: {rows}")
        findings.ask(later[0], left, question.format(rows=account.row_names(later)), "repeats")
    for doubt in layout.doubts:
        if columns := [c for c in doubt.columns if c in layout.columns(Role.UNSURE)]:
            question = tr(doubt.question).format(columns=account.columns(columns))
            answers = (_column_answer(account, *each) for each in doubt.answers)
            findings.ask(top, columns[0], question, "column", *answers)
    for run in rows.doubtful:
        question = tr("it is not clear whether these are tasks: {rows}")
        question = question.format(rows=account.row_names(run))
        kept = Answer(tr("Keep"), "row", tuple(run), Role.TASK)
        dropped = Answer(tr("Leave Out"), "row", tuple(run), Role.IGNORE)
        findings.ask(run[0], left, question, "row", kept, dropped)


def check_totals(account: Account) -> None:
    """A total on the sheet that disagrees with ours is a question, or a notice once answered."""
    layout, findings, grid = account.layout, account.findings, account.sheet.rows
    standard = layout.columns(*STANDARD_ROLES)
    summed = [] if layout.columns(Role.READING) or not standard else [standard]
    for columns in summed + [[column] for column in layout.columns(Role.WORKER)]:
        places = list(_stated_totals(account, columns, columns is standard))
        stated = [amount(grid[row][column]) or 0 for row, column in places]
        if not places or _adds_up(account, columns, stated):
            continue
        row, column = places[-1]
        ours, names = _total(account, columns, account.rows.tasks), account.columns(columns)
        fault = tr("the sheet's total is {text}, but {names} adds up to {total}")
        fault = fault.format(text=shown(grid[row][column]), names=names, total=f"{ours:.10g}")
        others = layout.columns(Role.IGNORE) if columns is standard else []
        readings = [((*columns, other), Role.PART) for other in others]
        readings += [((other,), Role.STANDARD) for other in others]
        answers = [_column_answer(account, *r) for r in readings if _adds_up(account, r[0], stated)]
        answers.append(Answer(tr("Disregard the Total"), "row", (row,), Role.IGNORE))
        if layout.hints.rows or not set(standard).isdisjoint(layout.hints.roles):
            findings.note(row, column, fault)
        else:
            findings.ask(row, column, fault, "row", *answers)
        return


def _column_answer(account: Account, columns: tuple[int, ...], role: Role) -> Answer:
    titles = [account.headings[c][:24] or account.findings.column_name(c) for c in columns]
    joint = " + " if role == Role.PART else ", "
    names = joint.join(titles) if len(titles) < 4 else f"{titles[0]} … {titles[-1]}"
    return Answer(tr(_BUTTONS[role]).format(names=names), "column", columns, role)


def _stated_totals(account: Account, columns: Sequence[int], is_standard: bool) -> Iterator[Place]:
    """Under the column, or for the standard also beside a label such as "Total time"."""
    grid, header = account.sheet.rows, account.layout.header
    for row in sorted(set(range(len(grid))) - {header, *account.rows.tasks}):
        cells = grid[row]
        for label in [c for c, cell in enumerate(cells[:40]) if is_total_time(tidy(cell))][:1]:
            beside = [c for c in range(label + 1, len(cells)) if amount(cells[c])][:1]
            is_loose = row < header or (len(filled(cells)) == 2 and " " in tidy(cells[label]))
            if len(columns) == 1 and amount(cells[columns[0]]) and row > header:
                yield row, columns[0]
            elif is_standard and beside and is_loose:
                yield row, beside[0]


def _adds_up(account: Account, columns: Sequence[int], stated: Sequence[float]) -> bool:
    """To one of these totals, or to their sum if each closes a section. Repeats may be counted.

    A total may be rounded itself, or add up figures that are shown rounded.
    """
    tasks = account.rows.tasks
    with_repeats = [*{*tasks, *chain(*account.rows.repeats.values())}]
    return any(
        abs(total * factor - figure) <= max(figure / 100, 0.5 if figure > 20 else 0.005)
        for total in (_total(account, columns, rows) for rows in (tasks, with_repeats))
        for figure in (*stated, sum(stated))
        for factor in _CONVERSIONS
    )


def _total(account: Account, columns: Sequence[int], rows: Sequence[int]) -> float:
    return sum(amount(account.sheet.rows[row][column]) or 0 for row in rows for column in columns)
