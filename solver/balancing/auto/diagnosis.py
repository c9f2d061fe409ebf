"""Say why a line has no plan: shrink the conflict to a few tasks, workers and rules."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from time import perf_counter
from typing import Any, TypeVar

import numpy as np

from solver.balancing.auto.guides import BOUND
from solver.balancing.auto.passes import Pass, Searcher
from solver.engine.race import NO_HALT
from solver.engine.search import Search
from solver.model.instance import Instance
from solver.model.rules import Rules
from solver.model.times import CANNOT, Ticks
from solver.rules.reduction import describe_rules
from solver.text import listed, tr

Item = TypeVar("Item")

_MOST_SECONDS = 2.0
_MOST_TASKS_NAMED = 10
_EFFORT = 20_000_000


def why_out_of_reach(
    instance: Instance, target: Ticks, least_loads: Iterable[Ticks], slow_fault: str
) -> str:
    """`slow_fault` is said of the tasks whose least load, alone at a station, is too much."""
    loads, time = zip(instance.tasks, least_loads, strict=True), instance.time(target)
    if slow := [name for name, load in loads if load > target]:
        return slow_fault.format(tasks=listed(slow), target=time)
    fault = tr("No plan reaches a cycle time of {target}, even with all {count} workers.")
    return fault.format(target=time, count=instance.worker_count)


def explain(search: Search) -> str:
    """A task leaves the conflict if there is still no plan when everyone can do it."""
    instance, rules = search.instance, search.instance.rules
    deadline = perf_counter() + min(_MOST_SECONDS, search.clock.remaining + 0.3)

    def conflicts(tasks: list[int], rules: Rules) -> bool:
        if search.limits.control.stopped or perf_counter() > deadline:
            return False
        times = np.zeros_like(instance.times)
        times[:, tasks] = np.where(instance.able[:, tasks], 0, CANNOT)
        searcher = Searcher(replace(instance, times=times, rules=rules))
        width = max(4, min(5000, _EFFORT // (instance.times.size * instance.worker_count)))
        request = Pass(0, instance.station_count, BOUND, width, proves=True)
        return searcher.run(request, NO_HALT).is_impossible

    # The tasks that most people can do are the likeliest to drop out.
    able_counts = instance.able.sum(axis=0)
    tasks = [int(t) for t in np.argsort(-able_counts) if able_counts[t] < instance.worker_count]
    tasks = _shrink(tasks, lambda kept: conflicts(kept, rules))
    entries = _shrink(_entries(rules), lambda kept: conflicts(tasks, sum(kept, Rules())))
    return _describe(replace(instance, rules=sum(entries, Rules())), tasks)


def _entries(rules: Rules) -> list[Rules]:
    """Each entry of each rule, on its own."""
    lists = [(name, entries) for name, entries in vars(rules).items() if isinstance(entries, tuple)]
    singles: list[Any] = [{name: (entry,)} for name, entries in lists for entry in entries]
    return [Rules(**single) for single in singles]


def _shrink(items: list[Item], conflicts: Callable[[list[Item]], bool]) -> list[Item]:
    """Drop halves, then quarters and so on, while what is left still conflicts."""
    size = len(items)
    while size:
        start = 0
        while start < len(items):
            rest = items[:start] + items[start + size :]
            if conflicts(rest):
                items = rest
            else:
                start += size
        size //= 2
    return items


def _describe(instance: Instance, tasks: list[int]) -> str:
    sentences = [tr("No order of the workers along the line fits all of this.")]
    tasks = [task for task in instance.precedence.order if task in tasks]
    named = tasks[:_MOST_TASKS_NAMED]
    for task in named:
        able = [instance.workers[worker] for worker in np.flatnonzero(instance.able[:, task])]
        sentence = tr('Only {workers} can do "{task}".')
        sentences.append(sentence.format(workers=listed(able), task=instance.tasks[task]))
    ruled = {number for meaning, number in instance.rules.numbers() if meaning == "task"}
    named += sorted(ruled - set(named))
    leads = instance.precedence.closure[np.ix_(named, named)]
    sentences += [
        tr('"{before}" comes before "{after}".').format(
            before=instance.tasks[named[before]], after=instance.tasks[named[after]]
        )
        for before, after in np.argwhere(leads & ~(leads @ leads))
    ]
    sentences += describe_rules(instance, named, range(instance.worker_count))
    if others := [instance.tasks[task] for task in tasks[_MOST_TASKS_NAMED:]]:
        sentences.append(tr("Also involved: {tasks}.").format(tasks=listed(others)))
    return " ".join(sentences)
