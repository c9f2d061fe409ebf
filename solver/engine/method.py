"""What a method is made of: self-validating parameters, a function, and its kernels' warm-up."""

import gc
import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any, ClassVar, Self

from solver.model.errors import InputError
from solver.text import tr

WarmUp = Callable[[], object]

_ALLOCATIONS_PER_COLLECTION = 200_000  # the compiler makes millions of small objects
_warm: set[object] = set()
_warming = threading.RLock()  # one warm-up may ask for another


@dataclass(frozen=True)
class Option:
    """One parameter, as forms and the command line see it. Texts are in English."""

    name: str
    default: bool | int | float | str
    label: str
    help: str
    minimum: float = 0
    maximum: float = 1_000_000_000
    choices: Mapping[str, str] = field(default_factory=dict)  # value -> label

    def accepts(self, value: object) -> bool:
        if isinstance(self.default, bool):
            return isinstance(value, bool)
        if self.choices:
            return isinstance(value, str) and value in self.choices
        if isinstance(value, bool) or not isinstance(value, int | float):
            return False
        is_right_kind = isinstance(self.default, float) or isinstance(value, int)
        return is_right_kind and self.minimum <= value <= self.maximum

    def parse(self, text: str) -> object:
        """Text that makes no value is passed on, for validation to refuse."""
        if isinstance(self.default, bool):
            words = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False}
            return words.get(text.lower(), text)
        try:
            return type(self.default)(text)
        except ValueError:
            return text

    @property
    def expected(self) -> str:
        if isinstance(self.default, bool):
            return tr("yes or no")
        if self.choices:
            return tr("one of {choices}").format(choices=", ".join(self.choices))
        if isinstance(self.default, int):
            return tr("a whole number from {low} to {high}").format(
                low=int(self.minimum), high=int(self.maximum)
            )
        return tr("a number from {low} to {high}").format(low=self.minimum, high=self.maximum)


def option(default: bool | float | str, label: str, help: str, **allowed: Any) -> Any:
    """Declare a field of `Parameters`; `allowed` is `minimum`, `maximum` or `choices`."""
    return field(default=default, metadata={"label": label, "help": help, **allowed})


@dataclass(frozen=True)
class Parameters:
    """The base of each method's parameters. A field named `iterations` takes 0 for "no limit"."""

    def __post_init__(self) -> None:
        for entry in self.options():
            value = getattr(self, entry.name)
            if not entry.accepts(value):
                fault = tr('The option {name} must be {expected}, not "{value}".')
                raise InputError(
                    fault.format(name=entry.name, expected=entry.expected, value=value)
                )

    @classmethod
    def options(cls) -> list[Option]:
        return [Option(f.name, getattr(cls, f.name), **f.metadata) for f in fields(cls)]

    @classmethod
    def parse(cls, texts: Mapping[str, str]) -> Self:
        known = {entry.name: entry for entry in cls.options()}
        for name in texts.keys() - known.keys():
            fault = tr('This method has no option "{name}". Its options: {known}.')
            raise InputError(fault.format(name=name, known=", ".join(known) or tr("none")))
        return cls(**{name: known[name].parse(text) for name, text in texts.items()})


@dataclass(frozen=True)
class Method:
    """A registry entry. Texts are in English; translate them where shown."""

    name: str
    title: str
    summary: str  # two lines for a planner
    parameters: type[Parameters]
    run: Callable[[Any, Any], None]  # (search, parameters)
    # Calls every kernel once on the small search it is given, so no run's clock pays for that.
    warm_up: Callable[[Any], object] | None = None
    # The end of `warm_up`, which a second core can compile meanwhile.
    warm_up_end: Callable[[Any], object] | None = None
    default_seconds: float | None = None  # the time limit where none is given
    weight_names: tuple[str, ...] = ()  # the penalty weights in its traces
    honours: frozenset[str] = frozenset()  # by name, of the rules that do not fold
    # Readies the `on_demand` kernels that this instance or request needs.
    prepare_for: Callable[[Any], object] | None = None

    def prepare(self, small_search: Callable[[], object]) -> None:
        if self.warm_up:
            run_once(self.warm_up, small_search)


def choose(methods: Mapping[str, Method], choice: str | Parameters) -> tuple[Method, Parameters]:
    """Find a method by its name, or by an object of its parameters."""
    for method in methods.values():
        if choice == method.name:
            return method, method.parameters()
        if isinstance(choice, Parameters) and type(choice) is method.parameters:
            return method, choice
    fault = tr('There is no method "{name}". The methods: {known}.')
    raise InputError(fault.format(name=choice, known=", ".join(methods)))


def run_once(warm_up: Callable[..., object], *argument_makers: Callable[[], object]) -> None:
    """Have its kernels compiled, or loaded from the cache, unless that has been done."""
    if warm_up in _warm:
        return
    with _warming:
        if warm_up not in _warm:
            thresholds = gc.get_threshold()
            gc.set_threshold(_ALLOCATIONS_PER_COLLECTION)
            try:
                warm_up(*(make() for make in argument_makers))
            finally:
                gc.set_threshold(*thresholds)
            _warm.add(warm_up)


class OnDemand:
    """Kernels that only some lines need, which wait so as not to delay the rest.

    Call it before the clock starts, on the thread that asked.
    """

    # An application that compiles in another process waits for that here, and may raise.
    await_compiler: ClassVar[Callable[[str], None] | None] = None

    def __init__(self, title: str, warm_up: WarmUp) -> None:
        self.name = f"{warm_up.__module__}.{warm_up.__name__}"
        self.title = title
        self._warm_up = warm_up

    def __call__(self) -> None:
        if self._warm_up not in _warm and OnDemand.await_compiler:
            OnDemand.await_compiler(self.name)
        run_once(self._warm_up)


ON_DEMAND: dict[str, OnDemand] = {}


def on_demand(title: str) -> Callable[[WarmUp], OnDemand]:
    """Register a function that calls each kernel of a group once. The title is in English."""

    def register(warm_up: WarmUp) -> OnDemand:
        group = OnDemand(title, warm_up)
        ON_DEMAND[group.name] = group
        return group

    return register
