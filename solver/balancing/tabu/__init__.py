"""The tabu searches: the minimalist BTM of sections 5.1 to 5.4, and BTE of section 5.6."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import cycle

import numpy as np

from solver.balancing import rule
from solver.balancing.constructive.builder import Builder
from solver.balancing.constructive.recipe import FIXED, KEYS, Recipe
from solver.balancing.local_search import LocalSearch
from solver.balancing.moves import new_working_plan, plan_of, set_plan
from solver.balancing.starts import random_construction, random_plan, start_option, starting_plan
from solver.balancing.tables import NEVER, Solution, Tables, fastest, submit
from solver.balancing.tabu.step import FIRST_WEIGHTS, Batch, Log, Settings, iterate, new_memory
from solver.engine.method import Method, Parameters, option
from solver.engine.search import Search
from solver.model.bounds import station_windows
from solver.model.times import CANNOT, Ints
from solver.text import tr_later

WEIGHT_NAMES = (
    tr_later("Tasks out of order"),
    tr_later("Tasks a worker cannot do"),
    tr_later("No worker swap"),
)
_SLICE_MOVES = 1_000_000
_SAMPLE_EVERY = 10  # iterations between the plans handed to a pool
_OPEN_ENDED_RESTART = 10_000
_LOST_AFTER = 500  # iterations without a feasible plan; more on a long line
# Each phase with the sign that turns frequencies into preferences.
_PHASES = ((tr_later("Intensification"), 1), (tr_later("Diversification"), -1))


@dataclass(frozen=True)
class TabuParameters(Parameters):
    start: str = start_option("best-restart", choices=("random", "maxpw", "best", "best-restart"))
    iterations: int = option(
        20_000,
        tr_later("Iterations"),
        tr_later("How many moves to make. With 0 the search runs until the time limit or Stop."),
    )
    task_tenure: float = option(
        0.25,
        tr_later("Task tenure"),
        tr_later("Iterations for which a task may not move back, per task of the line."),
        maximum=100,
    )
    worker_tenure: float = option(
        0.5,
        tr_later("Worker tenure"),
        tr_later("Iterations for which two workers may not swap again, per task of the line."),
        maximum=100,
    )


class Walk:
    """A tabu search in progress."""

    def __init__(self, search: Search, builder: Builder, parameters: TabuParameters) -> None:
        self.search = search
        self.builder = builder
        self.tables = tables = builder.tables
        self.working = new_working_plan(tables)
        self.iteration = 0
        self.record = CANNOT  # the best cycle time of this walk
        tasks, workers = tables.tasks, tables.workers
        self.memory = new_memory(tasks, workers, search.random.integers(NEVER, size=1))
        self._parameters = parameters
        self._feasible_at = 0
        self._settings = Settings(
            max(1, round(parameters.task_tenure * tasks)),
            max(1, round(parameters.worker_tenure * tasks)),
            tables.typical_time / 10,
        )
        self._slice = min(2_000, 1 + _SLICE_MOVES // (tasks * (tasks // 2 + workers)))
        self._log = Log(
            np.zeros(self._slice),
            np.zeros(self._slice, dtype=np.bool_),
            np.zeros((self._slice, len(FIRST_WEIGHTS))),
        )
        self._sample_from = 0 if search.wants_plans else NEVER

    def run(self, pause_every: int = NEVER) -> Iterator[Solution | None]:
        """Walk to the end. Yields each new record, and None every `pause_every` iterations."""
        search, parameters = self.search, self._parameters
        end = parameters.iterations or NEVER
        restart_every = NEVER
        if parameters.start == "best-restart":
            restart_every = -(-parameters.iterations // 2) or _OPEN_ENDED_RESTART
        lost_after = max(_LOST_AFTER, 10 * self.tables.tasks)
        periods = (end, restart_every, pause_every, lost_after)
        if record := self.jump_to(starting_plan(search, self.builder, parameters.start)):
            yield record
        while self.iteration < end:
            due = (every - self.iteration % every for every in periods)
            count = search.allowance(min(self._slice, *due))
            if not count:
                return
            if record := self._advance(count):
                yield record
            if self.iteration < end and not search.proved:
                if self.iteration % pause_every == 0:
                    yield None
                is_lost = self.iteration - self._feasible_at >= lost_after
                if self.iteration % restart_every == 0:
                    self._restart(random_plan(self.tables, search.random))
                elif self.iteration % lost_after == 0 and is_lost:
                    self._restart(random_construction(self.builder, search.random))

    def jump_to(self, plan: Solution) -> Solution | None:
        """Go on from another plan. Returns it if it is a record."""
        set_plan(self.working, plan)
        return self._note_plan()

    def _restart(self, plan: Solution) -> None:
        self.search.mark(tr_later("Restart"))
        self.memory.weights[:] = FIRST_WEIGHTS
        self.memory.task_tabu_until[:] = self.memory.swap_tabu_until[:] = 0
        self.jump_to(plan)

    def _advance(self, count: int) -> Solution | None:
        log = self._log
        batch = Batch(self.iteration, count, self.record, self._sample_from)
        count = iterate(self.working, self.memory, self._settings, batch, log)
        if log.feasible[:count].any():
            self._feasible_at = self.iteration + 1
        self.iteration += count
        is_sample = bool(log.feasible[count - 1]) and self.iteration > self._sample_from
        if is_sample:
            self._sample_from = self.iteration + _SAMPLE_EVERY
        is_record = log.feasible[count - 1] and log.cycle_time[count - 1] < self.record
        record = self._note_plan() if is_sample or is_record else None
        self.search.trace(log.cycle_time[:count], log.feasible[:count], log.weights[:count])
        return record

    def _note_plan(self) -> Solution | None:
        plan = plan_of(self.working)
        submit(self.search, plan)
        if plan.cycle_time >= self.record:
            return None
        if self.record == CANNOT:
            self._narrow_windows(plan.cycle_time)
        self.record = plan.cycle_time
        return plan

    def _narrow_windows(self, cycle_time: int) -> None:
        """Section 5.2: the first feasible plan limits the stations that a task may go to."""
        earliest, latest = station_windows(self.search.instance, cycle_time)
        stations = np.arange(self.tables.stations)
        self.memory.in_window[:] = (earliest[:, None] <= stations) & (stations <= latest[:, None])


def run(search: Search, parameters: TabuParameters) -> None:
    builder = Builder(Tables(search.instance), search.clock)
    for _ in Walk(search, builder, parameters).run():
        pass


METHOD = Method(
    "tabu",
    tr_later("Tabu search"),
    tr_later(
        "Keeps moving tasks and swapping workers, and forbids undoing recent moves. "
        "Quick, good, and the best one to watch."
    ),
    TabuParameters,
    run,
    rule.warm_up_with(run, TabuParameters(start="random", iterations=1)),
    weight_names=WEIGHT_NAMES,
)


@dataclass(frozen=True)
class ExtendedTabuParameters(TabuParameters):
    phase_length: int = option(
        3_000,
        tr_later("Iterations per phase"),
        tr_later("How often the search jumps, by turns to familiar and to unexplored plans."),
        minimum=1,
    )


def _run_extended(search: Search, parameters: ExtendedTabuParameters) -> None:
    """BTE adds local searches at each record, and a long-term memory."""
    local = LocalSearch(Tables(search.instance), search.clock)
    local.on_plan = partial(submit, search)
    walk = Walk(search, local.builder, parameters)
    phases = cycle(_PHASES)
    for record in walk.run(pause_every=parameters.phase_length):
        if record is None:
            label, sign = next(phases)
            search.mark(label)
            plan = _from_memory(walk, local, sign)
            record = plan and walk.jump_to(plan)
        if record and not search.proved:
            search.report(force=True)
            walk.jump_to(_polish(local, record))


def _polish(local: LocalSearch, plan: Solution) -> Solution:
    """Lines 22 to 24 of Algorithm 4: PCTF, BLTT, BLM."""
    plan = local.refill(plan.worker_at, plan.cycle_time) or plan
    return local.descend(local.swap_workers(plan))


def _from_memory(walk: Walk, local: LocalSearch, sign: int) -> Solution | None:
    """The better of IT and ITr, or with a negative sign, of DT and DTr."""
    local.builder.set_order(walk.working.worker_at.copy())
    tasks = walk.tables.tasks
    local.builder.set_keys(sign * walk.memory.task_counts - np.arange(tasks) / tasks)
    by_tasks = local.builder.build(Recipe(KEYS, worker_rule=FIXED))
    submit(walk.search, by_tasks)
    by_tasks = by_tasks and local.descend(by_tasks)
    by_workers = local.refill(preferred_order(sign * walk.memory.station_counts))
    return fastest(by_tasks, by_workers)


def preferred_order(preference: Ints) -> Ints:
    """Give each station in turn the free worker with the largest `preference[worker, station]`."""
    free = list(range(len(preference)))
    order = [free.pop(int(column[free].argmax())) for column in preference.T]
    return np.array(order, dtype=np.int64)


EXTENDED_METHOD = Method(
    "extended-tabu",
    tr_later("Extended tabu search"),
    tr_later(
        "Tabu search that polishes each new best plan and now and then jumps to another region. "
        "Slower than plain tabu search, and usually a little better."
    ),
    ExtendedTabuParameters,
    _run_extended,
    rule.warm_up_with(_run_extended, ExtendedTabuParameters(start="maxpw", iterations=1)),
    weight_names=WEIGHT_NAMES,
)
