"""Bring resources/translations up to date with the source (docs/translating.md).

Qt's lupdate knows only `tr` with one literal, and files strings under their class. So the
literals are gathered here, into the .ts files that Qt Linguist edits.
"""

import ast
import string
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from alwabp_gui.project.examples import EXAMPLES  # noqa: E402
from alwabp_gui.project.file import load_project  # noqa: E402
from alwabp_gui.system.languages import LANGUAGES, catalogue_path, read_catalogue  # noqa: E402

CONTEXT = "alwabp"
TRANSLATED = [code for code in LANGUAGES if code != "en"]

_LITERALS_TAKEN = {"tr": 1, "tr_later": 1, "tr_count": 2}


def literals(source: str) -> Iterator[str]:
    calls = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
        for argument in call.args[: _LITERALS_TAKEN.get(getattr(call.func, "id", ""), 0)]:
            yield from _texts(argument)


def _texts(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.Constant):
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from (*_texts(node.body), *_texts(node.orelse))
    elif isinstance(node, ast.JoinedStr | ast.BinOp):
        raise ValueError(f"line {node.lineno}: text that is put together cannot be translated")


def source_texts() -> dict[str, Path]:
    """Every translatable text, with the first file that holds it."""
    found: dict[str, Path] = {}
    for path in sorted([*ROOT.glob("alwabp_gui/**/*.py"), *ROOT.glob("solver/**/*.py")]):
        try:
            found |= {t: path for t in literals(path.read_text(encoding="utf-8")) if t not in found}
        except ValueError as error:
            raise ValueError(f"{path}, {error}") from error
    for example in EXAMPLES:
        project = load_project(example.path)
        tasks = (task for job in project.jobs for task in job.tasks)
        names = [each.name for each in (*project.jobs, *tasks, *project.people) if each.name]
        found |= {t: example.path for t in (project.description, *names) if t not in found}
    return found


def write_translations(
    path: Path, code: str, texts: dict[str, Path], translations: dict[str, str]
) -> None:
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in texts.items():
        message = ElementTree.SubElement(context, "message")
        place = "../../" + file.relative_to(ROOT).as_posix()
        ElementTree.SubElement(message, "location", filename=place)
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root)
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    content = heading + ElementTree.tostring(root, "unicode", short_empty_elements=False) + "\n"
    path.write_bytes(content.encode())


def placeholders(text: str) -> set[tuple[str, str | None]] | None:
    try:
        return {
            (name, style)
            for _, name, style, _ in string.Formatter().parse(text)
            if name is not None
        }
    except ValueError:
        return None


def mismatches(translations: dict[str, str]) -> list[str]:
    """The texts whose translation has other {placeholders}, and so would fail or lose a fact."""
    return [
        text
        for text, translation in translations.items()
        if placeholders(translation) != placeholders(text)
    ]


def main() -> int:
    texts = source_texts()
    for code in TRANSLATED:
        source = catalogue_path(code)
        kept = {text: words for text, words in read_catalogue(source).items() if text in texts}
        write_translations(source, code, texts, kept)
        if wrong := mismatches(kept):
            sys.exit("\n  ".join([f"{source.name}: the placeholders differ in", *map(repr, wrong)]))
        print(f"{source.name}: {len(kept)} of {len(texts)} texts translated")
    return 0


if __name__ == "__main__":
    sys.exit(main())
