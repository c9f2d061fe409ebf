"""Known lines buried in random clutter, and a verdict on how each was read."""

import random
from copy import copy
from decimal import Decimal

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.importing.session import ImportSession
from solver.formats import parse_source
from solver.formats.spreadsheet import Ambiguity
from tests.support.clutter.files import file_of
from tests.support.clutter.languages import LANGUAGES
from tests.support.clutter.sheet import Cluttered

RIGHT, ASKED, REFUSED, WRONG = "right", "asked", "refused", "wrong"
_MOST_QUESTIONS = 9


def buried(seed, languages=tuple(LANGUAGES), has_trap=False):
    """The known line, and the content of a file that hides it."""
    draw = random.Random(seed)
    line = Cluttered(draw, draw.choice(languages), has_trap)
    return line, file_of(line, draw)


def verdict(line, content):
    """ASKED only if the answers on offer lead to the line."""
    session = ImportSession(parse_source(content), Centre(), is_whole=False)
    if line.says_stations:
        session.set_choice("identical", True)
    if not session.review.problems:
        return RIGHT if _is_the_line(session.review.table, line) else WRONG
    return ASKED if _can_be_answered(session, line, _MOST_QUESTIONS) else REFUSED


def _can_be_answered(session, line, questions):
    if not session.review.problems:
        return _is_the_line(session.review.table, line)
    question = min(session.review.problems, key=lambda p: getattr(p, "choice", "") == "column")
    if questions and getattr(question, "choice", "") == "cell":  # a list that became a number
        task = session.review.rows.tasks.index(question.row)
        text = ";".join(str(line.labels[before]) for before, after in line.arcs if after == task)
        session.set_cell(question.sheet, (question.row, question.column), text)
        return _can_be_answered(session, line, questions - 1)
    answers = question.answers if questions and isinstance(question, Ambiguity) else ()
    for answer in [each for each in answers if _is_true(each, line)][:3]:
        trial = copy(session)
        trial.layouts = dict(session.layouts)
        trial.answer(answer)
        if _can_be_answered(trial, line, questions - 1):
            return True
    return False


def _is_true(answer, line):
    """As someone who knows the sheet would answer about its columns. Other answers are tried."""
    if answer.choice != "column":
        return True
    keys = {line.keys[c].split()[0] if c < len(line.keys) else "" for c in answer.places}
    if answer.value == "ignore":
        return keys.isdisjoint({"worker", "links"} if line.workers else {"time", "links"})
    kinds = {"worker": {"worker"}, "predecessors": {"links"}, "successors": set()}
    return keys <= kinds.get(answer.value, {"time", "unit"})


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
