"""Made-up centres to allocate, and brute force that shares nothing with the search."""

import random
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import product

import numpy as np

from solver import Instance, Rules
from solver.allocation.booking import LATE_CHARGE, OrderBook
from solver.allocation.request import AllocationRequest, Job, Order, WorkPeriod
from solver.model.instance import numbered
from tests.support.crowds import all_shared_balances, floor_line

HOUR = 3600


def job(name, rows, workers="ABC", share=1, rules=None, **more):
    """`rows` has the times of a task in each row. The tasks follow each other."""
    arcs = [(task, task + 1) for task in range(len(rows) - 1)]
    line = Instance.from_rows(rows, arcs, workers=list(workers), rules=rules)
    return Job(name, line.sharing(share), **more)


def centre(jobs, orders=(), periods=1, period=None, **more):
    """Periods of an hour, with everyone present. `period` has further fields for all of them."""
    workers = tuple(sorted({name for each in jobs for name in each.instance.workers}))
    everyone = tuple(range(len(workers)))
    named = tuple(WorkPeriod(name, everyone, 1, **period or {}) for name in numbered(periods))
    return AllocationRequest(workers, tuple(jobs), named, tuple(orders), **more)


def large_centre(people, jobs, seed=0, load=0.8):
    """A week of packing lines. `load` is its orders' share of the hours, at the mean times."""
    rng = np.random.default_rng(seed)
    pace, lines = rng.lognormal(0, 0.35, (people, 1)), []
    for index in range(jobs):
        line = floor_line(int(rng.integers(5, 25)), people, seed * 100 + index)
        times = np.where(line.able, np.ceil(line.times * pace), line.times)
        lines.append(Job(f"job-{index + 1}", replace(line, times=times).sharing(3)))
    present = [tuple(np.flatnonzero(rng.random(people) > 0.12).tolist()) for _ in range(5)]
    dues = rng.choice([2, 3, 4, 4, 4], jobs)
    shares = rng.uniform(0.6, 1.4, jobs) * (dues + 1)
    seconds = load * 6 * HOUR * sum(map(len, present)) * shares / shares.sum()
    work = [
        np.ma.masked_array(j.instance.times, ~j.instance.able).mean(axis=0).sum() for j in lines
    ]
    orders = [Order(j, int(seconds[j] / work[j]), int(dues[j])) for j in range(jobs)]
    periods = [WorkPeriod(name, crew, 6) for name, crew in zip(numbered(5), present, strict=True)]
    return AllocationRequest(numbered(people), tuple(lines), tuple(periods), tuple(orders))


def tiny_centre(seed):
    """Three people, two jobs and two periods, with each option now and then."""
    rng = random.Random(seed)

    def sometimes(make, chance=0.2):
        return (make(),) if rng.random() < chance else ()

    def pair():
        return rng.randrange(3), rng.randrange(2)

    jobs, line = [], rng.choice(("", "", "", "one"))
    for name in ("kit", "lamp"):
        workers, tasks = rng.choice(("ABC", "ABC", "CA", "BC")), rng.randint(1, 3)
        rows = [[rng.choice((10, 20, 30, 45, 60, None)) for _ in workers] for _ in range(tasks)]
        rules = Rules(
            pinned=sometimes(lambda: (0, 1), 0.1),
            alone=sometimes(lambda: 0, 0.1),
            together=sometimes(lambda last=tasks - 1: (0, last), 0.1),
            apart=sometimes(lambda: (0, 1), 0.1),
        )
        kind = rng.choice(({}, {}, {}, {"standing": True}, {"daily": True}))
        known = np.array([[rng.random() < 0.6 for _ in rows] for _ in workers])
        more = {"known": known, "line": line, "safe_share": rng.choice((1, 0.9))}
        more["regulars"] = sometimes(lambda: rng.randrange(3), 0.1)
        jobs.append(job(name, rows, workers, rng.choice((1, 2)), rules, **kind, **more))
    orders = [
        Order(index, rng.randint(20, 300), due, int(due > 0 and rng.random() < 0.3), priority)
        for index in range(2)
        for due, priority in [(rng.choice((-1, 0, 1, 1, 3)), rng.choice((0, 0, 1)))]
    ]
    periods = [
        WorkPeriod(
            name,
            tuple(worker for worker in range(3) if rng.random() > 0.15),
            rng.choice((1, 1.5)),
            tied=sometimes(pair, 0.15),
            previous=sometimes(pair),
            rules=sometimes(lambda: (rng.randrange(2), Rules(barred=((0, 0),))), 0.1),
        )
        for name in "12"
    ]
    return AllocationRequest(
        tuple("ABC"),
        tuple(jobs),
        tuple(periods),
        tuple(orders),
        coaches=sometimes(lambda: rng.randrange(3)),
        before=sometimes(pair, 0.5),
        companions=sometimes(lambda: tuple(rng.sample(range(3), 2))),
        own_max_new=sometimes(lambda: (rng.randrange(3), rng.randrange(2)), 0.4),
    )


def least_rank(request):
    """The first seven fields of the best `Rank`, by trying every job for everyone.

    Each job has one order. A crew's plan is the fastest of those that give work to the most.
    """
    choices = [list(_period_choices(request, period)) for period in range(len(request.periods))]
    books = [OrderBook(request, index) for index in range(len(request.jobs))]
    return min(filter(None, (_rank(request, books, week) for week in product(*choices))))


def _period_choices(request, index):
    """Lists by job of (crew, who has work, units)."""
    period, jobs = request.periods[index], range(len(request.jobs))
    for choice in product([None, *jobs], repeat=len(period.present)):
        job_of = dict(zip(period.present, choice, strict=True))
        crews = [frozenset(w for w in job_of if job_of[w] == each) for each in jobs]
        lines = [request.jobs[each].line or each for each in jobs if crews[each]]
        made = [_best_line(request, index, each, crews[each]) for each in jobs]
        if (
            all(made)
            and len(set(lines)) == len(lines)
            and all(job_of.get(worker) in (None, to) for worker, to in period.tied)
            and all(
                job_of.get(a) in (None, job_of.get(b, job_of.get(a))) for a, b in request.companions
            )
        ):
            yield made


@cache
def _best_line(request, index, job, crew):
    if not crew:
        return crew, crew, 0
    workers, period = request.workers_of[job], request.periods[index]
    instance, known, caps = (
        request.instance(job, index),
        request.jobs[job].known,
        dict(request.own_max_new),
    )
    can = {
        worker
        for own, worker in enumerate(workers)
        if (instance.able[own] & (known[own] | (caps.get(worker) != 0))).any()
        and worker in period.present
        and dict(period.tied).get(worker, job) == job
    }
    if not {workers[own] for _, own in instance.rules.pinned} & can <= crew <= can:
        return None
    own = [workers.index(worker) for worker in crew]
    line, best = instance.with_crew(own), None
    for plan in all_shared_balances(line):
        new = [workers[own[w]] for w, task in plan.pairs if not known[own[w], task]]
        if all(new.count(worker) <= cap for worker, cap in caps.items()):
            working = frozenset(workers[own[w]] for w, _ in plan.pairs)
            units = int(request.ticks(job, index) / Fraction(plan.cycle_time(line)))
            if not best or (len(working), units) > (len(best[1]), best[2]):
                best = crew, working, units
    return best


def _rank(request, books, week):
    untied = lateness = stopped = fill_ins = moved = changes = 0
    coaches = set(request.coaches)
    idle = sum(len(set(period.present) - coaches) for period in request.periods)
    for order in request.orders:
        own, made = request.jobs[order.job], 0
        last = {worker for worker, on in request.before if on == order.job}
        [weight] = {demand.weight for demand in books[order.job].demands} - {0} or {0}
        for index, (period, lines) in enumerate(zip(request.periods, week, strict=True)):
            crew, working, units = lines[order.job]
            on_line = crew.union(*(each for each, _, _ in lines if own.line))
            present, tied_to = set(period.present), dict(period.tied)
            tied = {worker for worker in present if tied_to.get(worker) == order.job}
            is_ordered = index >= order.start and made < order.quantity
            is_open = own.standing or own.daily or tied or is_ordered
            if crew and not is_open:
                return None
            made += units * (index >= order.start)
            missing = request.target(order) - made
            if missing > 0 and index >= max(order.start, min(order.due, len(week) - 1)):
                lateness += weight * (missing * books[order.job].unit_work + LATE_CHARGE)
            previous = {w for w, on in period.previous if on == order.job == tied_to.get(w, on)}
            regulars = present.intersection(own.regulars) - tied_to.keys() if is_open else set()
            untied += len(tied - crew) + len(regulars - on_line)
            needed = present if own.standing or own.daily or is_ordered else tied
            idle -= len(working & needed - coaches)
            stopped += own.daily and not on_line
            fill_ins += len(crew & coaches)
            moved += len(previous & present - on_line) * bool(is_open)
            changes += len(last & present - on_line - coaches) * bool(is_open or on_line)
            last = crew | (last - present)
    return untied, round(lateness, 9), idle, stopped, fill_ins, moved, changes
