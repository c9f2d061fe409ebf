"""The one control for shared stations. It edits the line's rule, for every page at once."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.jobs.rule_edits import set_people_per_station
from alwabp_gui.project.jobs.rules import Sharing
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import OptionalBox
from alwabp_gui.widgets.layouts import hbox
from solver.model.rules import MAX_SHARE
from solver.text import tr


class PeoplePerStation(QWidget):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self.box = OptionalBox(1, MAX_SHARE, tr("As needed"), self)
        self.box.setAccessibleName(tr("People per station"))
        needed = tr('"As needed" shares stations only as far as it takes to give everyone work.')
        self.setToolTip(theme.tooltip(f"{tr(Sharing.explanation)} {needed}"))
        self.setFocusProxy(self.box)
        caption = theme.label(tr("People per station"), self, buddy=self.box)
        hbox(caption, self.box, on=self, margins=0)
        self.box.valueChanged.connect(self._edit)
        document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        with QSignalBlocker(self.box):
            rules = self._document.line.rules
            self.box.setValue(rules.people_per_station if rules.sharing else 0)

    def _edit(self) -> None:
        line = set_people_per_station(self._document.line, self.box.number())
        self._document.edit(tr("Change the people per station"), merge=True, line=line)
