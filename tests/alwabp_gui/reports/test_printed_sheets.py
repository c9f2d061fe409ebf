import re
from dataclasses import replace
from decimal import Decimal
from itertools import combinations

import pytest

from alwabp_gui.reports.pagination import MARGIN
from alwabp_gui.reports.painting import pdf_bytes
from alwabp_gui.reports.printouts import balance_printout
from alwabp_gui.reports.subject import Choices, Part
from alwabp_gui.reports.tables import sheets
from tests.support.sheets import pages as pages_of
from tests.support.sheets import planned_project, published, right_of, text_of, week_of

pytestmark = pytest.mark.usefixtures("qapp")


def balance_of(project):
    return balance_printout(project, project.job().balancing.plan, "name")


def only(part, **choices):
    return Choices(frozenset({part}), **choices)


def with_first_task(project, **changes):
    first, *others = project.line().tasks
    return project.with_line(0, replace(project.line(), tasks=(replace(first, **changes), *others)))


def overlap(one, other):
    return (
        one.x + 0.5 < right_of(other)
        and other.x + 0.5 < right_of(one)
        and one.y < other.y + other.size
        and other.y < one.y + one.size
    )


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize("size", [(75, 19, 5), (20, 3, 14), (150, 2, 2)])
def test_no_text_leaves_its_box_or_page_or_meets_other_text(size, paper):
    project = with_first_task(planned_project(*size), name="W" * 200, note="A long note. " * 400)
    project = replace(project, title="A very long title " * 11)
    for subject in (week_of(project), balance_of(project)):
        for page in pages_of(subject, Choices(times=True, notes=True), paper):
            boxes = [box for box in page.rectangles if box.kind != "bar"]
            for text in page.texts:
                right, bottom = right_of(text), text.y + text.size
                assert right <= page.width - MARGIN + 0.5 and bottom <= page.height - MARGIN, text
                for box in boxes:
                    if box.x <= text.x < box.x + box.width and box.y <= text.y < box.y + box.height:
                        assert right <= box.x + box.width and bottom <= box.y + box.height, text
            assert not any(overlap(*pair) for pair in combinations(page.texts, 2))


@pytest.mark.parametrize("size", [(75, 19, 5), (150, 2, 7)])
@pytest.mark.parametrize("part", [Part.STATIONS, Part.CARDS])
def test_each_kind_of_sheet_has_every_task_once_a_period(part, size):
    tasks, _, periods = size
    found = re.findall(
        r"T\d{3}", text_of(pages_of(week_of(planned_project(*size)), only(part), "A4"))
    )
    assert sorted(found) == sorted([f"T{n + 1:03}" for n in range(tasks)] * (periods - 1))


def test_a_station_sheet_lists_its_tasks_in_working_order():
    project = planned_project(8, 2)
    [first, _] = pages_of(balance_of(project), only(Part.STATIONS), "A4")
    assert re.findall(r"T\d{3}", text_of([first])) == ["T001", "T002", "T003", "T004"]


def test_a_card_is_large_and_tells_of_nobody_else_and_of_no_time():
    project = with_first_task(planned_project(20, 5), note="W001 must not lift")
    subject, worker = week_of(project), project.line().workers[1]
    choices = only(Part.CARDS, worker=worker.id, times=True, notes=True)
    pages = pages_of(subject, choices, "A4")
    [sheet] = sheets(subject, choices)
    for text in (text_of(pages), " ".join(str(cell) for row in sheet.rows for cell in row)):
        assert set(re.findall(r"W\d{3}", text)) == {"W002"}
        assert "Away" in text and "Holiday" in text and not re.search(r"\d s\b|Time", text)
    assert min(text.size for text in pages[0].texts if "T0" in text.text) >= 16


def test_an_outdated_plan_is_marked_on_every_page_and_sheet():
    project = planned_project(8, 2, 1)
    assert "Outdated" not in text_of(pages_of(week_of(project), Choices(), "A4"))
    changed = with_first_task(project, times={w.id: Decimal(99) for w in project.line().workers})
    for subject in (week_of(changed), balance_of(changed)):
        assert all("Outdated" in text_of([page]) for page in pages_of(subject, Choices(), "A4"))
        assert all("Outdated" in str(sheet.rows) for sheet in sheets(subject, Choices()))


def test_a_published_week_prints_as_it_was():
    project = planned_project(8, 2)
    renamed = with_first_task(published(project, project.weeks[0]), name="Renamed")
    text = text_of(pages_of(week_of(renamed), Choices(), "A4"))
    assert "T001" in text and "Renamed" not in text and "draft" not in text


@pytest.mark.parametrize(("paper", "sides"), [("A4", (595, 842)), ("Letter", (612, 792))])
def test_the_pdf_turns_only_the_board_sideways(paper, sides):
    content = pdf_bytes(
        pages_of(week_of(planned_project(6, 2, 1)), Choices(), paper), paper, "Title"
    )
    boxes = re.findall(rb"/MediaBox \[0 0 (\d+)\S* (\d+)", content)
    assert [tuple(map(int, box)) for box in boxes] == [sides[::-1], *[sides] * 4]
