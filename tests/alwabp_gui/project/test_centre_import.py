"""Whole centres, orders, counts, pasted people and other projects coming into a centre."""

from dataclasses import replace
from datetime import date, timedelta

import pytest

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import decode_project, encode_project
from alwabp_gui.project.importing.merge import line_table
from alwabp_gui.project.importing.other_project import with_jobs_of
from alwabp_gui.project.importing.records import numbered_orders, with_counts, with_orders
from alwabp_gui.project.importing.session import ImportSession
from alwabp_gui.project.importing.tables import with_pasted_people
from alwabp_gui.project.plans.plan import line_stamp
from solver import InputError
from solver.formats import parse_source
from solver.formats.spreadsheet import parse_delimited, table_bytes
from tests.support.centre_book import DUE, SHEETS, centre_book
from tests.support.data import DATA, needs_data
from tests.support.sheets import MONDAY, planned_project
from tests.support.workbooks import workbook

TODAY = date.today()


def outcome(content, centre=None):
    return ImportSession(parse_source(content), centre or Centre()).outcome


@pytest.fixture(scope="module")
def centre():
    return outcome(centre_book()).centre


def column(centre, job, name):
    line = centre.line(next(each.id for each in centre.jobs if each.name == job))
    worker = next(worker.id for worker in line.workers if worker.name == name)
    return [task.times.get(worker) for task in line.tasks]


def test_a_workbook_gives_jobs_people_limits_and_orders(centre):
    a, b, _, coach = centre.people
    kit, lamp = centre.jobs
    assert (a.lacks, a.not_with, a.note, coach.role) == (
        ("lifting",),
        (b.id,),
        "wheelchair",
        "coach",
    )
    assert column(centre, "Kit", "Worker A") == [8, 28, None]
    assert column(centre, "Lamp", "Worker A") == [24, None, 60]
    assert (kit.tasks[2].once_per, kit.tasks[1].needs) == (20, ("counting",))
    assert [task.skipped_by for task in lamp.tasks] == [(), ("Dimmer",), ("Basic",)]
    orders = [(o.name, o.job, o.variant, o.quantity, o.due) for o in centre.orders]
    assert orders == [("A-1", kit.id, "", 900, DUE), ("A-2", lamp.id, "Dimmer", 80, DUE)]
    assert "wheelchair" in outcome(centre_book()).warnings[0]


@needs_data
def test_the_shared_centre_is_one_import():
    centre = outcome((DATA / "centres" / "centre.xlsx").read_bytes()).centre
    assert [job.name for job in centre.jobs] == ["Screw kit", "Lamp", "Mailing"]
    assert (len(centre.people), len(centre.orders)) == (24, 5)
    assert column(centre, "Screw kit", "Worker O")[-1] is None  # "Stack pallet"


def test_sheets_that_nobody_named_are_still_different_jobs(tmp_path):
    book = parse_source(workbook({"Sheet1": SHEETS["Kit"], "Sheet2": SHEETS["Lamp"]}))
    jobs = ImportSession(book, Centre(title="a"), path=tmp_path / "a.xlsx").outcome.centre.jobs
    assert [(job.name, len(job.tasks)) for job in jobs] == [("Sheet1", 3), ("Sheet2", 3)]


def test_a_sheet_with_a_job_s_name_and_none_of_its_tasks_is_a_new_job(centre):
    grown = outcome(workbook({"Kit": [["Task", "Time"], ["Drill", 5]]}), centre).centre
    assert (grown.jobs[:2], grown.jobs[2].name) == (centre.jobs, "Kit (2)")


def test_importing_the_same_workbook_again_changes_nothing(centre):
    assert outcome(centre_book(), centre).centre == centre


@pytest.mark.parametrize(
    ("column", "cell", "message"),
    [
        (3, 0, 'D2.*"0" is not a whole number from 1'),
        (4, TODAY - timedelta(1), "E2.*in the past"),
        (4, "soon", "E2.*not a date"),
        (1, "Chair", 'B2.*no job "Chair"'),
        (2, "Gold", 'C2.*no variant "Gold"'),
    ],
)
def test_a_bad_order_names_its_cell_and_nothing_is_imported(column, cell, message):
    rows = [list(row) for row in SHEETS["Orders"]]
    rows[1][column] = cell
    found = outcome(centre_book(Orders=rows))
    assert found.centre is None
    with pytest.raises(InputError, match=f'"Orders", cell {message}'):
        raise found.problems[0][1]


def test_a_sheet_of_a_new_job_is_estimated_from_the_paces_and_the_limits(centre):
    rows = [["Task", "Time", "Needs"], ["Fold letter", 6, ""], ["Fill crate", 10, "Lifting"]]
    grown = outcome(workbook({"Mailing": rows}), centre).centre
    assert grown.jobs[:2] == centre.jobs
    assert column(grown, "Mailing", "Worker A") == [12, None]


def test_a_sheet_of_people_alone_hires_for_every_job(centre):
    grown = outcome(b"Name,Pace,Cannot do\nWorker D,200%,Fit dimmer", centre).centre
    assert column(grown, "Kit", "Worker D") == [2, 7, 40]
    assert column(grown, "Lamp", "Worker D") == [6, 10, None]


@pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
def test_each_job_reads_back_from_its_export(centre, suffix):
    for job in centre.jobs:
        table = line_table(centre.line(job.id))
        assert line_table(outcome(table_bytes(table, suffix)).centre.line()) == table


def test_an_order_of_the_same_name_is_updated_and_others_are_added(centre):
    text = f"Order;Job;Quantity;Due;Priority\nA-1;kit;1.200;{DUE:%d.%m.%Y};high\n;Kit;5;{DUE};"
    orders = with_orders(centre, parse_delimited(text), TODAY).orders
    assert [(o.name, o.quantity, o.priority) for o in orders] == [
        ("A-1", 1200, 1),
        ("A-2", 80, 0),
        ("", 5, 0),
    ]


def test_counts_go_to_their_job_and_day(centre):
    day, lamp = TODAY - timedelta(1), centre.jobs[1].id
    [count] = outcome(f"Job,Date,Good units\nLamp,{day},70".encode(), centre).centre.counts
    assert (count.job, count.day, count.units) == (lamp, day, 70)
    with pytest.raises(InputError, match=r"B2.*in the future"):
        with_counts(centre, parse_delimited(f"Job,Day,Good\nKit,{DUE},7"), TODAY)


def test_the_orders_of_allocate_are_due_in_a_period():
    [order] = numbered_orders(parse_delimited("Job,Quantity,Due\nkit,900,3"), ["lamp", "kit"])
    assert (order.job, order.quantity, order.start, order.due) == (1, 900, 0, 2)


@pytest.mark.parametrize(
    "text",
    [
        "Worker D\t200%\tlifting, Fit dimmer\r\nworker b\t\tSael\r\n",
        "Worker D; 200; lifting, Fit dimmer\nWorker B;;Sael",
        "Cannot do\tName\tPace\nlifting, fit dimmer\tWorker D\t200\nSael\tWorker B\t",
    ],
)
def test_pasted_people_keep_their_limits(centre, text):
    grown, [warning] = with_pasted_people(centre, text)
    assert column(grown, "Kit", "Worker D") == [2, 7, None]
    assert column(grown, "Lamp", "Worker D") == [6, 10, None]
    assert (len(grown.people), grown.people[1].pace, "Sael" in warning) == (5, 100, True)


def test_a_bare_list_of_names_is_pasted_and_a_bad_pace_is_named():
    people = with_pasted_people(Centre(), "Name\nDoe, Worker A\nMax")[0].people
    assert [person.name for person in people] == ["Doe, Worker A", "Max"]
    with pytest.raises(InputError, match=r"B2.*not a pace"):
        with_pasted_people(Centre(), "Worker A\t80\nWorker B\tfast")


def test_another_project_brings_its_job_and_both_projects_limits_hold(centre):
    rows = [["Task", "Time", "Needs"], ["Read label", 6, "reading"], ["Fill crate", 10, "lifting"]]
    people = [["Name", "Pace", "Cannot do"], ["worker a", 60, ""], ["Worker B", 100, "counting"]]
    other = outcome(workbook({"Kit": rows, "People": [*people, ["Worker Z", 50, "reading"]]}))
    merged, notices = with_jobs_of(centre, other.centre, "other", TODAY)
    assert [job.name for job in merged.jobs] == ["Kit", "Lamp", "Kit (2)"]
    assert column(merged, "Kit (2)", "Worker A") == [12, None]
    assert column(merged, "Kit (2)", "Worker Z") == [None, 20]
    assert column(merged, "Kit", "Worker B") == [4, None, 80]
    assert [notice.split(" has ")[0] for notice in notices] == ["Worker A"]
    assert decode_project(encode_project(merged)) == merged


def published(centre):
    week = replace(centre.weeks[0], published=True, workers=centre.line().workers)
    return decode_project(encode_project(centre.with_week(week)))


def named_pairs(centre, job):
    line = centre.line(job)
    pairs = centre.schedule(job).weeks[0].pairs
    return {(line.worker(worker).name, line.task(task).name) for worker, task in pairs}


def test_published_weeks_and_the_balance_come_along_under_new_ids():
    ours, theirs = published(planned_project(6, 2)), published(planned_project(9, 3))
    merged, notices = with_jobs_of(ours, theirs, "other", MONDAY + timedelta(30))
    old, new = merged.jobs
    assert len(merged.people) == 3
    assert named_pairs(merged, old.id) == named_pairs(ours, ours.job().id)
    assert named_pairs(merged, new.id) == named_pairs(theirs, theirs.job().id)
    assert new.balancing.plan.stamp == line_stamp(merged.line(new.id))
    assert "at the same time" in notices[0]
    assert decode_project(encode_project(merged)) == merged
