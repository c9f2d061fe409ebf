"""The rules about shared stations: how many there are, and how many people work at one."""

from dataclasses import dataclass
from typing import Annotated

from alwabp_gui.project.jobs.rules.rule import Input, Rule, TaskId, WorkerId
from solver.model.instance import MAX_WORKERS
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


@dataclass(frozen=True)
class TaskPeople(Rule):
    task: TaskId
    people: Annotated[int, Input("count", tr_later("&People:"), most=MAX_SHARE, usual=1)]

    title = tr_later("Limit the People on a Task")
    explanation = tr_later(
        "For instance where there is only one press. The task's station will have no more "
        "people than this."
    )
    sentence = tr_later('People on "{task}" at once: at most {people}.')
    bad_count = tr_later("A task takes 1 to {limit} people.")
    is_about_sharing = True
    glyph = "people"
    option = ("--task-people", tr_later("at most this many people do this task at once"))
    solver_name = "task_people"

    @property
    def badge(self) -> str:
        return str(self.people)


@dataclass(frozen=True)
class WorksAlone(Rule):
    worker: WorkerId

    title = tr_later("Let a Worker Work Alone")
    explanation = tr_later("Nobody else will be put at this worker's station.")
    sentence = tr_later('"{worker}" works alone.')
    is_about_sharing = True
    glyph = "people"
    option = ("--alone", tr_later("this worker never shares a station"))
    solver_name = "alone"

    @property
    def badge(self) -> str:
        return "1"
