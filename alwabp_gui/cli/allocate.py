"""`alwabp allocate`: who works on which job in each period, so that the orders are met."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from alwabp_gui.cli.allocation_output import allocation_record, describe_allocation
from alwabp_gui.cli.arguments import Options, amount, whole
from alwabp_gui.cli.names import find, find_absence
from alwabp_gui.cli.output import NO_PLAN, OK, json_line
from alwabp_gui.cli.running import Watch
from solver import InputError, Limits
from solver.allocation.allocating import DEFAULT_SECONDS, allocate
from solver.allocation.request import MAX_QUANTITY, AllocationRequest, Job, Order, WorkPeriod
from solver.allocation.results import AllocationProgress
from solver.formats import read_instance, read_source
from solver.formats.files import naming
from solver.formats.spreadsheet import Book, cell_text
from solver.formats.spreadsheet.cells import column_name
from solver.model.instance import MAX_PERIODS, numbered
from solver.model.rules import MAX_SHARE
from solver.text import tr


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
        words = tr("late orders {late}, without work {idle}, job changes {changes}").format(
            late=progress.late_orders,
            idle=progress.rank.without_work,
            changes=progress.rank.job_changes,
        )
        watch.tell(progress.seconds, words)

    allocation = watch.run(lambda: allocate(request, watch.limits, on_progress), DEFAULT_SECONDS)
    record = allocation_record(request, allocation)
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
    periods = numbered(arguments.periods)
    away: set[tuple[int, int]] = set()
    for text in arguments.absent:
        with naming(f"--absent {text}"):
            worker, when = find_absence(text, workers, periods)
        away |= {(worker, period) for period in when}
    return AllocationRequest(
        workers,
        tuple(replace(job, standing=index in standing) for index, job in enumerate(jobs)),
        tuple(
            WorkPeriod(
                name, tuple(w for w in range(len(workers)) if (w, at) not in away), arguments.hours
            )
            for at, name in enumerate(periods)
        ),
        _read_orders(arguments.orders, names),
        coaches,
    )


def _read_orders(path: Path, jobs: list[str]) -> tuple[Order, ...]:
    book = read_source(path)
    with naming(path):
        if not isinstance(book, Book) or not book.sheets[0].rows:
            raise InputError(tr("The file has no table of orders."))
        headings, *rows = ([cell_text(cell) for cell in row] for row in book.sheets[0].rows)
        columns = [find(name, headings) for name in ("Job", "Quantity", "Due")]
        orders = []
        for number, row in enumerate(rows, 2):
            values = []
            for column in columns if any(row) else ():
                with naming(f"{column_name(column)}{number}"):
                    if column == columns[0]:
                        values.append(find(row[column], jobs))
                    elif row[column].isdecimal() and 0 < int(row[column][:20]) <= MAX_QUANTITY:
                        values.append(int(row[column]))
                    else:
                        raise InputError(tr("Expected a whole number above 0."))
            orders += [Order(values[0], values[1], values[2] - 1)] if values else []
    return tuple(orders)
