"""Nobody has a task for more than so many periods a week."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from alwabp_gui.project.jobs.rules.rule import Input, Rule, TaskId
from solver import InputError
from solver.model.instance import MAX_PERIODS
from solver.text import tr, tr_count, tr_later


@dataclass(frozen=True)
class Strenuous(Rule):
    task: TaskId
    periods: Annotated[int, Input("count", tr_later("&Periods a week:"), most=MAX_PERIODS, usual=2)]

    title = tr_later("Limit a Strenuous Task")
    explanation = tr_later("Weekly plans will give nobody this task for more periods than this.")
    sentence = tr_later('"{task}" is strenuous: at most {periods} a week for each person.')
    form_entry = tr_later("Limit as Strenuous…")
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
