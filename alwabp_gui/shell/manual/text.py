"""The manual's Markdown files as data: contents, sections and search."""

import re
from pathlib import Path
from typing import NamedTuple

_HEADING = re.compile(r"#{1,6} +(.*)")
_LISTED_PAGE = re.compile(r"\[([^]]+)]\(([^)#]+\.md)\)")
_LINK = re.compile(r"!?\[([^]]*)]\([^)]*\)")


class Section(NamedTuple):
    page: Path
    page_title: str
    heading: str
    text: str


def anchor(heading: str) -> str:
    """The name that a link gives to a heading, by the rule of Markdown hosts."""
    return re.sub(r"[^\w\- ]", "", heading.strip().lower()).replace(" ", "-")


def contents(index: Path) -> dict[str, list[tuple[str, Path]]]:
    """The pages that the manual's first page lists in a table under each of its headings."""
    chapters: dict[str, list[tuple[str, Path]]] = {}
    for section in sections(index, keep_links=True):
        rows = "".join(line for line in section.text.splitlines() if line.startswith("|"))
        if links := _LISTED_PAGE.findall(rows):
            chapters[section.heading] = [
                (title[0].upper() + title[1:], (index.parent / name).resolve())
                for title, name in links
            ]
    return chapters


def sections(page: Path, *, keep_links: bool = False) -> list[Section]:
    found: list[tuple[str, list[str]]] = []
    in_code = False
    for line in page.read_text(encoding="utf-8").splitlines():
        in_code ^= line.startswith("```")
        if not in_code and (heading := _HEADING.match(line)):
            found.append((heading[1].replace("`", ""), []))
        elif found:
            found[-1][1].append(line if keep_links else _LINK.sub(r"\1", line))
    return [Section(page, found[0][0], heading, "\n".join(lines)) for heading, lines in found]


def search(pages: list[Path], query: str) -> list[Section]:
    """The sections that hold every word: first those that are headed by one, then in order."""
    words = query.casefold().split()
    matching = [
        section
        for page in pages
        for section in sections(page)
        if all(word in f"{section.heading} {section.text}".casefold() for word in words)
    ]
    return sorted(matching, key=lambda s: not any(word in s.heading.casefold() for word in words))
