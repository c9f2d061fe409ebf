"""What a heading says about its column. The column's content has the last word."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from solver.formats.spreadsheet.cells import Cell, Unit, cell_text
from solver.formats.spreadsheet.cells import vocabulary as v
from solver.formats.spreadsheet.cells.given_names import GIVEN_NAMES
from solver.formats.spreadsheet.cells.words import Words, has, is_marked, plain, tidy, without
from solver.formats.spreadsheet.roles import Role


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
    WORKER = auto()  # "Operator 2" or "Ana": it is about one of them
    PACE = auto()
    OTHER = auto()
    LABEL = auto()  # "3", "B" or "W2"
    UNKNOWN = auto()


LINK_KINDS = (Kind.PREDECESSORS, Kind.SUCCESSORS)
NAMING_KINDS = (Kind.TASK, Kind.NUMBER, Kind.NAME, Kind.DESCRIPTION)
OPEN_KINDS = (Kind.UNKNOWN, Kind.LABEL, Kind.EMPTY)  # which say nothing that we know

# How well the heading of a time fits "the standard time of the task".
UNFIT, VAGUE, PARTIAL, USUAL, PLAIN, STANDARD = range(6)


class Meaning(NamedTuple):
    kind: Kind
    fit: int = UNFIT
    is_sure: bool = True  # every word of it is known

    @property
    def is_known(self) -> bool:
        """As a heading that any sheet may have, and not as someone's name."""
        return self.is_sure and self.kind not in (Kind.WORKER, Kind.LABEL)


ROLES_OF_KINDS = {
    Kind.TASK: Role.TASK,
    Kind.NUMBER: Role.NUMBER,
    Kind.PREDECESSORS: Role.PREDECESSORS,
    Kind.SUCCESSORS: Role.SUCCESSORS,
    Kind.NOTE: Role.NOTE,
    Kind.DESCRIPTION: Role.NOTE,
    Kind.TIME: Role.STANDARD,
    Kind.OTHER: Role.IGNORE,
}
_BRACKETS = re.compile(r"\(.*\)|\[.*\]")
_SIGNS = "[%$€£]"
_COUNTING = re.compile(r"(number|no?|nr|nombre|numero) (of|d[ei]) |total |anzahl |# ")
_TOPICS = [words for name, words in vars(v).items() if name.isupper() and isinstance(words, str)]
_KNOWN = (*_TOPICS, *v.UNITS.values(), _SIGNS, r"\d+")
_WORKING = (
    r"processing|assembly|execution|execucao|ejecucion|operatoire|elementar|unit|piece|pc|pcs|pe[cz]a"
    r"|pieza|(bearbeitungs|arbeits|vorgangs|montage|prozess|ausfuhrungs)?(zeit|dauer)|\d+|mm|ss"
)
_NEUTRAL = (v.FILLER, v.TASK, *v.UNITS.values(), _WORKING)
_NOT_A_TIME = (
    r"(work)?stations?|estacao|estacion|post[oe]|puesto|stazione|postazione|istasyon|line|[%$€£]"
    r"|cost[oe]?|custo|cout|allowances?|dev|deviation|desvio|diff\w*|zone|shift|day|hour|saved?"
)


def role_of(heading: Cell) -> Role | None:
    """The role that a heading announces beyond doubt."""
    found = meaning(heading)
    return ROLES_OF_KINDS.get(found.kind) if found.is_sure else None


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
    kind, fit = _kind(words), UNFIT
    if kind == Kind.TIME:
        fit = _fit(words, plain(text)) if _says_time(words) else PARTIAL
    is_sure = kind in (Kind.WORKER, Kind.PREDECESSORS) or not without(words, *_KNOWN)
    if words[0] in GIVEN_NAMES and kind != Kind.WORKER:
        is_sure = False
    return Meaning(kind, fit, is_sure and kind != Kind.UNKNOWN)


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
    return "second" if kind == Kind.SUCCESSORS else "task" if kind in NAMING_KINDS else ""


def is_total(name: str) -> bool:
    """Whether this says "total" and nothing that could be a task."""
    words = plain(name)
    return not is_marked(name) and has(words, v.TOTAL) and are_known(words)


def is_setting(name: str) -> bool:
    """Whether this names a figure of the line, like "Takt time", and could not be a task."""
    words = plain(_BRACKETS.sub(" ", name))
    return not is_marked(name) and has(words, v.SETTING) and are_known(words)


def are_known(words: Sequence[str]) -> bool:
    return not without(words, *_KNOWN, "grand|geral|general")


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
        return True
    first = words[1:2] if has(words[:1], v.TASK, v.USUAL) else words[:1]
    is_unit = has(first, v.UNITS["s"], v.UNITS["min"]) and first != ("s",)
    return is_unit and not without(words[1:], *_NEUTRAL)  # "Seconds", "Min per piece"


def _fit(words: Words, with_remark: Words) -> int:
    rest = without(words, *_NEUTRAL, "sam|smv")
    rest = [w for w in rest if not has([w], v.TIME) or w.endswith(("zeit", "dauer"))]
    if "100" in words and set(rest) <= {"%", "eff", "efficiency"}:
        return STANDARD
    if has(words, v.OTHER_TIME) or has(rest, _NOT_A_TIME) or "%" in with_remark:
        return UNFIT
    is_standard = has(words, v.STANDARD_TIME, v.STANDARD)
    rest = without(rest, v.STANDARD_TIME, v.STANDARD)
    if not rest and not words[-1].isdigit():
        return STANDARD if is_standard else PLAIN
    if rest and not without(rest, v.USUAL):
        return STANDARD if is_standard else USUAL
    return PARTIAL if rest and (is_standard or are_known(words)) else VAGUE


def _says_other(words: Sequence[str], *more: str) -> bool:
    return has(without(words, "tempo"), v.OTHER, v.OTHER_TIME, v.SKILL, v.DATE, _SIGNS, *more)


def _names_someone(words: Words) -> bool:
    """As in "Worker B" and "Time Ana", but not "Worker B cost"."""
    if _says_other(without(words, *_NEUTRAL, r"\w"), v.PACE):
        return False
    rest = without(words, v.TIME)
    if rest and rest[0] in GIVEN_NAMES:
        return True
    titles = [at for at, word in enumerate(rest) if has([word], v.PERSON, "op")]
    if not titles:
        return False
    after, before = rest[titles[0] + 1 :], rest[: titles[0]]
    if is_label(after[-2:]) or is_label(after[-1:]):
        return after not in (["s"], ["n"]) or not (before or rest[0] == "op")
    return any(word in GIVEN_NAMES for word in after) or (len(before) == 1 and before[0].isdigit())
