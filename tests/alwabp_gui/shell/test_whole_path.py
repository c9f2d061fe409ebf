"""Open, run, stop, save and reopen, with the mouse and the keyboard."""

from PySide6.QtCore import Qt

from alwabp_gui.project.file import load_project
from alwabp_gui.project.plans.check import State, check_plan
from alwabp_gui.shell.start import Card
from tests.support.frame import set_search

LEFT, CONTROL = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ControlModifier


def start_endless_search(qtbot, window):
    qtbot.mouseClick(card(window, "Desk lamp"), LEFT)
    qtbot.mouseClick(window.side_bar.buttons["balance"], LEFT)
    page = window.pages.currentWidget()
    set_search(window, method="tabu", time_limit=3600)
    qtbot.mouseClick(page.run_bar.run, LEFT)
    live = lambda: page.runner.live  # noqa: E731
    qtbot.waitUntil(lambda: bool(live() and live().plan and live().iterations), timeout=120_000)
    return page


def card(window, title):
    shown = (each for each in window.findChildren(Card) if each.isVisible())
    return next(each for each in shown if each.accessibleName() == title)


def test_a_stopped_run_is_saved_and_comes_back_as_it_was(qtbot, open_window, dialogs, tmp_path):
    first, path = open_window(), tmp_path / "lamp.alwabp"
    page = start_endless_search(qtbot, first)
    watched = page.runner.live.plan.cycle_time
    qtbot.mouseClick(page.run_bar.stop, LEFT)
    qtbot.waitUntil(lambda: not page.is_busy())
    project = first.document.centre
    [run] = project.job().balancing.runs
    assert run.plan.cycle_time <= watched
    assert check_plan(run.plan, project.line()).state is State.VALID
    assert len(run.curve.samples.rows) > 1
    assert first.isWindowModified()

    dialogs.expect(path)
    qtbot.keyClick(first, Qt.Key.Key_S, CONTROL)
    assert not first.isWindowModified()
    assert first.close()

    second = open_window()
    qtbot.mouseClick(card(second, path.stem), LEFT)
    assert second.document.centre == project
    assert second.pages.current_name == "balance"
    assert second.pages.currentWidget().bars.verdict.state is State.VALID


def test_closing_mid_run_can_be_cancelled_or_saves_the_best_plan(qtbot, window, dialogs, tmp_path):
    page = start_endless_search(qtbot, window)
    dialogs.expect("Cancel")
    assert not window.close()
    assert page.is_busy()

    dialogs.expect("Save", tmp_path / "lamp.alwabp")
    assert window.close()
    assert not page.is_busy()
    assert load_project(tmp_path / "lamp.alwabp").job().balancing.plan


def test_a_run_does_not_land_in_the_next_project(qtbot, window, dialogs, saved):
    start_endless_search(qtbot, window)
    dialogs.expect("Don't Save")
    window.storage.open(saved)
    qtbot.wait(60)
    assert window.document.centre == load_project(saved)
    assert not window.isWindowModified()
