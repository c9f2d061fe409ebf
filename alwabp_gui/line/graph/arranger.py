"""Turn a line into a diagram, doing no more work than its last edit calls for.

While no task has a position, the layout follows the links. Once the planner moves a task, all
tasks keep their places. A large graph also holds still through small edits: laying it out again
would take too long, and the planner would lose their place in it.
"""

from collections.abc import Iterable, Mapping
from functools import reduce
from operator import or_

from alwabp_gui.line.graph.diagram import BoxSize, Diagram, Wire, box_size
from alwabp_gui.line.graph.layout import GridPoint, lay_out
from alwabp_gui.project.jobs.edits import Link, Position
from alwabp_gui.project.jobs.line import Line
from solver.model.precedence import Arc, Precedence

_LARGE = 200  # tasks
_SMALL_EDIT = 25  # new tasks and links
_MOST_DETOURS = 2_000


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


class Arranger:
    def __init__(self) -> None:
        self.reachability = Reachability(Line())
        self.diagram = Diagram({}, box_size(Line()))
        self._laid_out = self.reachability
        self._spots: dict[int, GridPoint] = {}
        self._lanes: dict[Link, list[GridPoint]] = {}

    def arrange(self, line: Line) -> None:
        if not self.reachability.fits(line):
            self.reachability = Reachability(line)
        size = box_size(line)
        placed = {task.id: size.centre(task.position) for task in line.tasks if task.position}
        if self._needs_layout(is_by_hand=bool(placed)):
            self._lay_out()
        centres = placed or {
            task: _position(self._spots[task], size)
            for task in line.task_index
            if task in self._spots
        }
        for task in line.tasks:
            if task.id not in centres:
                near = [centres[other] for other in task.predecessors if other in centres]
                centres[task.id] = _free_place(centres, near, size)
        self.draw(centres, size)

    def draw(self, centres: Mapping[int, Position], size: BoxSize) -> None:
        """Make the diagram with the tasks at these places."""
        may_reuse = len(centres) > _LARGE and size == self.diagram.size
        old = self.diagram.wires if may_reuse else {}
        self.diagram = diagram = Diagram(centres, size)
        detours = 0
        for link in self.reachability.links:
            ends = centres[link[0]], centres[link[1]]
            wire = old.get(link)
            if wire is None or wire.ends != ends:
                lanes = self._laid_lanes(link, ends, size)
                if lanes is None:
                    detours += 1
                    lanes = diagram.detour(*ends) if detours < _MOST_DETOURS else []
                wire = Wire(ends, lanes, size)
            diagram.wires[link] = wire

    def _needs_layout(self, is_by_hand: bool) -> bool:
        now, then = self.reachability, self._laid_out
        if now is then or (is_by_hand and self._spots):
            return False
        if len(now.ids) <= _LARGE:
            return True
        added = len(set(now.ids) - set(then.ids)) + len(now.links - then.links)
        return added > _SMALL_EDIT

    def _lay_out(self) -> None:
        ids = self.reachability.ids
        layout = lay_out(len(ids), self.reachability.essential_arcs)
        self._spots = dict(zip(ids, layout.spots, strict=True))
        self._lanes = {(ids[one], ids[other]): way for (one, other), way in layout.lanes.items()}
        self._laid_out = self.reachability
        self.diagram = Diagram({}, self.diagram.size)

    def _laid_lanes(
        self, link: Link, ends: tuple[Position, Position], size: BoxSize
    ) -> list[Position] | None:
        """The layout's lanes hold while both ends are where it put them."""
        if link in self._lanes and ends == tuple(_position(self._spots[t], size) for t in link):
            return [_position(spot, size) for spot in self._lanes[link]]
        return None


def _position(spot: GridPoint, size: BoxSize) -> Position:
    return round(spot[0] * size.column, 0), round(spot[1] * size.row, 0)


def _free_place(
    centres: Mapping[int, Position], predecessors: list[Position], size: BoxSize
) -> Position:
    """To the right of the predecessors, or at the left edge; then down until there is room."""
    if predecessors:
        x, y = max(predecessors)
        x += size.column
    else:
        x, y = min(centres.values(), default=(0.0, 0.0))
    for taken in sorted(at_y for at_x, at_y in centres.values() if abs(at_x - x) < size.column):
        if abs(taken - y) < size.row:
            y = taken + size.row
    return x, y
