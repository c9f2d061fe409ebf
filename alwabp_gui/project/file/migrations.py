"""From each earlier format of the project file to the next, as plain JSON."""

from collections.abc import Callable, Iterator
from typing import Any

Json = dict[str, Any]

_SHIFT_KEYS = ("locked", "plan", "base_cycle", "source", "problem", "briefing")
_OUTCOME_KEYS = ("unit", "stamp", "figures", "trade_offs")
_ONLY_JOB = 0


def _to_version_2(project: Json) -> Json:
    """It only adds keys, whose defaults mean what version 1 meant. A new schedule's do not."""
    return {"schedule": {}} | project


def _to_version_3(project: Json) -> Json:
    """The line becomes the one job of a centre. An unknown key stays, so that it is refused."""
    line = project.pop("line", {})
    schedule = project.pop("schedule", {"first_style": "few_changes"})
    weeks, balancing = schedule.pop("weeks", []), project.pop("balancing", {})
    people = {worker["id"]: worker for worker in line.get("workers", [])}
    columns = [worker["id"] for worker in line.pop("workers", [])]
    next_id = line.pop("next_id", 1)
    # Whoever was deleted but is still named has left, and so can be erased.
    for day, record in [
        *((week["start"], week) for week in weeks[::-1]),
        ("2000-01-03", balancing),
    ]:
        for id, name in _named(record):
            people.setdefault(id, {"id": id, "name": name, "left": day})
    _move_habits(schedule, people)
    if (hours := line.pop("shift_hours", "8")) not in ("8", 8):  # 8 was assumed, not asked for
        project["day"] = {"start": "08:00:00", "hours": hours}
    return (
        {"first_style": "most_variety"}
        | project
        | schedule
        | {
            "people": list(people.values()),
            "jobs": [line | {"id": _ONLY_JOB, "workers": columns, "balancing": balancing}],
            "weeks": [_week(week) for week in weeks],
            "next_id": max([next_id, *(id + 1 for id in people.keys() - columns)]),
        }
    )


def _named(record: Any) -> Iterator[tuple[int, str]]:
    if isinstance(record, dict):
        if "worker" in record and "name" in record:
            yield record["worker"], record["name"]
        yield from ((each["id"], each["name"]) for each in record.get("workers", ()))
        for key, value in record.items():
            if key not in ("steps", "curve", "briefing"):
                yield from _named(value)
    elif isinstance(record, list):
        for value in record:
            yield from _named(value)


def _move_habits(schedule: Json, people: dict[int, Json]) -> None:
    """Entries about someone who was deleted meant nothing."""
    for pattern in schedule.pop("patterns", []):
        people.get(pattern.pop("worker"), {})["pattern"] = pattern
    for cap in schedule.pop("new_task_caps", []):
        people.get(cap["worker"], {})["max_new"] = cap["most"]
    for key in ("goals", "known"):
        for worker, task in schedule.pop(key, []):
            people.get(worker, {}).setdefault(key, []).append(task)


def _week(week: Json) -> Json:
    for period in week["periods"]:
        period["shifts"] = {str(_ONLY_JOB): _taken(period, _SHIFT_KEYS)}
    outcome = _taken(week, _OUTCOME_KEYS)
    return week | {"jobs": {str(_ONLY_JOB): outcome}}


def _taken(record: Json, keys: tuple[str, ...]) -> Json:
    return {key: record.pop(key) for key in keys if key in record}


# Entry n turns the JSON of a version n + 1 project into that of version n + 2.
MIGRATIONS: list[Callable[[Json], Json]] = [_to_version_2, _to_version_3]
