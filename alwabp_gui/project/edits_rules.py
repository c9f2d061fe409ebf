"""Adding and removing a line's rules, and saying them in words."""

from collections.abc import Callable, Collection
from dataclasses import replace
from datetime import date

from alwabp_gui.project.line import Line
from alwabp_gui.project.rules import (
    Bar,
    LineRules,
    Pin,
    Rule,
    Strenuous,
    TaskStation,
    Together,
    WorkerStations,
    tasks_of,
    worker_of,
)
from solver.text import listed, tr, tr_count


def add_rules(line: Line, *rules: Rule) -> Line:
    """A rule replaces one of its kind on the same subject. Groups that share a task merge."""
    kept = {_subject(rule): rule for rule in line.rules}
    for rule in rules:
        if isinstance(rule, Together):
            groups = [other for other in kept.values() if _overlap(rule, other)]
            members = {task for group in (rule, *groups) for task in tasks_of(group)}
            kept = {subject: other for subject, other in kept.items() if other not in groups}
            rule = Together(tuple(sorted(members, key=line.task_index.__getitem__)))
        kept[_subject(rule)] = rule
    return replace(line, rules=LineRules.of(kept.values()))


def remove_rules(line: Line, *rules: Rule) -> Line:
    gone = set(rules)
    return replace(line, rules=LineRules.of(rule for rule in line.rules if rule not in gone))


def without_references(
    rules: LineRules, tasks: Collection[int] = (), workers: Collection[int] = ()
) -> LineRules:
    """The rules that remain when these tasks and workers are deleted."""
    kept: list[Rule] = []
    for rule in rules:
        remaining = tuple(task for task in tasks_of(rule) if task not in tasks)
        if isinstance(rule, Together):
            kept += [Together(remaining)] if len(set(remaining)) > 1 else []
        elif remaining == tasks_of(rule) and worker_of(rule) not in workers:
            kept.append(rule)
    return LineRules.of(kept)


def describe(line: Line, rule: Rule, write_date: Callable[[date], str] = date.isoformat) -> str:
    worker = worker_of(rule)
    tasks = [line.task(task).name for task in tasks_of(rule)]
    words = {
        "task": tasks[0] if tasks else "",
        "worker": "" if worker is None else line.worker(worker).name,
    }
    match rule:
        case Pin():
            return tr('"{task}" is pinned to "{worker}".').format(**words)
        case Bar(first_day=first, last_day=last):
            days = {"first": first and write_date(first), "last": last and write_date(last)}
            return _bar_sentence(rule).format(**words, **days)
        case Together():
            return tr("{tasks} stay together at one station.").format(tasks=listed(tasks))
        case WorkerStations(stations=stations):
            sentence = tr('"{worker}" works only at these stations: {stations}.')
            return sentence.format(**words, stations=", ".join(map(str, stations)))
        case TaskStation(station=station):
            return tr('"{task}" must be at station {station}.').format(**words, station=station)
        case Strenuous(periods=periods):
            limit = tr_count("{count} period", "{count} periods", periods)
            sentence = tr('"{task}" is strenuous: at most {periods} a week for each person.')
            return sentence.format(**words, periods=limit)
    return str(rule)


def _bar_sentence(bar: Bar) -> str:
    if bar.first_day and bar.last_day:
        return tr('"{worker}" is barred from "{task}" from {first} to {last}.')
    if bar.first_day:
        return tr('"{worker}" is barred from "{task}" from {first} on.')
    if bar.last_day:
        return tr('"{worker}" is barred from "{task}" until {last}.')
    return tr('"{worker}" is barred from "{task}".')


def _subject(rule: Rule) -> object:
    """What a line has at most one rule about. A pair may be barred for several spells."""
    if isinstance(rule, Bar | Together):
        return rule
    return type(rule), tasks_of(rule) or worker_of(rule)


def _overlap(group: Together, other: Rule) -> bool:
    return isinstance(other, Together) and not set(group.tasks).isdisjoint(other.tasks)
