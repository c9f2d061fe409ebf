"""Line up the lanes for a goal, race them, and put the last touches to the plan."""

import math

from solver.balancing.annealing.polishing import unevenness
from solver.balancing.auto.goals import FastestLine, Goal
from solver.balancing.auto.guides import PLAIN, WEIGHTED
from solver.balancing.auto.lanes import WORK_PER_PASS, AnnealingLane, BeamLane, Hints
from solver.balancing.auto.passes import Pass
from solver.balancing.auto.proof_lanes import BoundLane, ProofLane
from solver.engine.race import NO_HALT, Lane, Race

_BEAM_MEMORY = 160_000_000
_LARGE_TABLE = 10_000
_FIRST_WIDTH = 8
_LAST_BEAM_EFFORT = 400_000  # some tens of milliseconds on any line


def pursue(goal: Goal, passes: int = 0) -> None:
    race_for(goal, passes).run(passes or math.inf)
    _finish(goal)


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


def _finish(goal: Goal) -> None:
    """Even the loads, and look for a plan of the same cycle time with fewer people idle."""
    search, searcher = goal.search, goal.searcher
    if not (balance := search.best) or search.limits.control.stopped:
        return
    tasks, stations = search.instance.task_count, len(balance.worker_at)
    width = min(2000, _LAST_BEAM_EFFORT // (tasks * stations**2))
    while True:
        balance = goal.polished(balance, moves_per_item=300)
        cycle_time, idle, _ = unevenness(search.instance, balance)
        if not width or searcher.may_end_early or idle <= max(0, stations - tasks):
            break
        request = Pass(int(cycle_time), stations, PLAIN, width, most_idle=idle - 1)
        if not (busier := searcher.run(request, NO_HALT).balance):
            break
        balance = busier
    search.offer(balance, wins_ties=True)
