"""The shipped catalogues against today's source. docs/translating.md says how to update them."""

import re
import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtWidgets import QMenu

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.project.importing.merge import line_table
from alwabp_gui.project.importing.session import ImportSession
from alwabp_gui.shell.window import MainWindow
from alwabp_gui.system.languages import LANGUAGES, catalogue_path, read_catalogue, use_language
from solver.formats.reading import read_book
from solver.formats.spreadsheet import table_bytes
from solver.text import set_translator, tr

ROOT = Path(__file__).parents[2]
tool = SimpleNamespace(**runpy.run_path(str(ROOT / "packaging" / "translations.py")))

KEPT_AS_THEY_ARE = {
    "placeholders": r"\{[^{}]*\}",
    "argparse's placeholders": r"%(?:\(\w+\))?[sr]",
    "quoted names": r'"\{\w+\}"',
    "options": r"--[a-z][a-z-]*",
    "file filters": r"\(\*\.\w+\)",
    "access key marks": r"&(?=\w)",
    "line breaks": r"\n",
    "ellipses": r"…",
}


@pytest.fixture(scope="module")
def texts():
    return set(tool.source_texts())


@pytest.fixture(params=tool.TRANSLATED)
def code(request):
    yield request.param
    set_translator(str)


@pytest.fixture
def catalogue(code):
    return read_catalogue(catalogue_path(code))


def test_every_text_is_translated(texts, catalogue):
    assert texts - catalogue.keys() == set()


def test_no_translation_has_lost_its_text(texts, catalogue):
    assert catalogue.keys() - texts == set()


@pytest.mark.parametrize("kind", KEPT_AS_THEY_ARE)
def test_a_translation_keeps_what_the_program_relies_on(catalogue, kind):
    def found(text):
        return sorted(re.findall(KEPT_AS_THEY_ARE[kind], text))

    assert any(map(found, catalogue))
    assert [text for text, words in catalogue.items() if found(text) != found(words)] == []


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)
def test_the_names_in_an_example_stay_different(code, example):
    use_language(code)
    line = example.load().line()
    names = [each.name.casefold() for each in (*line.tasks, *line.workers)]
    assert len(set(names)) == len(names)


@pytest.mark.parametrize("code", LANGUAGES, indirect=True)
def test_no_menu_has_an_access_key_twice(qapp, code):
    use_language(code)
    window = MainWindow()
    try:
        window.pages.build()
        menus = [window.menuBar(), *window.findChildren(QMenu)]
        entries = [[action.text() for action in menu.actions()] for menu in menus]
    finally:
        window.shut_down()
        window.deleteLater()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert any(tr("&Import") in texts for texts in entries)
    for texts in entries:
        keys = re.findall(r"&(\w)", " ".join(texts).lower())
        assert len(set(keys)) == len(keys), texts


@pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
def test_a_job_exported_in_any_language_reads_back(code, suffix, tmp_path):
    use_language(code)
    line = next(each for each in EXAMPLES if each.name == "bird-house").load().line()
    (tmp_path / f"job{suffix}").write_bytes(table_bytes(line_table(line), suffix))
    again = ImportSession(read_book(tmp_path / f"job{suffix}"), Centre()).outcome.centre.line()
    assert again.to_instance().times.tolist() == line.to_instance().times.tolist()
