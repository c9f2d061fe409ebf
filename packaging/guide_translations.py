"""Which pages of the translated planner's guide are behind their English (docs/translating.md).

python3 packaging/guide_translations.py           list them
python3 packaging/guide_translations.py PAGE...   record that these are up to date again
"""

import hashlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

DOCS = Path(__file__).resolve().parent.parent / "docs"
CODES = ("pt_BR", "es", "de")

_MARK = re.compile(r"\n<!-- English: \w+ -->\n")


def _mark(english: Path) -> str:
    digest = hashlib.sha256(english.read_text(encoding="utf-8").encode()).hexdigest()
    return f"\n<!-- English: {digest[:12]} -->\n"


def behind(docs: Path = DOCS) -> Iterator[Path]:
    """The translated pages that are missing, or were made from another English text."""
    for english in (docs / "README.md", *sorted(docs.glob("guide/*.md"))):
        for code in CODES:
            page = docs / code / english.relative_to(docs)
            if not (page.is_file() and page.read_text(encoding="utf-8").endswith(_mark(english))):
                yield page


def record(page: Path, docs: Path = DOCS) -> None:
    english = docs.joinpath(*page.resolve().relative_to(docs).parts[1:])
    text = _MARK.sub("", page.read_text(encoding="utf-8"))
    page.write_text(text + _mark(english), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    for name in sys.argv[1:]:
        record(Path(name))
    if pages := list(behind()):
        sys.exit("\n  ".join(["Behind their English:", *map(str, pages)]))
