import re
from dataclasses import replace

import pytest

from alwabp_gui.project.pictures import Pictures
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks.week import JobSchedule
from alwabp_gui.reports.pagination import MARGIN
from alwabp_gui.reports.subject import Choices, Part
from alwabp_gui.reports.tables import sheets
from alwabp_gui.widgets.pictures import intake, signs
from solver import Balance
from tests.support.centres import centre_of
from tests.support.sheets import pages, planned_project, right_of, text_of, week_of

pytestmark = pytest.mark.usefixtures("qapp")


def printed(project, part, paper="A4", **choices):
    return pages(week_of(project), Choices(frozenset({part}), **choices), paper)


def rows_of(project, part, **choices):
    [sheet] = sheets(week_of(project), Choices(frozenset({part}), **choices))
    return [[re.sub(r".* ([TW]\d{3})$", r"\1", str(c)) for c in row] for row in sheet.rows[1:]]


def with_pictures(project):
    line, drawing = project.line(), signs.pixmap_of(signs.symbol_picture("cup"), 16).toImage()
    pictures = Pictures(dict.fromkeys(line.task_index, intake.picture_from_image(drawing)))
    pictures = pictures.with_symbols_for(line.worker_index).with_signs_for(range(1, 13))
    return replace(project, pictures=pictures)


def with_plans(*balances):
    project = planned_project(4, 3, len(balances))
    [week] = project.schedule().weeks
    periods = (
        replace(period, absent=(), plan=Plan.from_balance(project.line(), balance))
        for period, balance in zip(week.periods, balances, strict=True)
    )
    return centre_of(project.line(), schedule=JobSchedule((replace(week, periods=tuple(periods)),)))


# On the second day station 2 stands empty, its task goes to station 1, and two people share that.
TWO_DAYS = Balance((0, 1, 2), (0, 1, 2, 2)), Balance.of_teams([[0, 1], [2]], (0, 0, 1, 1), (0, 2))


@pytest.mark.parametrize("size", [(6, 3), (28, 7), (12, 12), (70, 24), (150, 2)])
@pytest.mark.parametrize("dress", [with_pictures, lambda project: project])
def test_a_board_of_up_to_24_people_is_one_page_in_large_print_on_a3(size, dress):
    project = planned_project(*size)
    short = tuple(replace(person, name=person.name[-4:]) for person in project.people)
    [page] = printed(dress(replace(project, people=short)), Part.OVERVIEW, "A3")
    names = [text for text in page.texts if re.fullmatch(r"W\d{3}", text.text)]
    places = [text for text in page.texts if re.fullmatch(r"(Station )?\d+( ▲)?", text.text)]
    assert len(names) == size[1] and len(places) == 4 * size[1] - 1
    assert min(text.size for text in (*names, *places)) >= 18
    tasks = [text for text in page.texts if re.search(r"T\d{3}", text.text)]
    assert all(text.size >= 16 for text in tasks)
    task_pictures = [each for each in page.pictures if not each.content.startswith(b"<svg")]
    assert all(each.side >= 42 for each in task_pictures)  # 15 mm
    assert tasks or task_pictures or size != (6, 3)


def test_the_change_over_sheet_says_what_moves_where():
    project = with_plans(*TWO_DAYS)
    assert [row[2:5] for row in rows_of(project, Part.CHANGEOVER)] == [["T002", "2", "1"]]
    text = text_of(printed(project, Part.CHANGEOVER))
    assert re.search(r"Set up as on.*T002 2 1", text)


def test_the_coach_is_told_who_learns_what():
    project = with_plans(*TWO_DAYS)
    learners = [row[2:5] for row in rows_of(project, Part.COACHING)]
    assert learners == [["W001", "1", "T002"], ["W002", "1", "T001"]]
    found = re.findall(r"[TW]\d{3}", text_of(printed(project, Part.COACHING)))
    assert found == ["W001", "T002", "W002", "T001"]


def test_sheets_with_nothing_to_say_are_not_offered():
    subject = week_of(with_plans(TWO_DAYS[0], TWO_DAYS[0]))
    assert subject.parts == [Part.OVERVIEW, Part.STATIONS, Part.CARDS]


def test_a_team_shows_on_every_sheet_and_a_station_sheet_follows_its_number():
    project = with_plans(*TWO_DAYS)
    first, second, third = (text_of([page]) for page in printed(project, Part.STATIONS))
    assert re.findall(r"W\d{3}", first) == ["W001", "W001", "W002"]
    assert "Not in use" in second and re.findall(r"W\d{3}", third) == ["W003", "W003"]
    card = text_of(printed(project, Part.CARDS, worker=project.line().workers[0].id))
    assert set(re.findall(r"W\d{3}", card)) == {"W001", "W002"}
    tasks, workers = project.line().tasks, project.line().workers
    own_times = [str(task.times[worker.id]) for worker in workers[:2] for task in tasks[:2]]
    assert [row[6] for row in rows_of(project, Part.STATIONS, times=True)[1:5]] == own_times


@pytest.mark.parametrize("part", [Part.OVERVIEW, Part.STATIONS, Part.CARDS])
def test_the_floors_sheets_carry_every_picture_clear_of_the_text(part):
    project = with_pictures(with_plans(*TWO_DAYS))
    pictures, pages = project.pictures, printed(project, part)
    wanted = {pictures.tasks[1], *map(signs.symbol_picture, pictures.symbols.values())}
    wanted |= {signs.bench_picture(pictures, bench) for bench in (1, 2, 3)}
    assert {picture.content for page in pages for picture in page.pictures} == wanted
    for page in pages:
        for x, y, side, _ in page.pictures:
            assert x + side <= page.width - MARGIN and y + side <= page.height - MARGIN
            assert not any(
                x < right_of(t) and t.x < x + side and y < t.y + t.size and t.y < y + side
                for t in page.texts
            )
