from dataclasses import replace

from PySide6.QtCore import Qt

from alwabp_gui.background import compiling
from alwabp_gui.balance.compare_dialog import CompareDialog
from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.job import Job
from alwabp_gui.project.jobs.line import Line
from solver import METHODS, generate
from tests.support.centres import centre_of
from tests.support.plans import box_line

LINE = Line.from_instance(generate(30, 6, variability=3))
ENDLESS = {"method": "tabu", "time_limit": 600.0}


def start(planner):
    planner.click(planner.page.run_bar.run)
    planner.wait(
        lambda: planner.live and planner.live.iterations > 100 and planner.page.bars.verdict
    )


def drawn(chart):
    return {name: [axis.tolist() for axis in item.getData()] for name, item in chart.items.items()}


def test_run_stop_save_and_reopen_show_the_same(open_page, tmp_path):
    planner = open_page(LINE, details=True, seed=3, **ENDLESS)
    start(planner)
    seen = planner.live.plan.cycle_time
    planner.click(planner.page.run_bar.stop)
    planner.wait_for_the_end()
    assert planner.balancing.plan.cycle_time <= seen
    plots = planner.page.plots
    assert {"Best", "Lower bound", "Current, valid", "Current, breaks a rule"} <= {
        *plots.times.items
    }
    assert tuple(plots.weights.items) == METHODS["tabu"].weight_names

    save_project(planner.document.centre, tmp_path / "line.alwabp")
    reopened = open_page(Line())
    reopened.document.load(load_project(tmp_path / "line.alwabp"))
    assert reopened.balancing == planner.balancing
    assert reopened.standing == planner.standing
    assert drawn(reopened.page.plots.times)["Best"] == drawn(plots.times)["Best"]
    assert drawn(reopened.page.plots.weights) == drawn(plots.weights)
    assert reopened.page.advanced.seed.value() == 3


def test_step_does_one_iteration_and_resume_goes_on(open_page):
    planner = open_page(LINE, **ENDLESS)
    bar = planner.page.run_bar
    planner.click(bar.step)
    planner.wait(lambda: planner.live and planner.live.iterations == 1)
    for count in (2, 3):
        planner.click(bar.step)
        planner.wait(lambda count=count: planner.live.iterations == count)
    planner.qtbot.wait(150)
    assert (planner.live.iterations, bar.pause.text()) == (3, "Resume")
    planner.click(bar.pause)
    planner.wait(lambda: planner.live.iterations > 500)
    planner.choose(bar.speed, 0)
    assert planner.page.runner.is_paused


def test_an_edit_during_a_run_outdates_its_plan_and_is_kept(open_page):
    planner = open_page(LINE, **ENDLESS)
    start(planner)
    assert not planner.page.bars.chart.scene.editable
    edited = replace(LINE, tasks=LINE.tasks[:-1])
    planner.document.edit("Delete a task", line=edited)
    assert planner.standing == "⚠ Outdated plan"
    planner.page.finish_work()
    assert (planner.standing, planner.document.line) == ("⚠ Outdated plan", edited)
    assert len(planner.balancing.runs) == 1


def test_a_run_does_not_leak_into_the_next_project(open_page):
    planner = open_page(LINE, **ENDLESS)
    start(planner)
    planner.document.load(centre_of(line=box_line()))
    assert not planner.page.is_busy()
    assert planner.document.centre == centre_of(line=box_line())


def test_a_run_ends_in_its_own_job_when_another_is_chosen(open_page):
    planner = open_page(LINE, **ENDLESS)
    document, other = planner.document, Job(9999, "Other")
    document.edit("Add a job", replace(document.centre, jobs=(document.job, other)))
    start(planner)
    document.choose_job(other.id)
    assert planner.page.bars.verdict is None
    planner.page.finish_work()
    assert [len(job.balancing.runs) for job in document.centre.jobs] == [1, 0]
    assert document.job_id == other.id


def test_a_run_stopped_while_its_method_compiles_leaves_nothing(open_page, monkeypatch):
    monkeypatch.setattr(compiling, "wait_for", lambda control, names: False)
    planner = open_page(LINE)
    planner.run()
    assert planner.document.undo_stack.count() == 0


def test_comparing_queues_sorts_overlays_restores_and_deletes(qtbot, open_page):
    planner = open_page(LINE, details=True, method="tabu", options={"tabu": {"iterations": "300"}})
    runs, table = planner.page.runs, planner.page.runs.table
    planner.click(runs.compare)
    dialog = planner.page.findChild(CompareDialog)
    dialog.methods.setCurrentRow(list(METHODS).index("rule"))
    qtbot.keyClick(dialog.methods, Qt.Key.Key_Space)
    dialog.seeds.setValue(2)
    dialog.time_limit.setValue(0)
    planner.click(dialog.start)
    planner.wait_for_the_end()
    kept = planner.balancing.runs
    queued = [(run.settings.method, run.settings.seed) for run in kept]
    assert queued == [("rule", 0), ("tabu", 0), ("rule", 1), ("tabu", 1)]
    cycle_times = sorted(run.plan.cycle_time for run in kept)
    assert planner.balancing.plan.cycle_time == cycle_times[0] < cycle_times[-1]
    assert len(planner.page.plots.times.items) == 4

    assert runs.by_method.isVisible()
    tabu = [run.plan.cycle_time for run in kept[1::2]]
    fastest = [runs.by_method.model().index(0, column).data() for column in range(4)]
    assert fastest[:3] == ["Tabu search", "2", f"{min(tabu)} s"]
    assert fastest[3].startswith(f"{sum(tabu) / 2} s")
    qtbot.mouseClick(runs.tabs, Qt.MouseButton.LeftButton, pos=runs.tabs.tabRect(0).center())

    header = table.horizontalHeader()
    heading = header.rect().center()
    heading.setX(header.sectionViewportPosition(2) + 20)
    qtbot.mouseClick(header.viewport(), Qt.MouseButton.LeftButton, pos=heading)
    column = [table.model().index(row, 2).data() for row in range(4)]
    assert column == [f"{time} s" for time in cycle_times]

    table.scrollToBottom()
    slowest = table.visualRect(table.model().index(3, 1)).center()
    qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=slowest)
    planner.click(runs.restore)
    assert planner.balancing.plan.cycle_time == cycle_times[-1]
    planner.click(runs.delete)
    assert table.model().rowCount() == len(planner.balancing.runs) == 3


def test_stop_empties_the_queue(open_page):
    planner = open_page(LINE, details=True, **ENDLESS)
    planner.click(planner.page.runs.compare)
    dialog = planner.page.findChild(CompareDialog)
    dialog.seeds.setValue(3)
    planner.click(dialog.start)
    planner.wait(lambda: "2 runs waiting" in planner.page.run_bar.activity.text())
    planner.click(planner.page.run_bar.stop)
    planner.wait_for_the_end()
    assert len(planner.balancing.runs) == 1
