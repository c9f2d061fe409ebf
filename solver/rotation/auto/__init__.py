"""`auto`: a walk that plans periods anew for the pairs they lack, and annealing over benches."""

import math
import threading
from collections.abc import Callable
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from dataclasses import dataclass

import numpy as np

from solver.balancing.sharing import prepare_sharing
from solver.engine.method import Method, Parameters, option
from solver.model.rotation import RotationRequest
from solver.rotation import proofs
from solver.rotation.auto.benches.runs import Runs
from solver.rotation.auto.side_searches import Diagnosis, diagnose, rotations_with_missed_pairs
from solver.rotation.auto.walk.replanner import Replanner
from solver.rotation.auto.walk.state import Problem
from solver.rotation.auto.walk.walks import Walks
from solver.rotation.placing import placed
from solver.rotation.proofs import Prover
from solver.rotation.results import POSITION
from solver.rotation.search import RotationSearch
from solver.rules.periods.registry import caps, is_ordered
from solver.text import tr_later

VARYING = tr_later("Adding variety")

_LEAST_GAIN = 1.005  # of the value, since the last gain that counted
STEADYING = tr_later("Sparing moves")

# Shares of the time:
_STEADYING_SHARE = 0.04
_STEADYING_PATIENCE = 0.3  # of a search that ends on a stall: this part of its patience
_SIDE_SEARCHES_AT = 0.4  # then missed goals are pinned, and binding caps looked for
# Of the effort beside a walk: annealing that comes this close to its value deserves more, or less.
_TRIAL_SHARE, _RIVAL_SHARE, _RIVAL_VALUE = 0.04, 0.5, 0.97
_HOPELESS_SHARE, _HOPELESS_VALUE = 0.01, 0.85
_PROOF_SHARE = 0.4
_WALK, _ANNEALING, _PROOF = range(3)
# Efforts are counted, not timed, so that a seed repeats. A unit is some 25 ns.
_EFFORT_A_PROOF_STEP = 800_000
_EFFORT_A_STEP = 100_000  # that a limit on the steps allows the annealing


@dataclass(frozen=True)
class RotationAuto(Parameters):
    iterations: int = option(
        0,
        tr_later("Steps"),
        tr_later(
            "The most steps, or 0 for no limit. With a limit the search uses one thread, so that a"
            " seed repeats exactly from the same base plans."
        ),
    )


def run(search: RotationSearch, parameters: RotationAuto) -> None:
    if search.open_lines and not search.clock.expired:
        search.begin(VARYING)
        Scheduler(search, parameters.iterations).run()


class _StallWatch:
    """Notices when a search has stopped paying."""

    def __init__(self, search: RotationSearch, patience: float) -> None:
        self._search, self._patience = search, patience
        self._noted, self._noted_at = search.measures, search.clock.elapsed

    @property
    def deadline(self) -> float:
        """When to give up, on the search's clock. Each gain puts it off."""
        best, noted, before_value = self._search.measures, self._noted, slice(POSITION.value)
        if not best:
            return math.inf
        if not noted or (
            best.rank[before_value] > noted.rank[before_value]
            or best.value > noted.value * _LEAST_GAIN
        ):
            self._noted, self._noted_at = best, self._search.clock.elapsed
        return self._noted_at + self._patience


def _may_walk(search: RotationSearch) -> bool:
    """A walk knows no teams, neighbours or previous plans. It may come near to loose caps."""
    request, lines = search.request, [line.instance for line in search.open_lines]
    if request.is_shared or request.is_replan:
        return False
    tables, (workers, tasks) = caps(request), request.instance.times.shape
    return bool(
        all(line.is_serial and not line.rules.space_people for line in lines)
        and tables.moves.min() >= tasks / 2
        and tables.bench_of.max() < 0
        and tables.learners.min() == workers
        and tables.new_tasks.min() >= tasks / workers
    )


class Scheduler:
    def __init__(self, search: RotationSearch, steps: int) -> None:
        """`steps` limits the search, unless it is 0, and keeps it to one thread."""
        request, clock = search.request, search.clock
        self._search, self._steps = search, steps
        self._randoms = search.random.spawn(1 if steps else search.limits.thread_count)
        self._place_best()
        search.lower_the_bound(search.relaxation.priced_bound(search.allowance))
        self._runs, self._prover = Runs(search, self._time_left), Prover(search)
        self._is_ordered = is_ordered(request)
        self._walks = Walks(search, self._runs.leads) if _may_walk(search) else None
        self._began, self._span = clock.elapsed, clock.remaining
        self._until = self._began + self._span * (1 - _STEADYING_SHARE)
        self._patience = math.inf if steps else search.patience or math.inf
        self._stall = _StallWatch(search, self._patience)
        self._efforts, self._steps_taken = [0, 0, 0], 0.0
        self._proving, self._side_searches = threading.Lock(), threading.Lock()
        self._diagnosis: Diagnosis | None = None
        self._is_called_off = False

    def run(self) -> None:
        search = self._search
        self._on_every_thread(self._vary)
        if self._walks:
            self._walks.offer()
        self._run_side_searches()
        if search.best and not search.clock.expired:
            search.begin(STEADYING)
            self._runs.begin_steadying()
            steadying = self._patience * _STEADYING_PATIENCE
            self._until = min(search.clock.seconds, search.clock.elapsed + steadying)
            self._on_every_thread(self._steady)
            self._place_best()
        if self._diagnosis:
            self._diagnosis.hand_to(search)

    def _place_best(self) -> None:
        """No station is to stand at another bench than before for nothing."""
        if best := self._search.best:
            self._search.offer(placed(self._search.request, best))

    def _on_every_thread(self, work: Callable[[np.random.Generator], None]) -> None:
        with ThreadPoolExecutor(len(self._randoms), "rotation") as pool:
            futures = [pool.submit(work, random) for random in self._randoms]
            try:
                for future in wait(futures, return_when=FIRST_EXCEPTION).done:
                    future.result()
            except BaseException:
                self._is_called_off = True
                raise

    def _time_left(self) -> float:
        """The seconds left for the present stage, once any pause is over. 0 ends it."""
        search, clock = self._search, self._search.clock
        if self._is_called_off:
            return 0.0
        if search.stage == STEADYING:
            search.report()
            may_go_on = not self._runs.has_stalled and clock.allowance()
            return max(self._until - clock.elapsed, 0.0) if may_go_on else 0.0
        end = min(self._until, self._stall.deadline) if search.best else clock.seconds
        return max(end - clock.elapsed, 0.0) if search.allowance() else 0.0

    def _vary(self, random: np.random.Generator) -> None:
        walk = self._walks.steps(random, self._time_left) if self._walks else None
        while self._time_left() and self._steps_taken < (self._steps or np.inf):
            if self._is_proof_due() and self._proving.acquire(blocking=False):
                self._efforts[_PROOF] += _EFFORT_A_PROOF_STEP
                self._prover.step()
                self._proving.release()
            elif walk and not self._is_annealing_due():
                effort = next(walk)  # apart, since another thread may add meanwhile
                self._efforts[_WALK] += effort
                self._steps_taken += 1
            else:
                effort = self._runs.next_effort
                self._efforts[_ANNEALING] += effort
                self._steps_taken += 0 if walk else effort / _EFFORT_A_STEP
                is_level = walk and not self._is_ordered and self._annealings_reach >= 1
                (self._runs.steady if is_level else self._runs.vary)(random)
            if self._progress >= _SIDE_SEARCHES_AT:
                self._run_side_searches()

    @property
    def _progress(self) -> float:
        if self._steps:
            return self._steps_taken / self._steps
        span = min(self._span, self._search.usual_seconds)
        return (self._search.clock.elapsed - self._began) / span

    @property
    def _annealings_reach(self) -> float:
        """The part of the best value that it has reached on its own."""
        best = self._search.measures
        return self._runs.fresh_value / max(best.value if best else 0, 1)

    def _is_due(self, work: int, next_effort: float, share: float) -> bool:
        return self._efforts[work] + next_effort / 2 < share * sum(self._efforts)

    def _is_annealing_due(self) -> bool:
        reach = 1.0 if self._is_ordered else self._annealings_reach
        share = _RIVAL_SHARE if reach >= _RIVAL_VALUE else _TRIAL_SHARE
        share = share if reach >= _HOPELESS_VALUE else _HOPELESS_SHARE
        return self._is_due(_ANNEALING, self._runs.next_effort, share)

    def _is_proof_due(self) -> bool:
        share = _TRIAL_SHARE if self._is_ordered else _PROOF_SHARE
        return not self._prover.is_done and self._is_due(_PROOF, _EFFORT_A_PROOF_STEP, share)

    def _run_side_searches(self) -> None:
        """Look for missed goals and binding caps, once: the lock is never released."""
        search = self._search
        if search.clock.expired or not self._side_searches.acquire(blocking=False):
            return
        for rotation in rotations_with_missed_pairs(search, self._steps):
            search.offer(rotation)
            (self._walks or self._runs).leads.append(rotation)
        self._diagnosis = diagnose(search)

    def _steady(self, random: np.random.Generator) -> None:
        """Improve the objectives after the value. A limit on the steps holds here as well."""
        step = self._runs.steady if self._search.proved else self._runs.polish
        effort = 0
        while self._time_left() and effort < (self._steps or np.inf) * _EFFORT_A_STEP:
            effort += self._runs.next_effort
            step(random)


def _warm_up(search: RotationSearch) -> None:
    problem = Problem(search)
    state, slot = problem.state(search.base), problem.slots[0]
    replanner = Replanner(problem, search.random, lambda: True)
    replanner.replan(state, 0, replanner.pick_stations(state, 0), slot.base.cycle, tries=9)
    replanner.anneal(state, {0: slot.base.cycle})
    _warm_up_benches(search)


def _warm_up_benches(search: RotationSearch) -> None:
    Runs(search, lambda: 0.0).vary(search.random)


def _prepare_for(request: RotationRequest) -> None:
    if proofs.suits(request):
        proofs.prepare_proofs()
    if not all(request.ruled(period.rules).is_serial for period in request.periods):
        prepare_sharing()  # or the search for the bases would, with the clock running


METHOD = Method(
    name="auto",
    title=tr_later("Automatic"),
    summary=tr_later(
        "Gives each person as many different tasks as the allowed slowdown permits, and honours"
        " every rule. Use this unless you are comparing methods."
    ),
    parameters=RotationAuto,
    run=run,
    warm_up=_warm_up,
    warm_up_end=_warm_up_benches,
    prepare_for=_prepare_for,
    honours=frozenset(
        {"worker_stations", "task_stations", "share", "benches", "task_people", "alone"}
        | {"apart", "companions", "strenuous", "period_cap", "cycle_cap", "locked"}
        | {"fixed_layout", "max_moves", "max_new", "max_learners"}
        | {"values", "previous", "lengths", "people_first"}
    ),
)
