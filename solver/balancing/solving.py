"""`solve`: run a balancing method on a line, and verify what it finds."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import Any

from solver.balancing import sharing
from solver.balancing.registry import DEFAULT_METHOD, METHODS
from solver.balancing.sharing.bounds import shared_lower_bound
from solver.engine.limits import Limits
from solver.engine.method import Method, Parameters, choose
from solver.engine.results import Progress, Result, Status
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import lower_bound
from solver.model.errors import InputError, InvalidPlanError
from solver.model.generator import generate
from solver.model.instance import MAX_WORKERS, Instance
from solver.rules.reduction import plain_conflicts, reduce_rules
from solver.rules.registry import unhonoured
from solver.rules.verify import violations
from solver.text import tr, tr_later

NOTHING_FOUND = tr_later("No plan was found before the search ended. One may still exist.")

_KEPT_BY_SWAPS = {"apart", "companions"}  # see `tables.submit`


def prepare(name: str) -> None:
    """Compile a balancing method's kernels, or load them from the cache."""
    choose(METHODS, name)[0].prepare(small_search)


def prepare_for(instance: Instance, name: str = DEFAULT_METHOD) -> None:
    """Ready a method's kernels, with those that only this kind of line needs."""
    prepare(name)
    if not instance.is_serial:
        sharing.prepare_sharing()


def small_search() -> Search:
    """What a balancing method warms up on."""
    return Search(generate(12, 3), Limits(threads=1))


def why_unavailable(method: Method, instance: Instance) -> str | None:
    if instance.worker_count > MAX_WORKERS and method.name != DEFAULT_METHOD:
        fault = tr('"{method}" takes at most {limit} workers.')
        return fault.format(method=tr(method.title), limit=MAX_WORKERS)
    rule = unhonoured(instance, method.honours | _KEPT_BY_SWAPS)
    return tr(rule.refusal).format(method=tr(method.title)) if rule else None


def with_share(instance: Instance, share: int | None) -> Instance:
    return instance if share is None else instance.sharing(share)


def solve(
    instance: Instance,
    method: str | Parameters = DEFAULT_METHOD,
    limits: Limits | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    *,
    start: Balance | None = None,
    on_plan: Callable[[Balance], None] | None = None,
    share: int | None = None,
) -> Result:
    """Find the fastest line that `method`, a name or an object of parameters, can.

    The result is never worse than a valid `start`; an invalid one is ignored. `on_plan` gets the
    feasible plans met on the way. Both callbacks are called from the solver's threads.
    `share` is the most people at one station, in place of the line's own rule.
    """
    instance = with_share(instance, share)
    entry, parameters = choose(METHODS, method)
    if reason := why_unavailable(entry, instance):
        raise InputError(reason)
    run: Callable[[Search, Any], None] = entry.run if instance.is_serial else sharing.run
    return run_search(
        instance, entry, lambda search: run(search, parameters), limits, on_progress, on_plan, start
    )


def run_search(
    instance: Instance,
    method: Method,
    work: Callable[[Search], None],
    limits: Limits | None,
    on_progress: Callable[[Progress], None] | None = None,
    on_plan: Callable[[Balance], None] | None = None,
    start: Balance | None = None,
    *,
    uses_everyone: bool = True,
) -> Result:
    """Fold the rules, let `work` search with the method's kernels, and verify all that it finds."""
    reduction = reduce_rules(instance)
    for conflict in plain_conflicts(instance, reduction):
        if uses_everyone or conflict.tasks:  # leaving people out can settle one among them
            return Result(Status.INFEASIBLE, message=conflict.message)
    prepare_for(instance, method.name)

    @lru_cache(maxsize=1)  # the best plan is reported again and again
    def verified(balance: Balance) -> Balance:
        expanded = reduction.expand(balance)
        if faults := violations(instance, expanded, None if uses_everyone else set(balance.crew)):
            raise InvalidPlanError(f"{method.name}: {faults[0].message}")
        return expanded

    def forward(progress: Progress) -> None:
        if on_progress:
            on_progress(replace(progress, balance=progress.balance and verified(progress.balance)))

    limits = limits or Limits()
    search = Search(
        reduction.instance,
        replace(limits, seconds=limits.seconds or method.default_seconds),
        forward if on_progress else None,
        (lambda balance: on_plan(verified(balance))) if on_plan else None,
    )
    least = lower_bound if instance.is_serial else shared_lower_bound
    search.raise_bound(least(reduction.instance))
    if start and not violations(instance, start):
        search.offer(reduction.contract(start))
    work(search)
    search.report(force=True)
    status, message = _verdict(search)
    return Result(
        status,
        search.best and verified(search.best),
        search.cycle_time,
        search.lower_bound,
        search.clock.elapsed,
        search.seconds_to_best,
        search.iteration,
        search.message or message,
    )


def _verdict(search: Search) -> tuple[Status, str]:
    if search.cycle_time is not None:
        return Status.OPTIMAL if search.cycle_time <= search.lower_bound else Status.FEASIBLE, ""
    if search.infeasible:
        return Status.INFEASIBLE, tr("No order of the workers lets every task be done in turn.")
    return Status.UNKNOWN, tr(NOTHING_FOUND)
