"""A time for each worker and task. A measured time beats a skill, which beats a pace."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.layout import Layout
from solver.formats.spreadsheet.sides.people import Pair, People
from solver.formats.spreadsheet.sides.side import Side
from solver.formats.spreadsheet.table import Source, Table, TableTask
from solver.formats.spreadsheet.tasks import Draft
from solver.model.estimates import with_estimates
from solver.text import listed, tr


def with_people(draft: Draft, sides: Sequence[Side], layout: Layout, findings: Findings) -> Table:
    people = People(draft, layout)
    people.read(sides, findings)
    table, count = draft.table, len(people.workers)
    gaps = _gaps(draft, people, layout, findings)
    inferred: dict[Pair, Source] = {}
    tasks = []
    for index, task in enumerate(table.tasks):
        times = [*task.times, *[None] * (count - len(task.times))]
        paced, skills = set(task.estimated), dict(task.paces)
        for worker in range(count):
            pair = index, worker
            if pair in people.skills:
                skills.setdefault(worker, people.skills[pair])
            if pair in people.measured:
                times[worker] = people.measured[pair]
                paced.discard(worker)
            elif worker >= len(task.times) or pair in gaps:
                inferred[pair] = "skill" if pair in people.can else "pace"
                is_unrated = worker in people.in_matrix and worker not in people.listed
                paced |= {worker} if people.can.get(pair, not is_unrated) else set()
        tasks.append(replace(task, times=tuple(times), estimated=frozenset(paced), paces=skills))
    _say_what_is_assumed(table, people, findings)
    return replace(
        table,
        workers=tuple(people.workers),
        tasks=tuple(tasks),
        paces=people.paces,
        readings=tuple(people.readings),
        inferred=inferred,
    )


def estimated(table: Table) -> Table:
    """With the times of its estimated cells worked out."""
    if not any(task.estimated for task in table.tasks):
        return table
    workers = range(len(table.workers))
    full = with_estimates(
        [task.times for task in table.tasks],
        [task.standard for task in table.tasks],
        [table.paces.get(worker) for worker in workers],
        [[task.paces.get(worker) for worker in workers] for task in table.tasks],
    )

    def filled(task: TableTask, row: list[Decimal | None]) -> TableTask:
        times = (row[at] if at in task.estimated else task.times[at] for at in workers)
        return replace(task, times=tuple(times))

    return replace(table, tasks=tuple(map(filled, table.tasks, full)))


def _gaps(draft: Draft, people: People, layout: Layout, findings: Findings) -> set[Pair]:
    """The empty cells of the table of tasks that a skill or a pace fills.

    In a full table an empty cell is "cannot", and a pace says nothing about that.
    """
    rated = {pair for pair in draft.empty if pair in people.can}
    paced = [
        pair
        for pair in draft.empty
        if pair[1] in people.paces and pair not in rated and pair not in people.measured
    ]
    table, answer = draft.table, layout.hints.empty
    is_full = 2 * len(draft.empty) < len(table.tasks) * len(table.workers)
    if paced and not answer:
        answer = "estimate" if table.has_standards else "cannot"
        if table.has_standards and is_full and not draft.says_cannot:
            fault = tr('this empty cell could mean "cannot", or a time to estimate from the pace')
            findings.ask(*draft.empty[paced[0]], fault, "empty")
    if paced:
        remark = tr('empty cells like this one mean "cannot"')
        if answer == "estimate":
            remark = tr("empty cells like this one were estimated from the worker's pace")
        findings.note(*draft.empty[paced[0]], remark)
    return rated | set(paced if answer == "estimate" else ())


def _say_what_is_assumed(table: Table, people: People, findings: Findings) -> None:
    timed = {worker for (_, worker), time in people.measured.items() if time}
    added = range(len(table.workers), len(people.workers))
    unpaced = [w for w in added if w not in people.paces and w not in people.in_matrix]
    has_unpaced = bool(people.in_matrix.intersection(added) - people.listed)
    rated = {task for task, _ in people.can if has_unpaced}
    unrated = [task.name for at, task in enumerate(table.tasks) if rated and at not in rated]
    for words, names in (
        (
            tr("The paces of {names} follow from their readings."),
            [people.workers[worker] for worker in unpaced if worker in timed],
        ),
        (
            tr("No pace is given for {names}, so the standard times hold for them."),
            [people.workers[worker] for worker in unpaced if worker not in timed],
        ),
        (tr("The skill matrix lacks {names}: only workers with a pace can do these."), unrated),
    ):
        if names:
            findings.notices.append(words.format(names=listed(names)))
