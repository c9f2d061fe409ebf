import pytest

from alwabp_gui.project.examples import EXAMPLES
from solver import solve


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)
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
