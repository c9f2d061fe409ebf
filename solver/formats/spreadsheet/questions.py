"""The questions about a table of tasks, each with the answers that settle it."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from solver.formats.spreadsheet.account import Account
from solver.formats.spreadsheet.cells import Place, filled
from solver.formats.spreadsheet.cells.findings import Answer
from solver.formats.spreadsheet.cells.headings import is_total, is_total_time
from solver.formats.spreadsheet.cells.shapes import amount, is_figure
from solver.formats.spreadsheet.cells.words import shown, tidy
from solver.formats.spreadsheet.layout import Assignment
from solver.formats.spreadsheet.roles import STANDARD_ROLES, Role
from solver.text import listed, tr, tr_later

_BUTTONS = {
    Role.STANDARD: tr_later("Standard: {names}"),
    Role.PART: tr_later("Sum: {names}"),
    Role.READING: tr_later("Readings: {names}"),
    Role.WORKER: tr_later("Workers: {names}"),
    Role.PREDECESSORS: tr_later("Predecessors"),
    Role.SUCCESSORS: tr_later("Successors"),
    Role.IGNORE: tr_later("Leave Out"),
}
_CONVERSIONS = (1, 60, 1 / 60, 1 / 3600)  # a total may be in minutes or hours


def ask_about_table(account: Account) -> None:
    """Each answer may make the later questions needless, so they come in this order."""
    layout, rows, findings = account.layout, account.rows, account.findings
    top, names = max(layout.header, 0), (layout.columns(Role.TASK) or [0])[0]
    if layout.rivals:
        titles = {at: findings.book.sheets[at].name for at in (layout.sheet, *layout.rivals)}
        question = tr("each of the sheets {names} could be the line")
        answers = (Answer(title, "sheet", (at,)) for at, title in titles.items())
        findings.ask(
            top, names, question.format(names=listed([*titles.values()])), "sheet", *answers
        )
    for doubt in layout.doubts:
        if columns := [c for c in doubt.columns if c in layout.columns(Role.UNSURE)]:
            question = tr(doubt.question).format(columns=account.columns(columns))
            answers = (_column_answer(account, each) for each in doubt.answers)
            findings.ask(top, columns[0], question, "column", *answers)
    for run in rows.doubtful:
        question, keep = tr("it is not clear whether {rows} is a task"), tr("Keep as a Task")
        if len(run) > 1:
            question, keep = tr("it is not clear whether {rows} are tasks"), tr("Keep as Tasks")
        kept = Answer(keep, "row", tuple(run), Role.TASK)
        dropped = Answer(tr("Leave Out"), "row", tuple(run), Role.IGNORE)
        findings.ask(
            run[0], names, question.format(rows=account.row_names(run)), "row", kept, dropped
        )
    if rows.repeats and not layout.hints.repeats:
        later = sorted(row for run in rows.repeats.values() for row in run)
        question = tr("an earlier task is repeated, perhaps for another person or share: {rows}")
        findings.ask(later[0], names, question.format(rows=account.row_names(later)), "repeats")


def check_totals(account: Account) -> None:
    """A total on the sheet that disagrees with ours is a question, or a notice once answered."""
    layout, findings, grid = account.layout, account.findings, account.sheet.rows
    standard = layout.columns(*STANDARD_ROLES)
    is_answered = bool(layout.hints.rows) or not set(standard).isdisjoint(layout.hints.roles)
    is_whole = len(standard) == 1 or layout.columns(Role.PART)
    summed = ([standard] if is_whole else []) + [[c] for c in layout.columns(Role.WORKER)]
    for columns in summed:
        places = list(_stated_totals(account, columns, columns is standard))
        stated = [amount(grid[row][column]) or 0 for row, column in places]
        if not places or _adds_up(account, columns, stated):
            continue
        row, column = places[-1]
        ours = Decimal(f"{_total(account, columns, account.rows.tasks):.10g}")
        fault = tr("the sheet's total is {text}, but {names} adds up to {total}")
        fault = fault.format(
            text=shown(grid[row][column]), names=account.columns(columns), total=f"{ours:f}"
        )
        others = [c for c in layout.columns(Role.IGNORE) if _adds_up(account, [c], stated[-1:])]
        answers = [Assignment((c,), Role.STANDARD) for c in others if columns is standard]
        answers += [
            Assignment((*columns, c), Role.PART)
            for c in layout.columns(Role.IGNORE)
            if columns is standard and any(is_figure(grid[r][c]) for r in account.rows.tasks)
            if _adds_up(account, [*columns, c], stated[-1:])
        ]
        if is_answered:
            findings.note(row, column, fault)
        else:
            ignored = Answer(tr("Disregard the Total"), "row", (row,), Role.IGNORE)
            offered = (_column_answer(account, each) for each in answers)
            findings.ask(row, column, fault, "row", *offered, ignored)
        return


def _column_answer(account: Account, answer: Assignment) -> Answer:
    titles = [account.headings[c][:18] or account.findings.column_name(c) for c in answer.columns]
    names = " + " if answer.role == Role.PART else ", "
    names = names.join(titles) if len(titles) < 4 else f"{titles[0]} … {titles[-1]}"
    return Answer(tr(_BUTTONS[answer.role]).format(names=names), "column", *answer)


def _stated_totals(account: Account, columns: Sequence[int], is_standard: bool) -> Iterator[Place]:
    """Under the column, or for the standard also beside a label such as "Total time"."""
    grid, layout, tasks = account.sheet.rows, account.layout, set(account.rows.tasks)
    numeric = {c for row in account.rows.tasks[:5] for c, x in enumerate(grid[row]) if is_figure(x)}
    for row in (r for r in range(len(grid)) if r not in tasks and r != layout.header):
        cells = grid[row]
        labels = [c for c, cell in enumerate(cells[:40]) if is_total(tidy(cell))]
        for label in (c for c in labels[:1] if is_total_time(tidy(cells[c]))):
            beside = [c for c in range(label + 1, len(cells)) if amount(cells[c])][:1]
            is_loose = len(filled(cells)) == 2 and len(tidy(cells[label]).split()) > 1
            if len(columns) == 1 and amount(cells[columns[0]]) and row > layout.header:
                yield row, columns[0]
            elif (
                is_standard
                and beside
                and (is_loose or row < layout.header or beside[0] not in numeric)
            ):
                yield row, beside[0]


def _adds_up(account: Account, columns: Sequence[int], stated: Sequence[float]) -> bool:
    """To one of these totals, or to their sum if each closes a section. Repeats may be counted."""
    tasks = account.rows.tasks
    with_repeats = [*{*tasks, *(row for run in account.rows.repeats.values() for row in run)}]
    return any(
        abs(total * factor - figure) <= _rounding(figure)
        for total in (_total(account, columns, rows) for rows in (tasks, with_repeats))
        for figure in (*stated, float(sum(stated)))
        for factor in _CONVERSIONS
    )


def _total(account: Account, columns: Sequence[int], rows: Sequence[int]) -> float:
    return sum(amount(account.sheet.rows[row][column]) or 0 for row in rows for column in columns)


def _rounding(total: float) -> float:
    """A total may be rounded itself, or add up figures that are shown rounded."""
    return max(total / 100, 0.5 if total.is_integer() and total > 20 else 0.005)
