"""Everything that a project file holds. An edit makes a new Project that shares the rest."""

from dataclasses import dataclass, field

from alwabp_gui.project.importing.answers import ImportAnswers
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.pictures import Pictures
from alwabp_gui.project.plans.runs import Balancing
from alwabp_gui.project.weeks import Schedule


@dataclass(frozen=True)
class Project:
    title: str = ""
    description: str = ""
    line: Line = field(default_factory=Line)
    balancing: Balancing = field(default_factory=Balancing)
    schedule: Schedule = field(default_factory=Schedule.of_new_project)
    pictures: Pictures = field(default_factory=Pictures)
    imports: tuple[ImportAnswers, ...] = ()  # the latest first
