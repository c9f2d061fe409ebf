"""How soon the heuristics stop on a long line: `python -m tests.benchmarks.stopping`."""

import threading
import time

from solver import METHODS, Control, Limits, generate, solve
from solver.balancing.solving import prepare

TASKS, WORKERS = 1_000, 100
MOMENTS = (0.01, 0.1, 0.3, 0.8)  # CPU seconds into a run


def delay(parameters, moment):
    """The CPU seconds from Stop to the result, or None if the run ended first."""
    instance, control = generate(TASKS, WORKERS), Control()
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


def main():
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
    main()
