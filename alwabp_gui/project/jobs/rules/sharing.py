"""Several people may work side by side at a station."""

from dataclasses import dataclass
from typing import Annotated

from alwabp_gui.project.jobs.rules.rule import Input, Rule
from solver.model.rules import MAX_SHARE
from solver.text import tr_later


@dataclass(frozen=True)
class Sharing(Rule):
    people: Annotated[int, Input("count", tr_later("&People:"), most=MAX_SHARE, usual=2)]

    title = tr_later("Let People Share a Station")
    explanation = tr_later(
        "Up to this many people work side by side at a station. Each does all of its tasks, "
        "on their own units."
    )
    sentence = tr_later("People per station: at most {people}.")
    bad_count = tr_later("A station takes 1 to {limit} people.")
    is_about_sharing = True
    option = ("--share", tr_later("up to this many people work side by side at a station"))
    solver_name = "share"
