"""How soon the searches stop: `python -m tests.benchmarks.stopping [auto]`."""

import resource
import sys
import threading
import time
from dataclasses import replace

from solver import METHODS, Control, Limits, generate, solve
from solver.balancing.solving import prepare

TASKS, WORKERS = 1_000, 100
MOMENTS = (0.01, 0.1, 0.3, 0.8)  # CPU seconds into a run


def delay(parameters, moment, instance=None):
    """The CPU seconds from Stop to the result, or None if the run ended first."""
    instance, control = instance or generate(TASKS, WORKERS), Control()
    limits = Limits(threads=1, control=control)
    run = threading.Thread(target=solve, args=(instance, parameters, limits))
    started = time.process_time()
    run.start()
    while run.is_alive() and time.process_time() < started + moment:
        time.sleep(0.005)
    if not run.is_alive():
        return None
    control.stop()
    stopped = time.process_time()
    run.join()
    return time.process_time() - stopped


def auto():
    """On a long line, in the middle of a hard proof, among identical workers and with teams."""
    hard = generate(80, 19)
    lines = {
        "1,000 x 100": generate(TASKS, WORKERS),
        "80 x 19": hard,
        "300 x 40, identical": identical(generate(300, 40, cannot=0)),
        "80 x 19, shared": hard.sharing(3),
    }
    print("| `auto` on | Longest wait after Stop |\n|---|---|")
    for name, line in lines.items():
        solve(line, limits=Limits(0.1))
        longest = max(filter(None, (delay("auto", at, line) for at in (*MOMENTS, 3))), default=0)
        print(f"| {name} | {1000 * longest:.0f} ms |", flush=True)
    solve(generate(150, 25), limits=Limits(30))
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"Peak memory, after 30 s more on 150 x 25: {megabytes:.0f} MB")


def identical(line):
    return replace(line, times=(line.times[[0] * line.worker_count] * 977 + 13) % 4001)


def heuristics():
    print("| Method | Longest wait after Stop |\n|---|---|")
    for name, method in METHODS.items():
        if name in ("auto", "mip"):
            continue
        prepare(name)
        has_start = any(option.name == "start" for option in method.parameters.options())
        # From a rule's plan, these runs would all be stopped inside the rules.
        parameters = method.parameters(**({"start": "random"} if has_start else {}))
        longest = max(filter(None, (delay(parameters, moment) for moment in MOMENTS)))
        print(f"| `{name}` | {1000 * longest:.0f} ms |", flush=True)


if __name__ == "__main__":
    auto() if sys.argv[1:] == ["auto"] else heuristics()
