import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QTranslator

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
def compiled(tmp_path):
    source, target = tmp_path / "test.ts", tmp_path / "test.qm"
    tool.write_translations(source, "pt_BR", dict.fromkeys(AWKWARD, ROOT / "x.py"), AWKWARD)
    assert tool.read_translations(source) == AWKWARD
    tool.compile_catalogue(source, target)
    return target


def test_literals_are_found_in_all_three_calls():
    source = 'tr("a" "b"); x = [tr_later("c"), tr_count("d", "e", n)]; tr("f" if y else "g"); tr(z)'
    assert list(tool.literals(source)) == ["ab", "c", "d", "e", "f", "g"]


def test_text_that_is_put_together_is_refused():
    with pytest.raises(ValueError, match="line 2"):
        list(tool.literals('\ntr(f"{x} tasks")'))


def test_changed_placeholders_are_noticed():
    assert tool.mismatches({"{a} {b}": "{b} {a}", "{c}": "{d}", "{e}": "{e", "{f}": ""}) == [
        "{c}",
        "{e}",
    ]


def test_our_reader_and_qts_agree_on_a_catalogue(qapp, compiled):
    qt = QTranslator()
    assert qt.load(str(compiled))
    by_qt = {text: qt.translate(tool.CONTEXT, text) for text in AWKWARD}
    finished = {text: words for text, words in AWKWARD.items() if words}
    assert languages.read_catalogue(compiled) == finished == {t: w for t, w in by_qt.items() if w}


def test_the_environment_chooses_the_language(compiled, monkeypatch):
    monkeypatch.setattr(languages, "catalogue_path", lambda code: compiled)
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
def test_a_shipped_catalogue_is_compiled_from_its_source_and_keeps_the_placeholders(code):
    translations = tool.read_translations(languages.catalogue_path(code).with_suffix(".ts"))
    assert translations
    assert tool.mismatches(translations) == []
    finished = {text: words for text, words in translations.items() if words}
    assert languages.read_catalogue(languages.catalogue_path(code)) == finished


def test_every_text_of_the_source_can_be_gathered():
    assert {"The disk is full.", "Fold box", "The line has no tasks."} <= tool.source_texts().keys()
