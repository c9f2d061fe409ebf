"""How far stations must be shared for everyone to have work."""

import numpy as np

from solver.model.instance import Instance
from solver.model.rules import MAX_SHARE
from solver.rules.reduction import reduce_rules
from solver.rules.registry import allowed


def least_share(instance: Instance) -> int:
    """The fewest people to a station at which as many have work as at any other number.

    People are matched to tasks that they may do. Precedences are left out, so a line in which
    they keep someone idle needs more. The line's own `share` is ignored.
    """
    line = reduce_rules(instance.sharing(MAX_SHARE)).instance
    tables = allowed(line)
    choices = [np.flatnonzero(row).tolist() for row in line.able]
    is_alone = (tables.people_with_worker == 1).tolist()
    most_stations, at_work = min(line.station_count, line.task_count), []
    for share in range(1, MAX_SHARE + 1):
        room = np.minimum(tables.people_on_task, share).tolist()
        lost_places = min(sum(is_alone), most_stations) * (share - 1)
        at_work.append(min(_matched(choices, room), most_stations * share - lost_places))
        if at_work[-1] == sum(map(bool, choices)):
            break
    return at_work.index(max(at_work)) + 1


def _matched(choices: list[list[int]], room: list[int]) -> int:
    """How many people can get a task of their choices, by augmenting paths."""
    people_on: list[list[int]] = [[] for _ in room]

    def seat(worker: int, tried: set[int]) -> bool:
        for task in choices[worker]:
            if len(people_on[task]) < room[task]:
                people_on[task].append(worker)
                return True
        for task in choices[worker]:
            if task not in tried:
                tried.add(task)
                for place, other in enumerate(people_on[task]):
                    if seat(other, tried):
                        people_on[task][place] = worker
                        return True
        return False

    return sum(seat(worker, set()) for worker in range(len(choices)))
