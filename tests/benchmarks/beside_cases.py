"""One side of `beside`: reads a case from each line of input, and prints its figures as JSON.

It runs inside other commits too, so it uses nothing but the released API.
"""

import json
import sys
import time
from decimal import Decimal

import solver
from solver.formats import read_instance


def line_of(source):
    """`source` is a path, or the tasks, workers and seed of a generated line."""
    return read_instance(source) if isinstance(source, str) else solver.generate(*source)


def balance(source, method="auto", options=None, **limits):
    line, parameters = line_of(source), solver.METHODS[method].parameters(**options or {})
    started = time.process_time()
    result = solver.solve(line, parameters, solver.Limits(**limits))
    return figures(result.cycle_time, result, started)


def rotation(source, method, periods, tolerance, base=None, **limits):
    request = solver.RotationRequest.uniform(line_of(source), periods, Decimal(tolerance), base)
    started = time.process_time()
    result = solver.rotate(request, method, solver.Limits(**limits))
    return figures(result.variety, result, started)


def figures(value, result, started):
    cpu = time.process_time() - started
    return {"value": value, "proved": result.status == "optimal", "s": result.seconds, "cpu": cpu}


if __name__ == "__main__":
    for text in sys.stdin:
        case = json.loads(text)
        ask = rotation if "periods" in case else balance
        print(json.dumps(ask(**case), default=int), flush=True)
