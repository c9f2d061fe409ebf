"""HGA (section 8.5): a biased random-key genetic algorithm. An iteration is a generation."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.balancing import rule
from solver.balancing.constructive.recipe import KEYS, Recipe
from solver.balancing.local_search import LocalSearch, SearchThreads
from solver.balancing.tables import NEVER, Solution, Tables, submit
from solver.engine.kernels import lean_kernel
from solver.engine.method import Method, Parameters, option
from solver.engine.random_stream import draw
from solver.engine.search import Search
from solver.model.times import CANNOT, Ints
from solver.text import tr_later

Keys = NDArray[np.uint8]  # [worker, task]

_MOST_KEYS = 100_000_000  # in a generation, which bounds the memory
_SHORT_LINE = 50  # tasks; shorter lines converge in far fewer generations
_ELITE, _MUTANTS = 0.2, 0.1  # shares of a generation
_SCAN_FROM = 0.97  # of the best cycle time; decoding at shorter ones all but never succeeds
_LEANING = 128  # of a mutant's 256 levels of priority; chance fills the others


@dataclass(frozen=True)
class GeneticParameters(Parameters):
    iterations: int = option(
        200,
        tr_later("Generations"),
        tr_later("The most to breed. With 0 the search runs until the time limit or Stop."),
    )
    patience: int = option(
        100,
        tr_later("Patience"),
        tr_later(
            "End after this many generations without a faster line; after a quarter as many "
            "with under 50 tasks. 0 never ends early."
        ),
    )
    population: int = option(
        100,
        tr_later("Population"),
        tr_later("How many plans a generation has."),
        minimum=4,
        maximum=2_000,
    )
    crossover: float = option(
        0.5,
        tr_later("Crossover"),
        tr_later("The chance that a child takes a priority from its better parent."),
        maximum=1,
    )


class _Individual(NamedTuple):
    fitness: tuple[int, int]  # the cycle time, then the total work
    keys: Keys
    backward: bool
    plan: Solution | None


class _Mating(NamedTuple):
    parents: tuple[_Individual, _Individual] | None  # None makes a mutant
    seed: int
    low: int


@lean_kernel
def cross(child: Keys, mother: Keys, father: Keys, chance: float, stream: Ints) -> None:
    """Uniform crossover."""
    for worker in range(child.shape[0]):
        for task in range(child.shape[1]):
            parent = mother if draw(stream, 1 << 20) < chance * (1 << 20) else father
            child[worker, task] = parent[worker, task]


class _Decoder:
    def __init__(self, tables: Tables, crossover: float) -> None:
        self._tables = tables
        self._crossover = float(crossover)
        # Mutants lean towards the tasks at which a worker is among the fastest.
        least = tables.times.min(axis=0)
        speed = np.maximum(least, 0.5 * tables.unit) / np.maximum(tables.times, 0.5 * tables.unit)
        self._leaning = (_LEANING * speed).astype(np.uint8)

    def breed(self, local: LocalSearch, mating: _Mating) -> _Individual:
        """Make the keys, decode them by Algorithm 3, and improve the plan by BLM."""
        shape = self._leaning.shape
        if mating.parents:
            mother, father = mating.parents
            keys, backward = np.empty(shape, dtype=np.uint8), mother.backward
            cross(keys, mother.keys, father.keys, self._crossover, np.array([mating.seed]))
        else:
            chance = np.random.default_rng(mating.seed).integers(0, 256 - _LEANING, shape, np.uint8)
            keys, backward = self._leaning + chance, bool(mating.seed % 2)
        local.builder.set_keys(keys)
        plan = local.builder.build(Recipe(KEYS, backward=backward), mating.low)
        if plan is None:
            return _Individual((CANNOT, 0), keys, backward, None)
        plan = local.descend(plan)
        work = int(self._tables.own_times(plan.worker_at, plan.station_of).sum())
        return _Individual((plan.cycle_time, work), keys, backward, plan)


def _matings(
    population: list[_Individual], elite: int, size: int, random: np.random.Generator
) -> list[_Mating]:
    """Mutants, and children of one elite and one other parent. `population` is sorted."""
    if not population:
        return [_Mating(None, seed, 0) for seed in random.integers(NEVER, size=size).tolist()]
    best = population[0].plan
    low = int(_SCAN_FROM * best.cycle_time) if best else 0
    mutants = max(1, round(_MUTANTS * size))
    draws = random.integers([0, elite, 0], [elite, size, NEVER], (size - elite, 3)).tolist()
    return [
        _Mating((population[mother], population[father]) if number >= mutants else None, seed, low)
        for number, (mother, father, seed) in enumerate(draws)
    ]


def run(search: Search, parameters: GeneticParameters) -> None:
    tables = Tables(search.instance)
    size = min(parameters.population, _MOST_KEYS // tables.times.size)
    elite = max(1, round(_ELITE * size))
    breed = _Decoder(tables, parameters.crossover).breed
    patience = (parameters.iterations and parameters.patience) or NEVER
    if tables.tasks < _SHORT_LINE:
        patience = -(-patience // 4)
    population: list[_Individual] = []
    record, record_at = CANNOT, 0
    with SearchThreads(tables, search) as threads:
        for generation in search.turns(parameters.iterations):
            children = []
            for child in threads.map(breed, _matings(population, elite, size, search.random)):
                children.append(child)
                submit(search, child.plan, for_pool=False)
                search.report()
            cycle_times = [child.plan.cycle_time for child in children if child.plan]
            search.trace(np.mean(cycle_times) if cycle_times else np.nan)
            population = _ranked(children + population[:elite])
            if population and population[0].fitness[0] < record:
                record, record_at = population[0].fitness[0], generation
            if generation - record_at >= patience:
                break
    if not search.clock.control.stopped:
        for individual in population:
            submit(search, individual.plan)


def _ranked(individuals: list[_Individual]) -> list[_Individual]:
    """Fittest first, but repeats of a fitness go last, or clones would soon fill the elite."""
    firsts: dict[tuple[int, int], _Individual] = {}
    repeats = []
    for individual in sorted(individuals, key=lambda individual: individual.fitness):
        if firsts.setdefault(individual.fitness, individual) is not individual:
            repeats.append(individual)
    return [*firsts.values(), *repeats]


METHOD = Method(
    "genetic",
    tr_later("Genetic algorithm (HGA)"),
    tr_later(
        "Breeds a population of plans, passing on which worker should prefer which task. "
        "Takes some seconds, uses every core, and does well on long lines."
    ),
    GeneticParameters,
    run,
    rule.warm_up_with(run, GeneticParameters(iterations=2, population=4)),
)
