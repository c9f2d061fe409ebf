"""The one control for shared stations. It edits the line's rule, for every page at once."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QHBoxLayout, QSpinBox, QWidget

from alwabp_gui.project.edits_rules import set_people_per_station
from alwabp_gui.project.rules import Sharing
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.document import Document
from solver.doors.lines import MAX_SHARE
from solver.text import tr


class PeoplePerStation(QWidget):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self.box = QSpinBox(self, minimum=1, maximum=MAX_SHARE)
        self.box.setAccessibleName(tr("People per station"))
        self.caption = theme.label(tr("People per station"), self)
        self.caption.setBuddy(self.box)
        self.setToolTip(theme.tooltip(tr(Sharing.explanation)))
        self.setFocusProxy(self.box)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.caption)
        row.addWidget(self.box)
        self.box.valueChanged.connect(self._edit)
        document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        with QSignalBlocker(self.box):
            self.box.setValue(self._document.project.line.rules.people_per_station)

    def _edit(self, people: int) -> None:
        line = set_people_per_station(self._document.project.line, people)
        self._document.edit(tr("Change the people per station"), merge=True, line=line)
