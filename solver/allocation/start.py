"""Greedy staffing: period by period, the job that is furthest behind picks the next person."""

from random import Random

from solver.allocation.crews import NOBODY, mask_of, members_of
from solver.allocation.problem import Problem, Staffings

_LOYALTY, _COVERAGE = 2.0, 1.0  # added to a person's relative pace on a job
_STANDING_NEED = 0.01  # in people: enough to be given those who are left over


def first_allocation(problem: Problem, chance: Random) -> Staffings:
    """People stay with their jobs, unless dealing them out anew in each period ranks better."""
    loyal = _allocation(problem, chance, is_loyal=True)
    if not problem.rank_of(loyal).is_lacking:
        return loyal
    best = min(loyal, _allocation(problem, chance, is_loyal=False), key=problem.rank_of)
    return with_idle_placed(problem, best, chance)


def with_idle_placed(problem: Problem, given: Staffings, chance: Random) -> Staffings:
    """However short the search was, whoever is left joins a line that can give them work."""
    staffings = [row.copy() for row in given]
    standing_first = sorted(problem.jobs, key=lambda job: not problem.request.jobs[job].standing)
    for period in problem.periods if problem.rank_of(given).without_work else ():
        for job, row in enumerate(staffings):
            if not problem.score(job, staffings).open_periods >> period & 1:
                row[period] = NOBODY
        crews = {job: row[period] for job, row in enumerate(staffings) if row[period].crew}
        for worker in members_of(problem.free[period] & ~problem.coaches):
            idle = problem.free[period] & ~sum(each.crew for each in crews.values())
            joining = idle & problem.with_companions(idle & 1 << worker)
            for job in filter(crews.get, standing_first) if joining else ():
                old, crew = crews[job], crews[job].crew | joining
                if problem.allows(job, period, crew):
                    new = problem.cells[job][period].balancer.staff(crew, old, chance)
                    if new.working.bit_count() > old.working.bit_count():
                        crews[job] = staffings[job][period] = new
                        break
    return min(given, staffings, key=problem.rank_of)


def _allocation(problem: Problem, chance: Random, *, is_loyal: bool) -> Staffings:
    staffings = [[cell.locked or NOBODY for cell in cells] for cells in problem.cells]
    last = problem.before
    for period in problem.periods:
        needs = _needs(problem, staffings, period)
        while failed := _staff_period(
            problem, staffings, period, _deal(problem, period, needs, last, is_loyal), chance
        ):
            del needs[min(failed, key=needs.__getitem__)]
        away = ~problem.present[period]
        last = [row[period].crew | crew & away for row, crew in zip(staffings, last, strict=True)]
    return staffings


def _needs(problem: Problem, staffings: Staffings, period: int) -> dict[int, float]:
    """By job that can run: the people it takes to keep up with its orders. One job to a line."""
    needs: dict[int, float] = {}
    for job in problem.jobs:
        cell, book, variants = problem.cells[job][period], problem.books[job], problem.variants[job]
        if (
            not problem.score(job, staffings).open_periods >> period & 1
            or any(problem.cells[variant][period].locked for variant in variants)
            or cell.balancer.uncovered(cell.candidates)
        ):
            continue
        missing, need = 0, _STANDING_NEED
        for demand, gets in book.book(problem.capacities(job, staffings[job])).taken:
            if demand.start <= period and demand.weight:
                missing += demand.quantity - sum(gets)
                need = max(need, missing * book.unit_work / max(1, demand.due + 1 - period))
        belonging = (cell.tied | cell.regulars | cell.previous).bit_count()
        needs[job] = max(need, belonging, problem.request.jobs[job].daily)

    def claim(job: int) -> tuple[bool, float]:
        return bool(problem.cells[job][period].tied), needs.get(job, 0)

    return {job: needs[job] for job in needs if job == max(problem.variants[job], key=claim)}


def _staff_period(
    problem: Problem, staffings: Staffings, period: int, crews: dict[int, int], chance: Random
) -> list[int]:
    """Fill the period in, and list the jobs whose crews have no plan."""

    def can_run(job: int, crew: int) -> bool:
        balancer = problem.cells[job][period].balancer
        return problem.allows(job, period, crew) and not balancer.uncovered(crew)

    failed = [job for job, crew in crews.items() if crew and not can_run(job, crew)]
    for job in () if failed else problem.jobs:
        cell, crew = problem.cells[job][period], crews.get(job, 0)
        like = staffings[job][period - 1] if period else NOBODY
        staffing = cell.locked or cell.balancer.staff(crew, like, chance)
        if crew and not staffing.rate:
            staffing = cell.balancer.improve(crew, chance)
            failed += [] if staffing.rate else [job]
        staffings[job][period] = staffing
    return failed


def _deal(
    problem: Problem, period: int, needs: dict[int, float], last: list[int], is_loyal: bool
) -> dict[int, int]:
    """Crews by job. First come those who belong to a job, then those whom a task needs."""
    cells = {job: problem.cells[job][period] for job in sorted(needs, key=lambda j: -needs[j])}
    crews, free = dict.fromkeys(cells, 0), problem.free[period]
    paces = {job: cell.balancer.paces for job, cell in cells.items()}
    best = {job: max(each) for job, each in paces.items()}
    usual = {w: max((paces[j][w] / best[j] for j in cells), default=0) for w in members_of(free)}

    def join(job: int, people: int) -> None:
        nonlocal free
        people = problem.with_companions(people) & free & cells[job].candidates
        crews[job], free = crews[job] | people, free & ~people

    def pick(job: int, among: int, uncovered: int) -> None:
        def appeal(worker: int) -> float:
            covers = (cells[job].balancer.can_do(worker) & uncovered).bit_count()
            return (
                paces[job][worker] / best[job] / usual[worker]
                + _LOYALTY * (last[job] >> worker & 1)
                - _LOYALTY * any(last[other] >> worker & 1 for other in cells if other != job)
                + _COVERAGE * covers / max(1, uncovered.bit_count())
            )

        join(job, 1 << max(members_of(among), key=appeal))

    for job, cell in cells.items():
        join(job, cell.tied | cell.regulars | cell.required)
    for job, cell in cells.items():
        join(job, cell.previous & ~problem.coaches)
    for job in cells if is_loyal else ():
        join(job, sum(last[variant] for variant in problem.variants[job]) & ~problem.coaches)
    for job, cell in cells.items():
        while uncovered := cell.balancer.uncovered(crews[job]):
            people = members_of(free & cell.candidates)
            if not (able := mask_of(w for w in people if cell.balancer.can_do(w) & uncovered)):
                break
            pick(job, able & ~problem.coaches or able, uncovered)
    while wanting := [
        job
        for job, cell in cells.items()
        if free & cell.candidates & ~problem.coaches
        and crews[job].bit_count() < cell.balancer.most_people
    ]:
        job = min(wanting, key=lambda job: crews[job].bit_count() / needs[job])
        pick(job, free & cells[job].candidates & ~problem.coaches, 0)
    return crews
