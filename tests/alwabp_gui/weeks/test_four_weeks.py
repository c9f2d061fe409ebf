"""Four weeks running in the real window, with the file closed and reopened between them."""

from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal

from alwabp_gui.project.editing.people import with_people
from alwabp_gui.project.file import save_project
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.weeks.week import JobSchedule
from alwabp_gui.shell.window import MainWindow
from tests.support.centres import centre_of
from tests.support.weeks import example_line, quick_week


def station_counts(week):
    return [len(plan.stations) for plan in week.plans]


def board_of(desk):
    cells = desk.settled().board_panel.board.cells
    return [
        [cells.cell(row, column).explanation for column in range(len(cells.columns))]
        for row in range(1, len(cells.rows))
    ]


def test_four_weeks_with_absences_a_hire_a_leaver_a_new_time_and_a_replan(
    qtbot, desk_for, printed, tmp_path, monkeypatch
):
    monkeypatch.setenv("ALWABP_HOME", str(tmp_path / "home"))
    path, kept = tmp_path / "line.alwabp", []
    save_project(centre_of(line=example_line(), schedule=JobSchedule((quick_week(),))), path)

    @contextmanager
    def reopened():
        window = MainWindow()
        qtbot.addWidget(window, before_close_func=MainWindow.shut_down)  # a failure asks nothing
        window.show()
        window.storage.open(path)
        window.show_page("weeks")
        desk = desk_for(window.pages.working["weeks"])
        assert list(desk.document.schedule.weeks[: len(kept)]) == [w for w, _ in kept]
        for week, board in kept:
            desk.page.current.choose(week.start)
            assert board_of(desk) == board
        yield desk
        assert window.storage.save()
        assert window.close()

    def plan_and_publish(desk):
        desk.run(desk.page.bar.plan)
        assert desk.page.current.assessment.is_sound
        desk.click(desk.page.bar.print)
        kept.append((desk.week, board_of(desk)))

    with reopened() as desk:
        desk.tick(desk.names[2], 0)
        plan_and_publish(desk)
        assert station_counts(desk.week) == [4, 5, 5, 5, 5]

    with reopened() as desk:
        line = edits.add_workers(desk.document.line)
        model, hire = line.workers[0].id, line.workers[-1].id
        able = (task for task in line.tasks if model in task.times)
        times = {(task.id, hire): task.times[model] * Decimal("1.2") for task in able}
        desk.document.edit("Hire", line=edits.set_times(line, times))
        desk.click(desk.page.bar.later)
        desk.tick(desk.names[4], 4)
        plan_and_publish(desk)
        assert station_counts(desk.week) == [6, 6, 6, 6, 5]
        assert hire in {pair.worker for pair in desk.week.pairs}

    with reopened() as desk:
        centre = desk.document.centre
        leaver = replace(centre.person(line.workers[1].id), left=desk.week.end)
        desk.document.edit("Leave", with_people(centre, [leaver]))
        line = desk.document.line
        task = line.tasks[0].id
        line = edits.set_times(line, {(task, worker.id): Decimal(7) for worker in line.workers})
        desk.document.edit("Time", line=edits.rename_tasks(line, {task: "Fold the new box"}))
        desk.click(desk.page.bar.later)
        plan_and_publish(desk)
        assert station_counts(desk.week) == [5] * 5
        steps = {s for plan in desk.week.plans for each in plan.stations for s in each.steps}
        assert {step for step in steps if step.task == task} == {(task, "Fold the new box", 7)}

    with reopened() as desk:
        before, _ = kept.pop()
        for period in (2, 3):
            desk.tick(desk.names[1], period)
            desk.click(desk.remedies().accept_button)
        assert desk.week.periods[:2] == before.periods[:2]
        assert station_counts(desk.week) == [5, 5, 4, 4, 5]
        kept.append((desk.week, board_of(desk)))

    with reopened() as desk:
        desk.click(desk.page.bar.later)
        plan_and_publish(desk)
        assert station_counts(desk.week) == [5] * 5

    with reopened() as desk:
        assert len(desk.document.schedule.weeks) == len(printed) == 4
