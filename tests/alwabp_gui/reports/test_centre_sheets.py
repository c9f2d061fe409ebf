import re
from dataclasses import replace
from datetime import time
from decimal import Decimal

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from alwabp_gui.project.jobs.estimate_edits import set_estimated, set_standards
from alwabp_gui.project.jobs.variants import set_once_per, set_variants, tick_variants
from alwabp_gui.project.people import Appointment
from alwabp_gui.reports.dialog import print_week
from alwabp_gui.reports.subject import Choices, Part
from alwabp_gui.reports.tables import sheets
from alwabp_gui.widgets.document import Document
from tests.support.orders import KIT, LAMP, day, two_jobs, with_person
from tests.support.sheets import crewed_week, pages, published, text_of, week_of

pytestmark = pytest.mark.usefixtures("qapp")

USUAL, SWAPPED = {KIT: (1, 2), LAMP: (3, 4)}, {KIT: (1, 3), LAMP: (2, 4)}


def planned(centre, *days):
    return published(centre, crewed_week(centre, days))


def texts(centre, part, **choices):
    """Of each page, by its heading."""
    printed = pages(week_of(centre), Choices(frozenset({part}), **choices))
    return {page.texts[0].text: text_of([page]) for page in printed}


def test_each_job_has_a_board_and_each_person_one_card():
    centre = planned(two_jobs(), USUAL, SWAPPED, {KIT: (1, 2, 3)})
    boards, cards = texts(centre, Part.OVERVIEW, board_tasks=False), texts(centre, Part.CARDS)
    assert list(boards) == ["Kit", "Lamp"] and len(cards) == 4
    assert "Worker B 2 Lamp 2 ▲" in boards["Kit"]
    assert "Worker D 2 2 Away" in boards["Lamp"] and "Worker A" not in boards["Lamp"]
    assert re.findall("Kit|Lamp|Away", cards["Worker B"]) == ["Kit", "Lamp", "Kit"]
    assert re.findall("Kit|Lamp|Away", cards["Worker D"]) == ["Lamp", "Lamp", "Away"]
    assert list(texts(centre, Part.CARDS, job=LAMP)) == ["Worker B", "Worker C", "Worker D"]
    [coach] = texts(centre, Part.COACHING).values()
    assert "Kit · 2 Worker C" in coach and "Lamp · 1 Worker B" in coach
    [sheet] = sheets(week_of(centre), Choices(frozenset({Part.STATIONS})))
    assert sheet.rows[0][2] == "Job" and {row[2] for row in sheet.rows[1:]} == {"Kit", "Lamp"}


def test_an_appointment_is_on_its_own_card_with_its_cover_for_the_coach_and_nothing_says_why():
    visit = Appointment(day(1), time(10), time(11, 30), note="therapy")
    centre = with_person(two_jobs(), 2, appointments=(visit,), lacks=("lifting",), note="epilepsy")
    centre = planned(centre, USUAL, USUAL)
    cards = texts(centre, Part.CARDS)
    assert re.search("Tuesday.*Appointment 10:00.* to 11:30", cards.pop("Worker B"))
    assert "Coach A stands in" in texts(centre, Part.COACHING)["Coach's sheet"]
    posted = [*cards.values(), *texts(centre, Part.OVERVIEW).values()]
    assert not re.search("Appointment|10:00", " ".join(posted))
    everything = Choices(times=True, notes=True)
    said = text_of(pages(week_of(centre), everything)) + str(sheets(week_of(centre), everything))
    assert not re.search("therapy|lifting|epilepsy", said)


def test_a_station_sheet_gives_the_whole_time_of_a_task_that_not_every_unit_has():
    centre = two_jobs()
    line = set_variants(centre.line(KIT), {"Plain": None, "Deluxe": None})
    line = set_once_per(tick_variants(line, {(KIT + 1, "Plain"): False}), {KIT + 2: 6})
    centre = planned(centre.with_line(KIT, line), {KIT: (1, 2, 3, 4)})
    sheet = texts(centre, Part.STATIONS, times=True)["Station 1 · Kit"]
    assert "Making: Plain, Deluxe" in sheet
    assert re.search(r"\(only Deluxe\) 1\. 18 s.*\(once every 6 units\) 2\. 18 s", sheet)
    assert "On average, a unit every 30 s" in sheet  # 18 / 2 + 18 / 6 + 18


def test_output_is_a_range_only_on_estimated_times():
    centre = two_jobs()
    line = set_standards(
        centre.line(LAMP), dict.fromkeys(centre.line(LAMP).task_index, Decimal(18))
    )
    line = set_estimated(line, [(task, worker) for task in line.task_index for worker in (3, 4)])
    boards = texts(planned(centre.with_line(LAMP, line), USUAL), Part.OVERVIEW)
    assert "33.3 an hour" in boards["Kit"]  # 6 tasks of 18 s
    assert re.search(r"about \d+ an hour \(\d+ to \d+\)", boards["Lamp"])


@pytest.mark.parametrize("was_published", [True, False])
def test_after_a_sick_call_only_the_pages_that_changed_are_offered(was_published):
    def look():
        dialog = QApplication.activeModalWidget()
        coach = text_of(dialog.preview.pages[-1:])
        offered.append(re.findall("Monday|Tuesday|Wednesday", coach))
        for is_on in (True, False):
            dialog.form.only_changed.setChecked(is_on)
            offered.append([page.texts[0].text for page in dialog.preview.pages])
        dialog.reject()

    usual, offered = {KIT: (1, 2, 5), LAMP: (3, 4)}, []
    visit = Appointment(day(0), time(10), time(11))  # so that the coach has a sheet already
    centre = planned(with_person(two_jobs(workers=6), 3, appointments=(visit,)), *[usual] * 3)
    before = replace(centre.weeks[0], published=was_published)
    centre = planned(centre, usual, usual, usual | {KIT: (1, 6, 5)})
    QTimer.singleShot(0, look)
    print_week(Document(centre), centre.weeks[0], None, before=before)
    assert offered[0] == ["Wednesday"]
    assert offered[1] == ["Kit", "Station 2 · Kit", "Worker B", "Worker F", "Coach's sheet"]
    assert len(offered[2]) == 2 + 5 + 6 + 1
