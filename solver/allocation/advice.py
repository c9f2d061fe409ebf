"""What would help a late order: a later date, a longer day, or teaching one task to one person."""

import math
import random
from bisect import bisect_left
from dataclasses import replace

import numpy as np

from solver.allocation.crews import Balancer, Staffing, members_of
from solver.allocation.problem import Problem, Staffings
from solver.allocation.request import MAX_HOURS, AllocationRequest
from solver.allocation.results import Advice, Allocation, Lesson
from solver.engine.limits import Clock
from solver.model.times import CANNOT

_MINUTE_STEP = 5
_MOST_LESSONS = 12  # tried for one order
_LEAST_GAIN = 1.01


def advise(
    problem: Problem, staffings: Staffings, allocation: Allocation, clock: Clock
) -> tuple[Advice, ...]:
    """Lessons are sought only while the clock runs."""
    return tuple(
        Advice(
            order,
            _later_due(problem, staffings, allocation, order),
            _longer_minutes(problem, staffings, order),
            _best_lesson(problem, staffings, order, clock),
        )
        for order, state in enumerate(allocation.orders)
        if not state.on_time
    )


def _later_due(
    problem: Problem, staffings: Staffings, allocation: Allocation, index: int
) -> int | None:
    """After the last period, the job is taken to go on at its mean pace."""
    orders, state = problem.request.orders, allocation.orders[index]
    order = orders[index]
    if state.finished is not None:
        return state.finished
    if not (made := [n for n in problem.capacities(order.job, staffings[order.job]) if n]):
        return None
    left = sum(
        other.quantity - its.made
        for other, its in zip(orders, allocation.orders, strict=True)
        if other.job == order.job and other.due <= order.due
    )
    return max(order.due + 1, problem.periods[-1] + math.ceil(left * len(made) / sum(made)))


def _longer_minutes(problem: Problem, staffings: Staffings, index: int) -> int | None:
    request = problem.request
    job, hours = request.orders[index].job, [float(period.hours) for period in request.periods]
    cells = list(zip(problem.cells[job], staffings[job], hours, strict=True))

    def is_met(minutes: int) -> bool:
        units = [int(s.rate * cell.ticks * (1 + minutes / 60 / h)) for cell, s, h in cells]
        return index not in problem.books[job].book(units).late_orders

    choices = range(_MINUTE_STEP, int((MAX_HOURS - max(hours)) * 60) + 1, _MINUTE_STEP)
    least = bisect_left(choices, True, key=is_met)
    return choices[least] if least < len(choices) else None


def _best_lesson(problem: Problem, staffings: Staffings, index: int, clock: Clock) -> Lesson | None:
    request, order = problem.request, problem.request.orders[index]
    cells, chance = problem.cells[order.job], random.Random(index)
    crews: dict[int, Staffing] = {}
    for period in problem.periods[max(0, order.start) : max(0, order.due + 1)]:
        cell, staffing = cells[period], staffings[order.job][period]
        if staffing.crew and not cell.locked and not clock.expired:
            crews[period] = cell.balancer.improve(staffing.crew, chance)
        elif cell.candidates and cell.balancer.uncovered(cell.candidates):
            # The job stands for want of a task. All who are left without work could staff it.
            idle = cell.candidates & ~sum(row[period].crew for row in staffings)
            crews[period] = cell.balancer.staff(idle or cell.candidates, staffing, chance)
    lessons = []
    for own, task in _lessons(problem, order.job, crews):
        worker, gain = request.workers_of[order.job][own], 0
        taught = _taught(request, order.job, own, task)
        balancers: dict[Balancer, Balancer] = {}
        for period, before in crews.items():
            if before.crew >> worker & 1 and not clock.expired:
                old, line = cells[period].balancer, taught.instance(order.job, period)
                if old not in balancers:
                    balancers[old] = Balancer(taught, order.job, line, old.parts)
                balancers[old].staff(before.crew, before, chance)
                after = balancers[old].improve(before.crew, chance)
                # A faster plan that does not use the lesson is only luck.
                is_faster = after.rate > before.rate * _LEAST_GAIN
                if is_faster and (own, task) in balancers[old].plan(after).pairs:
                    gain += int((after.rate - before.rate) * cells[period].ticks)
        lessons.append(Lesson(worker, task, gain))
        if clock.expired:
            break
    best = max(lessons, key=lambda lesson: lesson.units, default=None)
    return best if best and best.units else None


def _lessons(problem: Problem, job: int, crews: dict[int, Staffing]) -> list[tuple[int, int]]:
    """(the job's worker, task) that no rule bars: first for long tasks that few of a crew do."""
    instance, workers = problem.request.jobs[job].instance, problem.request.workers_of[job]
    lengths = np.where(instance.able, instance.times, 0).max(axis=0) + 1
    promise = np.zeros(instance.times.shape)
    for period, staffing in crews.items():
        balancer, people = problem.cells[job][period].balancer, members_of(staffing.crew)
        crew = [workers.index(worker) for worker in people]
        able = balancer.instance.able[crew]
        paces = np.array([balancer.paces[worker] for worker in people])
        promise[crew] += ~able * np.outer(paces, lengths / (able.sum(axis=0) + 0.001))
        for task, worker in balancer.instance.rules.barred:
            promise[worker, task] = -math.inf
    best = np.argsort(-promise, axis=None, kind="stable")[:_MOST_LESSONS].tolist()
    return [divmod(pair, instance.task_count) for pair in best if promise.flat[pair] > 0]


def _taught(request: AllocationRequest, job: int, worker: int, task: int) -> AllocationRequest:
    """The worker knows the task. Without a time of their own, they do it at their usual pace."""
    own = request.jobs[job]
    line, times = own.instance, own.instance.times.copy()
    if times[worker, task] == CANNOT:
        means = np.where(line.able, line.times, 0).sum(axis=0) / line.able.sum(axis=0).clip(1)
        can = line.able[worker]
        pace = line.times[worker, can].sum() / max(means[can].sum(), 1)
        times[worker, task] = math.ceil((means[task] or means.mean()) * (pace or 1))
    known = None if own.known is None else np.array(own.known)
    if known is not None:
        known[worker, task] = True
    taught = replace(own, instance=replace(line, times=times), known=known)
    return replace(request, jobs=(*request.jobs[:job], taught, *request.jobs[job + 1 :]))
