"""The annealing's moves. Each lists its edits, mostly for a run of periods, and counts them."""

from typing import NamedTuple

import numpy as np

from solver.engine.kernels import inner_kernel, spliced_kernel
from solver.engine.random_stream import draw
from solver.model.times import Floats, Ints
from solver.rotation.auto.benches.edits import BENCH, ITEM, PERIOD, window
from solver.rotation.auto.benches.state import Placement
from solver.rotation.auto.benches.tables import Floor

SHIFT, SWAP_TASKS, SWAP_PEOPLE, SWAP_DAYS, SWAP_TEAMS, SWAP_STATIONS, RESEAT = range(7)


class Draft(NamedTuple):
    edits: Ints  # [edit, column]; the last row takes what does not fit
    stream: Ints
    menu: Ints  # kinds of move, each as often as it is to be tried
    is_rigid: bool  # whether the layout may hardly change within the week
    # Room for the screening to add up its effects. All 0 in between.
    more_loads: Floats  # [period, bench]
    more_new_tasks: Ints  # by worker
    more_moves: Ints  # by period


def menu(is_shared: bool, has_empty_benches: bool) -> Ints:
    serial = (40, 40, 10, 2, 0, 2, 2 * has_empty_benches)
    return np.repeat(np.arange(RESEAT + 1), (30, 25, 40, 3, 3, 3, 14) if is_shared else serial)


@inner_kernel
def _edit(edits: Ints, count: int, period: int, item: int, bench: int) -> int:
    edits[count, PERIOD], edits[count, ITEM], edits[count, BENCH] = period, item, bench
    return min(count + 1, len(edits) - 1)


@inner_kernel
def _edit_group(rings: Ints, edits: Ints, count: int, period: int, task: int, bench: int) -> int:
    member = task
    while True:
        count, member = _edit(edits, count, period, member, bench), rings[period, member]
        if member == task:
            return count


@inner_kernel
def _any_of(following: Ints, stream: Ints, period: int, head: int, size: int) -> int:
    item = following[period, head]
    for _ in range(draw(stream, size)):
        item = following[period, item]
    return item


@inner_kernel
def _anyone(floor: Floor, stream: Ints, period: int) -> int:
    return floor.crews[period, draw(stream, floor.crews.shape[1])]


@inner_kernel
def _any_run(stream: Ints, period: int, periods: int) -> tuple[int, int]:
    """The period alone, all from it on, all up to it, or all."""
    way = draw(stream, 4)
    return 0 if way & 2 else period, periods if way & 1 else period + 1


@inner_kernel
def _staffed(people: Ints, period: int, bench: int, towards: int) -> int:
    """The first bench with people on the way, or its end."""
    while bench != towards and not people[period, bench]:
        bench += 1 if towards > bench else -1
    return bench


@spliced_kernel
def _move_tasks(floor: Floor, week: Placement, draft: Draft, period: int, swaps: bool) -> int:
    """A task goes to another bench, and in a swap one from there takes its place."""
    stream, bench_of, periods = draft.stream, week.bench_of, len(floor.is_open)
    task, benches = draw(stream, len(floor.own_bench)), len(floor.is_in_layout)
    source, (first, last) = bench_of[period, task], window(floor, bench_of, period, task, benches)
    target = first + draw(stream, last - first)
    target += target >= source
    usual = max(floor.fixed_bench[task], floor.previous_bench[period, task])
    if usual < 0:
        usual = bench_of[min(period - 1 + 2 * draw(stream, 2), periods), task]
    if usual != source and first <= usual <= last and draw(stream, 2):
        target = usual
    if target > last:
        return 0
    target = _staffed(week.people, period, target, last if target > source else first)
    if not week.people[period, target] or (swaps and not week.task_count[period, target]):
        return 0
    partner = -1
    if swaps:
        size = week.task_count[period, target]
        partner = _any_of(week.following, stream, period, week.heads[0, target], size)
        first, last = window(floor, bench_of, period, partner, benches)
        if not first <= source <= last:
            return 0
    start, end = _any_run(stream, period, periods)
    if draft.is_rigid and draw(stream, 8):
        start, end = 0, periods
    elif draw(stream, 4):  # no further than the task stays where it is
        for other in range(start, end):
            if bench_of[other, task] != source:
                start, end = (other + 1, end) if other < period else (start, min(end, other))
    count = 0
    for other in range(start, end):
        for turn in range(floor.is_open[other] * (1 + swaps)):
            item, bench = (partner, source) if turn else (task, target)
            bench = _staffed(week.people, other, bench, bench_of[other, item])
            if bench != bench_of[other, item]:
                count = _edit_group(floor.next_in_group, draft.edits, count, other, item, bench)
    return count


@spliced_kernel
def _swap_people(floor: Floor, week: Placement, draft: Draft, period: int) -> int:
    """Two or three people pass their benches round."""
    stream, bench_of = draft.stream, week.bench_of
    one, two = _anyone(floor, stream, period), _anyone(floor, stream, period)
    three = two if draw(stream, 4) else _anyone(floor, stream, period)
    start, end = period, period + 1
    if draw(stream, 2):
        start, end = _any_run(stream, period, len(floor.is_open))
    count = 0
    for other in range(start, end):
        a, b, c = bench_of[other, one], bench_of[other, two], bench_of[other, three]
        if floor.is_open[other] and min(a, b, c) >= 0 and a != b and a != c:
            count = _edit(draft.edits, count, other, one, b)
            count = _edit(draft.edits, count, other, two, a if two == three else c)
            if two != three:
                count = _edit(draft.edits, count, other, three, a)
    return count


@spliced_kernel
def _swap_benches(
    floor: Floor, week: Placement, draft: Draft, period: int, with_tasks: bool
) -> int:
    """Two teams change places, or two neighbouring benches with all that they have."""
    stream, benches = draft.stream, len(floor.is_in_layout)
    one = draw(stream, benches)
    two = one + 1 if with_tasks else draw(stream, benches)
    start, end = _any_run(stream, period, len(floor.is_open))
    if with_tasks and draft.is_rigid and draw(stream, 8):
        start, end = 0, len(floor.is_open)
    count = 0
    for other in range(start, end if one != two < benches else start):
        is_possible = with_tasks or min(week.people[other, one], week.people[other, two]) > 0
        for ring in range((4 if with_tasks else 2) * (is_possible and floor.is_open[other])):
            source, target = (one, two) if ring & 1 else (two, one)
            head = week.heads[1 - (ring >> 1), source]
            item = week.following[other, head]
            while item != head:
                count = _edit(draft.edits, count, other, item, target)
                item = week.following[other, item]
    return count


@spliced_kernel
def _swap_days(floor: Floor, week: Placement, draft: Draft, period: int) -> int:
    """A chain of people exchange their benches of two periods, which keeps who meets which."""
    stream, bench_of = draft.stream, week.bench_of
    other = floor.open_periods[draw(stream, len(floor.open_periods))]
    person = _anyone(floor, stream, period)
    home, count = bench_of[period, person], 0
    for _ in range(8):
        bench = bench_of[other, person]
        if bench < 0 or bench == bench_of[period, person] or not week.people[period, bench]:
            break
        count = _edit(draft.edits, count, period, person, bench)
        count = _edit(draft.edits, count, other, person, bench_of[period, person])
        if bench == home:
            return count
        head, size = week.heads[1, bench], week.people[period, bench]
        person = _any_of(week.following, stream, period, head, size)
    return 0


@spliced_kernel
def _reseat(floor: Floor, week: Placement, draft: Draft, period: int) -> int:
    """Someone joins another team or opens an empty bench.

    A bench that they leave empty passes its tasks to its neighbours. One that they open takes a
    task, or those that it has in the period before, the one after or the fixed layout.
    """
    stream, bench_of, periods = draft.stream, week.bench_of, len(floor.is_open)
    tasks, benches = len(floor.own_bench), len(floor.is_in_layout)
    person = _anyone(floor, stream, period)
    source, target = bench_of[period, person], draw(stream, benches)
    if source == target:
        return 0
    opens, cut = not week.people[period, target], draw(stream, tasks + 1)
    model, taken = min(period - 1 + 2 * draw(stream, 2), periods), -1
    for _ in range(8 * draw(stream, 2) if opens else 0):
        task = draw(stream, tasks)
        first, last = window(floor, bench_of, period, task, benches)
        taken = task if first <= target <= last else taken
    start, end = _any_run(stream, period, periods)
    count = 0
    for other in range(start, end):
        size = week.people[other, source]
        if not (floor.is_open[other] and size) or opens == (week.people[other, target] > 0):
            continue
        leaver = person
        if bench_of[other, person] != source:
            leaver = _any_of(week.following, stream, other, week.heads[1, source], size)
        count = _edit(draft.edits, count, other, leaver, target)
        left = _staffed(week.people, other, source - 1, target if target < source else -1)
        right = _staffed(week.people, other, source + 1, target if target > source else benches)
        head = week.heads[0, source]
        task = week.following[other, head] if size == 1 else head
        while task != head:
            goes_left = right == benches or (left >= 0 and floor.rank[other, task] < cut)
            count = _edit(draft.edits, count, other, task, left if goes_left else right)
            task = week.following[other, task]
        for task in range(max(taken, 0), (taken + 1 or tasks) if opens else 0):
            if taken >= 0 or target in (bench_of[model, task], floor.fixed_bench[task]):
                count = _edit_group(floor.next_in_group, draft.edits, count, other, task, target)
    return count


@spliced_kernel
def propose(floor: Floor, week: Placement, draft: Draft, kind: int) -> int:
    period = floor.open_periods[draw(draft.stream, len(floor.open_periods))]
    if kind <= SWAP_TASKS:
        count = _move_tasks(floor, week, draft, period, kind == SWAP_TASKS)
    elif kind == SWAP_PEOPLE:
        count = _swap_people(floor, week, draft, period)
    elif kind == SWAP_DAYS:
        count = _swap_days(floor, week, draft, period)
    elif kind <= SWAP_STATIONS:
        count = _swap_benches(floor, week, draft, period, kind == SWAP_STATIONS)
    else:
        count = _reseat(floor, week, draft, period)
    return count if count < len(draft.edits) - 1 else 0
