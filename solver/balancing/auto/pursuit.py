"""Line up the lanes for a goal, race them, and put the last touches to the plan."""

import math

from solver.balancing.auto.finishing import finish
from solver.balancing.auto.goals import FastestLine, Goal
from solver.balancing.auto.guides import PLAIN, WEIGHTED
from solver.balancing.auto.lanes import WORK_PER_PASS, AnnealingLane, BeamLane, Hints
from solver.balancing.auto.proof_lanes import BoundLane, ProofLane
from solver.engine.race import Lane, Race

_BEAM_MEMORY = 160_000_000
_LARGE_TABLE = 10_000
_FIRST_WIDTH = 8


def pursue(goal: Goal, passes: int = 0) -> None:
    race_for(goal, passes).run(passes or math.inf)
    finish(goal.search, goal.searcher)


def race_for(goal: Goal, passes: int) -> Race:
    """The race for a goal. A limit on the passes means one thread, so that a seed repeats."""
    threads = 1 if passes else goal.search.limits.thread_count
    return Race(goal.search, _lanes(goal, threads), threads, goal.is_settled)


def _lanes(goal: Goal, threads: int) -> list[Lane]:
    instance, searcher = goal.search.instance, goal.searcher
    narrowest = min(64, 1 + 2 * WORK_PER_PASS // (instance.times.size * instance.station_count))
    widest = searcher.widest(_BEAM_MEMORY // threads, instance.station_count)
    widths = range(min(narrowest, _FIRST_WIDTH, widest), widest + 1)
    hints = Hints(wants_any_plan=instance.times.size > _LARGE_TABLE)
    lanes: list[Lane] = [
        BeamLane(goal, hints, widths, usual, backward=backward)
        for usual in (WEIGHTED, PLAIN, *[None] * max(1, threads - 2))
        for backward in ((False,) if searcher.is_one_way else (False, True))
    ]
    lanes += [ProofLane(goal, 16 * narrowest, hints), BoundLane(goal, 16 * narrowest)]
    if isinstance(goal, FastestLine):
        copies = max(1, threads if instance.task_count > 200 else threads // 2)
        lanes += [AnnealingLane(goal) for _ in range(copies)]
    return lanes
