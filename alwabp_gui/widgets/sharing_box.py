"""The one control for shared stations. It edits the line's rule, for every page at once."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QSpinBox, QWidget

from alwabp_gui.project.jobs.rule_edits import set_people_per_station
from alwabp_gui.project.jobs.rules import Sharing
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import hbox
from solver.model.rules import MAX_SHARE
from solver.text import tr


class PeoplePerStation(QWidget):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self.box = QSpinBox(self, minimum=1, maximum=MAX_SHARE)
        self.box.setAccessibleName(tr("People per station"))
        self.setToolTip(theme.tooltip(tr(Sharing.explanation)))
        self.setFocusProxy(self.box)
        caption = theme.label(tr("People per station"), self, buddy=self.box)
        hbox(caption, self.box, on=self, margins=0)
        self.box.valueChanged.connect(self._edit)
        document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        with QSignalBlocker(self.box):
            self.box.setValue(self._document.line.rules.people_per_station)

    def _edit(self, people: int) -> None:
        line = set_people_per_station(self._document.line, people)
        self._document.edit(tr("Change the people per station"), merge=True, line=line)
