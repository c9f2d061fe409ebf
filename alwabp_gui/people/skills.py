"""A person's tasks in all jobs: practice, goals, and how their times have developed."""

from datetime import date

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem, QWidget

from alwabp_gui.people.chosen import ChosenPerson
from alwabp_gui.project.development import Skill, skills_of
from alwabp_gui.project.editing.people import set_goals, set_known
from alwabp_gui.project.jobs.paces import ABOUT
from alwabp_gui.project.people.person import Person
from alwabp_gui.project.weeks import Pair
from alwabp_gui.reports.development import progress
from alwabp_gui.widgets.numbers import duration
from solver.text import tr

GOAL, KNOWN = 2, 3
_TICKS = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked, None: None}


class Skills(QTableWidget):
    def __init__(self, chosen: ChosenPerson, parent: QWidget) -> None:
        headings = [tr("Job"), tr("Task"), tr("Goal"), tr("Knows it"), tr("Days at it")]
        headings += [tr("Time"), tr("First timed"), tr("Last timed"), tr("Change")]
        super().__init__(0, len(headings), parent)
        self.setAccessibleName(tr("Skills and goals"))
        self._chosen = chosen
        self._skills: list[Skill] = []
        self.setHorizontalHeaderLabels(headings)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setResizeContentsPrecision(60)
        self.itemChanged.connect(self._mark)

    def present(self, person: Person) -> None:
        self._skills = skills_of(self._chosen.centre, person, date.today())
        self.setRowCount(len(self._skills))
        with QSignalBlocker(self):
            for row, skill in enumerate(self._skills):
                for column, (text, tick) in enumerate(self._cells(person, skill)):
                    if not (item := self.item(row, column)):
                        self.setItem(row, column, item := QTableWidgetItem())
                    item.setText(text)
                    item.setData(Qt.ItemDataRole.CheckStateRole, _TICKS[tick])
        self.resizeColumnsToContents()

    def _cells(self, person: Person, skill: Skill) -> list[tuple[str, bool | None]]:
        """Each with its tick, if it has one. A task that practice has taught needs none."""
        centre, task = self._chosen.centre, skill.task
        line, is_open = centre.line(skill.job.id), task.is_open_to(person.id)
        time = "" if is_open else tr("Cannot")
        if (own := line.task(task.id).times.get(person.id)) is not None:
            time = ABOUT * line.is_estimate(task.id, person.id) + duration(own, line.unit)
        reached = tr("Reached") if skill.is_goal and skill.is_known else ""
        return [
            (centre.job_name(skill.job.id), None),
            (task.name, None),
            (reached, skill.is_goal if is_open or skill.is_goal else None),
            (tr("Yes"), None) if skill.learned else ("", skill.is_marked if is_open else None),
            *((text, None) for text in (str(skill.days or ""), time, *progress(skill))),
        ]

    def _mark(self, item: QTableWidgetItem) -> None:
        task, is_on = self._skills[item.row()].task.id, item.checkState() == _TICKS[True]
        mark = set_goals if item.column() == GOAL else set_known
        label = tr("Change a goal" if item.column() == GOAL else "Mark as known")
        self._chosen.edit(label, lambda centre, who: mark(centre, [Pair(who.id, task)], is_on))
