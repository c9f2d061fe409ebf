"""A planner's rules for one balance, as data. What each one means is in `solver.rules`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

MAX_SHARE = 6

# What the numbers of an entry stand for: a word, a tuple of shapes, or a list of one for "many".
Shape = str | tuple["Shape", ...] | list["Shape"]


def _entries(shape: Shape) -> Any:
    return field(default=(), metadata={"shape": shape})


@dataclass(frozen=True)
class Rules:
    """The rules of a line. Tasks, workers and stations are indices from 0."""

    pinned: tuple[tuple[int, int], ...] = _entries(("task", "worker"))
    barred: tuple[tuple[int, int], ...] = _entries(("task", "worker"))
    together: tuple[tuple[int, ...], ...] = _entries(["task"])
    worker_stations: tuple[tuple[int, tuple[int, ...]], ...] = _entries(("worker", ["station"]))
    task_stations: tuple[tuple[int, int], ...] = _entries(("task", "station"))
    task_people: tuple[tuple[int, int], ...] = _entries(("task", "count"))  # the most at once
    alone: tuple[int, ...] = _entries("worker")
    share: int = 1  # the most people at one station
    benches: int | None = None  # the most stations that have tasks
    # Not at the same station or the next; and (worker, companion), who must be.
    apart: tuple[tuple[int, int], ...] = _entries(("worker", "worker"))
    companions: tuple[tuple[int, int], ...] = _entries(("worker", "worker"))

    @property
    def name_stations(self) -> bool:
        return bool(self.worker_stations or self.task_stations)

    @property
    def space_people(self) -> bool:
        return bool(self.apart or self.companions)

    def __add__(self, other: "Rules") -> "Rules":
        entries = {name: getattr(self, name) + getattr(other, name) for name in _SHAPES}
        limits = [rules.benches for rules in (self, other) if rules.benches is not None]
        share = max(self.share, other.share)
        return Rules(**entries, share=share, benches=min(limits, default=None))

    def numbers(self) -> Iterator[tuple[str, int]]:
        """Every number in the entries, with what it stands for."""
        for name, shape in _SHAPES.items():
            yield from _numbers(getattr(self, name), [shape])

    def renumbered(self, meaning: str, new: Mapping[int, int]) -> "Rules":
        """The rules with new numbers for tasks or workers. Entries about any other lapse."""
        changes: dict[str, Any] = {
            name: tuple(
                _renumbered(entry, shape, meaning, new)
                for entry in getattr(self, name)
                if all(n in new for word, n in _numbers(entry, shape) if word == meaning)
            )
            for name, shape in _SHAPES.items()
        }
        return replace(self, **changes)


_SHAPES: dict[str, Shape] = {f.name: f.metadata["shape"] for f in fields(Rules) if f.metadata}


def _parts(entry: Any, shape: Shape) -> Iterator[tuple[Any, Shape]]:
    return zip(entry, shape * len(entry) if isinstance(shape, list) else shape, strict=True)


def _numbers(entry: Any, shape: Shape) -> Iterator[tuple[str, int]]:
    if isinstance(shape, str):
        yield shape, entry
    else:
        for part in _parts(entry, shape):
            yield from _numbers(*part)


def _renumbered(entry: Any, shape: Shape, meaning: str, new: Mapping[int, int]) -> Any:
    if isinstance(shape, str):
        return new[entry] if shape == meaning else entry
    return tuple(_renumbered(*part, meaning, new) for part in _parts(entry, shape))
