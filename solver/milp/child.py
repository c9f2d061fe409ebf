"""The child process: the only code that loads python-mip and CBC.

It runs as a script and imports nothing of the solver, which keeps its start quick. It reads pickled
jobs from its standard input, and ends as soon as that closes: so it cannot outlive its parent.
It replies ("ready",) once, then ("done", finished, bound, values) a job, or ("failed", reason).
"""

import math
import os
import pickle
import queue
import sys
import threading
import time
from array import array
from typing import Any, BinaryIO

FLAG = "--cbc-child"  # a frozen application that is given this calls `serve`
STOP = "stop"  # in place of a job: end the present one and hand in its best solution

Job = dict[str, Any]

# CBC's progress callback, which python-mip does not wrap. The struct goes on; we read its head.
_PROGRESS_API = """
    typedef struct {
        int size, kind; double seconds, best_cost, bound, gap; int nodes, has_solution, has_bound;
    } Progress;
    void Cbc_setProgressCallback(void *, int (*)(void *, Progress *, void *), void *);
"""
_NEW_SOLUTION, _LAST_REPORT = 0, 3


def serve() -> None:
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # CBC prints even when told not to. And on Windows, a library that inspects the standard input
    # as it loads, as libgfortran does, waits behind any pending read of it (numpy#24290).
    for stream in (0, 1):
        os.dup2(os.open(os.devnull, os.O_RDWR), stream)
    jobs: queue.SimpleQueue[Job] = queue.SimpleQueue()

    def send(*reply: object) -> None:
        pickle.dump(reply, replies)
        replies.flush()

    try:
        _load()  # before anything reads, for the same reason
        threading.Thread(target=_listen, args=(requests, jobs), daemon=True).start()
        send("ready")
        while True:
            send("done", *_solve(jobs.get()))
    except Exception as error:
        send("failed", f"{type(error).__name__}: {error}")
    finally:
        os._exit(1)


def _listen(requests: BinaryIO, jobs: queue.SimpleQueue[Job]) -> None:
    job: Job = {}
    try:
        while True:
            message = pickle.load(requests)
            if message == STOP:
                job["deadline"] = -math.inf
            else:
                job = message | {"deadline": time.perf_counter() + message["seconds"]}
                jobs.put(job)
    finally:
        os._exit(0)


def _load() -> None:
    # python-mip takes NumPy if it can, for tensors that we do not use: a third of the start-up.
    sys.modules.setdefault("numpy", None)  # type: ignore[arg-type]
    import mip.cbc

    if not mip.cbc.has_cbc:
        raise ImportError("the CBC library could not be loaded")
    mip.cbc.ffi.cdef(_PROGRESS_API)


def _solve(job: Job) -> tuple[bool, float, list[int] | None]:
    """Cut short, CBC may give its start's cost as its bound: believe only what came in time."""
    model = _build(job)
    watch = _Watch(model, job)
    status = model.optimize(max_seconds=max(job["deadline"] - time.perf_counter(), 0.01)).name
    values = [round(variable.x) for variable in model.vars] if model.num_solutions else None
    if not watch.is_late() and status == "OPTIMAL":
        return True, model.objective_value, values
    if not watch.is_late() and status in ("INFEASIBLE", "INT_INFEASIBLE"):
        return True, math.inf, None
    last_word = -math.inf if model.objective_bound is None else model.objective_bound
    return False, min(watch.bound, last_word), values


def _build(job: Job) -> Any:
    import mip

    model = mip.Model(solver_name=mip.CBC)
    model.verbose = 0
    model.threads = 1
    model.max_mip_gap = 0
    model.seed = job["seed"]
    model.cuts = 0  # on these models they mostly cost more than they save
    traits = array("d", job["columns"])  # low, high and cost of each
    variables = [
        model.add_var(f"v{first}", *traits[first : first + 3], mip.INTEGER)
        for first in range(0, len(traits), 3)
    ]
    for sense, limits, lengths, columns, factors in job["rows"]:
        members = [variables[column] for column in array("q", columns)]
        weights, first = array("d", factors), 0
        for limit, length in zip(array("d", limits), array("q", lengths), strict=True):
            row = slice(first, first + length)
            model.add_constr(mip.LinExpr(members[row], weights[row], -limit, sense))
            first += length
    if job["start"]:
        model.start = list(zip(variables, array("d", job["start"]), strict=True))
    return model


class _Watch:
    """Has CBC ask, between its steps, whether to end. One step may still take very long."""

    def __init__(self, model: Any, job: Job) -> None:
        from mip.cbc import cbc_set_parameter, cbclib, ffi

        self.bound = -math.inf
        self._job = job
        self._banking_at = math.inf
        self._callback = ffi.callback("int (void *, Progress *, void *)", self._should_end)
        if hasattr(cbclib, "Cbc_setProgressCallback"):
            cbc_set_parameter(model.solver, "progressInterval", "0.02")
            cbclib.Cbc_setProgressCallback(model.solver._model, self._callback, ffi.NULL)

    def is_late(self) -> bool:
        return time.perf_counter() >= min(self._banking_at, self._job["deadline"])

    def _should_end(self, _model: Any, progress: Any, _data: Any) -> bool:
        if self.is_late():
            return True
        if progress.has_bound and progress.kind != _LAST_REPORT:
            self.bound = progress.bound
        if progress.kind == _NEW_SOLUTION and progress.best_cost < self._job["start_cost"] - 0.5:
            self._banking_at = min(self._banking_at, time.perf_counter() + self._job["patience"])
        return False


if __name__ == "__main__":
    serve()
