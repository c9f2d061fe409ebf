"""The rules about one balance, and the tables that they make."""

from collections.abc import Collection
from dataclasses import fields
from importlib import import_module

import numpy as np

from solver.model.instance import Instance
from solver.model.rules import Rules
from solver.rules.rule import Allowed, LineRule

# Each field of `Rules` has a module of its name.
_KINDS = {f.name: import_module(f"solver.rules.{f.name}").Rule for f in fields(Rules)}


def rules_of(instance: Instance) -> list[LineRule]:
    return [kind(name, instance) for name, kind in _KINDS.items()]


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
    for rule in rules_of(instance):
        rule.restrict(tables)
    return tables


def unhonoured(instance: Instance, honours: Collection[str]) -> LineRule | None:
    """A rule of this line that neither folds into the time table nor is listed."""
    missed = (rule for rule in rules_of(instance) if rule.refusal and rule.name not in honours)
    return next((rule for rule in missed if rule.applies()), None)
