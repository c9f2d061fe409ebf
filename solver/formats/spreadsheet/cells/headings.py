"""What a heading says about its column. The column's content has the last word."""

import re
from collections.abc import Sequence
from enum import Enum, IntEnum, auto
from functools import lru_cache
from typing import NamedTuple

from solver.formats.spreadsheet.cells import Cell, Unit, cell_text
from solver.formats.spreadsheet.cells import vocabulary as v
from solver.formats.spreadsheet.cells.words import Words, has, is_marked, plain, tidy, without


class Kind(Enum):
    EMPTY = auto()
    TASK = auto()
    NAME = auto()  # of a task or of a person
    DESCRIPTION = auto()
    NUMBER = auto()
    PREDECESSORS = auto()
    SUCCESSORS = auto()
    NOTE = auto()
    TIME = auto()
    READING = auto()  # one of a time study's
    PERSON = auto()  # "Operator": the column lists people, or counts them
    WORKER = auto()  # "Operator 2": it is about one of them
    PACE = auto()
    OTHER = auto()
    LABEL = auto()  # "3", "B" or "W2"
    UNKNOWN = auto()

    @property
    def names_tasks(self) -> bool:
        return self in (Kind.TASK, Kind.NUMBER, Kind.NAME, Kind.DESCRIPTION)


LINK_KINDS = (Kind.PREDECESSORS, Kind.SUCCESSORS)
OPEN_KINDS = (Kind.UNKNOWN, Kind.LABEL, Kind.EMPTY)  # which say nothing that we know


class Fit(IntEnum):
    """What the heading of a time says about being the time of the task."""

    NONE = 0  # "Takt time", "Station time"
    POSSIBLE = 1  # "Time", "Manual time", "Average"
    STANDARD = 2  # "SAM", "Standard time"


class Meaning(NamedTuple):
    kind: Kind
    fit: Fit = Fit.NONE
    is_sure: bool = True  # every word of it is known

    @property
    def is_known(self) -> bool:
        """As a heading that any sheet may have, and not as someone's name."""
        return self.is_sure and self.kind not in (Kind.WORKER, Kind.LABEL)


_BRACKETS = re.compile(r"\(.*\)|\[.*\]")
_SIGNS = "[%$€£]"
_COUNTING = re.compile(r"(number|no?|nr|nombre|numero) (of|d[ei]) |total |anzahl |# ")
_KNOWN = (*v.TOPICS.values(), *v.UNITS.values(), _SIGNS, r"\d+")
_NEUTRAL = (v.FILLER, v.TASK, *v.UNITS.values(), v.WORKING)


def kind_of(heading: Cell) -> Kind:
    return meaning(heading).kind


@lru_cache(maxsize=8192)
def meaning(heading: Cell) -> Meaning:
    text = tidy(heading)
    if not text:
        return Meaning(Kind.EMPTY)
    if is_marked(text):
        return Meaning(Kind.WORKER)
    words = plain(_BRACKETS.sub(" ", text)) or plain(text)
    if not words or len(words) > 9:
        return Meaning(Kind.UNKNOWN, is_sure=False)
    if is_label(words) and words not in (("n",), ("#",)):
        return Meaning(Kind.LABEL)
    kind = _kind(words)
    fit = _fit(words, plain(text)) if kind == Kind.TIME else Fit.NONE
    is_sure = kind in (Kind.WORKER, Kind.PREDECESSORS) or not without(words, *_KNOWN)
    return Meaning(kind, fit, is_sure and kind != Kind.UNKNOWN)


@lru_cache(maxsize=1024)
def field_of(heading: Cell) -> str | None:
    """The key of `vocabulary.FIELDS` that a heading announces."""
    text = "" if is_marked(heading) else " ".join(plain(tidy(heading)))
    return next((name for name, start in v.FIELDS.items() if re.match(rf"({start})\b", text)), None)


def is_label(words: Sequence[str]) -> bool:
    """A number, a letter, or both."""
    letters = [word for word in words if not word.isdigit()]
    is_letter = len(letters) == 1 and len(letters[0]) == 1 and letters[0].isalpha()
    return 0 < len(words) <= 2 and (not letters or is_letter)


def unit_in(heading: Cell) -> Unit | None:
    """As in "Time (min)". SAM and SMV are minutes unless they say otherwise."""
    words = plain(cell_text(heading))
    if re.search(r"1/100|centi|cmin|dmh", cell_text(heading).lower()):
        return None
    units = [unit for unit, pattern in v.UNITS.items() if has(words, pattern)]
    if len(units) == 1:
        return units[0]
    return "min" if not units and {"sam", "smv"} & set(words) else None


def pair_order(left: Cell, right: Cell) -> bool | None:
    """Whether the left of two columns of tasks comes first, if their headings say so."""
    ends = [_end(left), _end(right)]
    if ends[0] == ends[1] or "" in ends:
        return None
    if "after" in ends:  # "Before, After", but "Task, After"
        return ends[1] == "after" if "first" in ends else ends[0] == "after"
    return ends[0] == "first" or ends[1] == "second"


def _end(heading: Cell) -> str:
    rest = without(plain(tidy(heading)), v.TASK, v.NUMBER)
    if len(rest) == 1 and has(rest, v.TO):
        return "after" if has(rest, v.PREDECESSORS) else "second"
    kind = kind_of(heading)
    if kind == Kind.PREDECESSORS or (len(rest) == 1 and has(rest, v.FROM)):
        return "first"
    return "second" if kind == Kind.SUCCESSORS else "task" if kind.names_tasks else ""


def is_total(name: str) -> bool:
    """Whether this says "total" and nothing that could be a task."""
    words = plain(name)
    is_subtotal = "".join(words).startswith(("sub", "sous", "zwischen"))
    return not is_marked(name) and has(words, v.TOTAL) and (is_subtotal or _are_known(words))


def is_total_time(name: str) -> bool:
    """As in "Total" and "Total SAM", but not in "Total operators" or "Subtotal"."""
    rest = without(plain(name), v.TOTAL, v.TIME, v.STANDARD_TIME, *_NEUTRAL, v.GRAND)
    return is_total(name) and not rest and not has(plain(name), v.OTHER_TIME, "(sub|sous|zw).*")


def is_summary(cell: Cell) -> bool:
    """A total, an average or a figure of the line, like "Takt time", and nobody's name."""
    words = plain(_BRACKETS.sub(" ", text := tidy(cell)))
    is_figure = has(words, v.MEAN, v.SETTING) and _are_known(words) and not is_marked(text)
    return (is_figure or is_total(text)) and text not in v.ALSO_NAMES


def _are_known(words: Sequence[str]) -> bool:
    return not without(words, *_KNOWN, v.GRAND)


def _kind(words: Words) -> Kind:
    is_time = _says_time(words)
    if _names_someone(words):
        return Kind.WORKER
    if not is_time and has(words, v.SUCCESSORS, v.PREDECESSORS):
        if _COUNTING.match(" ".join(words)) or _says_other(words):
            return Kind.OTHER
        return Kind.SUCCESSORS if has(words, v.SUCCESSORS) else Kind.PREDECESSORS
    if has(words, v.READING) and (words[0].isdigit() or words[-1].isdigit()):
        return Kind.READING
    rest = without(words, *_NEUTRAL, ".")
    if is_time or (rest and not without(rest, v.MEAN, v.TOTAL, v.SOME_TIME)):
        return Kind.TIME
    if has(words, v.PACE):
        return Kind.PACE
    if _says_other(words) or has(words, v.SUPERSEDED, v.TOTAL, v.MEAN):
        return Kind.OTHER
    return _naming_kind(words)


def _naming_kind(words: Words) -> Kind:
    is_task, is_number = has(words, v.TASK), has(words, v.NUMBER)
    if has(words, v.PERSON):
        return Kind.TASK if has(words[:1], v.TASK) and not is_number else Kind.PERSON
    if has(words, v.DESCRIPTION):
        return Kind.TASK if is_task else Kind.DESCRIPTION
    if has(words, v.NAME):
        return Kind.TASK if is_task or is_number else Kind.NAME
    if has(words, v.NOTE):
        return Kind.NOTE
    if is_task and not is_number and is_label(words[-1:]) and words[-1] != "s":
        return Kind.UNKNOWN  # "Task 3" is one task
    if is_task or is_number:
        return Kind.NUMBER if is_number else Kind.TASK
    return Kind.UNKNOWN


def _says_time(words: Words) -> bool:
    if has(words, v.TIME, v.STANDARD_TIME) or words == ("ct",):
        return has(words, v.TIME, "sam|smv") or not has(without(words, *_NEUTRAL), v.OTHER)
    first = words[1:2] if has(words[:1], v.TASK, v.USUAL) else words[:1]
    is_unit = has(first, v.UNITS["s"], v.UNITS["min"]) and first != ("s",)
    return is_unit and not without(words[1:], *_NEUTRAL)  # "Seconds", "Min per piece"


def _fit(words: Words, with_remark: Words) -> Fit:
    rest = without(words, *_NEUTRAL, v.TIME, v.USUAL)
    if "100" in words and set(rest) <= {"%", "eff", "efficiency"}:
        return Fit.STANDARD
    if has(words, v.OTHER_TIME) or has(rest, v.NOT_A_TIME) or "%" in with_remark:
        return Fit.NONE
    is_standard = has(words, v.STANDARD_TIME, v.STANDARD) and not words[-1].isdigit()
    is_qualified = without(rest, v.STANDARD_TIME, v.STANDARD)
    return Fit.STANDARD if is_standard and not is_qualified else Fit.POSSIBLE


def _says_other(words: Sequence[str], *more: str) -> bool:
    return has(without(words, "tempo"), v.OTHER, v.OTHER_TIME, v.SKILL, v.DATE, _SIGNS, *more)


def _names_someone(words: Words) -> bool:
    """As in "Worker B", but not "Worker B cost"."""
    if _says_other(without(words, *_NEUTRAL, r"\w"), v.PACE):
        return False
    rest = without(words, v.TIME)
    titles = [at for at, word in enumerate(rest) if has([word], v.PERSON, "op")]
    if not titles:
        return False
    after, before = rest[titles[0] + 1 :], rest[: titles[0]]
    if is_label(after[-2:]) or is_label(after[-1:]):
        return after not in (["s"], ["n"]) or not (before or rest[0] == "op")
    return len(before) == 1 and before[0].isdigit()
