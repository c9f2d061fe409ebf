"""Known lines buried in random clutter, and a verdict on how each was read."""

import random
from decimal import Decimal

from solver.formats import parse_source
from solver.formats.spreadsheet import Ambiguity, Hints, detect_layout, review
from tests.support.clutter.files import file_of
from tests.support.clutter.languages import LANGUAGES
from tests.support.clutter.sheet import Cluttered

RIGHT, ASKED, REFUSED, WRONG = "right", "asked", "refused", "wrong"


def buried(seed, languages=tuple(LANGUAGES)):
    """The known line, and the content of a file that hides it."""
    draw = random.Random(seed)
    line = Cluttered(draw, draw.choice(languages))
    return line, file_of(line, draw)


def verdict(line, content):
    book = parse_source(content)
    found = review(book, detect_layout(book, hints=Hints(identical=line.says_stations)))
    if found.problems:
        return ASKED if isinstance(found.problems[0], Ambiguity) else REFUSED
    return RIGHT if _is_the_line(found.table, line) else WRONG


def _is_the_line(table, line):
    arcs = {(before, at) for at, task in enumerate(table.tasks) for before in task.predecessors}
    if (len(table.tasks), arcs, table.workers) != (len(line.names), line.arcs, line.workers):
        return False
    if line.workers:
        return [task.times for task in table.tasks] == line.times
    standards = [task.standard for task in table.tasks]
    return None not in standards and any(
        all(
            abs(read - known * factor) <= Decimal("0.0001")
            for read, known in zip(standards, line.standards, strict=True)
        )
        for factor in line.factors
    )
