"""The tasks that change bench from one period to the next.

Each task has a bench of its own. When there are fewer people than benches in use, some benches
stand empty and lend their tasks to others. Going out and coming back is not counted against a cap.
A task that stays away once its bench is staffed again has changed its own bench, which is counted.
"""

from collections.abc import Iterable
from typing import NamedTuple

from solver.model.period import LastPeriod
from solver.model.rotation import Rotation, RotationRequest


class Changeover(NamedTuple):
    moved: tuple[int, ...]  # the tasks at another bench than in the period before
    counted: tuple[int, ...]  # the tasks that count against `max_moves`


def changeovers(request: RotationRequest, rotation: Rotation) -> list[Changeover]:
    """The changeover before each period. The first is from `last_period`, or else empty."""
    floor, by_period = request.last_period, []
    for plan in rotation.plans:
        floor, changeover = change_over(floor, LastPeriod.of(plan))
        by_period.append(changeover)
    return by_period


def last_of(floors: Iterable[LastPeriod]) -> LastPeriod | None:
    """The last of consecutive periods, with what its empty benches have lent out."""
    last = None
    for floor in floors:
        last, _ = change_over(last, floor)
    return last


def change_over(before: LastPeriod | None, now: LastPeriod) -> tuple[LastPeriod, Changeover]:
    """`now` with its loans filled in, and how it came about."""
    if before is None:
        return now, Changeover((), ())
    lending = (before.lending - now.staffed) | _empty_for_want_of_people(before.staffed, now)
    # Nothing says which tasks these benches had, so any may come back to them.
    reopened = _empty_for_want_of_people(now.staffed, before) - before.lending
    own, moved, counted = list(before.own_bench or before.bench_of), [], []
    for task, (old, new) in enumerate(zip(before.bench_of, now.bench_of, strict=True)):
        if None not in (old, new) and old != new:
            moved.append(task)
        if own[task] in lending:
            is_counted = old != new and old not in lending
        else:
            is_counted = own[task] not in (None, new) and new not in reopened
            own[task] = new
        if is_counted:
            counted.append(task)
    after = now._replace(own_bench=tuple(own), lending=lending)
    return after, Changeover(tuple(moved), tuple(counted))


def _empty_for_want_of_people(benches: frozenset[int], floor: LastPeriod) -> frozenset[int]:
    """Those of the benches that stand empty, unless the people present could staff more."""
    empty = benches - floor.staffed
    return empty if len(benches - empty) == sum(floor.people_at) else frozenset()


def astray(layout: dict[int, int], floor: LastPeriod) -> list[int]:
    """The tasks that are not at their bench of a fixed layout, although it could be staffed."""
    lending = _empty_for_want_of_people(frozenset(layout.values()), floor)
    return [task for task, at in layout.items() if at not in (floor.bench_of[task], *lending)]
