"""New, Open and Save: moving the document to and from files without ever losing work."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.erasing import erase
from alwabp_gui.project.examples import Example
from alwabp_gui.project.file import SUFFIX, is_project_file, load_project, save_project
from alwabp_gui.project.file.lock import COMMAND
from alwabp_gui.project.file.writing import backup_of, real_path, why_not_written
from alwabp_gui.project.importing import SPREADSHEETS, title_of
from alwabp_gui.shell.files import obstacles, recent
from alwabp_gui.shell.files.autosave import Claim, Origin
from alwabp_gui.shell.pages import Pages
from alwabp_gui.widgets.dialogs import ask, file_to_open, file_to_save, warn
from alwabp_gui.widgets.document import Document
from solver import InputError
from solver.text import tr


@contextmanager
def _waiting() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


class Storage(QObject):
    opened_or_closed = Signal()
    saved = Signal()
    erasing = Signal()  # the document has lost a person; its copies are about to
    recent_changed = Signal()  # other than by opening a project

    def __init__(self, document: Document, pages: Pages, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._pages, self._window = document, pages, window
        self._claim: Claim | None = None
        self.has_project = False
        document.erase_wanted.connect(self.erase)
        if paths := recent.files():
            document.folder = paths[0].parent

    @property
    def is_modified(self) -> bool:
        return not self._document.undo_stack.isClean()

    @property
    def origin(self) -> Origin | None:
        return self._claim.origin if self._claim else None

    def new(self) -> None:
        if self.may_leave():
            self.adopt(Centre())

    def open_example(self, example: Example) -> None:
        if self.may_leave():
            self.adopt(example.load())

    def choose_and_open(self) -> None:
        self._choose(tr("Open"), tr("Projects and lines"), f"*{SUFFIX} {SPREADSHEETS} *.IN2 *.alb")

    def choose_and_import(self) -> None:
        self._choose(tr("Import a spreadsheet"), tr("Spreadsheets"), SPREADSHEETS)

    def open(self, path: Path) -> None:
        """Open a project, or make one from a line in any format."""
        path = real_path(path)
        if not self.may_leave():
            return
        try:
            if is_project_file(path):
                self._open_project(path)
            else:
                self._open_line(path)
        except InputError as error:
            if backup := obstacles.offer_backup(self._window, path, error):
                self._document.folder = path.parent
                self.adopt(backup, modified=True)
            self.recent_changed.emit()

    def adopt(
        self, project: Centre, origin: Origin | None = None, *, modified: bool = False
    ) -> None:
        """Show this project in place of the open one, without asking."""
        with _waiting():
            self._pages.finish_work()
            self._pages.build()
            self._set_origin(origin)
            self._document.load(project)
            if modified:
                self._document.undo_stack.resetClean()
            self.has_project = True
            self.opened_or_closed.emit()

    def take_over(self, other: "Storage") -> None:
        """Carry on with the project of a window that has shut down."""
        if other.has_project:
            self._document.folder = other._document.folder
            self.adopt(other._document.centre, other.origin, modified=other.is_modified)

    def close_project(self) -> None:
        if self.may_leave():
            self._pages.finish_work()
            self._set_origin(None)
            self._document.load(Centre())
            self.has_project = False
            self.opened_or_closed.emit()

    def may_leave(self) -> bool:
        """Offer to save what would be lost. False if the user wants to stay."""
        _commit_typing()
        busy = self._pages.is_busy()
        if not (self.is_modified or busy):
            return True
        answer = ask(
            self._window,
            tr('Save the changes to "{name}"?').format(name=self._document.name),
            tr("The search will stop. Saving keeps the best plan that it has found.")
            if busy
            else tr("They are lost if you do not save them."),
            [tr("&Save"), tr("&Don't Save")],
        )
        if answer == 0:
            self._pages.finish_work()
            return self.save()
        return answer is not None

    def save(self) -> bool:
        if not self._claim:
            return self.save_as()
        answer = self._ask_before_replacing(self._claim, [tr("Save &As…"), tr("&Replace")])
        if answer == 1:
            return self._write(self._claim.origin.path)
        return answer == 0 and self.save_as()

    def erase(self, person_id: int) -> None:
        """The file comes first: if that cannot be saved, nothing is erased."""
        _commit_typing()
        document, claim = self._document, self._claim
        person = document.centre.person(person_id)
        if not obstacles.wants_to_erase(self._window, person, has_file=bool(claim)):
            return
        if claim and self._ask_before_replacing(claim, [tr("&Replace")]) is None:
            return
        self._pages.finish_work()
        try:
            with _waiting():
                centre = erase(document.centre, person_id)
                if claim:
                    save_project(centre, claim.origin.path)
                    claim.follow(Origin.now(claim.origin.path))
        except (OSError, InputError) as error:
            headline = tr("Nothing was erased, since the project could not be saved.")
            warn(self._window, headline, why_not_written(error))
            return
        job = document.job_id
        document.load(centre)
        document.choose_job(job)
        if claim:
            self.saved.emit()
        else:
            document.undo_stack.resetClean()
        self.erasing.emit()
        obstacles.erase_copies(self._window, document.path, person)

    def save_as(self) -> bool:
        document, kinds = self._document, {f"{tr('Projects')} (*{SUFFIX})": SUFFIX}
        path = file_to_save(document, self._window, tr("Save As"), document.name, kinds)
        return path is not None and self.save_to(path)

    def save_to(self, path: Path) -> bool:
        path = real_path(path)
        is_ours = path == self._document.path
        if not is_ours and obstacles.ask_about_holder(self._window, path, [tr("&Replace")]) is None:
            return False
        return self._write(path)

    def has_news_on_disk(self) -> bool:
        return bool(self._claim and self._claim.has_news())

    def clear_recent(self) -> None:
        recent.set_files([])
        self.recent_changed.emit()

    def release(self) -> None:
        if self._claim:
            self._claim.lease.release()

    def _ask_before_replacing(self, claim: Claim, answers: list[str]) -> int | None:
        """The last answer goes ahead. While nobody else is at the file, it is not asked."""
        path, holder = claim.origin.path, claim.lease.other_holder()
        is_in_use = holder and holder.kind == COMMAND  # another window would notice our save
        if is_in_use and obstacles.ask_about_holder(self._window, path, answers[-1:]) is None:
            return None
        if not claim.origin.has_changed():
            return len(answers) - 1
        risk = tr("Saving here replaces those changes with yours.")
        return ask(self._window, obstacles.changed_words(path), risk, answers)

    def _choose(self, title: str, kind: str, patterns: str) -> None:
        kinds = f"{kind} ({patterns});;{tr('All files')} (*)"
        if path := file_to_open(self._document, self._window, title, kinds):
            self.open(path)

    def _open_project(self, path: Path) -> None:
        as_copy = path.suffix == backup_of(path).suffix
        if path != self._document.path and not as_copy:
            answer = obstacles.ask_about_holder(
                self._window, path, [tr("Open a &Copy"), tr("&Open Anyway")]
            )
            if answer is None:
                return
            as_copy = answer == 0
        origin = Origin.now(path)  # first, so that a colleague's save meanwhile counts as a change
        with _waiting():
            project = load_project(path)
        self._document.folder = path.parent
        self.adopt(project, None if as_copy else origin)

    def _open_line(self, path: Path) -> None:
        from alwabp_gui.line.importing import import_into  # late, like the pages

        if project := import_into(path, self._window, Centre(title=title_of(path))).centre:
            self._document.folder = path.parent
            self.adopt(project, modified=True)

    def _write(self, path: Path) -> bool:
        _commit_typing()
        claim = self._claim_on(Origin.now(path))
        try:
            with _waiting():
                has_backup = save_project(self._document.centre, path, backup=True)
        except (OSError, InputError) as error:
            if claim is not self._claim:
                claim.lease.release()
            return obstacles.wants_to_save_elsewhere(self._window, path, error) and self.save_as()
        self._hold(claim, Origin.now(path))
        self._document.undo_stack.setClean()
        self.saved.emit()
        self.recent_changed.emit()
        if not has_backup:
            obstacles.warn_of_old_backup(self._window, path)
        return True

    def _claim_on(self, origin: Origin) -> Claim:
        is_ours = self._claim and self._claim.origin.path == origin.path
        return self._claim if self._claim and is_ours else Claim(origin)

    def _set_origin(self, origin: Origin | None) -> None:
        if origin:
            self._hold(self._claim_on(origin), origin)
        else:
            self.release()
            self._claim = self._document.path = None

    def _hold(self, claim: Claim, origin: Origin) -> None:
        if claim is not self._claim:
            self.release()
        claim.follow(origin)
        self._claim = claim
        self._document.path, self._document.folder = origin.path, origin.path.parent
        recent.remember(origin.path)


def _commit_typing() -> None:
    """A field hands over its text when it loses focus, which a shortcut does not cause."""
    field = QApplication.focusWidget()
    if field and field.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled):
        field.clearFocus()
        if field.isVisible():
            field.setFocus()
