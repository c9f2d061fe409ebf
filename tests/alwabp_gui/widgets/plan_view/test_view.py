from datetime import date, timedelta

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QMenu

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import add_rules
from alwabp_gui.project.jobs.rules import Bar, Pin, Sharing, TaskStation, WorkerStations, WorksAlone
from alwabp_gui.project.plans.check import State
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets.plan_view.geometry import paced_times
from alwabp_gui.widgets.plan_view.gesture import Target
from alwabp_gui.widgets.plan_view.view import PlanView
from solver import Balance, Instance, generate
from tests.support.plans import (
    ANA,
    BEN,
    CAI,
    FOLD,
    LABEL,
    box_line,
    box_plan,
    centre,
    drag,
    hold,
    with_task,
    with_time,
)

Key = Qt.Key
TODAY = date.today()


@pytest.fixture
def view(qtbot):
    """Its owner shows each edit, and lists them in `edits`."""
    view = PlanView()
    qtbot.addWidget(view)
    view.edits = []
    view.edited.connect(lambda *edit: (view.edits.append(edit), view.show_plan(*edit[1:])))
    view.resize(700, 420)
    view.show()
    line = box_line()
    view.show_plan(box_plan(line), line)
    return view


def choose(qtbot, view, point, *path):
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, view.mapToGlobal(point))
    QApplication.sendEvent(view.chart.viewport(), event)
    [menu] = [menu for menu in view.findChildren(QMenu) if menu.isVisible()]
    for words in path:
        menu.setActiveAction(next(a for a in menu.actions() if words in a.text()))
        submenu = menu.activeAction().menu()
        if not (submenu and submenu.isVisible()):
            qtbot.keyClick(menu, Key.Key_Return)
        menu = submenu


def test_a_drag_previews_the_cycle_time_and_makes_one_edit(qtbot, view):
    hold(view, centre(view, 0, LABEL), centre(view, 1))
    assert view.message.text() == 'Move "Label" to station 2: cycle time 5 s (now 6 s)'
    assert not view.edits
    view.grab()
    qtbot.mouseRelease(view.chart.viewport(), Qt.MouseButton.LeftButton, pos=centre(view, 1))
    [(_, plan, _)] = view.edits
    assert (plan.station_of[LABEL], plan.cycle_time, view.verdict.state) == (1, 5, State.VALID)


def test_a_forbidden_drop_is_explained_before_and_after(qtbot, view):
    hold(view, centre(view, 0, FOLD), centre(view, 2))
    outcomes = [view.chart.gesture.outcome_at(Target(bench)) for bench in range(3)]
    assert [bool(outcome.faults) for outcome in outcomes] == [False, False, True]
    assert view.message.text() == 'This breaks a rule: "Cai" cannot do "Fold".'
    qtbot.mouseRelease(view.chart.viewport(), Qt.MouseButton.LeftButton, pos=centre(view, 2))
    assert view.message.text().startswith('2 broken rules: "Cai" cannot do "Fold". "Fold" must')
    view.grab()
    drag(view, centre(view, 2, FOLD), centre(view, 0))
    assert view.verdict.state is State.VALID


def test_workers_swap_and_the_tasks_stay(view):
    drag(view, centre(view, 0), centre(view, 1))
    [(label, plan, _)] = view.edits
    assert (label, plan.crew) == ('Swap "Ana" and "Ben"', (BEN, ANA, CAI))
    assert [station.load for station in plan.stations] == [6 + 2, 5, 3]


def test_escape_a_click_and_a_drop_in_place_change_nothing(qtbot, view):
    start = centre(view, 0, LABEL)
    hold(view, start, centre(view, 1))
    qtbot.keyClick(view.chart, Key.Key_Escape)
    qtbot.mouseRelease(view.chart.viewport(), Qt.MouseButton.LeftButton, pos=centre(view, 1))
    drag(view, start, start)
    drag(view, start, centre(view, 0))
    assert not view.edits


def test_a_new_plan_under_a_drag_cancels_it(qtbot, view):
    hold(view, centre(view, 0, LABEL), centre(view, 1))
    line = with_time(box_line(), FOLD, ANA, 9)
    view.show_plan(box_plan(line), line)
    qtbot.mouseRelease(view.chart.viewport(), Qt.MouseButton.LeftButton, pos=centre(view, 1))
    assert not view.edits


def test_the_keyboard_moves_tasks_and_swaps_workers(qtbot, view):
    for key in (Key.Key_Up, Key.Key_Up, Key.Key_Space, Key.Key_End, Key.Key_Space):
        qtbot.keyClick(view.chart, key)
    assert view.chart.accessibleDescription().startswith(
        'Move "Label" to station 3\nLabel: 2.5 s\nStation 3, Cai'
    )
    qtbot.keyClick(view.chart, Key.Key_Down)
    qtbot.keyClick(view.chart, Key.Key_Left, Qt.KeyboardModifier.ControlModifier)
    assert [edit[0] for edit in view.edits] == ['Move "Label" to station 3', 'Swap "Cai" and "Ben"']


@pytest.mark.parametrize(
    ("task", "title", "rule", "state"),
    [
        (FOLD, "Pin a", Pin(FOLD, ANA), State.VALID),
        (FOLD, "Bar a", Bar(FOLD, ANA, TODAY, TODAY + timedelta(13)), State.BROKEN),
        (FOLD, "Tie a", TaskStation(FOLD, 1), State.VALID),
        (None, "Certain Stations", WorkerStations(ANA, (1,)), State.VALID),
    ],
)
def test_the_menu_sets_and_removes_a_rule_and_checks_the_plan(
    qtbot, view, dialogs, task, title, rule, state
):
    dialogs.expect(lambda form: form.accept())
    choose(qtbot, view, centre(view, 0, task), title)
    [(_, _, line)] = view.edits
    assert (list(line.rules), view.verdict.state) == ([rule], state)
    choose(qtbot, view, centre(view, 0, task), "Remove Rule", '"')
    assert (list(view.edits[1][2].rules), view.verdict.state) == ([], State.VALID)


def test_an_outdated_plan_is_locked_until_it_is_updated(qtbot, view):
    view.show_plan(box_plan(box_line()), with_time(box_line(), FOLD, ANA, 9))
    assert view.message.text() == 'Outdated. The time has changed for "Fold".'
    drag(view, centre(view, 0, LABEL), centre(view, 1))
    assert not view.edits
    qtbot.mouseClick(view.update_button, Qt.MouseButton.LeftButton)
    assert (view.edits[0][1].cycle_time, view.verdict.state) == (9 + 2, State.VALID)


def test_a_rename_shows_unless_the_plan_is_shown_as_kept(view):
    plan, line = box_plan(box_line()), with_task(box_line(), FOLD, name="<b>Crease")
    view.show_plan(plan, line)
    assert view.chart.scene.plan.stations[0].steps[0].name == "<b>Crease"
    view.show_plan(plan, line, checked=False)
    drag(view, centre(view, 0, LABEL), centre(view, 1))
    assert (view.chart.scene.plan, view.verdict, view.edits) == (plan, None, [])


def test_a_hundred_stations_scroll_under_a_drag_or_fit_the_view(qtbot, view):
    line = Line.from_instance(generate(200, 100, cannot=0, arcs_per_task=0))
    view.show_plan(Plan.from_balance(line, Balance.of(range(100), [*range(100)] * 2)), line)
    edge = QPoint(view.chart.viewport().width() - 1, 100)
    hold(view, centre(view, 0), edge)
    qtbot.waitUntil(lambda: view.chart.gesture.target.bench > 14)
    qtbot.keyClick(view.chart, Key.Key_Escape)
    qtbot.mouseRelease(view.chart.viewport(), Qt.MouseButton.LeftButton, pos=edge)
    qtbot.keyClick(view.fit_box, Key.Key_Space)
    assert view.chart.geometry_of(view.chart.scene).visible_benches() == range(100)
    view.grab()


def test_a_line_of_zero_times_has_a_scale(view):
    line = Line.from_instance(Instance.from_rows([[0, 0]]))
    view.show_plan(Plan.from_balance(line, Balance((0, 1), (0,))), line)
    view.grab()
    assert view.chart.geometry_of(view.chart.scene).ticks()[-1] == 1


@pytest.fixture
def sharing(view):
    line = add_rules(box_line(), Sharing(2))
    view.show_plan(box_plan(line), line)
    return view


def teams(view):
    return view.chart.scene.plan.teams


def test_a_person_joins_a_station_with_room_and_swaps_at_a_full_one(sharing):
    drag(sharing, centre(sharing, 1), centre(sharing, 0))
    assert teams(sharing) == ((ANA, BEN), (CAI,))
    assert sharing.chart.accessibleDescription() == (
        'Move "Ben" to station 1\n'
        "Ben takes 11 s for a unit\nStation 1, Ana + Ben: together a unit every 5.5 s, 0 s to spare"
    )
    sharing.grab()
    drag(sharing, centre(sharing, 1), centre(sharing, 0, seat=1))
    assert teams(sharing) == ((ANA, CAI), (BEN,))
    assert sharing.verdict.reasons == ('"Cai" cannot do "Fold".',)
    sharing.grab()


def test_shift_swaps_where_there_is_room(qtbot, sharing):
    hold(sharing, centre(sharing, 1), centre(sharing, 0))
    assert sharing.message.text() == 'Move "Ben" to station 1: cycle time 5.5 s (now 6 s)'
    sharing.grab()
    qtbot.keyPress(sharing.chart, Key.Key_Shift)
    assert sharing.message.text().startswith('Swap "Ben" and "Ana"')
    qtbot.keyRelease(sharing.chart, Key.Key_Shift)
    assert sharing.message.text().startswith('Move "Ben"')


def test_the_keyboard_joins_leaves_and_swaps(qtbot, sharing):
    for key in (Key.Key_Right, Key.Key_Space, Key.Key_Left, Key.Key_Space):
        qtbot.keyClick(sharing.chart, key)
    assert teams(sharing) == ((ANA, BEN), (CAI,))
    qtbot.keyClick(sharing.chart, Key.Key_Delete)
    assert teams(sharing) == ((ANA,), (BEN,), (CAI,))
    for key in (Key.Key_Space, Key.Key_Right, Key.Key_Down, Key.Key_Space):
        qtbot.keyClick(sharing.chart, key)
    assert teams(sharing) == ((ANA,), (CAI,), (BEN,))


def test_the_menu_marks_someone_as_working_alone_and_takes_them_out(qtbot, sharing, dialogs):
    dialogs.expect(lambda form: form.accept())
    drag(sharing, centre(sharing, 1), centre(sharing, 0))
    choose(qtbot, sharing, centre(sharing, 0, seat=1), "Work Alone")
    assert sharing.edits[-1][2].rules.alone == (WorksAlone(BEN),)
    assert sharing.verdict.state is State.BROKEN
    choose(qtbot, sharing, centre(sharing, 0, seat=1), "Leave the Team")
    assert sharing.verdict.state is State.VALID


def test_a_teams_blocks_add_up_to_its_pace():
    line = Line.from_instance(Instance.from_rows([[40, 10], [20, 20]]))
    [station] = Plan.from_balance(line, Balance.of_teams([(0, 1)], (0, 0))).stations
    assert station.load == 20  # 60 s and 30 s
    assert sum(paced_times(station)) == pytest.approx(20)


def test_an_empty_bench_takes_a_station_but_no_task(view):
    line = box_line()
    plan = Plan.from_balance(line, Balance((0, 2), (0, 0, 0, 1), benches=(0, 2)))
    view.show_plan(plan, line, benches=4)
    view.grab()
    empty = view.chart.geometry_of(view.chart.scene).name_plate(3).center().toPoint()
    drag(view, centre(view, 0, LABEL), empty)
    assert not view.edits
    drag(view, centre(view, 2), empty)
    assert view.edits[0][1].benches == (1, 4)
