"""The floor has only so many stations."""

from dataclasses import dataclass
from typing import Annotated

from alwabp_gui.project.jobs.rules.rule import Input, Rule
from solver.model.instance import MAX_WORKERS
from solver.text import tr_later


@dataclass(frozen=True)
class BenchLimit(Rule):
    benches: Annotated[int, Input("count", tr_later("&Stations:"), most=MAX_WORKERS)]

    title = tr_later("Limit the Number of Stations")
    explanation = tr_later(
        "No more stations than this will have tasks. Let people share stations, so that "
        "everyone has work."
    )
    sentence = tr_later("Stations in use: at most {benches}.")
    bad_count = tr_later("A line has 1 to {limit} stations.")
    is_about_sharing = True
    option = ("--benches", tr_later("at most this many stations have tasks"))
    solver_name = "benches"
