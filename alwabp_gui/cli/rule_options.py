"""The options that set rules: one for each kind of rule that names an `option`."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace
from typing import Any

from alwabp_gui.cli.arguments import Options, find, matches, whole
from alwabp_gui.project.jobs.rules import KINDS, Rule
from alwabp_gui.project.jobs.rules.rule import Input
from solver import InputError, Instance
from solver.formats.files import naming
from solver.text import tr

_OPTIONS = {kind: kind.option for kind in KINDS if kind.option}
_PLACEHOLDERS = {"task": "TASK", "worker": "WORKER", "count": "N"}


def add_rule_options(parser: ArgumentParser, *, about_sharing: bool) -> None:
    options = Options(parser.add_argument_group(tr("shared stations")) if about_sharing else parser)
    for kind, (flag, explanation) in _OPTIONS.items():
        if kind.is_about_sharing == about_sharing:
            options.repeated(flag, _form(kind), str, tr(explanation), dest=kind.solver_name)


def with_rule_options(instance: Instance, arguments: Namespace) -> Instance:
    """A rule about the whole line replaces the project's. Others add to its rules."""
    changes = {}
    for kind, (flag, _) in _OPTIONS.items():
        name = kind.solver_name
        if texts := getattr(arguments, name):
            entries = tuple(_entry(instance, kind, flag, text) for text in texts)
            earlier = getattr(instance.rules, name)
            changes[name] = entries[-1] if kind.is_about_whole_line else earlier + entries
    return replace(instance, rules=replace(instance.rules, **changes)) if changes else instance


def _form(kind: type[Rule]) -> str:
    return "=".join(_PLACEHOLDERS[asked.meaning] for asked in kind.inputs.values())


def _entry(instance: Instance, kind: type[Rule], flag: str, text: str) -> Any:
    """A name may hold "=" itself, so the text is cut where most of its parts make sense."""
    names = {"task": instance.tasks, "worker": instance.workers}
    inputs = list(kind.inputs.values())

    def sense(words: list[str]) -> int:
        return sum(
            len(matches(word, names[asked.meaning])) if asked.meaning in names else word.isdecimal()
            for asked, word in zip(inputs, words, strict=True)
        )

    with naming(f"{flag} {text}"):
        if not (readings := _cuts(text, len(inputs))):
            raise InputError(tr("Expected {form}.").format(form=_form(kind)))
        numbers = [
            find(word, names[asked.meaning]) if asked.meaning in names else _count(asked, word)
            for asked, word in zip(inputs, max(readings, key=sense), strict=True)
        ]
    return numbers[0] if len(numbers) == 1 else tuple(numbers)


def _cuts(text: str, parts: int) -> list[list[str]]:
    """Every way to cut it at "=" into so many parts."""
    if parts == 1:
        return [[text]]
    places = [at for at, letter in enumerate(text) if letter == "="]
    return [[text[:at], *rest] for at in places for rest in _cuts(text[at + 1 :], parts - 1)]


def _count(asked: Input, word: str) -> int:
    try:
        return whole(1, asked.most)(word.strip())
    except ArgumentTypeError as error:
        raise InputError(str(error)) from None
