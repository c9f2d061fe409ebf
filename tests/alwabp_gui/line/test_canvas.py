from dataclasses import replace
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QImage, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.runs import Balancing
from solver import Balance, generate
from tests.support.line_user import CONTROL, LEFT, PLAIN, SHIFT, double_click, drag, press, type_in
from tests.support.plans import FILL, FOLD, LABEL, SEAL, box_line, box_plan, with_task, with_time


def test_dragging_from_a_handle_links_two_tasks(user):
    user.link(LABEL, SEAL)
    assert (user.line.task(SEAL).predecessors, user.steps) == ((FILL, LABEL), 1)


def test_a_link_that_would_close_a_cycle_is_shown_and_refused(user):
    user.link(SEAL, FOLD, release=False)
    assert user.canvas.highlight.cycle == (FOLD, FILL, SEAL, FOLD)
    QTest.mouseRelease(user.canvas.viewport(), LEFT, PLAIN, user.node(FOLD))
    assert "Fold → Fill → Seal → Fold" in user.notice
    assert (user.canvas.highlight.cycle, user.steps) == ((FOLD, FILL, SEAL, FOLD), 0)


def test_a_redundant_link_is_marked_goes_round_boxes_and_can_be_removed(user):
    user.link(FOLD, SEAL)
    diagram = user.canvas.diagram
    assert user.canvas.labels.redundant == {(FOLD, SEAL)}
    course = diagram.wires[FOLD, SEAL].path
    assert not any(diagram.box(FILL).contains(course.pointAtPercent(i / 50)) for i in range(50))
    user.page.graph_pane.tidy_action.trigger()
    assert user.line.links == box_line().links


def test_a_clicked_link_or_task_is_deleted(user):
    QTest.mouseClick(user.canvas.viewport(), LEFT, PLAIN, (user.node(FOLD) + user.node(FILL)) / 2)
    press("Del")
    assert user.line.links == ((FILL, SEAL),)
    user.click_node(SEAL)
    press("Del")
    assert (user.names(), user.line.links) == (["Fold", "Fill", "Label"], ())


def test_a_rubber_band_selects_and_the_selection_moves_in_one_step(user):
    before, view = dict(user.canvas.diagram.centres), user.canvas.viewport()
    drag(view, user.node(FILL) - QPoint(0, 80), user.node(SEAL))
    assert user.canvas.selection == user.table.selected_tasks() == [FILL, SEAL]
    start = user.node(FILL)
    drag(view, start, start + QPoint(0, -100))
    assert (user.node(FILL) - start - QPoint(0, -100)).manhattanLength() <= 2
    moved = [task.id for task in user.line.tasks if task.position != before[task.id]]
    assert (moved, user.steps) == ([FILL, SEAL], 1)
    user.page.graph_pane.arrange_action.trigger()
    assert (user.line, user.canvas.diagram.centres) == (box_line(), before)


def test_escape_cancels_a_drag(user):
    before = dict(user.canvas.diagram.centres)
    drag(user.canvas.viewport(), user.node(FOLD), user.node(FOLD) + QPoint(0, 90), release=False)
    assert user.canvas.diagram.centres != before
    press("Esc")
    QTest.mouseRelease(user.canvas.viewport(), LEFT)
    assert (user.canvas.diagram.centres, user.steps) == (before, 0)


def test_selection_is_shared_and_lights_up_what_comes_before_and_after(user):
    user.click_cell(1, 3)
    highlight = user.canvas.highlight
    assert (highlight.before, highlight.tasks, highlight.after) == ({FOLD}, {FILL}, {SEAL})
    user.click_node(SEAL)
    user.click_node(LABEL, SHIFT)
    assert user.table.selected_tasks() == [LABEL, SEAL]
    assert user.canvas.highlight.before == {FOLD, FILL}


def test_the_keyboard_selects_links_moves_and_renames(user):
    user.canvas.setFocus()
    press("Right", "Down", "Shift+Up", "L")
    assert user.line.task(FOLD).predecessors == (LABEL,)
    x, y = user.canvas.diagram.centres[FOLD]
    press("Ctrl+Down", "Shift+L", "F2")
    type_in("L-fold 0\n")
    assert user.line.task(FOLD) == replace(
        box_line().task(FOLD), name="L-fold 0", position=(x, y + 10)
    )


def test_a_double_click_adds_a_task_there(user):
    double_click(user.canvas.viewport(), QPoint(200, 60))
    type_in("Tape\n")
    tape = user.line.tasks[-1]
    assert tape.name == "Tape"
    assert (user.node(tape.id) - QPoint(200, 60)).manhattanLength() <= 3


def test_zoom_keeps_the_point_under_the_mouse_and_fit_undoes_a_pan(user):
    at, zoom, view = user.node(SEAL), user.canvas.zoom, user.canvas.viewport()
    turn = (QPoint(), QPoint(0, 240), Qt.MouseButton.NoButton, CONTROL)
    wheel = QWheelEvent(QPointF(at), QPointF(at), *turn, Qt.ScrollPhase.NoScrollPhase, False)
    QApplication.sendEvent(view, wheel)
    assert user.canvas.zoom > 1.3 * zoom
    assert (user.node(SEAL) - at).manhattanLength() <= 4
    at = user.node(SEAL)
    drag(view, QPoint(300, 50), QPoint(260, 80), Qt.MouseButton.MiddleButton)
    assert user.node(SEAL) - at == QPoint(-40, 30)
    user.canvas.setFocus()
    press("0")
    assert all(view.rect().contains(user.node(task.id)) for task in user.line.tasks)


def test_tasks_show_their_station_until_the_plan_is_outdated(user):
    user.document.edit("Plan", balancing=Balancing(box_plan(user.line)))
    assert user.canvas.labels.stations == {FOLD: 0, FILL: 1, LABEL: 0, SEAL: 2}
    user.click_cell(0, 2)
    type_in("9\n")
    assert user.canvas.labels.stations == {}


def test_a_large_line_never_shows_the_stations_of_an_outdated_plan(open_line, qtbot):
    user = open_line(Line.from_instance(generate(201, 1)))
    plan = Plan.from_balance(user.line, Balance((0,), (0,) * 201))
    user.document.edit("Plan", balancing=Balancing(plan))
    qtbot.waitUntil(lambda: len(user.canvas.labels.stations) == 201, timeout=60_000)
    user.document.edit("Rename", line=with_task(user.line, 1, name="One"))
    assert len(user.canvas.labels.stations) == 201
    user.document.edit("Retime", line=with_time(user.line, 1, user.line.workers[0].id, 500))
    assert user.canvas.labels.stations == {}


def test_a_cycle_from_a_file_is_drawn_and_can_be_mended(open_line):
    user = open_line(with_task(box_line(), FOLD, predecessors=(SEAL,)))
    assert len(user.canvas.diagram.wires) == 3
    user.page.problems.list.setFocus()
    press("Down", "Return", "Del")
    assert user.page.problems.problems == []


def test_the_graph_is_exported_whole_even_from_a_hidden_page(user, tmp_path):
    user.page.hide()
    user.document.edit("Rename", line=with_task(user.line, FOLD, name="<b>Fold & go"))
    for name in ("graph.svg", "graph.png"):
        user.page.transfer.export(tmp_path / name)
    drawing = ElementTree.parse(tmp_path / "graph.svg")
    words = {element.text.strip() for element in drawing.iterfind(".//{*}text")}
    assert words == {"<b>Fold & go", "Fill", "Label", "Seal"}
    image, diagram = QImage(tmp_path / "graph.png"), user.canvas.diagram
    assert image.width() == pytest.approx(2 * diagram.bounds.width(), abs=1)
    inside = (diagram.box(SEAL).topLeft() + QPointF(8, 8) - diagram.bounds.topLeft()) * 2
    assert image.pixelColor(inside.toPoint()) != image.pixelColor(0, 0) == Qt.GlobalColor.white
