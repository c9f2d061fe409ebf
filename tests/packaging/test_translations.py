import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest

from alwabp_gui.system import languages
from solver.text import set_translator, tr

ROOT = Path(__file__).parents[2]
tool = SimpleNamespace(**runpy.run_path(str(ROOT / "packaging" / "translations.py")))
AWKWARD = {
    'Task "{task}" <b>& more</b>': 'Tarefa "{task}" <b>& mais</b>',
    "Two\nlines → one": "Duas\nlinhas → uma 😀",
    "Not done yet": "",
}


@pytest.fixture
def catalogue(tmp_path):
    path = tmp_path / "test.ts"
    tool.write_translations(path, "pt_BR", dict.fromkeys(AWKWARD, ROOT / "x.py"), AWKWARD)
    return path


def test_literals_are_found_in_all_three_calls():
    source = 'tr("a" "b"); x = [tr_later("c"), tr_count("d", "e", n)]; tr("f" if y else "g"); tr(z)'
    assert list(tool.literals(source)) == ["ab", "c", "d", "e", "f", "g"]


def test_text_that_is_put_together_is_refused():
    with pytest.raises(ValueError, match="line 2"):
        list(tool.literals('\ntr(f"{x} tasks")'))


def test_changed_placeholders_are_noticed():
    assert tool.mismatches({"{a} {b}": "{b} {a}", "{c}": "{d}", "{e}": "{e"}) == [
        "{c}",
        "{e}",
    ]


def test_a_catalogue_reads_back_without_its_unfinished_texts(catalogue):
    finished = {text: words for text, words in AWKWARD.items() if words}
    assert languages.read_catalogue(catalogue) == finished
    catalogue.write_bytes(catalogue.read_bytes().replace(b"\n", b"\r\n"))  # as Git on Windows does
    assert languages.read_catalogue(catalogue) == finished


def test_the_environment_chooses_the_language(catalogue, monkeypatch):
    monkeypatch.setattr(languages, "catalogue_path", lambda code: catalogue)
    monkeypatch.setenv("ALWABP_LANGUAGE", "system")
    monkeypatch.setenv("LC_ALL", "pt_PT.UTF-8")
    try:
        assert languages.use_language() == "pt_BR"
        assert tr("Two\nlines → one").startswith("Duas")
        assert tr("Not done yet") == "Not done yet"
    finally:
        set_translator(str)


@pytest.mark.parametrize(
    ("name", "code"),
    [("es-419", "es"), ("Spanish_Mexico", "es"), ("et_EE", "en"), ("C.UTF-8", "en")],
)
def test_a_locale_gets_the_closest_language(name, code):
    assert languages.closest_language(name) == code


@pytest.mark.parametrize("code", tool.TRANSLATED)
def test_a_shipped_catalogue_keeps_the_placeholders(code):
    translations = languages.read_catalogue(languages.catalogue_path(code))
    assert translations
    assert tool.mismatches(translations) == []


def test_every_text_of_the_source_can_be_gathered():
    assert {"The disk is full.", "Fold box", "The line has no tasks."} <= tool.source_texts().keys()
