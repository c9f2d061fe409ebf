"""The stations at which a person can work, counted along the line and on the floor alike."""

from collections.abc import Iterator

import numpy as np

from solver.model.balance import Balance
from solver.model.times import Flags
from solver.rules.rule import Allowed, LineRule, Violation
from solver.text import listed, tr, tr_later


class Rule(LineRule):
    refusal = tr_later('"{method}" cannot honour rules about stations.')

    def in_words(self, worker: int, stations: tuple[int, ...]) -> Violation:
        numbers = ", ".join(str(station + 1) for station in sorted(set(stations)))
        sentence = tr('"{worker}" is limited to these stations: {stations}.')
        message = sentence.format(worker=self.line.workers[worker], stations=numbers)
        return Violation(message, workers=(worker,))

    def violations(self, balance: Balance) -> Iterator[Violation]:
        station_of = {worker: at for at, team in enumerate(balance.teams) for worker in team}
        for worker, stations in self.rules.worker_stations:
            if worker not in station_of:
                continue
            if barred := {station_of[worker], balance.bench_at[station_of[worker]]} - set(stations):
                message = tr('"{worker}" cannot work at station {station}.').format(
                    worker=self.line.workers[worker], station=max(barred) + 1
                )
                yield Violation(message, workers=(worker,))

    def restrict(self, allowed: Allowed) -> None:
        for worker, stations in self.rules.worker_stations:
            allowed.worker_at[worker] &= np.isin(np.arange(allowed.worker_at.shape[1]), stations)

    def conflicts(self, allowed: Allowed, no_later: Flags) -> Iterator[Violation]:
        """Hall's condition, for each set of stations that someone is limited to."""
        for stations in np.unique(allowed.worker_at, axis=0):
            confined = np.flatnonzero(~(allowed.worker_at & ~stations).any(axis=1)).tolist()
            if len(confined) > stations.sum() * self.rules.share:
                fault = tr("The station limits of {workers} leave too few of the {count} stations.")
                names = listed([self.line.workers[worker] for worker in confined])
                message = fault.format(workers=names, count=len(stations))
                yield Violation(message, workers=tuple(confined))
