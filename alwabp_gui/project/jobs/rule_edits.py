"""Adding and removing a line's rules, saying them in words, and which fit what was pointed at."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rules import KINDS, LineRules, Rule, Sharing, tasks_of, worker_of
from alwabp_gui.project.jobs.rules.rule import Input
from solver.text import listed, tr

WriteDate = Callable[[date], str]


def add_rules(line: Line, *rules: Rule) -> Line:
    """A rule replaces one of its kind on the same subject."""
    kept = {(type(rule), rule.subject): rule for rule in line.rules}
    for new in rules:
        kind = type(new)
        others = (other for other in kept.values() if isinstance(other, kind))
        rule, absorbed = new.absorbing(others, line.task_index)
        for other in absorbed:
            del kept[kind, other.subject]
        kept[kind, rule.subject] = rule
    return replace(line, rules=LineRules.of(kept.values()))


def remove_rules(line: Line, *rules: Rule) -> Line:
    gone = set(rules)
    return replace(line, rules=LineRules.of(rule for rule in line.rules if rule not in gone))


def set_people_per_station(line: Line, people: int | None) -> Line:
    """None is no rule: stations are then shared as far as it takes to give everyone work."""
    sharing = (Sharing(people),) if people else ()
    return replace(line, rules=replace(line.rules, sharing=sharing))


def without_references(
    rules: LineRules, tasks: Collection[int] = (), workers: Collection[int] = ()
) -> LineRules:
    """The rules that remain when these tasks and workers are deleted."""
    kept = (rule.without_tasks(tasks) for rule in rules if worker_of(rule) not in workers)
    return LineRules.of(filter(None, kept))


def describe(line: Line, rule: Rule, write_date: WriteDate = date.isoformat) -> str:
    return rule.in_words(tr(rule.sentence), fields_in_words(line, rule, write_date))


def fields_in_words(
    line: Line, rule: Rule, write_date: WriteDate = date.isoformat
) -> dict[str, str]:
    def in_words(value: Any, asked: Input) -> str:
        if asked.meaning == "day":
            return write_date(value) if value else ""
        values = value if asked.many else (value,)
        if asked.meaning not in ("task", "worker"):
            return ", ".join(map(str, values))
        names = [(line.task if asked.meaning == "task" else line.worker)(v).name for v in values]
        return listed(names) if asked.many else names[0]

    inputs = rule.inputs.items()
    return {name: in_words(getattr(rule, name), asked) for name, asked in inputs}


class Pointed(NamedTuple):
    tasks: Sequence[int] = ()
    worker: int | None = None
    station: int | None = None  # from 1


def fitting_kinds(line: Line, pointed: Pointed) -> list[type[Rule]]:
    return [kind for kind in KINDS if _fits(kind, line, pointed)]


def rules_about(line: Line, pointed: Pointed) -> list[Rule]:
    def is_about(rule: Rule) -> bool:
        on_task = any(task in pointed.tasks for task in tasks_of(rule))
        on_worker = pointed.worker is not None and worker_of(rule) == pointed.worker
        return on_task or (on_worker and not (pointed.tasks and tasks_of(rule)))

    return list(filter(is_about, line.rules))


def rule_to_change(line: Line, kind: type[Rule], pointed: Pointed) -> Rule | None:
    """The one that a new rule of this kind would replace, so that its form starts from it."""
    if kind.is_about_whole_line:
        subject: object = None
    else:
        subject = tuple(pointed.tasks) if "task" in kind.meanings else pointed.worker
    return next((rule for rule in line.rules.of_kind(kind) if rule.subject == subject), None)


def _fits(kind: type[Rule], line: Line, pointed: Pointed) -> bool:
    if kind.is_about_sharing and line.team_size(len(line.workers)) == 1:
        return False
    if "task" in kind.meanings:
        return bool(pointed.tasks and (line.workers or "worker" not in kind.meanings))
    is_on_a_block = pointed.tasks and pointed.station  # the bars have a place for the worker too
    return "worker" in kind.meanings and pointed.worker is not None and not is_on_a_block
