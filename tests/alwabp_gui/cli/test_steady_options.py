from collections import Counter
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

import pytest

WEEK = "rotate line.csv --periods 3 --tolerance 4 --option iterations=3 --threads 1 --json"


def benches(period):
    return {task: station["bench"] for station in period["stations"] for task in station["tasks"]}


def pairs(period):
    return {
        (station["worker"], task) for station in period["stations"] for task in station["tasks"]
    }


def saved(alwabp, words, name, encoding="utf-8"):
    done = alwabp(words)
    Path(name).write_text(done.out, encoding=encoding)
    return done.record


@pytest.mark.parametrize("cap", [0, 1])
def test_moves_are_capped_and_counted(alwabp, cap):
    record = alwabp(f"{WEEK} --max-moves {cap}").record
    layouts = pairwise(map(benches, record["periods"]))
    moves = [0, *(len(then.items() - now.items()) for then, now in layouts)]
    assert [period["moves"] for period in record["periods"]] == moves
    assert max(moves) <= cap
    assert record["moves"] == sum(moves)


def test_new_tasks_are_capped_for_everyone_and_for_one_worker(alwabp):
    words = f"{WEEK} --max-new 1 --max-new Cy=0 --known Label=Cy --learn-after 3"
    periods = list(map(pairs, alwabp(words).record["periods"]))
    done = Counter(pair for each in periods for pair in each)
    assert {task for worker, task in done if worker == "Cy"} == {"Label"}
    learnt = [worker for worker, _ in done.keys() - periods[0] if worker != "Cy"]
    assert 0 < len(learnt) <= 2 * 2  # Ana and Inés, in the two later periods
    for each in periods[1:]:
        assert all(count == 1 for count in Counter(w for w, _ in each - periods[0]).values())


def test_a_saved_result_gives_the_layout_or_the_week_before(alwabp):
    balance = saved(alwabp, "solve line.csv --json", "balance.json", "utf-16")
    layout = {t: at for at, station in enumerate(balance["stations"], 1) for t in station["tasks"]}
    first = saved(alwabp, f"{WEEK} --layout balance.json", "first.json")
    second = alwabp(f"{WEEK} --after first.json --max-moves 0 --max-new 0").record
    assert [benches(each) for each in first["periods"] + second["periods"]] == [layout] * 6
    assert set().union(*map(pairs, second["periods"])) <= set().union(*map(pairs, first["periods"]))


def test_lengths_weigh_the_budget_and_the_mean(alwabp):
    record = alwabp(f"{WEEK} --lengths 8,8,4").record
    assert [period["weight"] for period in record["periods"]] == [2, 2, 1]
    total = sum(period["weight"] * period["cycle_time"] for period in record["periods"])
    assert total <= record["budget"] == 5 * 4 * Decimal("0.3")
    assert record["mean_cycle_time"] == total / 5


def test_shared_stations_list_their_people_and_everyone_works(alwabp):
    record = alwabp(f"{WEEK} --share 2 --benches 2").record
    for period in record["periods"]:
        working = [p["worker"] for s in period["stations"] if s["tasks"] for p in s["people"]]
        assert sorted(working) == ["Ana", "Cy", "Inés"]


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ("--max-moves -1", "--max-moves"),
        ("--max-new Zoe=1", '--max-new Zoe=1: "Zoe" is not one of'),
        ("--max-new Cy=many", '"many" is not a whole number'),
        ("--learn-after 0", "from 1 to"),
        ("--known Weld=Cy", '"Weld" is not one of'),
        ("--lengths 8,4", "needs 3 numbers"),
        ("--layout line.csv", "--layout line.csv: This is not what solve or rotate prints"),
        ("--after missing.json", "--after missing.json"),
    ],
)
def test_a_bad_option_is_named(alwabp, words, complaint):
    done = alwabp(f"{WEEK} {words}")
    assert done.code == 2
    assert complaint in done.err
