"""Rotation's `auto` on generated lines of growing size: variety, and how soon Stop holds."""

import threading
import time
from decimal import Decimal

from solver import Control, Limits, RotationRequest, generate, rotate
from solver.balancing import solving
from solver.rotating import Memory, prepare

# Tasks, workers, periods and seconds.
CASES = ((70, 10, 5, 5), (300, 8, 5, 10), (1000, 100, 5, 10), (2000, 250, 60, 20))


def seconds_to_stop(request, memory):
    control, stopped_at = Control(), []

    def stop():
        stopped_at.append(time.perf_counter())
        control.stop()

    timer = threading.Timer(2, stop)
    timer.start()
    rotate(request, limits=Limits(600, threads=2, control=control), memory=memory)
    ended_at = time.perf_counter()
    timer.join()
    return max(ended_at - stopped_at[0], 0)


def main():
    solving.prepare("auto")
    started = time.process_time()
    prepare("auto")
    print(
        f"Preparing rotation's own kernels took {time.process_time() - started:.1f} CPU-seconds.\n"
    )
    print("| Tasks x workers | Periods | Seconds | Base | Variety | Bound | Idle | Stop takes |")
    print("|---" * 8 + "|")
    for tasks, workers, periods, seconds in CASES:
        line, memory = generate(tasks, workers, seed=1, variability=2), Memory()
        request = RotationRequest.uniform(line, periods, Decimal("1.10"))
        result = rotate(request, limits=Limits(seconds, threads=2), memory=memory)
        print(
            f"| {tasks} x {workers} | {periods} | {result.seconds:.1f} | {result.base_cycles[0]}"
            f" | {result.variety} | {result.upper_bound} | {result.measures.idle}"
            f" | {seconds_to_stop(request, memory):.2f} s |",
            flush=True,
        )


if __name__ == "__main__":
    main()
