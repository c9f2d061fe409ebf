"""What a heading says about its column. The column's content has the last word."""

import re
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from solver.formats.spreadsheet.cells import Cell, cell_text
from solver.formats.spreadsheet.cells import vocabulary as v
from solver.formats.spreadsheet.cells.given_names import GIVEN_NAMES
from solver.formats.spreadsheet.cells.words import has, is_marked, plain, tidy
from solver.formats.spreadsheet.roles import Role
from solver.formats.spreadsheet.table import Unit

Words = tuple[str, ...]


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


# How well the heading of a time fits "the standard time of the task".
UNFIT, VAGUE, PARTIAL, USUAL, PLAIN, STANDARD = range(6)


class Meaning(NamedTuple):
    kind: Kind
    fit: int = UNFIT
    is_sure: bool = True  # every word of it is known


_ROLES = {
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
_SIGNS = re.compile("[%$€£]")
_COUNTING = re.compile(r"(number|no?|nr|nombre|numero) (of|d[ei]) |total |anzahl |# ")
_KNOWN = re.compile(
    "|".join(
        pattern.pattern
        for pattern in (*vars(v).values(), *v.UNITS.values(), _SIGNS, re.compile(r"\d+"))
        if isinstance(pattern, re.Pattern)
    )
)
_NEUTRAL = re.compile("|".join(p.pattern for p in (v.FILLER, v.TASK, *v.UNITS.values())))
_WORKING = re.compile(
    r"processing|assembly|execution|execucao|ejecucion|operatoire|elementar|unit|piece|pc|pcs|pe[cz]a"
    r"|pieza|(bearbeitungs|arbeits|vorgangs|montage|prozess|ausfuhrungs)?(zeit|dauer)|\d+|mm|ss"
)
_NOT_A_TIME = re.compile(
    r"(work)?stations?|estacao|estacion|post[oe]|puesto|stazione|postazione|istasyon|line|[%$€£]"
    r"|cost[oe]?|custo|cout|allowances?|dev|deviation|desvio|diff\w*|zone|shift|day|hour|saved?"
)


def role_of(heading: Cell) -> Role | None:
    """The role that a heading announces beyond doubt."""
    found = meaning(heading)
    return _ROLES.get(found.kind) if found.is_sure else None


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
    kind, fit = _kind(words, plain(text))
    is_sure = kind in (Kind.WORKER, Kind.PREDECESSORS) or all(map(_KNOWN.fullmatch, words))
    if words[0] in GIVEN_NAMES and kind != Kind.WORKER:
        is_sure = False
    return Meaning(kind, fit, is_sure and kind != Kind.UNKNOWN)


def is_label(words: Words) -> bool:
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
    words = plain(cell_text(heading))
    rest = tuple(w for w in words if not (v.TASK.fullmatch(w) or v.NUMBER.fullmatch(w)))
    if len(rest) == 1 and has(rest, v.TO):
        return "after" if has(rest, v.PREDECESSORS) else "second"
    if len(rest) == 1 and has(rest, v.FROM):
        return "first"
    kinds = {Kind.PREDECESSORS: "first", Kind.SUCCESSORS: "second"}
    kinds |= dict.fromkeys((Kind.TASK, Kind.NUMBER, Kind.NAME, Kind.DESCRIPTION), "task")
    return kinds.get(meaning(heading).kind, "")


def is_total(name: str) -> bool:
    """Whether this says "total" and nothing that could be a task."""
    words = plain(name)
    return not is_marked(name) and has(words, v.TOTAL) and is_known(words)


def is_setting(name: str) -> bool:
    """Whether this names a figure of the line, like "Takt time", and could not be a task."""
    words = plain(_BRACKETS.sub(" ", name))
    return not is_marked(name) and has(words, v.SETTING) and is_known(words)


def is_known(words: Words) -> bool:
    return all(_KNOWN.fullmatch(word) or word in ("grand", "geral", "general") for word in words)


def _kind(words: Words, with_remark: Words) -> tuple[Kind, int]:
    is_time = _says_time(words)
    if _names_someone(words) and not _says_other(words, besides=v.PERSON):
        return Kind.WORKER, UNFIT
    if not is_time and (has(words, v.SUCCESSORS) or has(words, v.PREDECESSORS)):
        if _COUNTING.match(" ".join(words)) or _says_other(words):
            return Kind.OTHER, UNFIT
        return Kind.SUCCESSORS if has(words, v.SUCCESSORS) else Kind.PREDECESSORS, UNFIT
    if has(words, v.READING) and words[-1 if words[-1].isdigit() else 0].isdigit():
        return Kind.READING, UNFIT
    if is_time:
        return Kind.TIME, _fit(words, with_remark)
    rest = [word for word in words if not (_is_neutral(word) or len(word) == 1)]
    if rest and all(
        v.MEAN.fullmatch(w) or v.TOTAL.fullmatch(w) or v.SOME_TIME.fullmatch(w) for w in rest
    ):
        return Kind.TIME, PARTIAL
    if has(words, v.PACE):
        return Kind.PACE, UNFIT
    if _says_other(words) or has(words, v.SUPERSEDED) or has(words, v.TOTAL) or has(words, v.MEAN):
        return Kind.OTHER, UNFIT
    return _naming_kind(words), UNFIT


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
    if has(words, v.TIME) or has(words, v.STANDARD_TIME) or words == ("ct",):
        return True
    first = words[1:2] if has(words[:1], v.TASK) or has(words[:1], v.USUAL) else words[:1]
    is_unit = any(has(first, v.UNITS[unit]) for unit in ("s", "min")) and first != ("s",)
    return is_unit and all(map(_is_neutral, words[1:]))  # "Seconds", "Min per piece"


def _fit(words: Words, with_remark: Words) -> int:
    rest = [w for w in words if not (_is_neutral(w) or w in ("time", "times", "sam", "smv"))]
    rest = [w for w in rest if not v.TIME.fullmatch(w) or w.endswith(("zeit", "dauer"))]
    if "100" in words and set(rest) <= {"%", "eff", "efficiency"}:
        return STANDARD
    if has(words, v.OTHER_TIME) or has(tuple(rest), _NOT_A_TIME) or "%" in with_remark:
        return UNFIT
    is_standard = has(words, v.STANDARD_TIME) or has(words, v.STANDARD)
    rest = [w for w in rest if not (v.STANDARD_TIME.fullmatch(w) or v.STANDARD.fullmatch(w))]
    if not rest and not words[-1].isdigit():
        return STANDARD if is_standard else PLAIN
    if rest and all(map(v.USUAL.fullmatch, rest)):
        return STANDARD if is_standard else USUAL
    return PARTIAL if rest and (is_standard or is_known(words)) else VAGUE


def _is_neutral(word: str) -> bool:
    return bool(_NEUTRAL.fullmatch(word) or _WORKING.fullmatch(word))


def _says_other(words: Words, besides: re.Pattern[str] | None = None) -> bool:
    if besides:  # "Worker A" and "Ana (min)" name people; "Worker A cost" does not
        words = tuple(w for w in words if not (len(w) == 1 or _is_neutral(w)) or w in "%$€£")
    patterns = (v.OTHER, v.OTHER_TIME, v.SKILL, v.DATE, _SIGNS, *([v.PACE] if besides else []))
    return any(has(tuple(w for w in words if w != "tempo"), pattern) for pattern in patterns)


def _names_someone(words: Words) -> bool:
    """As in "Worker B" and "Time Ana"."""
    rest = [word for word in words if not v.TIME.fullmatch(word)]
    if rest and rest[0] in GIVEN_NAMES:
        return True
    titles = [at for at, word in enumerate(rest) if v.PERSON.fullmatch(word) or word == "op"]
    if not titles:
        return False
    after, before = rest[titles[0] + 1 :], rest[: titles[0]]
    if is_label(tuple(after[-2:])) or is_label(tuple(after[-1:])):
        return after != ["s"] and after != ["n"] if before or rest[0] == "op" else True
    return any(word in GIVEN_NAMES for word in after) or (len(before) == 1 and before[0].isdigit())
