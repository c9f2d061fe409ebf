from datetime import date, timedelta

import pytest

from alwabp_gui.project.examples import EXAMPLES
from solver import solve


@pytest.mark.parametrize("example", EXAMPLES[1:], ids=lambda example: example.name)
def test_an_example_is_as_described_and_survives_any_one_absence(example):
    project = example.load()
    instance = project.line().to_instance()
    assert "made up" in project.description
    assert example.summary.startswith(
        f"{instance.task_count} tasks and {instance.worker_count} workers"
    )
    everyone = range(instance.worker_count)
    for absent in (None, *everyone):
        crew = instance.with_crew([worker for worker in everyone if worker != absent])
        assert solve(crew.sharing(1), "best-rule").balance


@pytest.mark.parametrize("today", [date(2026, 6, 3), date(2031, 11, 29)])
def test_the_centres_orders_lie_ahead_whenever_it_is_opened(today):
    centre = EXAMPLES[0].load(today)
    assert "made up" in centre.description
    counts = f"{len(centre.jobs)} jobs, {len(centre.people)} people and {len(centre.orders)} orders"
    assert EXAMPLES[0].summary.startswith(counts)
    assert all(today < order.due < today + timedelta(weeks=6) for order in centre.orders)
