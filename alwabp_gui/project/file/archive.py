"""Old published weeks, kept compressed in the file and in memory until someone looks at them.

Years of plans would take seconds to open. A packed week answers everything but its `periods` and
`workers` from a small outline, and its practice from a table.
"""

import zlib
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import Any, ClassVar, cast

import msgspec
import numpy as np

from alwabp_gui.project.file import records
from alwabp_gui.project.file.checks import check_week
from alwabp_gui.project.jobs.line import Worker
from alwabp_gui.project.weeks.period import Period, Slot, values_of
from alwabp_gui.project.weeks.week import Calendar, JobWeek, Outcome, Week
from solver.model.instance import MAX_FILE_BYTES, MAX_TASKS
from solver.model.rotation import MAX_PERIODS
from solver.model.rules import MAX_SHARE
from solver.model.times import Ints
from solver.text import tr

OPEN_WEEKS = 8  # the latest published ones, which planning and the pages look at

_STORED = np.dtype("<i4")
_COLUMNS = 4  # of the practice: job, worker, task, day
_MOST_PRACTICE_BYTES = MAX_PERIODS * MAX_TASKS * MAX_SHARE * _COLUMNS * _STORED.itemsize


@dataclass(frozen=True)
class _Contents:
    workers: tuple[Worker, ...]
    periods: tuple[Period, ...]


@dataclass(frozen=True)
class ArchivedWeek:
    outline: Week  # without workers, and its periods without shifts
    running_jobs: tuple[int, ...]
    practice: bytes  # zlib: column after column
    contents: bytes  # zlib: `_Contents` as JSON
    checksum: int  # CRC-32 of the two

    def __post_init__(self) -> None:
        if self.checksum != zlib.crc32(self.practice + self.contents):
            raise ValueError(tr("The week of {day} was altered.").format(day=self.outline.start))


def split(weeks: tuple[Week, ...]) -> tuple[tuple[Week, ...], tuple[ArchivedWeek, ...]]:
    """Those to write out, and those to pack."""
    old = {week.start for week in [week for week in weeks if week.published][:-OPEN_WEEKS]}
    return (
        tuple(week for week in weeks if week.start not in old),
        tuple(_archived(week) for week in weeks if week.start in old),
    )


def joined(weeks: tuple[Week, ...], archive: tuple[ArchivedWeek, ...]) -> tuple[Week, ...]:
    packed = (
        _PackedWeek.holding(archived=each, **values_of(Week, each.outline)) for each in archive
    )
    return tuple(sorted((*packed, *weeks), key=lambda week: week.start))


def was_packed(week: Week) -> bool:
    return "archived" in vars(week)


def _archived(week: Week) -> ArchivedWeek:
    """A week remembers this, so that it is packed only once."""
    if not was_packed(week):
        tables = [(job, week.of_job(job).practice) for job in week.running_jobs]
        rows = [np.insert(table, 0, job, axis=1) for job, table in tables]
        columns = np.concatenate([np.empty((0, _COLUMNS), int), *rows]).T.astype(_STORED)
        practice = zlib.compress(columns.tobytes())
        contents = zlib.compress(records.encoded(_Contents(week.workers, week.periods)))
        slots = tuple(Period(**values_of(Slot, period)) for period in week.periods)
        outline = replace(week, workers=(), periods=slots)
        vars(week)["archived"] = ArchivedWeek(
            outline, week.running_jobs, practice, contents, zlib.crc32(practice + contents)
        )
    return cast(ArchivedWeek, vars(week)["archived"])


def _inflated(packed: bytes, most: int) -> bytes:
    inflater = zlib.decompressobj()
    content = inflater.decompress(packed, most)
    if not inflater.eof:
        raise ValueError(tr("It has more entries than a project can hold."))
    return content


class _Packed:
    """Stands for a week of the dataclass `plain`, which it builds only when it must."""

    plain: ClassVar[type]
    start: date

    def __new__(cls, **values: object) -> Any:
        return cls.plain(**values)  # an edited copy is an ordinary week

    @classmethod
    def holding(cls, **values: object) -> Any:
        made = object.__new__(cls)
        vars(made).update(values)
        return made

    @cached_property
    def unpacked(self) -> Any:
        raise NotImplementedError

    @property
    def periods(self) -> Any:
        return self.unpacked.periods

    @property
    def workers(self) -> Any:
        return self.unpacked.workers

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, self.plain) or cast(Week, other).start != self.start:
            return False
        return self is other or bool(self.unpacked == other)


class _PackedWeek(_Packed, Week):
    plain = Week
    archived: ArchivedWeek

    @cached_property
    def unpacked(self) -> Week:
        with records.refusing_damage():
            content = _inflated(self.archived.contents, MAX_FILE_BYTES)
            records.check_amount(content)
            contents = msgspec.json.decode(content, type=_Contents)
            week = replace(self.archived.outline, **values_of(_Contents, contents))
            check_week(week)
        return week

    @property
    def slots(self) -> tuple[Slot, ...]:
        return self.archived.outline.periods

    @cached_property
    def running_jobs(self) -> tuple[int, ...]:
        return self.archived.running_jobs

    @cached_property
    def practice(self) -> Ints:
        with records.refusing_damage():
            content = _inflated(self.archived.practice, _MOST_PRACTICE_BYTES)
            return np.frombuffer(content, _STORED).reshape(_COLUMNS, -1).T.astype(np.int64)

    def of_job(self, job: int) -> JobWeek:
        if job not in self._views:
            outcome = values_of(Outcome, self.jobs.get(job, Outcome()))
            calendar = values_of(Calendar, self.archived.outline)
            self._views[job] = _PackedJobWeek.holding(whole=self, job=job, **outcome, **calendar)
        return self._views[job]


class _PackedJobWeek(_Packed, JobWeek):
    plain = JobWeek
    whole: _PackedWeek
    job: int

    @cached_property
    def unpacked(self) -> JobWeek:
        return self.whole.unpacked.of_job(self.job)

    @cached_property
    def practice(self) -> Ints:
        rows = self.whole.practice
        return rows[rows[:, 0] == self.job, 1:]
