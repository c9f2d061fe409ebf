"""Adding and removing a line's rules, and saying them in words."""

from collections.abc import Callable, Collection
from dataclasses import replace
from datetime import date
from typing import Any

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rules import LineRules, Rule, Sharing, worker_of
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
