"""Erase a person from the open project and from every copy that the application keeps."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMessageBox, QWidget

from alwabp_gui.project.erasing import erase
from alwabp_gui.project.file.writing import backup_of, remove_drafts
from alwabp_gui.project.people.person import Person
from alwabp_gui.shell.files.autosave import Autosave, all_autosaves
from alwabp_gui.system.log import empty_log, log_path
from alwabp_gui.widgets.dialogs import message_box, run_modal, warn
from solver import InputError
from solver.engine.held_files import retry_while_held
from solver.text import tr


def wants_to_erase(window: QWidget, person: Person, *, has_file: bool) -> bool:
    """Cancel is the default."""
    what = tr(
        "Their name, photo, times, absences and notes are removed, and this cannot be undone. "
        "Published weeks keep their figures."
    )
    where = (
        tr("The project is saved at once, and its backup is deleted.")
        if has_file
        else tr("This project is not saved yet. Any file that it came from stays as it is.")
    )
    beyond = tr("Printed sheets, exports and your own copies of the file still name them.")
    explanation = f"{what}\n\n{where} {beyond}"
    box = message_box(window, tr('Erase "{name}"?').format(name=person.name), explanation)
    confirm = box.addButton(tr("&Erase"), QMessageBox.ButtonRole.DestructiveRole)
    box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
    run_modal(box)
    return box.clickedButton() is confirm


def erase_copies(window: QWidget, path: Path | None, person: Person) -> None:
    """Of the project at `path`. The user is told of any file that has to be deleted by hand."""
    steps: dict[Path, Callable[[], None]] = {log_path(): empty_log}
    steps |= {each.folder: partial(_erase_from, each, path, person) for each in all_autosaves()}
    if path:
        remove_drafts(path)
        steps[backup_of(path)] = partial(backup_of(path).unlink, missing_ok=True)
    left = []
    for place, step in steps.items():
        try:
            retry_while_held(step)
        except (OSError, InputError):
            left.append(str(place))
    if left:
        headline = tr("These could not be cleared and may still name the person. Delete them.")
        warn(window, headline, "\n".join(left))


def _erase_from(autosave: Autosave, path: Path | None, person: Person) -> None:
    """The rest of that unsaved work is kept. A copy may be of a file that has since moved."""
    autosave.remove_drafts()
    if autosave.holds_work():
        centre, origin = autosave.read()
        known = centre.person_by_id.get(person.id)
        if known and (known.name == person.name or (origin and origin.path == path)):
            autosave.write(erase(centre, person.id), origin)
