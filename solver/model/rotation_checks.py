"""What makes a request for a rotation well formed."""

from decimal import Decimal
from numbers import Integral, Rational
from typing import TYPE_CHECKING

import numpy as np

from solver.model.balance import Balance
from solver.model.errors import InputError
from solver.model.instance import MAX_PERIODS, MAX_WORKERS, Instance
from solver.model.times import Ints, as_written
from solver.text import tr

if TYPE_CHECKING:
    from solver.model.rotation import Period, RotationRequest

MAX_TOLERANCE = 100
MAX_PAIR_VALUE = 10_000
MAX_LENGTH = 1_440
MAX_LEARN_AFTER = 1_000


def check_period_count(count: int) -> None:
    if count < 1:
        raise InputError(tr("A rotation needs at least one period."))
    if count > MAX_PERIODS:
        fault = tr("The rotation has {count} periods; the limit is {limit}.")
        raise InputError(fault.format(count=count, limit=MAX_PERIODS))


def check_request(request: "RotationRequest") -> None:
    check_period_count(len(request.periods))
    _check_tolerance(request.tolerance)
    if request.period_tolerance is not None:
        _check_tolerance(request.period_tolerance)
    _check_strenuous(request)
    if not _is_table(request.values, request.instance, MAX_PAIR_VALUE):
        fault = tr("Each pair of worker and task needs a whole value from 0 to {limit}.")
        raise InputError(fault.format(limit=MAX_PAIR_VALUE))
    _check_benches(request)
    _check_learning(request)
    for period in request.periods:
        _check_period(request.ruled(period.rules), period)


def _is_whole(number: object, least: int = 0, beyond: float = np.inf) -> bool:
    return isinstance(number, Integral) and least <= int(number) < beyond


def _is_table(table: Ints | None, instance: Instance, most: float = np.inf) -> bool:
    given = np.asarray(table)
    return table is None or (
        given.shape == instance.times.shape
        and np.issubdtype(given.dtype, np.integer)
        and 0 <= given.min() <= given.max() <= most
    )


def _check_tolerance(tolerance: Decimal) -> None:
    if not (Decimal(tolerance).is_finite() and 1 <= tolerance <= MAX_TOLERANCE):
        fault = tr("The tolerance must be from 1 to {limit}, not {value}: 1.10 allows 10% more.")
        raise InputError(fault.format(limit=MAX_TOLERANCE, value=tolerance))


def _check_strenuous(request: "RotationRequest") -> None:
    for task, most in request.strenuous:
        if not _is_whole(task, 0, request.instance.task_count):
            raise InputError(tr("A rule names a task or worker that does not exist."))
        if not _is_whole(most, 1):
            fault = tr('The cap on "{task}" must allow at least one period.')
            raise InputError(fault.format(task=request.instance.tasks[task]))


def _check_benches(request: "RotationRequest") -> None:
    def fits(layout: tuple[int | None, ...], benches: int) -> bool:
        return len(layout) == request.instance.task_count and all(
            bench is None or _is_whole(bench, 0, min(benches, MAX_WORKERS)) for bench in layout
        )

    if request.max_moves is not None and not _is_whole(request.max_moves):
        raise InputError(tr("The cap on moves must be a whole number, 0 or more."))
    if request.benches is not None and not _is_whole(request.benches, 1, MAX_WORKERS + 1):
        raise InputError(tr("A floor has 1 to {limit} benches.").format(limit=MAX_WORKERS))
    if request.fixed_layout is not None and not fits(request.fixed_layout, MAX_WORKERS):
        raise InputError(tr("The fixed layout belongs to another line."))
    if (last := request.last_period) and not (
        fits(last.bench_of, len(last.people_at))
        and len(last.people_at) <= MAX_WORKERS
        and all(map(_is_whole, last.people_at))
        and all(bench is None or last.people_at[bench] for bench in last.bench_of)
        and all(_is_whole(bench, 0, MAX_WORKERS) for bench in last.lending)
        and not last.lending & last.staffed
        and len(last.own_bench) in (0, len(last.bench_of))
        and all(
            own in (at, *last.lending) or at is None
            for own, at in zip(last.own_bench, last.bench_of, strict=False)
        )
    ):
        raise InputError(tr("The layout of the period before belongs to another line."))


def _check_learning(request: "RotationRequest") -> None:
    named = [worker for worker, _ in request.own_max_new] + list(request.unrecorded)
    if not all(_is_whole(worker, 0, request.instance.worker_count) for worker in named):
        raise InputError(tr("A rule names a task or worker that does not exist."))
    caps = [cap for _, cap in request.own_max_new] + [request.max_new or 0]
    if not all(map(_is_whole, caps)):
        raise InputError(tr("The cap on new tasks must be a whole number, 0 or more."))
    if not _is_whole(request.learn_after, 1, MAX_LEARN_AFTER + 1):
        fault = tr("Learning a task takes 1 to {limit} periods.")
        raise InputError(fault.format(limit=MAX_LEARN_AFTER))
    if not _is_table(request.practice, request.instance):
        raise InputError(tr("Practice is a whole number of periods for each worker and task."))


def _check_period(instance: Instance, period: "Period") -> None:
    def fits(plan: Balance | None) -> bool:
        return plan is None or (
            len(plan.station_of) == instance.task_count
            and len(plan.partners) in (0, len(plan.worker_at))
            and all(0 <= worker < instance.worker_count for worker in plan.crew)
            and all(0 <= station < len(plan.worker_at) for station in plan.station_of)
            and len(plan.bench_at) == len(plan.worker_at)
            and list(plan.bench_at) == sorted(set(plan.bench_at) & set(range(MAX_WORKERS)))
        )

    length, base = period.length, period.base_cycle
    if not all(0 <= worker < instance.worker_count for worker in period.crew):
        fault = tr('Period "{period}" names a worker who does not exist.')
    elif base is not None and base < 0:
        fault = tr('The base cycle time of period "{period}" is negative.')
    elif not (base is None or isinstance(base, Rational)):
        fault = tr('The base cycle time of period "{period}" must be in whole ticks.')
    elif not (Decimal(length).is_finite() and 0 < length <= MAX_LENGTH) or (
        as_written(length) * 100 % 1
    ):
        fault = tr('The length of period "{period}" must be from 0.01 to {limit}, in hundredths.')
    elif not (fits(period.locked) and fits(period.previous)):
        fault = tr('The plan of period "{period}" belongs to another line.')
    elif period.locked and not all(instance.able[pair] for pair in period.locked.pairs):
        fault = tr('The locked plan of period "{period}" gives someone a task they cannot do.')
    else:
        return
    raise InputError(fault.format(period=period.name, limit=MAX_LENGTH))
