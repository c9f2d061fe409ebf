"""The verifier of allocations: plain Python that shares nothing with the search."""

from collections.abc import Iterator
from fractions import Fraction

from solver.allocation.request import MAX_QUANTITY, AllocationRequest
from solver.allocation.results import Allocation, JobLine
from solver.model.balance import Balance
from solver.model.times import as_written
from solver.rules.verify import violations


def allocation_faults(request: AllocationRequest, allocation: Allocation) -> list[str]:
    """How an allocation breaks the request or misstates its output. In English, for programmers."""
    if len(allocation.lines) != len(request.periods):
        return ["The allocation has another number of periods."]
    faults = [
        f"{period.name}: {fault}"
        for index, period in enumerate(request.periods)
        for fault in _period_faults(request, allocation, index)
    ]
    return faults or list(_order_faults(request, allocation))


def _period_faults(request: AllocationRequest, allocation: Allocation, index: int) -> Iterator[str]:
    period, lines = request.periods[index], allocation.lines[index]
    locked = dict(period.locked)
    held = {request.workers_of[job][worker] for job in locked for worker in locked[job].crew}
    placed = [worker for line in lines for worker in line.crew] + list(allocation.idle[index])
    if sorted(placed) != sorted({*period.present, *held}):
        yield "not everyone present is there once"
    if len({request.jobs[line.job].line or line.job for line in lines}) < len(lines):
        yield "a line runs twice"
    if any(
        plan not in [line.plan for line in lines if line.job == job] for job, plan in locked.items()
    ):
        yield "a locked plan has changed"
    for line in lines:
        faults = list(_output_faults(request, index, line))
        if not faults and line.job not in locked:
            faults = list(_rule_faults(request, index, line, held))
        yield from (f"{request.jobs[line.job].name}: {fault}" for fault in faults)


def _rule_faults(
    request: AllocationRequest, index: int, line: JobLine, held: set[int]
) -> Iterator[str]:
    period, workers = request.periods[index], request.workers_of[line.job]
    instance, own = request.instance(line.job, index), sorted(line.plan.crew)
    teams = ([own.index(worker) for worker in team] for team in line.plan.teams)
    plan = Balance.of_teams(teams, line.plan.station_of, line.plan.benches)
    yield from (fault.message for fault in violations(instance.with_crew(own), plan))
    tied, others = dict(period.tied), set(period.present) - set(line.crew)
    if any(tied.get(worker, line.job) != line.job for worker in line.crew):
        yield "someone is tied to another job"
    known, caps = request.jobs[line.job].known, dict(request.own_max_new)
    for _, worker in instance.rules.pinned:
        person = workers[worker]
        can = instance.able[worker] & (
            known[worker] if known is not None and caps.get(person) == 0 else True
        )
        if person in others - held and tied.get(person, line.job) == line.job and can.any():
            yield "someone with a pinned task is present, but not in the crew"
    pairs = list(request.companions)
    for job, its in zip(request.jobs, request.workers_of, strict=True):
        pairs += [(its[a], its[b]) for a, b in job.instance.rules.companions]
    if any(worker in line.crew and companion in others for worker, companion in pairs):
        yield "someone is without their companion"
    new = [workers[w] for w, task in line.plan.pairs if known is not None and not known[w, task]]
    if any(new.count(worker) > cap for worker, cap in caps.items()):
        yield "someone has too many new tasks"


def _output_faults(request: AllocationRequest, index: int, line: JobLine) -> Iterator[str]:
    instance, workers = request.jobs[line.job].instance, request.workers_of[line.job]
    if sorted(workers[worker] for worker in line.plan.crew) != sorted(line.crew):
        yield "the plan is of another crew"
        return
    if line.cycle_time != line.plan.cycle_time(instance):
        yield "the cycle time is not the plan's"
    ticks, parts = request.ticks(line.job, index), dict(request.periods[index].parts)
    stations = [
        {workers[w]: sum(int(instance.times[w, task]) for task in tasks) for w in team}
        for team, tasks in zip(line.plan.teams, line.plan.tasks_by_station(instance), strict=True)
        if tasks
    ]

    def units_without(absent: int | None) -> Fraction:
        teams = [[load for w, load in loads.items() if w != absent] for loads in stations]
        made = [sum(ticks / load for load in team) for team in teams if all(team)]
        return Fraction(min(made, default=MAX_QUANTITY))

    whole = units_without(None)
    lost = sum((1 - as_written(part)) * (whole - units_without(w)) for w, part in parts.items())
    if line.units > max(Fraction(0), Fraction(whole - lost)):
        yield "the line cannot make the units"
    slowest = line.slowest_cycle
    if not 0 <= line.needed <= line.units or (slowest is None) != (line.needed == 0):
        yield "the units needed do not fit the line"
    elif slowest is not None and not line.cycle_time <= slowest <= ticks / line.needed:
        yield "the slowest cycle time does not make the units needed"


def _order_faults(request: AllocationRequest, allocation: Allocation) -> Iterator[str]:
    """What is claimed for the orders within any run of periods must be made in it."""
    count = len(request.periods)
    for job, own in enumerate(request.jobs):
        lines = [[line for line in period if line.job == job] for period in allocation.lines]
        units = [sum(line.units for line in each) for each in lines]
        needed = [sum(line.needed for line in each) for each in lines]
        stated = zip(request.orders, allocation.orders, strict=True)
        orders = [(order, state) for order, state in stated if order.job == job]
        claims = [
            (max(order.start, 0), min(order.due, count - 1), request.target(order) - state.missing)
            for order, state in orders
        ]
        made = [(max(order.start, 0), count - 1, state.made) for order, state in orders]
        ended = [
            (max(o.start, 0), s.finished, o.quantity) for o, s in orders if s.finished is not None
        ]
        met = [claim for claim, (_, state) in zip(claims, orders, strict=True) if state.on_time]
        for output, wanted in ((units, claims), (units, made), (units, ended), (needed, met)):
            for first in {start for start, _, _ in wanted}:
                for last in {end for _, end, _ in wanted}:
                    inside = sum(n for start, end, n in wanted if first <= start and end <= last)
                    if inside > sum(output[first : max(0, last + 1)]):
                        yield f"{own.name}: the orders claim more than is made"
        if not (own.standing or own.daily) and sum(units) != sum(state.made for _, state in orders):
            yield f"{own.name}: it makes more than its orders"
