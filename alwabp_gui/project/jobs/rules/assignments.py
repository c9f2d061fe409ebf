"""The rules on who gets a task: only one worker, not this one, or nobody too often."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Annotated

from alwabp_gui.project.jobs.rules.rule import Input, Rule, TaskId, WorkerId
from solver import InputError
from solver.model.instance import MAX_PERIODS
from solver.text import tr, tr_count, tr_later


@dataclass(frozen=True)
class Pin(Rule):
    task: TaskId
    worker: WorkerId

    title = tr_later("Pin a Task to a Worker")
    explanation = tr_later(
        "Only this worker will be given the task, so nobody shares their station."
    )
    sentence = tr_later('"{task}" is pinned to "{worker}".')
    glyph = "pin"
    option = ("--pin", tr_later("only this worker does this task, when present"))
    solver_name = "pinned"

    def rules_out(self, worker: int) -> bool:
        return worker != self.worker


@dataclass(frozen=True)
class Bar(Rule):
    task: TaskId
    worker: WorkerId
    first_day: Annotated[date | None, Input("day", tr_later("&From:"), usual=0)] = None
    last_day: Annotated[date | None, Input("day", tr_later("&Until:"), usual=13)] = None

    title = tr_later("Bar a Worker from a Task")
    explanation = tr_later(
        "The worker will not be given the task on these days. Their time is kept."
    )
    sentence = tr_later('"{worker}" is barred from "{task}".')
    glyph = "bar"
    solver_name = "barred"

    def __post_init__(self) -> None:
        if self.first_day and self.last_day and self.last_day < self.first_day:
            raise InputError(tr("The last day is before the first day."))

    @property
    def subject(self) -> object:
        return self  # a pair may be barred for several spells

    def holds_on(self, day: date) -> bool:
        return (self.first_day or date.min) <= day <= (self.last_day or date.max)

    def rules_out(self, worker: int) -> bool:
        return worker == self.worker

    def in_words(self, sentence: str, fields: Mapping[str, str]) -> str:
        if self.first_day and self.last_day:
            sentence = tr('"{worker}" is barred from "{task}" from {first} to {last}.')
        elif self.first_day:
            sentence = tr('"{worker}" is barred from "{task}" from {first} on.')
        elif self.last_day:
            sentence = tr('"{worker}" is barred from "{task}" until {last}.')
        return sentence.format(**fields, first=fields["first_day"], last=fields["last_day"])


@dataclass(frozen=True)
class Strenuous(Rule):
    task: TaskId
    periods: Annotated[int, Input("count", tr_later("&Periods a week:"), most=MAX_PERIODS, usual=2)]

    title = tr_later("Limit a Strenuous Task")
    explanation = tr_later("Weekly plans will give nobody this task for more periods than this.")
    sentence = tr_later('"{task}" is strenuous: at most {periods} a week for each person.')
    is_about_weeks = True
    glyph = "strenuous"
    solver_name = "strenuous"

    def __post_init__(self) -> None:
        if self.periods < 1:
            raise InputError(tr("A strenuous task needs at least one period a week."))

    @property
    def badge(self) -> str:
        return str(self.periods)

    def in_words(self, sentence: str, fields: Mapping[str, str]) -> str:
        periods = tr_count("{count} period", "{count} periods", self.periods)
        return sentence.format(task=fields["task"], periods=periods)
