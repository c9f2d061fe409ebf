"""The rules about one balance, and the tables that they make."""

from collections.abc import Collection

import numpy as np

from solver.model.instance import Instance
from solver.rules import (
    alone,
    apart,
    barred,
    benches,
    companions,
    pinned,
    share,
    task_people,
    task_stations,
    together,
    worker_stations,
)
from solver.rules.rule import Allowed, LineRule

_MODULES = (
    pinned,
    barred,
    together,
    worker_stations,
    task_stations,
    share,
    benches,
    task_people,
    alone,
    apart,
    companions,
)
LINE_RULES: tuple[LineRule, ...] = tuple(module.RULE for module in _MODULES)


def allowed(instance: Instance, places: int | None = None) -> Allowed:
    """The rules' tables for this many stations: by default one for each worker."""
    places = places or instance.worker_count
    tables = Allowed(
        instance.times.copy(),
        np.ones((instance.worker_count, places), dtype=np.bool_),
        np.ones((instance.task_count, places), dtype=np.bool_),
        np.full(instance.task_count, instance.rules.share, dtype=np.int64),
        np.full(instance.worker_count, instance.rules.share, dtype=np.int64),
        *np.zeros((2, instance.worker_count, instance.worker_count), dtype=np.bool_),
    )
    for rule in LINE_RULES:
        rule.restrict(instance, tables)
    return tables


def unhonoured(instance: Instance, honours: Collection[str]) -> LineRule | None:
    """A rule of this line that neither folds into the time table nor is listed."""
    missed = (rule for rule in LINE_RULES if rule.refusal and rule.name not in honours)
    return next((rule for rule in missed if rule.applies(instance)), None)
