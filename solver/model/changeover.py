"""The tasks that change bench from one period to the next.

Each task has a bench of its own. When there are fewer people than benches in use, some benches
stand empty and lend their tasks to others. Going out and coming back is not counted against a cap.
A task that stays away once its bench is staffed again has changed its own bench, which is counted.
"""

from collections.abc import Iterator
from typing import NamedTuple

from solver.model.rotation import LastPeriod, Rotation, RotationRequest


class Changeover(NamedTuple):
    moved: tuple[int, ...]  # the tasks at another bench than in the period before
    counted: tuple[int, ...]  # the tasks that count against `max_moves`


def changeovers(request: RotationRequest, rotation: Rotation) -> list[Changeover]:
    """By period: the one before it. The first is from `last_period`, and empty without one."""
    floors = [LastPeriod.of(plan) for plan in rotation.plans]
    return list(_changeovers(request.last_period or floors[0], floors))


def _changeovers(before: LastPeriod, floors: list[LastPeriod]) -> Iterator[Changeover]:
    own = list(before.bench_of)
    ever_staffed, lending = _staffed(before), set[int]()
    for now in floors:
        were, are = _staffed(before), _staffed(now)
        lending = (lending - are) | _empty_for_want_of_people(were, now)
        reopened = _empty_for_want_of_people(are, before) - ever_staffed
        moved, counted = [], []
        for task, (old, new) in enumerate(zip(before.bench_of, now.bench_of, strict=True)):
            if old is not None and old != new:
                moved.append(task)
            if own[task] in lending:
                is_counted = old != new and old not in lending
            else:
                is_counted = own[task] not in (None, new) and new not in reopened
                own[task] = new
            if is_counted:
                counted.append(task)
        yield Changeover(tuple(moved), tuple(counted))
        before, ever_staffed = now, ever_staffed | are


def _staffed(floor: LastPeriod) -> set[int]:
    return {bench for bench, people in enumerate(floor.people_at) if people}


def _empty_for_want_of_people(benches: set[int], floor: LastPeriod) -> set[int]:
    """Those of the benches that stand empty, unless the people present could staff more."""
    empty = benches - _staffed(floor)
    return empty if len(benches - empty) == sum(floor.people_at) else set()


def astray(layout: dict[int, int], floor: LastPeriod) -> list[int]:
    """The tasks that are not at their bench of a fixed layout, although it could be staffed."""
    lending = _empty_for_want_of_people(set(layout.values()), floor)
    return [task for task, at in layout.items() if at not in (floor.bench_of[task], *lending)]
