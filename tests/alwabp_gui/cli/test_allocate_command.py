from pathlib import Path

import pytest


@pytest.fixture
def allocate(alwabp):
    """Each of two workers makes 100 units of either job in a period."""
    for job in ("kit", "lamp"):
        Path(f"{job}.csv").write_text("Task,A,B\nFold,18,18\nPack,18,18\n")

    def run(orders, words=""):
        Path("orders.csv").write_text(f"Job,Quantity,Due,Start\n{orders}")
        jobs = "--job kit.csv --job lamp.csv"
        return alwabp(f"allocate orders.csv {jobs} --periods 2 --hours 1 --time-limit 0.3 {words}")

    return run


def test_orders_are_made_between_their_start_and_their_due_period(allocate):
    plan = allocate("kit,200,2,2\nlamp,100,2,\n", "--absent B@1 --json").record
    assert [order["on_time"] for order in plan["orders"]] == [True, True]
    lines = [[(line["job"], line["units"]) for line in p["lines"]] for p in plan["periods"]]
    assert lines == [[("lamp", 100)], [("kit", 200)]]


@pytest.mark.parametrize(("row", "cell"), [("cup,1,1", "A2"), ("kit,0,1", "B2"), ("kit,1,0", "C2")])
def test_a_bad_order_is_refused_with_its_cell(allocate, row, cell):
    outcome = allocate(row)
    assert outcome.code != 0
    assert cell in outcome.err
