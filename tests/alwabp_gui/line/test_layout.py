from itertools import combinations, pairwise

import pytest

from alwabp_gui.line.graph.arranger import Arranger, Reachability
from alwabp_gui.line.graph.layout import lay_out
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.line import Line
from solver import generate
from solver.formats import read_instance
from tests.support.data import DATA, needs_data


def counted_crossings(layout):
    pieces = [
        piece
        for (before, after), lanes in layout.lanes.items()
        for piece in pairwise([layout.spots[before], *lanes, layout.spots[after]])
    ]
    return sum(
        a[0] == c[0] and (a[1] - c[1]) * (b[1] - d[1]) < 0
        for (a, b), (c, d) in combinations(pieces, 2)
    )


def arranged(*lines):
    arranger = Arranger()
    for line in lines:
        arranger.arrange(line)
    return arranger.diagram


def has_overlap(diagram):
    return any(diagram.tasks_in(diagram.box(task)) != [task] for task in diagram.centres)


@pytest.mark.parametrize("seed", range(8))
def test_links_run_forwards_boxes_never_overlap_and_crossings_are_counted_truly(seed):
    instance = generate(5 + 8 * seed, 2, seed)
    layout = lay_out(instance.task_count, instance.arcs)
    assert all(layout.spots[before][0] < layout.spots[after][0] for before, after in instance.arcs)
    assert layout.crossings == counted_crossings(layout)
    assert not has_overlap(arranged(Line.from_instance(instance)))


@pytest.mark.parametrize("seed", range(4))
def test_redundant_links_and_relatives_agree_with_the_solvers_closure(seed):
    instance = generate(70, 2, seed, arcs_per_task=2.5)
    reachability, closure = Reachability(Line.from_instance(instance)), instance.precedence.closure
    implied = set(instance.arcs) - set(instance.precedence.essential_arcs)
    assert reachability.redundant == {(before + 1, after + 1) for before, after in implied} != set()
    before, after = (set(row.nonzero()[0] + 1) for row in (closure[:, 30], closure[30]))
    assert reachability.relatives([31]) == (before, after)


def test_a_shuffled_tree_has_no_crossings():
    label = [(task * 17) % 40 for task in range(40)]
    arcs = [(label[task], label[(task - 1) // 3]) for task in range(1, 40)]
    assert counted_crossings(lay_out(40, arcs)) == 0


@needs_data
def test_wee_mag_has_few_crossings():
    instance = read_instance(DATA / "alwabp" / "wee-mag" / "1")
    assert counted_crossings(lay_out(75, instance.arcs)) <= 12


def test_very_long_links_do_not_multiply_the_work():
    arcs = [*pairwise(range(400)), *((0, task) for task in range(2, 400))]  # 79,000 lanes
    assert sum(map(len, lay_out(400, arcs).lanes.values())) <= 12_000


def test_a_large_graph_holds_still_through_a_small_edit():
    line = edits.rename_tasks(Line.from_instance(generate(250, 2)), {1: "A longer name"})
    before = arranged(line).centres
    diagram = arranged(line, edits.add_tasks(edits.add_links(line, [(1, 250)])))
    assert {task: diagram.centres[task] for task in before} == before
    assert (1, 250) in diagram.wires
    assert not has_overlap(diagram)


def test_new_tasks_find_room_among_tasks_placed_by_hand_even_as_the_boxes_grow():
    line = Line.from_instance(generate(20, 2))
    diagram = arranged(line)
    line = edits.set_positions(line, diagram.size.stored(diagram.centres))
    assert arranged(line).centres == diagram.centres
    assert not has_overlap(arranged(edits.add_tasks(line, 5)))
