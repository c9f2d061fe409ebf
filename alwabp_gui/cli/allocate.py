"""`alwabp allocate`: who works on which job in each period, so that the orders are met."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from alwabp_gui.cli.arguments import Options, amount, find, find_absence, whole
from alwabp_gui.cli.output import (
    NO_PLAN,
    OK,
    Record,
    json_line,
    plan_record,
    printable,
    station_table,
    table,
)
from alwabp_gui.cli.running import Watch
from alwabp_gui.project.importing.records import numbered_orders
from solver import AllocationRequest, Job, Limits, WorkPeriod
from solver.allocation.allocating import DEFAULT_SECONDS, allocate
from solver.allocation.results import Advice, Allocation, AllocationProgress, JobLine
from solver.formats import read_instance
from solver.formats.files import naming
from solver.formats.reading import read_book
from solver.model.instance import MAX_PERIODS, numbered
from solver.model.rules import MAX_SHARE
from solver.text import listed, tr


def configure(parser: ArgumentParser) -> None:
    options = Options(parser)
    words = tr("a sheet with Job, Quantity and Due, and perhaps Start and Priority")
    options.value("orders", "ORDERS", Path, words)
    words = tr("a job's line, in any format; the job is named after the file")
    options.repeated("--job", "FILE", Path, words, required=True)
    options.value("--periods", "T", whole(1, MAX_PERIODS), tr("how many to plan"), required=True)
    options.value("--hours", "H", amount, tr("of each period; times are in seconds"), required=True)
    options.value("--share", "K", whole(1, MAX_SHARE), tr("the most people at one station"))
    words = tr("who is away, and when; without periods, in all of them")
    options.repeated("--absent", "WORKER@PERIOD,PERIOD", str, words)
    options.repeated("--standing", "JOB", str, tr("a job that goes on without orders"))
    options.repeated("--coach", "WORKER", str, tr("somebody who only fills in"))
    options.value("--time-limit", "SECONDS", amount, tr("by default 10"))
    options.value("--seed", "N", int, tr("for the random choices"), default=0)
    options.value("--threads", "N", int, tr("by default, one for each core"))
    options.switch("--json", tr("print one line of JSON"))


def run(arguments: Namespace) -> int:
    seconds = arguments.time_limit and float(arguments.time_limit)
    watch, request = Watch(Limits(seconds, arguments.seed, arguments.threads)), _request(arguments)

    def on_progress(progress: AllocationProgress) -> None:
        rank, late = progress.rank, progress.late_orders
        watch.tell(progress.seconds, _headline(late, rank.without_work, rank.job_changes))

    allocation = watch.run(lambda: allocate(request, watch.limits, on_progress), DEFAULT_SECONDS)
    record = _allocation_record(request, allocation)
    print(json_line(record) if arguments.json else "\n".join(describe_allocation(record)))
    return OK if any(allocation.lines) else NO_PLAN


def _request(arguments: Namespace) -> AllocationRequest:
    jobs = [Job(path.stem, read_instance(path)) for path in arguments.job]
    if arguments.share:
        jobs = [replace(job, instance=job.instance.sharing(arguments.share)) for job in jobs]
    names = [job.name for job in jobs]
    workers = tuple(dict.fromkeys(name for job in jobs for name in job.instance.workers))
    with naming("--standing"):
        standing = {find(name, names) for name in arguments.standing}
    with naming("--coach"):
        coaches = tuple(find(name, workers) for name in arguments.coach)
    titles, periods = numbered(arguments.periods), []
    away = absences(arguments.absent, workers, titles)
    for at, title in enumerate(titles):
        present = tuple(worker for worker in range(len(workers)) if (worker, at) not in away)
        periods.append(WorkPeriod(title, present, arguments.hours))
    book = read_book(arguments.orders)
    with naming(arguments.orders):
        orders = numbered_orders(book, names)
    jobs = [replace(job, standing=index in standing) for index, job in enumerate(jobs)]
    return AllocationRequest(workers, tuple(jobs), tuple(periods), orders, coaches)


def absences(texts: list[str], names: Sequence[str], titles: Sequence[str]) -> set[tuple[int, int]]:
    """What the `--absent` options say, as (worker, period)."""
    away = set()
    for text in texts:
        with naming(f"--absent {text}"):
            worker, periods = find_absence(text, names, titles)
        away |= {(worker, period) for period in periods}
    return away


def _allocation_record(request: AllocationRequest, allocation: Allocation) -> Record:
    orders = [
        {
            "job": request.jobs[order.job].name,
            "quantity": order.quantity,
            "due": order.due + 1,
            "made": state.made,
            "missing": state.missing,
            "on_time": state.on_time,
        }
        for order, state in zip(request.orders, allocation.orders, strict=True)
    ]
    periods = [
        {
            "name": period.name,
            "idle": [request.workers[worker] for worker in allocation.idle[index]],
            "lines": [_line_record(request, line) for line in allocation.lines[index]],
        }
        for index, period in enumerate(request.periods)
    ]
    return {
        "orders": orders,
        "periods": periods,
        "without_work": allocation.rank.without_work,
        "job_changes": allocation.rank.job_changes,
        "seconds": round(allocation.seconds, 3),
        "notes": [_advice_words(request, allocation, advice) for advice in allocation.advice],
    }


def _line_record(request: AllocationRequest, line: JobLine) -> Record:
    job, slowest = request.jobs[line.job], line.slowest_cycle
    return {
        "job": job.name,
        "units": line.units,
        "slowest_cycle_time": None if slowest is None else job.instance.time(slowest),
    } | plan_record(job.instance, line.plan, benches=True)


def _advice_words(request: AllocationRequest, allocation: Allocation, advice: Advice) -> str:
    order = request.orders[advice.order]
    job = request.jobs[order.job]
    late = tr('The order of {quantity} for "{job}" is {missing} short.')
    missing = allocation.orders[advice.order].missing
    words = [late.format(quantity=order.quantity, job=job.name, missing=missing)]
    if advice.later_due is not None:
        words.append(tr("It could be due in period {number}.").format(number=advice.later_due + 1))
    if advice.longer_minutes:
        longer = tr("It would be met if each period were {minutes} minutes longer.")
        words.append(longer.format(minutes=advice.longer_minutes))
    if lesson := advice.lesson:
        words.append(lesson.words(job.instance.tasks[lesson.task], request.workers[lesson.worker]))
    return " ".join(words)


def _headline(late: int, idle: int, changes: int) -> str:
    words = tr("late orders {late}, without work {idle}, job changes {changes}")
    return words.format(late=late, idle=idle, changes=changes)


def describe_allocation(record: Record) -> list[str]:
    late = sum(not order["on_time"] for order in record["orders"])
    headline = _headline(late, record["without_work"], record["job_changes"])
    rows = [[tr("Job"), tr("Quantity"), tr("Due"), tr("Made"), tr("State")]]
    for order in record["orders"]:
        state = tr("on time") if order["on_time"] else tr("{missing} short").format(**order)
        rows.append([*(str(order[key]) for key in ("job", "quantity", "due", "made")), state])
    lines = [headline, *table(rows, flush_right={1, 2, 3}), *map(printable, record["notes"])]
    for period in record["periods"]:
        for line in period["lines"]:
            title = tr("Period {name}, {job}: cycle time {cycle_time}, {units} units")
            lines += ["", printable(title.format(name=period["name"], **line))]
            lines += station_table(line["stations"])
        if period["idle"]:
            idle = tr("Period {name}, on no line: {names}")
            names = listed(period["idle"], len(period["idle"]))
            lines += ["", printable(idle.format(name=period["name"], names=names))]
    return lines
