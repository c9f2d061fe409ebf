"""The menu bar, and the actions that the side bar shares with it."""

from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.shell.appearance import TEXT_SIZES, THEMES
from alwabp_gui.shell.dialogs import edit_details, show_about, show_log
from alwabp_gui.shell.files import recent
from alwabp_gui.shell.files.storage import Storage
from alwabp_gui.shell.pages import PAGES
from alwabp_gui.system import settings
from alwabp_gui.system.languages import LANGUAGES
from alwabp_gui.widgets.controls import Callback
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.page import Page
from solver.text import tr, tr_later

_Key = QKeySequence.StandardKey


class Menus(QObject):
    page_wanted = Signal(str)
    manual_wanted = Signal()
    focus_swap_wanted = Signal()
    setting_changed = Signal(str)

    def __init__(self, document: Document, storage: Storage, window: QMainWindow) -> None:
        super().__init__(window)
        self._document, self._storage, self._window = document, storage, window
        self._needing_project: list[QAction] = []
        self._page_actions: list[QAction] = []
        self.side_bar_actions: dict[str, QAction] = {}
        bar = window.menuBar()
        self._file_menu = bar.addMenu(tr("&File"))
        self._fill_file_menu(self._file_menu)
        self._fill_edit_menu(bar.addMenu(tr("&Edit")))
        self._fill_view_menu(bar.addMenu(tr("&View")))
        self._fill_help_menu(bar.addMenu(tr("&Help")))

    def add_page(self, page: Page) -> None:
        if actions := page.file_actions():
            self._file_menu.insertActions(self._after_pages, actions)
            self._page_actions += [self._file_menu.insertSeparator(actions[0]), *actions]

    def show_project(self, is_open: bool) -> None:
        for action in self._needing_project:
            action.setEnabled(is_open)
        for action in self._page_actions:  # a page decides for itself when its own are enabled
            action.setVisible(is_open)

    def _add(
        self,
        menu: QMenu,
        text: str,
        call: Callback,
        *keys: QKeySequence.StandardKey | str,
        needs_project: bool = False,
    ) -> QAction:
        action = menu.addAction(text)
        action.setShortcuts([QKeySequence(key) for key in keys])
        action.triggered.connect(lambda: call())
        if needs_project:
            self._needing_project.append(action)
        return action

    def _fill_file_menu(self, menu: QMenu) -> None:
        storage = self._storage
        self._add(menu, tr("&New"), storage.new, _Key.New)
        self._add(menu, tr("New from a Spreads&heet…"), storage.choose_and_import)
        self._add(menu, tr("&Open…"), storage.choose_and_open, _Key.Open)
        self._recent_menu = menu.addMenu(tr("Open &Recent"))
        menu.aboutToShow.connect(self._fill_recent_menu)
        examples = menu.addMenu(tr("Open an Examp&le"))
        for example in EXAMPLES:
            self._add(examples, tr(example.title), partial(storage.open_example, example))
        menu.addSeparator()
        self._add(menu, tr("&Save"), storage.save, _Key.Save, needs_project=True)
        self._add(menu, tr("Save &As…"), storage.save_as, "Ctrl+Shift+S", needs_project=True)
        self._after_pages = menu.addSeparator()
        self._add(menu, tr("&Close Project"), storage.close_project, "Ctrl+W", needs_project=True)
        self._add(menu, tr("&Quit"), self._window.close, "Ctrl+Q")

    def _fill_recent_menu(self) -> None:
        menu, paths = self._recent_menu, recent.files()
        menu.clear()
        menu.setEnabled(bool(paths))
        for number, path in enumerate(paths, 1):
            text = f"&{number}  " + str(path).replace("&", "&&")
            self._add(menu, text, partial(self._storage.open, path))
        menu.addSeparator()
        self._add(menu, tr("&Clear This List"), self._storage.clear_recent)

    def _fill_edit_menu(self, menu: QMenu) -> None:
        stack = self._document.undo_stack
        self._undo = self._add(menu, "", stack.undo, _Key.Undo)
        self._redo = self._add(menu, "", stack.redo, "Ctrl+Y", "Ctrl+Shift+Z")
        stack.indexChanged.connect(self._name_undo_steps)
        self._name_undo_steps()
        menu.addSeparator()
        details = partial(edit_details, self._document, self._window)
        self._add(menu, tr("Project &Details…"), details, needs_project=True)

    def _name_undo_steps(self) -> None:
        stack = self._document.undo_stack
        for action, possible, step, bare, named in (
            (self._undo, stack.canUndo(), stack.undoText(), tr("&Undo"), tr("&Undo: {step}")),
            (self._redo, stack.canRedo(), stack.redoText(), tr("&Redo"), tr("&Redo: {step}")),
        ):
            action.setEnabled(possible)
            action.setText(named.format(step=step[:60].replace("&", "&&")) if step else bare)

    def _fill_view_menu(self, menu: QMenu) -> None:
        group = QActionGroup(self)
        pages = {"start": (tr_later("&Start"), tr_later("Recent projects and examples"))} | PAGES
        for number, (name, (text, tip)) in enumerate(pages.items()):
            show, keys = partial(self.page_wanted.emit, name), f"Ctrl+{number}"
            action = self._add(menu, tr(text), show, keys, needs_project=name != "start")
            action.setCheckable(True)
            action.setActionGroup(group)
            shortcut = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            action.setToolTip(f"{tr(tip)} ({shortcut})")
            self.side_bar_actions[name] = action
        self._add(
            menu, tr("Switch &Focus Between Side Bar and Page"), self.focus_swap_wanted.emit, "F6"
        )
        menu.addSeparator()
        themes = {name: tr(text) for name, text in THEMES.items()}
        self._add_choices(menu.addMenu(tr("&Colours")), "theme", themes)
        sizes = {name: tr(text) for name, (text, _) in TEXT_SIZES.items()}
        self._add_choices(menu.addMenu(tr("&Text Size")), "text_size", sizes)
        languages = {"system": tr("Same as the &System")} | LANGUAGES
        self._add_choices(menu.addMenu(tr("Lan&guage")), "language", languages)

    def _add_choices(self, menu: QMenu, setting: str, choices: dict[str, str]) -> None:
        group = QActionGroup(self)
        for value, text in choices.items():
            action = self._add(menu, text, partial(self._choose, setting, value))
            action.setCheckable(True)
            action.setChecked(value == settings.choice(setting))
            action.setActionGroup(group)

    def _choose(self, setting: str, value: str) -> None:
        settings.choose(setting, value)
        self.setting_changed.emit(setting)

    def _fill_help_menu(self, menu: QMenu) -> None:
        manual = self._add(menu, tr("&Manual"), self.manual_wanted.emit, "F1")
        manual.setIconText(tr("Help"))
        manual.setToolTip(tr("The manual for this page") + " (F1)")
        self.side_bar_actions["help"] = manual
        self._add(menu, tr("Show the Error &Log"), partial(show_log, self._window))
        menu.addSeparator()
        self._add(menu, tr("&About ALWABP Planner"), partial(show_about, self._window))
