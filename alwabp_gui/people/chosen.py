"""The person on show, through whom the parts of the page make their edits."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.people import with_people
from alwabp_gui.project.people.person import Person
from alwabp_gui.widgets.document import Document
from solver import InputError


class ChosenPerson(QObject):
    refused = Signal(str)  # why an edit was not made

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.id: int | None = None

    @property
    def centre(self) -> Centre:
        return self.document.centre

    @property
    def person(self) -> Person | None:
        return None if self.id is None else self.centre.person_by_id.get(self.id)

    def edit(self, label: str, edited: Callable[[Centre, Person], Centre]) -> None:
        if person := self.person:
            try:
                self.document.edit(f"{label}: {person.name}", edited(self.centre, person))
            except InputError as error:
                self.refused.emit(str(error))

    def change(self, label: str, **fields: Any) -> None:
        self.edit(label, lambda centre, person: with_people(centre, [replace(person, **fields)]))
