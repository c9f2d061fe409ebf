"""What to tell and ask the user where a file cannot simply be opened, saved or erased from."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMessageBox, QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.erasing import erase
from alwabp_gui.project.file import load_project
from alwabp_gui.project.file.lock import COMMAND, lease_of
from alwabp_gui.project.file.writing import backup_of, remove_drafts, why_not_written
from alwabp_gui.project.people import Person
from alwabp_gui.shell.files import recent
from alwabp_gui.shell.files.autosave import Autosave, all_autosaves
from alwabp_gui.system.log import empty_log, log_path
from alwabp_gui.widgets.dialogs import ask, message_box, run_modal, warn
from alwabp_gui.widgets.numbers import day_and_time
from solver import InputError
from solver.engine.held_files import retry_while_held
from solver.text import tr


def changed_words(path: Path) -> str:
    return tr('"{name}" has changed on disk since you opened it.').format(name=path.name)


def ask_about_holder(window: QWidget, path: Path, answers: list[str]) -> int | None:
    """The last answer goes ahead and clears the lock. Without a holder, it is not asked."""
    lease, go_ahead = lease_of(path), len(answers) - 1
    holder = lease.other_holder()
    lease.release()
    if not holder:
        return go_ahead
    headline = tr('"{name}" is open in another window, on the computer "{computer}".')
    risk = tr("If both windows save it, one replaces the work of the other.")
    if holder.kind == COMMAND:
        headline = tr('A command is changing "{name}", on the computer "{computer}".')
        risk = tr("Try again in a moment. Otherwise one replaces the work of the other.")
    answer = ask(window, headline.format(name=path.name, computer=holder.computer), risk, answers)
    if answer == go_ahead:
        lease.clear()
    return answer


def wants_to_save_elsewhere(window: QWidget, path: Path, error: Exception) -> bool:
    headline = tr('"{name}" could not be saved.').format(name=path.name)
    words = tr("{cause}\n\nYour work is still open here, and any earlier file is unchanged.")
    explanation = words.format(cause=why_not_written(error))
    return ask(window, headline, explanation, [tr("Save &Elsewhere…")]) == 0


def warn_of_old_backup(window: QWidget, path: Path) -> None:
    headline = tr('"{name}" was saved, but its backup could not be renewed.')
    cause = tr("The disk may be nearly full, or another program is using the backup.")
    warn(window, headline.format(name=path.name), cause)


def offer_backup(window: QWidget, path: Path, error: InputError) -> Centre | None:
    """Say why the file did not open. Returns its backup, if there is one and the user wants it."""
    headline = tr('"{name}" could not be opened.').format(name=path.name)
    cause = _why_out_of_reach(path) or str(error).removeprefix(f"{path}: ")
    try:
        backup = load_project(backup_of(path))
        time = day_and_time(backup_of(path).stat().st_mtime)
    except (InputError, OSError):
        recent.forget_if_deleted(path)
        warn(window, headline, cause)
        return None
    offer = tr("There is a backup from {time}.").format(time=time)
    answer = ask(window, headline, f"{cause}\n\n{offer}", [tr("Open the &Backup")])
    return backup if answer == 0 else None


def _why_out_of_reach(path: Path) -> str:
    try:
        path.open("rb").close()
    except PermissionError:
        return tr("You may not open the file or its folder, or another program is using it.")
    except OSError:
        if recent.is_drive_away(path):
            return tr("The folder does not exist, or its drive is not connected.")
    return ""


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
