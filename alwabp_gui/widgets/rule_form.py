"""The dialog that asks for one rule, built from the description of its fields."""

from collections.abc import Callable, Collection, Mapping, Sequence
from datetime import date, timedelta
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFormLayout, QListWidget, QListWidgetItem, QWidget

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rules import Rule
from alwabp_gui.project.jobs.rules.rule import Input
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import check_box, choose, combo_box
from alwabp_gui.widgets.dialogs import Dialog
from alwabp_gui.widgets.forms import DateBox, WholeBox
from alwabp_gui.widgets.layouts import characters, vbox
from solver import InputError
from solver.text import tr


class RuleForm(Dialog):
    """`rule` holds the answer once it is accepted. `changing` is a rule to start from."""

    def __init__(
        self,
        line: Line,
        kind: type[Rule],
        parent: QWidget | None,
        tasks: Sequence[int] = (),
        worker: int | None = None,
        changing: Rule | None = None,
    ) -> None:
        super().__init__(tr(kind.title), parent)
        self.rule: Rule | None = None
        self._line, self._kind = line, kind
        self.fault = theme.label(parent=self, bold=True, wrap=True)
        self.fault.hide()
        self._form = QFormLayout()
        self._answers = [
            self._add_field(
                asked, getattr(changing, name) if changing else self._usual(asked, tasks, worker)
            )
            for name, asked in kind.inputs.items()
        ]
        explanation = theme.label(tr(kind.explanation), self, wrap=True)
        vbox(explanation, self._form, self.fault, self.button_box(), on=self, spacing=10)
        self.setMinimumWidth(characters(self, 60))

    def accept(self) -> None:
        try:
            self.rule = self._kind(*(answer() for answer in self._answers))
        except InputError as error:
            self.fault.setText(str(error))
            self.fault.show()
            return
        super().accept()

    def _usual(self, asked: Input, tasks: Sequence[int], worker: int | None) -> Any:
        """What a new rule's field starts with."""
        match asked.meaning:
            case "task":
                return tasks if asked.many else next(iter(tasks), None)
            case "worker":
                return worker
            case "station":
                return () if asked.many else 1
            case "count":
                return asked.usual or len(self._line.workers)
            case "day":
                return date.today() + timedelta(days=asked.usual or 0)

    def _add_field(self, asked: Input, value: Any) -> Callable[[], Any]:
        line, label = self._line, tr(asked.label)
        if asked.meaning == "day":
            return self._add_day(label, value)
        if asked.meaning in ("task", "worker"):
            items = line.tasks if asked.meaning == "task" else line.workers
            add = self._add_ticks if asked.many else self._add_choice
            return add(label, {item.id: item.name for item in items}, value)
        if not asked.many:
            return self._add_count(label, value, max(value, asked.most or len(line.workers)))
        numbers = sorted({*range(1, len(line.workers) + 1), *value})
        names = {number: tr("Station {number}").format(number=number) for number in numbers}
        return self._add_ticks(label, names, value)

    def _add_choice(
        self, label: str, names: Mapping[int, str], chosen: int | None
    ) -> Callable[[], int]:
        box = combo_box("", self, names)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        choose(box, chosen)
        self._form.addRow(label, box)
        return box.currentData

    def _add_count(self, label: str, value: int, most: int) -> Callable[[], int]:
        box = WholeBox(1, most, self, value)
        self._form.addRow(label, box)
        return box.value

    def _add_ticks(
        self, label: str, names: Mapping[int, str], ticked: Collection[int]
    ) -> Callable[[], tuple[int, ...]]:
        view = QListWidget(self)
        items = {key: QListWidgetItem(name, view) for key, name in names.items()}
        for key, item in items.items():
            item.setCheckState(Qt.CheckState.Checked if key in ticked else Qt.CheckState.Unchecked)
        view.setCurrentRow(next((row for row, key in enumerate(items) if key in ticked), 0))
        self._form.addRow(label, view)
        return lambda: tuple(k for k in items if items[k].checkState() == Qt.CheckState.Checked)

    def _add_day(self, label: str, day: date | None) -> Callable[[], date | None]:
        """Unticked, there is no such day."""
        limited = check_box(label, self, ticked=day is not None)
        box = DateBox(day or date.today(), self)
        box.setAccessibleName(label.replace("&", ""))
        box.setEnabled(day is not None)
        limited.toggled.connect(box.setEnabled)
        self._form.addRow(limited, box)
        return lambda: box.day() if box.isEnabled() else None
