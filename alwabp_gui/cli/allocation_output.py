"""What `alwabp allocate` prints: its JSON record, and the same in words."""

from alwabp_gui.cli.output import Record, plan_record, printable, station_table, table
from solver.allocation.request import AllocationRequest
from solver.allocation.results import Advice, Allocation, JobLine
from solver.text import listed, tr


def allocation_record(request: AllocationRequest, allocation: Allocation) -> Record:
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
            "idle": [request.workers[worker] for worker in idle],
            "lines": [_line_record(request, line) for line in lines],
        }
        for period, lines, idle in zip(
            request.periods, allocation.lines, allocation.idle, strict=True
        )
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


def describe_allocation(record: Record) -> list[str]:
    headline = tr("late orders {late}, without work {idle}, job changes {changes}").format(
        late=sum(not order["on_time"] for order in record["orders"]),
        idle=record["without_work"],
        changes=record["job_changes"],
    )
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
