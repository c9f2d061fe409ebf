"""What follows from the links alone, by task id."""

from collections.abc import Iterable
from functools import reduce
from operator import or_

from alwabp_gui.project.jobs.edits import Link
from alwabp_gui.project.jobs.line import Line
from solver.model.precedence import Arc, Precedence


class Reachability:
    """Sets of tasks are the bits of an integer: rebuilt after each edit, a matrix is too slow."""

    def __init__(self, line: Line) -> None:
        self.ids, self.links = list(line.task_index), set(line.links)
        self._index = line.task_index
        precedence = _acyclic(len(self.ids), list(dict.fromkeys(line.arcs)))
        self._later = [0] * len(self.ids)
        self.essential_arcs: list[Arc] = []
        self.redundant: set[Link] = set()
        for task in reversed(precedence.order):
            followers = precedence.after[task]
            implied = reduce(or_, (self._later[follower] for follower in followers), 0)
            self._later[task] = implied | _bits(followers)
            for follower in followers:
                if implied >> follower & 1:
                    self.redundant.add((self.ids[task], self.ids[follower]))
                else:
                    self.essential_arcs.append((task, follower))

    def fits(self, line: Line) -> bool:
        return self._index.keys() == line.task_index.keys() and self.links == set(line.links)

    def relatives(self, tasks: Iterable[int]) -> tuple[set[int], set[int]]:
        """All that must come before these tasks, and all that must come after."""
        rows = [self._index[task] for task in tasks]
        chosen, later = _bits(rows), reduce(or_, (self._later[row] for row in rows), 0)
        return (
            {task for task, reach in zip(self.ids, self._later, strict=True) if reach & chosen},
            {task for row, task in enumerate(self.ids) if later >> row & 1},
        )


def _bits(rows: Iterable[int]) -> int:
    return sum(1 << row for row in rows)


def _acyclic(count: int, arcs: list[Arc]) -> Precedence:
    """A file may hold a cycle. It is still drawn, with a link that runs backwards."""
    precedence = Precedence(count, arcs)
    if stuck := set(range(count)) - set(precedence.order):
        return Precedence(count, [arc for arc in arcs if arc[0] not in stuck or arc[0] < arc[1]])
    return precedence
