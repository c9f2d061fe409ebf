"""The list of the centre's people, beside the page of the chosen one."""

from datetime import date

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QAction, QGuiApplication, QIcon, QKeySequence, QShowEvent
from PySide6.QtWidgets import QInputDialog, QLineEdit, QPlainTextEdit, QTabWidget, QWidget

from alwabp_gui.people.attendance import Attendance
from alwabp_gui.people.person import ChosenPerson, Details, Skills
from alwabp_gui.project.importing.tables import with_pasted_people
from alwabp_gui.project.jobs.edits import name_key
from alwabp_gui.project.people import Person
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import Notice, hint
from alwabp_gui.widgets.controls import action, announce, button, described, list_box
from alwabp_gui.widgets.dialogs import warn
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Scroller, Stretch, hbox, split, vbox
from alwabp_gui.widgets.numbers import long_date
from alwabp_gui.widgets.page import Page
from alwabp_gui.widgets.pictures.dialog import edit_pictures
from alwabp_gui.widgets.pictures.signs import icon_of, worker_picture
from solver import InputError
from solver.text import tr

_MOST_WARNINGS = 5


class PeoplePage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.chosen = ChosenPerson(document, self)
        self._listed: list[int] = []
        self._report = action(self, tr("Print the &Development Reports…"), self._print)
        sides = self._list_side(), self._person_side()
        vbox(split("people", Qt.Orientation.Horizontal, *sides, 0.22), on=self)
        self.setFocusProxy(self.list)
        self.finder.textChanged.connect(self._show_list)
        self.list.currentRowChanged.connect(self._choose_row)
        self.tabs.currentChanged.connect(self._show_person)
        self.chosen.refused.connect(self._refuse)
        document.replaced.connect(self.finder.clear)
        document.changed.connect(self._show_list)
        self._show_list()

    def file_actions(self) -> list[QAction]:
        return [self._report]

    def begin(self) -> None:
        if not self.document.centre.current_people:
            self._ask_for_names()

    def add(self, lines: str) -> bool:
        """People as typed or pasted, a line each. A fault is told, and then nobody is added."""
        first = self.document.centre.next_id
        try:
            centre, warnings = with_pasted_people(self.document.centre, lines)
        except InputError as error:
            warn(self, str(error))
            return False
        self.finder.clear()
        self.chosen.id = first if first in centre.person_by_id else self.chosen.id
        self.document.edit(tr("Add people"), centre)
        self.notice.present("\n".join(warnings[:_MOST_WARNINGS]))
        return True

    def showEvent(self, event: QShowEvent) -> None:
        self._show_list()

    def _list_side(self) -> QWidget:
        side = QWidget(self)
        self.finder = QLineEdit(side, placeholderText=tr("Find a person"), clearButtonEnabled=True)
        described(self.finder, tr("Find a person"))
        self.list = list_box(tr("People"), side, spacing=0)
        paste = QKeySequence.StandardKey.Paste
        action(self.list, tr("Paste"), lambda: self.add(QGuiApplication.clipboard().text()), paste)
        add = button(tr("&Add people…"), side, self._ask_for_names)
        vbox(self.finder, Stretch(self.list), add, on=side, margins=0)
        return side

    def _person_side(self) -> QWidget:
        side = QWidget(self)
        self._nobody = hint(side, tr("Nobody is listed. Add people, or import a workbook."))
        self._page = page = QWidget(side)
        self.photo = button(tr("Photo…"), page, self._edit_photo)
        self.photo.setIconSize(QSize(40, 40))
        self.photo.setMinimumHeight(48)  # so that the page does not jump between people
        self.title = theme.label(parent=page, scale=1.4, bold=True, shrinks=True)
        self.notice = Notice(page)
        self.tabs = QTabWidget(page)
        self.details, self.attendance = Details(self.chosen, page), Attendance(self.chosen, page)
        self.skills = Skills(self.chosen, page)
        for part, title in ((self.details, tr("Details")), (self.attendance, tr("Attendance"))):
            self.tabs.addTab(Scroller(page, part), title)
        self.tabs.addTab(self.skills, tr("Skills and goals"))
        report = button(tr("Development &report…"), page, lambda: self._print(self.chosen.id))
        kept = tr("They are planned no more, and keep their history.")
        self.leaving = button("", page, self._leave_or_return, tip=kept)
        gone = tr("Remove everything that names or shows them, for good.")
        self.erase = button(
            tr("Erase…"), page, lambda: self.document.erase_wanted.emit(self.chosen.id), tip=gone
        )
        top = hbox(Stretch(self.title), self.photo)
        bottom = hbox(report, Stretch(), self.leaving, self.erase)
        vbox(top, self.notice, Stretch(self.tabs), bottom, on=page, margins=0)
        vbox(self._nobody, Stretch(page), on=side, margins=(6, 0, 0, 0))
        return side

    def _show_list(self) -> None:
        """Those who have left come last. A hidden page waits until it is shown."""
        centre, wanted = self.document.centre, name_key(self.finder.text())
        self._report.setEnabled(bool(centre.people))
        if not self.isVisible():
            return
        found = (person for person in centre.people if wanted in name_key(person.name))
        people = sorted(found, key=lambda person: person.left is not None)
        self._listed = [person.id for person in people]
        if self.chosen.id not in self._listed:
            self.chosen.id = next(iter(self._listed), None)
        with QSignalBlocker(self.list):
            if self.list.count() != len(people):
                self.list.clear()
                self.list.addItems([""] * len(people))
            for row, person in enumerate(people):
                self.list.item(row).setText(_entry(person))
                if person.id == self.chosen.id:
                    self.list.setCurrentRow(row)
        self._show_person()

    def _choose_row(self, row: int) -> None:
        if row >= 0:
            self.chosen.id = self._listed[row]
            self.attendance.reason.clear()
            self._show_person()

    def _show_person(self) -> None:
        person = self.chosen.person
        self._nobody.setVisible(not self.document.centre.people)
        self._page.setVisible(person is not None)
        self.notice.present("")
        if person:
            self.title.setText(_entry(person))
            picture = worker_picture(self.document.centre.pictures, person.id)
            self.photo.setIcon(icon_of(picture) if picture else QIcon())
            self.leaving.setText(tr("Is back") if person.left else tr("Has left"))
            (self.details, self.attendance, self.skills)[self.tabs.currentIndex()].present(person)

    def _refuse(self, words: str) -> None:
        self._show_person()
        self.notice.present(words)
        announce(self, words)

    def _leave_or_return(self) -> None:
        if person := self.chosen.person:
            self.chosen.change(self.leaving.text(), left=None if person.left else date.today())

    def _edit_photo(self) -> None:
        edit_pictures(self.document, self, worker=self.chosen.id)

    def _ask_for_names(self) -> None:
        dialog = QInputDialog(self)
        dialog.setWindowTitle(tr("Add people"))
        dialog.setOption(QInputDialog.InputDialogOption.UsePlainTextEditForTextInput)
        dialog.setLabelText(tr("A line for each: name; pace; what they cannot do"))
        for box in dialog.findChildren(QPlainTextEdit):
            box.setTabChangesFocus(True)
            box.setPlaceholderText(tr("Worker A; 80; lifting, reading\nWorker B"))
        while dialog.exec() and not self.add(dialog.textValue()):
            pass  # what was typed is still there to be corrected
        dialog.deleteLater()

    def _print(self, person: int | None = None) -> None:
        from alwabp_gui.reports.dialog import print_development  # slow to import

        print_development(self.document, person, self)


def _entry(person: Person) -> str:
    if person.left:
        return tr("{name} (left {day})").format(name=person.name, day=long_date(person.left))
    return tr("{name} (coach)").format(name=person.name) if person.is_coach else person.name
