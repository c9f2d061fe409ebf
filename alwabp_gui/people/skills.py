"""A person's tasks in all jobs: practice, goals, and how their times have developed."""

from datetime import date

from PySide6.QtWidgets import QWidget

from alwabp_gui.people.chosen import ChosenPerson
from alwabp_gui.project.development import Skill, skills_of
from alwabp_gui.project.editing.people import set_goals, set_known
from alwabp_gui.project.jobs.paces import ABOUT
from alwabp_gui.project.people.person import Person
from alwabp_gui.project.weeks import Pair
from alwabp_gui.reports.development import progress
from alwabp_gui.widgets.grid import Cell, Grid, Heading, text_cell
from alwabp_gui.widgets.numbers import duration
from solver.text import tr

GOAL, KNOWN = 2, 3


class Skills(Grid):
    def __init__(self, chosen: ChosenPerson, parent: QWidget) -> None:
        super().__init__(tr("Skills and goals"), parent)
        self._chosen = chosen
        self._skills: list[Skill] = []
        self.cells.ticked.connect(self._mark)

    def present(self, person: Person) -> None:
        headings = [tr("Job"), tr("Task"), tr("Goal"), tr("Knows it"), tr("Days at it")]
        headings += [tr("Time"), tr("First timed"), tr("Last timed"), tr("Change")]
        self._skills = skills_of(self._chosen.centre, person, date.today())
        self.fill_rows(headings, [self._row(person, skill) for skill in self._skills])

    def _row(self, person: Person, skill: Skill) -> list[Heading]:
        """A task that practice has taught needs no tick."""
        centre, task = self._chosen.centre, skill.task
        line, is_open = centre.line(skill.job.id), task.is_open_to(person.id)
        time = "" if is_open else tr("Cannot")
        if (own := line.task(task.id).times.get(person.id)) is not None:
            time = ABOUT * line.is_estimate(task.id, person.id) + duration(own, line.unit)
        reached = tr("Reached") if skill.is_goal and skill.is_known else ""
        return [
            text_cell(centre.job_name(skill.job.id)),
            text_cell(task.name),
            Cell(reached, tick=skill.is_goal if is_open or skill.is_goal else None),
            tr("Yes") if skill.learned else Cell(tick=skill.is_marked if is_open else None),
            str(skill.days or ""),
            time,
            *progress(skill),
        ]

    def _mark(self, row: int, column: int, is_on: bool) -> None:
        task = self._skills[row].task.id
        mark = set_goals if column == GOAL else set_known
        label = tr("Change a goal" if column == GOAL else "Mark as known")
        self._chosen.edit(label, lambda centre, who: mark(centre, [Pair(who.id, task)], is_on))
