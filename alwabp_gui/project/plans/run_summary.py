"""The runs of each method over several seeds: best, mean and spread, as in chapter 8."""

import statistics
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from alwabp_gui.project.plans.runs import Run


@dataclass(frozen=True)
class Series:
    """Runs that differ only in their seed. The figures are about those that found a plan."""

    runs: tuple[Run, ...]

    @property
    def cycle_times(self) -> list[Fraction]:
        return [run.plan.exact_cycle_time for run in self.runs if run.plan]

    @property
    def mean(self) -> Fraction:
        return statistics.mean(self.cycle_times)

    @property
    def spread(self) -> float | None:
        """The sample's standard deviation, which takes two runs."""
        times = self.cycle_times
        return statistics.stdev(map(float, times)) if len(times) > 1 else None

    @property
    def seconds_to_best(self) -> float:
        return statistics.fmean(run.seconds_to_best for run in self.runs if run.plan)

    @property
    def seconds(self) -> float:
        return statistics.fmean(run.seconds for run in self.runs)


def series_of(runs: Iterable[Run], problem: str) -> list[Series]:
    """Of the searches from scratch for this problem's fastest line. A seed counts once."""
    by_settings: dict[object, dict[int, Run]] = {}
    for run in runs:
        settings = run.settings
        if run.problem == problem and settings.goal == "fastest" and not run.improves:
            options = frozenset(settings.options.get(settings.method, {}).items())
            key = (settings.method, options, settings.time_limit, settings.threads)
            by_settings.setdefault(key, {})[settings.seed] = run
    return [Series(tuple(by_seed.values())) for by_seed in by_settings.values()]
