"""New, Open and Save: moving the document to and from files without ever losing work."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QWidget

from alwabp_gui.project.examples import Example
from alwabp_gui.project.file import SUFFIX, is_project_file, load_project, save_project
from alwabp_gui.project.file_writing import backup_of, real_path, why_not_written
from alwabp_gui.project.project import Project
from alwabp_gui.shell.files import recent
from alwabp_gui.shell.files.claim import Claim, lease_of
from alwabp_gui.shell.pages import Pages
from alwabp_gui.system import settings
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.file_choice import file_to_open, file_to_save
from alwabp_gui.widgets.messages import ask, warn
from solver import InputError
from solver.text import tr

_SPREADSHEETS = "*.xlsx *.xls *.ods *.csv *.tsv *.txt"


@contextmanager
def _waiting() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


class Storage(QObject):
    opened = Signal()
    closed = Signal()
    saved = Signal()

    def __init__(self, document: Document, pages: Pages, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._pages, self._window = document, pages, window
        self._claim: Claim | None = None
        self.has_project = False
        if paths := settings.recent_files():
            document.folder = paths[0].parent

    @property
    def is_modified(self) -> bool:
        return not self._document.undo_stack.isClean()

    def new(self) -> None:
        if self.may_leave():
            self.adopt(Project())

    def open_example(self, example: Example) -> None:
        if self.may_leave():
            self.adopt(example.load())

    def choose_and_open(self) -> None:
        self._choose(tr("Open"), tr("Projects and lines"), f"*{SUFFIX} {_SPREADSHEETS} *.IN2 *.alb")

    def choose_and_import(self) -> None:
        self._choose(tr("Import a spreadsheet"), tr("Spreadsheets"), _SPREADSHEETS)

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
            self._report_refusal(path, error)

    def adopt(self, project: Project, path: Path | None = None, *, modified: bool = False) -> None:
        """Show this project in place of the open one, without asking."""
        with _waiting():
            self._pages.finish_work()
            self._pages.build()
            self._set_path(path)
            self._document.load(project)
            if modified:
                self._document.undo_stack.resetClean()
            self.has_project = True
            self.opened.emit()

    def take_over(self, other: "Storage") -> None:
        """Carry on with the project of a window that has shut down."""
        if other.has_project:
            self._document.folder = other._document.folder
            self.adopt(other._document.project, other._document.path, modified=other.is_modified)
            if self._claim and other._claim and other._claim.changed_on_disk():
                self._claim.doubt()

    def restore(self, project: Project, path: Path | None, copied_at: float) -> None:
        """Show recovered work, remembering if its file has been saved again since."""
        self.adopt(project, path, modified=True)
        if self._claim and self._claim.modified_after(copied_at):
            self._claim.doubt()

    def close_project(self) -> None:
        if self.may_leave():
            self._pages.finish_work()
            self._set_path(None)
            self._document.load(Project())
            self.has_project = False
            self.closed.emit()

    def may_leave(self) -> bool:
        """Offer to save what would be lost. False if the user wants to stay."""
        commit_typing()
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
        if self._claim.changed_on_disk():
            answer = ask(
                self._window,
                tr('"{name}" has changed on disk since you opened it.').format(
                    name=self._claim.path.name
                ),
                tr("Saving here replaces those changes with yours."),
                [tr("Save &As…"), tr("&Replace")],
            )
            if answer != 1:
                return answer == 0 and self.save_as()
        return self._write(self._claim.path)

    def save_as(self) -> bool:
        document, kinds = self._document, {f"{tr('Projects')} (*{SUFFIX})": SUFFIX}
        path = file_to_save(document, self._window, tr("Save As"), document.name, kinds)
        return path is not None and self.save_to(path)

    def save_to(self, path: Path) -> bool:
        path = real_path(path)
        if path != self._document.path and self._ask_about_holder(path, [tr("&Replace")]) is None:
            return False
        return self._write(path)

    def has_news_on_disk(self) -> bool:
        return bool(self._claim and self._claim.has_news())

    def release(self) -> None:
        if self._claim:
            self._claim.release()

    def _choose(self, title: str, kind: str, patterns: str) -> None:
        kinds = f"{kind} ({patterns});;{tr('All files')} (*)"
        if path := file_to_open(self._document, self._window, title, kinds):
            self.open(path)

    def _open_project(self, path: Path) -> None:
        with _waiting():
            project = load_project(path)
        as_copy = path.suffix == backup_of(path).suffix
        if path != self._document.path and not as_copy:
            answer = self._ask_about_holder(path, [tr("Open a &Copy"), tr("&Open Anyway")])
            if answer is None:
                return
            as_copy = answer == 0
        self._document.folder = path.parent
        self.adopt(project, None if as_copy else path)

    def _open_line(self, path: Path) -> None:
        from alwabp_gui.line.importing import import_file  # late, like the pages

        if project := import_file(path, self._window, Project(title=_readable(path.stem))):
            self._document.folder = path.parent
            self.adopt(project, modified=True)

    def _ask_about_holder(self, path: Path, answers: list[str]) -> int | None:
        """The last answer goes ahead and clears the lock. Without a holder, it is not asked."""
        lease, go_ahead = lease_of(path), len(answers) - 1
        holder = lease.other_holder()
        lease.release()
        if not holder:
            return go_ahead
        headline = tr('"{name}" is open in another window, on the computer "{computer}".')
        answer = ask(
            self._window,
            headline.format(name=path.name, computer=holder),
            tr("If both windows save it, one replaces the work of the other."),
            answers,
        )
        if answer == go_ahead:
            lease.clear()
        return answer

    def _report_refusal(self, path: Path, error: InputError) -> None:
        headline = tr('"{name}" could not be opened.').format(name=path.name)
        cause = _why_out_of_reach(path) or str(error).removeprefix(f"{path}: ")
        backup = None
        with suppress(InputError):
            backup = load_project(backup_of(path))
        if backup is None:
            recent.forget_if_deleted(path)
            self._pages.welcome.refresh()
            warn(self._window, headline, cause)
            return
        offer = tr("There is a backup from the save before the last one.")
        if ask(self._window, headline, f"{cause}\n\n{offer}", [tr("Open the &Backup")]) == 0:
            self._document.folder = path.parent
            self.adopt(backup, modified=True)

    def _write(self, path: Path) -> bool:
        commit_typing()
        try:
            with _waiting():
                save_project(self._document.project, path, backup=True)
        except (OSError, InputError) as error:
            explanation = tr(
                "{cause}\n\nYour work is still open here, and any earlier file is unchanged."
            )
            answer = ask(
                self._window,
                tr('"{name}" could not be saved.').format(name=path.name),
                explanation.format(cause=why_not_written(error)),
                [tr("Save &Elsewhere…")],
            )
            return answer == 0 and self.save_as()
        self._set_path(path)
        self._document.undo_stack.setClean()
        self.saved.emit()
        return True

    def _set_path(self, path: Path | None) -> None:
        self.release()
        self._claim = Claim(path) if path else None
        self._document.path = path
        if path:
            self._document.folder = path.parent
            recent.remember(path)


def commit_typing() -> None:
    """A field hands over its text when it loses focus, which a shortcut does not cause."""
    field = QApplication.focusWidget()
    if field and field.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled):
        field.clearFocus()
        if field.isVisible():
            field.setFocus()


def _why_out_of_reach(path: Path) -> str:
    try:
        path.open("rb").close()
    except PermissionError:
        return tr("You may not open the file or its folder, or another program is using it.")
    except OSError:
        if recent.is_drive_away(path):
            return tr("The folder does not exist, or its drive is not connected.")
    return ""


def _readable(name: str) -> str:
    """A file's name may hold bytes that are no text, which a project could not be saved with."""
    return name.encode(errors="replace").decode()
