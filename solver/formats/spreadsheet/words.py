"""The words that sheets use, in English, Portuguese and Spanish, and names as people type them."""

import re
import unicodedata
from functools import lru_cache

from solver.formats.spreadsheet.cells import Cell, cell_text
from solver.formats.spreadsheet.roles import Role

_TASK = (
    r"(tasks?|tarefas?|tareas?|operations?|operac(ao|oes)|operacion(es)?|activit(y|ies)"
    r"|atividades?|actividad(es)?|(work )?elements?|elementos?|steps?|etapas?|pass?os?)"
)
_WORKER = (
    r"(workers?|operators?|employees?|person|people|trabalhador(a|es|as)?|trabajador(a|es|as)?"
    r"|operador(a|es|as)?|operari[oa]s?|funcionari[oa]s?|colaborador(a|es|as)?|emplead[oa]s?)"
)
_NUMBER = (
    r"(#|id|no?|nr|nro|num|number|numero|code|cod|codigo|item|seq|index|order|ordem|orden|pos)"
)
_NAME = r"(name|nome|nombre)"
_OF = r"( (of|d[aeo]|de la|del))?"
_TOTAL = re.compile(
    r"(grand |sub ?)?(totals?|totais|totales|sum|soma|suma)( time| geral| general)?"
)
_PLAIN_TIME = re.compile(
    r"(task |standard |base |normal )?(times?|duration)"
    r"|(tempos?|tiempos?|duracao|duracion)( padrao| estandar| base| normal)?"
)
_HEADINGS = {
    Role.TASK: rf"{_TASK}( {_NAME})?|{_NAME}{_OF} {_TASK}|{_TASK} {_WORKER}",
    Role.NUMBER: rf"{_NUMBER}|{_TASK} {_NUMBER}|{_NUMBER}{_OF} {_TASK}",
    Role.PREDECESSORS: (
        r"(\w+ )?(predec|preced|anteces|antecedent|prereq|pre req|prerreq|dependenc|depends)[\w ]*"
        rf"|({_TASK} )?(anterior(es)?|previ[ao]s?)|(previous|prior)( {_TASK})?"
        r"|preds?( \d+)?|depende de|(comes )?after|requires|depois de|despues de"
    ),
    Role.SUCCESSORS: r"(\w+ )?(successor|sucess?or)[\w ]*|followers?",
    Role.NOTE: (
        r"notes?|notas?|comments?|comentarios?|remarks?|obs|observac(ao|oes|ion|iones)"
        r"|descriptions?|descricao|descripcion"
    ),
    Role.IGNORE: (
        rf"{_TOTAL.pattern}|average|avg|mean|media|promedio|minimum|maximum|minimo"
        r"|station|estacao|estacion|posto|puesto|quantity|qty|quantidade|qtd|cantidad"
        rf"|unit|unidade?|total \w+|\w+ total|{_PLAIN_TIME.pattern}"
    ),
}
_ROLES = {role: re.compile(pattern) for role, pattern in _HEADINGS.items()}
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\u00ad"))
_DASHES = ("-", "--", "\u2010", "\u2013", "\u2014", "\u2212")
CANNOT_WORDS = frozenset(
    {"", "x", "\u00d7", "n/a", "n.a.", "na", "n/d", "inf", "infinity", "∞", "cannot", *_DASHES}
)
NONE_WORDS = frozenset(
    {"0", "none", "n/a", "na", "nenhum", "nenhuma", "ninguno", "ninguna", *_DASHES}
)
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def tidy(cell: Cell) -> str:
    """The cell as a name: without stray spaces, and with accents in one Unicode form."""
    text = cell_text(cell)
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


def _plain(text: str) -> str:
    """Lower-case words without accents, punctuation or a remark in brackets."""
    letters = unicodedata.normalize("NFKD", re.sub(r"\(.*\)|[º°]", "", text[:80]).casefold())
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+|[#=]", bare))


@lru_cache(maxsize=4096)
def role_of(heading: Cell) -> Role | None:
    """The role that a heading announces. A leading apostrophe makes it a mere name."""
    if not isinstance(heading, str) or heading.lstrip().startswith("'"):
        return None
    plain = _plain(heading)
    return next((role for role, words in _ROLES.items() if words.fullmatch(plain)), None)


def heads_workers(heading: Cell) -> bool:
    return bool(re.fullmatch(rf"{_WORKER}( {_TASK}| {_NAME})?", _plain(cell_text(heading))))


def heads_plain_times(heading: Cell) -> bool:
    return bool(_PLAIN_TIME.fullmatch(_plain(cell_text(heading))))


def is_total(name: str) -> bool:
    return not name.startswith("'") and bool(_TOTAL.fullmatch(_plain(name)))


def _is_special(text: str) -> bool:
    bare = text.lstrip("'")
    return bare.startswith(_FORMULA_STARTS) or role_of(bare) is not None


def defused(text: str) -> str:
    """For text files, where a spreadsheet program would run `=SUM(A1)`."""
    return f"'{text}" if text.startswith(_FORMULA_STARTS) else text


def escaped(text: str, could_mislead: bool = False) -> str:
    """Text that `unescaped` gives back. `could_mislead` marks a name that reads as a heading."""
    return f"'{text}" if could_mislead or (text.startswith("'") and _is_special(text)) else text


def unescaped(text: str) -> str:
    return text[1:] if text.startswith("'") and _is_special(text) else text
