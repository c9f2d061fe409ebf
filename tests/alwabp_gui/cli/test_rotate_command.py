from dataclasses import replace
from datetime import date
from decimal import Decimal

from alwabp_gui.project.file import load_project, save_project
from alwabp_gui.project.jobs.rules import LineRules, Pin, Strenuous
from alwabp_gui.project.weeks.period import JobPeriod
from alwabp_gui.project.weeks.settings import Settings
from alwabp_gui.project.weeks.week import JobSchedule, JobWeek
from tests.support.centres import centre_of
from tests.support.weeks import estimated_line

QUICK = "--time-limit 1 --threads 1 --json"


def doers(record, task):
    stations = (station for period in record["periods"] for station in period["stations"])
    return [station["worker"] for station in stations if task in station["tasks"]]


def crews(record):
    return [sorted(s["worker"] for s in period["stations"]) for period in record["periods"]]


def test_absences_and_pins_hold_and_the_figures_add_up(alwabp):
    words = "rotate line.csv --periods 3 --tolerance 2 --absent Cy@1,3 --pin Fill=Ana"
    done = alwabp(f"{words} {QUICK}")
    record = done.record
    assert done.code == 0
    assert crews(record) == [["Ana", "Inés"], ["Ana", "Cy", "Inés"], ["Ana", "Inés"]]
    assert doers(record, "Fill") == ["Ana"] * 3
    tasks = ("Fold", "Fill", "Seal", "Label")
    assert record["variety"] == sum(len(set(doers(record, task))) for task in tasks)
    total = sum(period["cycle_time"] for period in record["periods"])
    assert total <= record["budget"] == Decimal("3.8")  # 2 x (0.8 + 0.3 + 0.8)
    assert record["mean_cycle_time"] == round(total / 3, 10)


def test_a_base_cycle_finer_than_the_times_counts_in_full(alwabp):
    words = "rotate line.IN2 --stations 2 --periods 2 --tolerance 1 --base-cycle 7.5"
    assert alwabp(f"{words} {QUICK}").record["budget"] == 15


def test_an_impossible_period_is_named_and_the_others_are_planned(alwabp):
    words = "rotate line.csv --periods 2 --tolerance 1.1 --absent Ana@2 --absent Cy@2"
    done = alwabp(f"{words} {QUICK}")
    assert (done.code, done.record["status"]) == (1, "infeasible")
    assert crews(done.record) == [["Ana", "Cy", "Inés"], []]
    assert '"2"' in done.err and "Fill" in done.err
    assert "Period 1: cycle time 0.3" in alwabp(f"{words} --time-limit 1").out


def test_a_project_brings_its_rules_and_its_weeks(alwabp):
    alwabp("convert line.csv line.alwabp")
    project = load_project("line.alwabp")
    line, monday = project.line(), date(2027, 3, 1)
    ana, _, cy = (worker.id for worker in line.workers)
    rules = LineRules((Pin(line.tasks[0].id, ana),), strenuous=(Strenuous(line.tasks[3].id, 1),))
    periods = (JobPeriod(monday), JobPeriod(date(2027, 3, 2), absent=(cy,)))
    schedule = JobSchedule((JobWeek(monday, periods, Settings(slowdown=200)),))
    save_project(centre_of(replace(line, rules=rules), schedule=schedule), "line.alwabp")
    record = alwabp(f"rotate line.alwabp --periods 3 --tolerance 4 {QUICK}").record
    assert doers(record, "Fold") == ["Ana"] * 3
    assert sorted(doers(record, "Label")) == ["Ana", "Cy", "Inés"]
    record = alwabp(f"rotate line.alwabp --week 2027-03-03 --absent Inés@monday {QUICK}").record
    assert [period["name"] for period in record["periods"]] == ["Monday", "Tuesday"]
    assert crews(record) == [["Ana", "Cy"], ["Ana", "Inés"]]


def test_each_period_has_a_range_of_output_where_times_are_estimates(alwabp):
    save_project(centre_of(estimated_line()), "guessed.alwabp")
    record = alwabp(f"rotate guessed.alwabp --periods 2 --tolerance 1.2 {QUICK}").record
    for amounts in (period["units_per_hour"] for period in record["periods"]):
        assert 0 < amounts["low"] < amounts["likely"] < amounts["high"]
    exact = alwabp(f"rotate line.csv --periods 2 --tolerance 1.2 {QUICK}").record
    assert "units_per_hour" not in exact["periods"][0]
