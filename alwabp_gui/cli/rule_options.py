"""The options that set rules: one for each kind of rule that names an `option`."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace
from typing import Any

from alwabp_gui.cli.arguments import whole
from alwabp_gui.cli.loading import find
from alwabp_gui.project.rules import KINDS
from alwabp_gui.project.rules.rule import Input, is_about_whole_line
from solver import InputError, Instance
from solver.doors.files import naming
from solver.text import tr

_OPTIONS = {kind: kind.option for kind in KINDS if kind.option}
_PLACEHOLDERS = {"task": "TASK", "worker": "WORKER", "count": "N"}


def add_rule_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group(tr("shared stations")).add_argument
    for kind, (flag, explanation) in _OPTIONS.items():
        form = _form(list(kind.inputs.values()))
        add(flag, action="append", dest=kind.solver_name, metavar=form, help=tr(explanation))


def with_rule_options(instance: Instance, arguments: Namespace) -> Instance:
    """A rule about the whole line replaces the project's. Others add to its rules."""
    changes = {}
    for kind, (flag, _) in _OPTIONS.items():
        name, inputs = kind.solver_name, list(kind.inputs.values())
        if texts := getattr(arguments, name):
            entries = tuple(_entry(instance, inputs, flag, text) for text in texts)
            earlier = getattr(instance.rules, name)
            changes[name] = entries[-1] if is_about_whole_line(kind) else earlier + entries
    return replace(instance, rules=replace(instance.rules, **changes)) if changes else instance


def _form(inputs: list[Input]) -> str:
    return "=".join(_PLACEHOLDERS[asked.meaning] for asked in inputs)


def _entry(instance: Instance, inputs: list[Input], flag: str, text: str) -> Any:
    """The first name may hold "=" itself."""
    with naming(f"{flag} {text}"):
        words = text.rsplit("=", len(inputs) - 1)
        if len(words) < len(inputs):
            raise InputError(tr("Expected {form}.").format(form=_form(inputs)))
        numbers = [_number(instance, *part) for part in zip(inputs, words, strict=True)]
    return numbers[0] if len(numbers) == 1 else tuple(numbers)


def _number(instance: Instance, asked: Input, word: str) -> int:
    if asked.meaning != "count":
        return find(word, instance.tasks if asked.meaning == "task" else instance.workers)
    try:
        return whole(1, asked.most)(word.strip())
    except ArgumentTypeError as error:
        raise InputError(str(error)) from None
