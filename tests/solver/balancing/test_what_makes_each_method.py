"""What sets GRASP, HGA, clustering search and beam search apart from any other heuristic."""

from dataclasses import replace

import numpy as np

from solver import Control, Instance, Limits, generate, solve
from solver.balancing import beam, clustering, genetic, grasp
from solver.balancing.beam import Extension, extend, new_layer
from solver.balancing.constructive.builder import Builder
from solver.balancing.constructive.partial_line import OPEN, new_partial_line
from solver.balancing.constructive.recipe import KEYS, Recipe, recipe_of
from solver.balancing.local_search import LocalSearch, descend
from solver.balancing.moves import new_working_plan, plan_of, set_plan
from solver.balancing.tables import Solution, Tables
from solver.balancing.tabu import ExtendedTabuParameters
from solver.engine.limits import Clock
from solver.engine.search import Search
from tests.support.naive import evaluate, neighbours

LINE = generate(20, 4, 3, variability=3)
TABLES, CLOCK = Tables(LINE), Clock(None, Control())


def plans_met(parameters, line=LINE):
    plans = []
    solve(line, parameters, Limits(threads=1), on_plan=plans.append)
    return plans


def cycle_times_around(line, plan):
    outcomes = (evaluate(line, *other) for _, other in neighbours(plan.worker_at, plan.station_of))
    return [max(loads) for loads, disorder, unable in outcomes if not (disorder or unable)]


def test_grasp_hands_over_each_construction_and_then_its_local_optimum():
    plans = plans_met(grasp.GraspParameters(iterations=12))
    built, improved = ([plan.cycle_time(LINE) for plan in plans[k::2]] for k in (0, 1))
    assert len(plans) == 24 and sum(improved) < sum(built)
    for plan, before, after in zip(plans[1::2], built, improved, strict=True):
        assert before >= after <= min(cycle_times_around(LINE, plan))


def test_grasp_owes_its_variety_to_the_candidate_list():
    greedy, varied = (
        set(plans_met(grasp.GraspParameters(iterations=60, list_share=share))[::2])
        for share in (0.0, 0.2)
    )
    assert len(greedy) <= 6 < 20 < len(varied)  # three rules, in two directions


def test_a_restricted_list_holds_only_the_best_candidates():
    # One task fits a station, and the longest go first.
    line = Instance.from_rows([[time] * 5 for time in (10, 11, 12, 13, 14)])
    builder, firsts = Builder(Tables(line), CLOCK), set()
    for seed in range(40):
        builder.seed(seed)
        firsts.add(list(builder.build(recipe_of("maxtime-", choices=2)).station_of).index(0))
    assert firsts == {3, 4}


def test_a_step_of_blm_goes_to_the_fastest_neighbour():
    gains = 0
    for seed in range(12):
        line = generate(14, 4, seed)
        local = LocalSearch(Tables(line), CLOCK)
        plan = local.builder.build(recipe_of("mintime+"), low=2 * local.builder.tables.lower)
        set_plan(working := new_working_plan(local.builder.tables), plan)
        descend(working, 1, 0)
        best = min([plan.cycle_time, *cycle_times_around(line, plan)])
        assert plan_of(working).cycle_time == best
        gains += best < plan.cycle_time
    assert gains > 6


def test_a_pool_gets_the_plans_that_btes_local_searches_pass_through():
    start = Builder(TABLES, CLOCK).build(recipe_of("maxpw-"))
    met = plans_met(ExtendedTabuParameters(start="maxpw", iterations=1))
    cycles = [plan.cycle_time(LINE) for plan in met]
    assert len(set(met)) > 3 and max(cycles) > start.cycle_time > min(cycles)


def test_a_child_takes_each_priority_from_one_parent_at_the_crossover_rate():
    child, mother, father = (np.full((40, 50), key, dtype=np.uint8) for key in (0, 1, 2))
    genetic.cross(child, mother, father, 0.8, np.array([1]))
    assert set(child.ravel()) == {1, 2} and 0.77 < (child == 1).mean() < 0.83


def test_a_generation_mates_the_elite_with_the_others_and_adds_mutants():
    people = [genetic._Individual((rank, 0), None, False, None) for rank in range(50)]
    matings = genetic._matings(people, 10, 50, np.random.default_rng(0))
    ranks = [[parent.fitness[0] for parent in m.parents] for m in matings if m.parents]
    assert (len(matings), len(ranks)) == (40, 35)
    assert all(mother < 10 <= father for mother, father in ranks)


def test_an_individuals_priorities_decide_who_takes_what():
    builder = Builder(Tables(Instance.from_rows([[1] * 2] * 4)), CLOCK)
    for keys, stations in (([4, 3, 2, 1], [0, 0, 1, 1]), ([1, 4, 2, 3], [1, 0, 1, 0])):
        builder.set_keys([keys, keys])
        assert list(builder.build(Recipe(KEYS)).station_of) == stations


def test_breeding_improves_the_population():
    line, parameters = generate(40, 8, 1), genetic.GeneticParameters(population=20)
    first, later = (
        np.mean(
            [p.cycle_time(line) for p in plans_met(replace(parameters, iterations=n), line)[-20:]]
        )
        for n in (1, 15)
    )
    assert later < 0.95 * first


def test_a_crowded_cluster_is_searched_and_a_barren_one_is_shaken(monkeypatch):
    parameters = clustering.ClusteringParameters(start="maxpw", clusters=2, volume=3, failures=1)
    search = clustering._ClusteringSearch(Search(LINE, Limits()), parameters)
    best = solve(LINE).balance
    centre = Solution(np.array(best.worker_at), np.array(best.station_of), best.cycle_time(LINE))
    far, shaken = search._local.refill(centre.worker_at[::-1].copy()), []
    monkeypatch.setattr(search, "_shake", lambda plan: shaken.append(plan) or plan)
    states = []
    for plan in (far, *[centre] * 7):
        search._assimilate(plan)
        states.append((search._clusters[-1].volume, search._clusters[-1].failures, len(shaken)))
    assert states[2:] == [(1, 0, 0), (2, 0, 0), (0, 1, 0), (1, 1, 0), (2, 1, 0), (0, 0, 1)]
    assert search._clusters[0].centre is far and search._clusters[0].volume == 0


def test_distance_counts_the_tasks_and_workers_that_stand_elsewhere():
    plan = Solution(np.array([0, 1, 2]), np.array([0, 0, 1, 2]), 9)
    assert clustering.distance(plan, Solution(np.array([1, 0, 2]), np.array([0, 1, 1, 2]), 9)) == 3


def test_a_beam_keeps_the_distinct_partial_lines_that_leave_least_work():
    def first_layer(width):
        root, layer = new_layer(TABLES, 1), new_layer(TABLES, width)
        root.station_of[0], root.worker_at[0] = OPEN, range(4)
        step = Extension(0, 2 * TABLES.lower, 10, np.random.default_rng(0).integers(1, 2**62, 24))
        recipe = recipe_of("minr", choices=3)
        extend(
            new_partial_line(TABLES), TABLES.graph(False), recipe, step, root, np.arange(1), layer
        )
        return [
            (int(layer.rest[slot]), layer.worker_at[slot, 0], *layer.station_of[slot])
            for slot in np.argsort(layer.rest)[: np.isfinite(layer.rest).sum()]
        ]

    every, few = first_layer(100), first_layer(3)
    assert len(set(every)) == len(every) > 3
    assert [line[0] for line in few] == [line[0] for line in every[:3]]
    for rest, worker, *stations in every:
        assert rest == np.delete(LINE.times, worker, 0).min(axis=0) @ (np.array(stations) == OPEN)


def test_each_pass_of_the_beam_asks_for_a_faster_line_and_width_finds_it():
    lines = [generate(40, 8, seed) for seed in range(3)]
    narrow, wide = (
        [
            [p.cycle_time(line) for p in plans_met(beam.BeamParameters(20, width), line)]
            for line in lines
        ]
        for width in (1, 50)
    )
    assert all(cycles == sorted(set(cycles), reverse=True) for cycles in wide)
    assert sum(cycles[-1] for cycles in wide) < sum(cycles[-1] for cycles in narrow)
