"""What lets someone who cannot read find their bench and their tasks."""

from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import product
from typing import TypeVar

from solver import InputError
from solver.model.instance import MAX_WORKERS
from solver.text import tr, tr_later

MAX_PICTURE_BYTES = 300_000
MAX_TOTAL_BYTES = 20_000_000  # well within a project file, with room for years of weeks

# By the name that is stored. Each symbol is drawn in resources/symbols.
SYMBOLS = {
    "sun": tr_later("Sun"),
    "fish": tr_later("Fish"),
    "tree": tr_later("Tree"),
    "house": tr_later("House"),
    "apple": tr_later("Apple"),
    "boat": tr_later("Boat"),
    "flower": tr_later("Flower"),
    "car": tr_later("Car"),
    "moon": tr_later("Moon"),
    "umbrella": tr_later("Umbrella"),
    "bird": tr_later("Bird"),
    "cup": tr_later("Cup"),
    "butterfly": tr_later("Butterfly"),
    "bell": tr_later("Bell"),
    "cat": tr_later("Cat"),
    "balloon": tr_later("Balloon"),
    "mushroom": tr_later("Mushroom"),
    "kite": tr_later("Kite"),
    "carrot": tr_later("Carrot"),
    "cloud": tr_later("Cloud"),
}
SHAPES = {
    "circle": tr_later("Circle"),
    "square": tr_later("Square"),
    "triangle": tr_later("Triangle"),
    "star": tr_later("Star"),
    "heart": tr_later("Heart"),
    "diamond": tr_later("Diamond"),
    "cross": tr_later("Cross"),
    "ring": tr_later("Ring"),
    "arrow": tr_later("Arrow"),
    "hexagon": tr_later("Hexagon"),
    "arch": tr_later("Arch"),
    "bolt": tr_later("Lightning"),
}
COLOURS = {
    "red": tr_later("Red"),
    "blue": tr_later("Blue"),
    "green": tr_later("Green"),
    "yellow": tr_later("Yellow"),
    "purple": tr_later("Purple"),
    "orange": tr_later("Orange"),
    "pink": tr_later("Pink"),
    "black": tr_later("Black"),
}
_SIGNATURES = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff")

Value = TypeVar("Value")


@dataclass(frozen=True)
class Sign:
    shape: str
    colour: str

    def __post_init__(self) -> None:
        if self.shape not in SHAPES or self.colour not in COLOURS:
            raise ValueError(tr("A station's sign has a shape or a colour that does not exist."))


@dataclass(frozen=True)
class Pictures:
    """Pictures and photos are small PNG or JPEG files. A photo is shown in place of a symbol."""

    tasks: dict[int, bytes] = field(default_factory=dict)  # by task id
    photos: dict[int, bytes] = field(default_factory=dict)  # by worker id
    symbols: dict[int, str] = field(default_factory=dict)  # by worker id
    benches: dict[int, Sign] = field(default_factory=dict)  # by number, from 1

    def __post_init__(self) -> None:
        files = [*self.tasks.values(), *self.photos.values()]
        if not all(f.startswith(_SIGNATURES) and len(f) <= MAX_PICTURE_BYTES for f in files):
            raise ValueError(tr("A picture is not a small PNG or JPEG file."))
        if sum(map(len, files)) > MAX_TOTAL_BYTES:
            fault = tr("The project's pictures would take more than {limit} MB. Remove some first.")
            raise InputError(fault.format(limit=MAX_TOTAL_BYTES // 1_000_000))
        if not SYMBOLS.keys() >= set(self.symbols.values()):
            raise ValueError(tr("A worker has a symbol that does not exist."))
        if not all(1 <= bench <= MAX_WORKERS for bench in self.benches):
            raise ValueError(tr("A sign belongs to a station that does not exist."))

    def with_task(self, task: int, picture: bytes | None) -> "Pictures":
        return replace(self, tasks=_with(self.tasks, task, picture))

    def with_worker(
        self, worker: int, photo: bytes | None = None, symbol: str | None = None
    ) -> "Pictures":
        photos, symbols = _with(self.photos, worker, photo), _with(self.symbols, worker, symbol)
        return replace(self, photos=photos, symbols=symbols)

    def with_bench(self, bench: int, sign: Sign | None) -> "Pictures":
        return replace(self, benches=_with(self.benches, bench, sign))

    def with_symbols_for(self, workers: Iterable[int]) -> "Pictures":
        """An unused symbol for each of these who has no picture, while symbols last."""
        lacking = [w for w in workers if w not in self.photos and w not in self.symbols]
        unused = [symbol for symbol in SYMBOLS if symbol not in self.symbols.values()]
        return replace(self, symbols=self.symbols | dict(zip(lacking, unused, strict=False)))

    def with_signs_for(self, benches: Iterable[int]) -> "Pictures":
        """An unused sign for each of these. Shapes run out first, as paper may have no colour."""
        signs = dict(self.benches)
        for bench in benches:
            if bench not in signs and (sign := next(_unused(list(signs.values())), None)):
                signs[bench] = sign
        return replace(self, benches=signs)

    def only(self, tasks: Container[int], people: Container[int]) -> "Pictures":
        """Without those of deleted tasks and people."""
        return replace(
            self,
            tasks=_only(self.tasks, tasks),
            photos=_only(self.photos, people),
            symbols=_only(self.symbols, people),
        )


def _with(entries: dict[int, Value], key: int, value: Value | None) -> dict[int, Value]:
    others = {each: entry for each, entry in entries.items() if each != key}
    return others if value is None else others | {key: value}


def _only(entries: dict[int, Value], keys: Container[int]) -> dict[int, Value]:
    return {key: entry for key, entry in entries.items() if key in keys}


def _unused(used: list[Sign]) -> Iterator[Sign]:
    shapes, colours = [sign.shape for sign in used], [sign.colour for sign in used]
    signs = (Sign(*each) for each in product(SHAPES, COLOURS))
    free = (sign for sign in signs if sign not in used)
    return iter(sorted(free, key=lambda s: (shapes.count(s.shape), colours.count(s.colour))))
