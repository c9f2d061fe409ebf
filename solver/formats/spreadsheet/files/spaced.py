"""Text whose columns are separated by spaces, lined up or not."""

import re
from collections import Counter
from itertools import groupby, pairwise

_LINES_SAMPLED = 300
_WIDEST = 2000
_WORD = re.compile(r'"([^"]*)"|((?:\S*[,;] +(?=\S))*\S+)')  # "2, 3" is one list
_REMARK = re.compile(r" (?=\([^()]*\))")  # "Time (s)" is one heading
_RULE = re.compile(r"[-=_+| ]{4,}")


def spaced_rows(text: str) -> list[list[str]]:
    lines = ["" if _RULE.fullmatch(line) else line.rstrip() for line in text.splitlines()]
    lines = [line.expandtabs() for line in lines]
    rows = [_words(line) for line in lines]
    counts = Counter(len(row) for row in rows if len(row) > 1)
    if len(counts) > 1 and (starts := _column_starts(lines)):
        return [_cut(line, starts) for line in lines]
    return rows if len(counts) == 1 else [_with_whole_names(row) for row in rows]


def _words(line: str) -> list[str]:
    found = _WORD.findall(_REMARK.sub("\u00a0", line))
    return [quoted or bare for quoted, bare in found]


def _column_starts(lines: list[str]) -> list[int]:
    """Where columns begin, if the lines with wide gaps leave two spaces in the same places."""
    table = [line for line in lines if "  " in line.strip()][:_LINES_SAMPLED]
    if len(table) < 2 or 2 * len(table) < min(_LINES_SAMPLED, sum(map(bool, lines))):
        return []
    marks = [" "] * min(max(map(len, table)), _WIDEST)
    for line in table:
        for word in re.finditer(r"\S+", line[:_WIDEST]):
            marks[word.start() : word.end()] = "x" * len(word[0])
    starts = [column.start() for column in re.finditer(r"x+( x+)*", "".join(marks))]
    cells = (cell for line in table for cell in _cut(line, starts))
    return starts if len(starts) > 1 and not any("  " in cell for cell in cells) else []


def _cut(line: str, starts: list[int]) -> list[str]:
    """A title that runs across the gaps stays whole."""
    if any(line[start - 1 : start].strip() for start in starts[1:]):
        return [line.strip()]
    return [line[start:end].strip() for start, end in pairwise([0, *starts[1:], len(line)])]


def _with_whole_names(row: list[str]) -> list[str]:
    """Between numbers, words in a row are one name: `3 Fold the box 14`."""
    if not any(word[:1].isdigit() for word in row):
        return row
    cells = []
    for is_word, run in groupby(row, lambda word: word.isalpha() and word not in ("x", "X")):
        words = list(run)
        cells += [" ".join(words)] if is_word else words
    return cells
