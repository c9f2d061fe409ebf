import runpy
from pathlib import Path

from alwabp_gui.system.languages import LANGUAGES

tool = runpy.run_path(str(Path(__file__).parents[2] / "packaging" / "guide_translations.py"))


def test_no_translated_page_is_behind_its_english():
    assert {"en", *tool["CODES"]} == LANGUAGES.keys()
    assert list(tool["behind"]()) == []


def test_a_page_is_flagged_when_its_english_changes_until_it_is_recorded(tmp_path):
    english, spanish = tmp_path / "README.md", tmp_path / "es" / "README.md"
    spanish.parent.mkdir()
    spanish.write_text("# Uno\n")
    for text in ("# One\n", "# Two\n"):
        english.write_text(text)
        assert spanish in tool["behind"](tmp_path)
        tool["record"](spanish, tmp_path)
        assert [page.parent.name for page in tool["behind"](tmp_path)] == ["pt_BR", "de"]
    assert spanish.read_text().count("<!--") == 1
