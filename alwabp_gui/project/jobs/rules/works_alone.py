"""A worker never shares their station."""

from dataclasses import dataclass

from alwabp_gui.project.jobs.rules.rule import Rule, WorkerId
from solver.text import tr_later


@dataclass(frozen=True)
class WorksAlone(Rule):
    worker: WorkerId

    title = tr_later("Let a Worker Work Alone")
    explanation = tr_later("Nobody else will be put at this worker's station.")
    sentence = tr_later('"{worker}" works alone.')
    quick_entry = tr_later('"{worker}" Works Alone')
    is_about_sharing = True
    glyph = "people"
    option = ("--alone", tr_later("this worker never shares a station"))
    solver_name = "alone"

    @property
    def badge(self) -> str:
        return "1"
