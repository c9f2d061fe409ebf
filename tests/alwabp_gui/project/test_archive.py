"""Old weeks that stay packed."""

import json
import zlib
from base64 import b64decode, b64encode
from collections import defaultdict
from dataclasses import replace
from datetime import date

import pytest

from alwabp_gui.project.editing import weeks as editing
from alwabp_gui.project.file import decode_project, encode_project
from alwabp_gui.project.file.archive import OPEN_WEEKS
from alwabp_gui.project.weeks.practice import practice_of
from alwabp_gui.project.weeks.week import Week
from solver import InputError
from tests.support.large_centre import is_packed, large_centre

OLD = 4


@pytest.fixture(scope="module")
def centre():
    return large_centre(people=9, jobs=2, weeks=OPEN_WEEKS + OLD, tasks=6)


@pytest.fixture
def opened(centre):
    return decode_project(encode_project(centre))


def packed(centre):
    return sum(map(is_packed, centre.weeks))


def test_packed_weeks_open_and_save_as_they_were(centre, opened):
    assert encode_project(opened) == encode_project(centre)
    assert packed(opened) == OLD
    job = centre.jobs[1].id
    assert opened.schedule(job) == centre.schedule(job)
    assert opened == centre and centre == opened
    assert packed(opened) == 0


@pytest.mark.parametrize("until", [date.min, date(2026, 10, 14), date.max])
def test_practice_and_absences_are_known_without_unpacking(centre, opened, until):
    for job in centre.jobs:
        days = defaultdict(list)
        for period in (p for week in centre.schedule(job.id).weeks for p in week.periods):
            for pair in period.pairs if period.day <= until else ():
                days[pair].append(period.day)
        expected = {pair: (len(each), max(each)) for pair, each in days.items()}
        assert practice_of(opened.schedule(job.id).weeks, until) == expected
    assert [s.absent for s in opened.weeks[0].slots] == [p.absent for p in centre.weeks[0].periods]
    assert packed(opened) == OLD


def test_an_old_week_can_be_edited_reopened_and_deleted(centre, opened):
    def edited(each):
        each = each.with_week(each.weeks[0].with_absences([(1, 0), (2, 0)], True))
        each = each.with_week(editing.reopen(each.weeks[1]))
        return each.without_week(each.weeks[-1].start)

    assert type(replace(opened.weeks[0])) is Week
    assert decode_project(encode_project(edited(opened))) == edited(centre)


def test_a_damaged_week_is_refused_on_opening_and_a_forged_one_is_not_inflated(centre):
    whole = json.loads(encode_project(centre))
    week, bomb = whole["archive"][0], zlib.compress(bytes(51_000_000))
    week["contents"] = b64encode(bomb).decode()
    with pytest.raises(InputError, match="2026-10-05 was altered"):
        decode_project(json.dumps(whole).encode())
    week["checksum"] = zlib.crc32(b64decode(week["practice"]) + bomb)
    with pytest.raises(InputError, match="more entries"):
        decode_project(json.dumps(whole).encode()).weeks[0].of_job(0).plans  # noqa: B018
