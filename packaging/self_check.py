"""Whether a packaged application works: its libraries load, CBC solves and the pages import.

It ships with the application, and the installer runs it before it gives up the old version.
With --kernels, as the builders run it, no method may need the compiler either.
"""

import os
import sys
import tempfile
from pathlib import Path


def check_cbc() -> None:
    """First, as in the command line and the compiling processes: without Qt's libraries."""
    import numpy as np

    from solver.milp.process import Cbc
    from solver.milp.program import Program

    program = Program()
    taken = program.add_variables(np.ones(2, dtype=bool))
    program.add_cost(taken, [-2, -3])
    program.add_rows([(taken[None], [1, 1])], "<", 1)
    with Cbc(lambda: True) as cbc:
        if cbc.solve(program, 60).bound != -3:
            sys.exit(cbc.fault or "CBC gave a wrong answer.")


def check_pages() -> None:
    from alwabp_gui.shell import pages, session  # noqa: F401

    for name in pages.PAGES:
        pages.page_class(name)


def check_kernels() -> None:
    from alwabp_gui.background.units import all_units
    from solver.engine.kernel_cache import has_shipped

    if not has_shipped():
        sys.exit("No shipped kernels suit this Python and processor.")
    with tempfile.TemporaryDirectory() as cache:
        os.environ["ALWABP_CACHE"] = cache
        for unit in all_units():
            unit.prepare()
        if compiled := sorted(path.name for path in Path(cache).rglob("*.kernel")):
            sys.exit(f"These kernels were not found among the shipped ones: {', '.join(compiled)}")


if __name__ == "__main__":
    check_cbc()
    check_pages()
    if "--kernels" in sys.argv:
        check_kernels()
