import json

from solver import Balance, violations
from solver.formats import read_instance
from tests.benchmarks.record_keeping import listed, plan_path
from tests.support.data import DATA, needs_data


@needs_data
def test_each_record_has_a_valid_plan_of_its_cycle_time():
    assert listed()
    for name, row in listed().items():
        line, stations = (
            read_instance(DATA / "alwabp" / name),
            json.loads(plan_path(name).read_text())["stations"],
        )
        place = {int(task): at for at, station in enumerate(stations) for task in station["tasks"]}
        workers = [int(station["worker"]) - 1 for station in stations]
        plan = Balance.of(workers, map(place.get, sorted(place)))
        assert not violations(line, plan) and plan.cycle_time(line) == int(row["cycle_time"]), name
