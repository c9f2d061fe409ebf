import random
from datetime import date
from decimal import Decimal

import pytest
from PySide6.QtTest import QTest

from alwabp_gui.line.table import columns, typed
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.jobs import edits, rules
from alwabp_gui.project.jobs.rule_edits import add_rules, remove_rules
from alwabp_gui.shell.window import MainWindow
from tests.support.line_user import LEFT, User, double_click, press, type_in


@pytest.fixture
def window(qtbot, dialogs):
    window = MainWindow()
    with qtbot.waitActive(window):
        window.showNormal()
    window.resize(1366, 740)
    yield window
    window.shut_down()
    window.deleteLater()


def test_a_line_is_built_from_nothing_solved_and_undone_back_to_empty(window, qtbot):
    press("Ctrl+N")
    user = User(window.pages.working["line"])
    QTest.mouseClick(user.page.empty_state.buttons[2], LEFT)
    type_in("Fold\t\t4\t6\nFill\tFold\t5\t3\nSeal\t\tx\t2.5\n")
    double_click(user.table.horizontalHeader().viewport(), user.heading(2))
    type_in("Ana\n")
    fold, fill, seal = user.line.task_index
    user.link(fill, seal)
    assert [*user.names(), user.line.workers[0].name] == ["Fold", "Fill", "Seal", "Ana"]
    assert user.times() == [[4, 6], [5, 3], [None, Decimal("2.5")]]
    assert user.line.links == ((fold, fill), (fill, seal))

    QTest.mouseClick(user.page.problems.balance_button, LEFT)
    QTest.mouseClick(window.pages.currentWidget().run_bar.run, LEFT)
    qtbot.waitUntil(lambda: not window.pages.is_busy(), timeout=300_000)  # a cold cache compiles
    solved = user.document.centre
    assert solved.job().balancing.plan.cycle_time == Decimal("5.5")  # Ana folds; then 3 + 2.5
    window.show_page("line")
    assert user.canvas.labels.stations == {fold: 0, fill: 1, seal: 1}

    steps = user.steps
    assert steps == 13  # the start, 3 names, 5 times, 2 links, a worker's name and the plan
    press(*["Ctrl+Z"] * steps)
    assert user.document.centre == Centre()
    assert user.page.empty_state.isVisible()
    press(*["Ctrl+Y"] * steps)
    assert user.document.centre == solved


def test_an_unfinished_line_is_saved_with_what_is_being_typed(window, dialogs, tmp_path):
    press("Ctrl+N")
    QTest.mouseClick(window.pages.currentWidget().empty_state.buttons[2], LEFT)
    type_in("Fold")
    dialogs.expect(tmp_path / "begun.alwabp")
    press("Ctrl+S")
    [task] = load_project(tmp_path / "begun.alwabp").line().tasks
    assert (task.name, task.times) == ("Fold", {})


def random_edit(line, dice):
    """A function and its arguments. Some are refused."""
    tasks, workers = list(line.task_index), list(line.worker_index)
    if len(tasks) < 2 or not workers:
        return (edits.add_workers, 2) if tasks else (edits.add_tasks, 3)
    task, other = dice.sample(tasks, 2)
    worker, row = dice.choice(workers), dice.randrange(len(tasks) + 1)
    column = dice.randrange(columns.count(line))
    texts = ["x", "0", "1.5", "12", "2", "", "=A1", "<b>é;", "Task 2", "-3"]
    block = [dice.choices(texts[:5], k=2) for _ in range(2)]
    rule = dice.choice(
        [
            rules.Pin(task, worker),
            rules.Bar(task, worker, dice.choice([None, date(2030, 1, 7)])),
            rules.Together((task, other)),
            rules.WorkerStations(worker, (1, 3)),
            rules.TaskStation(task, dice.randint(1, 3)),
            rules.Strenuous(task, 2),
        ]
    )
    return dice.choice(
        [
            (edits.add_tasks, 2, row),
            (edits.add_workers, 1),
            (edits.rename_workers, {worker: dice.choice(texts)}),
            (edits.move_tasks, [task, other], row),
            (edits.move_workers, [worker], 0),
            (edits.delete_tasks, [task]),
            (edits.delete_workers, [worker]),
            (edits.remove_links, line.links[:1]),
            (edits.set_positions, {task: (dice.uniform(-500, 500), dice.uniform(-500, 500))}),
            (typed.paste, block, range(row, row + 1), range(max(column, 2), max(column, 2) + 1)),
            (remove_rules, *list(line.rules)[:1]),
            *[(edits.add_links, [(task, other)])] * 3,
            *[(typed.write, {(row, column): dice.choice(texts)})] * 3,
            *[(add_rules, rule)] * 3,
        ]
    )


def assert_views_show_the_line(user):
    line, model = user.line, user.table.times
    assert model.rowCount() == len(line.tasks) + 1
    assert [model.index(row, 0).data() for row in range(len(line.tasks))] == user.names()
    headings = [model.heading(column) for column in range(2, model.columnCount() - 1)]
    assert headings == [worker.name for worker in line.workers]
    assert user.canvas.diagram.centres.keys() == line.task_index.keys()
    assert user.canvas.diagram.wires.keys() == set(line.links)


@pytest.mark.parametrize("seed", range(4))
def test_random_edits_undo_redo_save_and_reopen(open_line, tmp_path, seed):
    dice, user, path = random.Random(seed), open_line(Centre().line()), tmp_path / "line.alwabp"
    document, stack = user.document, user.document.undo_stack
    history = [document.centre]
    for step in range(150):
        if dice.random() < 0.15:
            stack.setIndex(min(max(0, stack.index() + dice.randint(-3, 3)), stack.count()))
        else:
            before = stack.index()
            user.page.editor.apply("Edit", *random_edit(user.line, dice))
            if stack.index() != before:
                history[before + 1 :] = [document.centre]
        assert document.centre == history[stack.index()]
        assert_views_show_the_line(user)
        if step % 10 == 0:
            user.table.go_to(dice.randrange(user.table.times.rowCount()), 0)
            user.page.repaint()
            save_project(document.centre, path)
            assert load_project(path) == document.centre
    assert len(history) > 40
    for index in [*reversed(range(len(history))), len(history) - 1]:
        stack.setIndex(index)
        assert document.centre == history[index]
    save_project(document.centre, path)
    document.load(load_project(path))
    assert document.centre == history[-1]
    assert_views_show_the_line(user)
