"""The bundle's one program: the window, the command line (as `alwabp`) or a child process."""

import multiprocessing
import runpy
import sys
from pathlib import Path

multiprocessing.freeze_support()

if sys.argv[1:] == ["--cbc-child"]:
    # By path, as in a plain install: importing the `solver` package would load Numba for nothing.
    runpy.run_path(str(Path(__file__).parent / "solver/milp/child.py"), run_name="__main__")
elif sys.argv[1:2] == ["--self-check"]:
    runpy.run_path(str(Path(__file__).parent / "self_check.py"), run_name="__main__")
elif Path(sys.argv[0]).name == "alwabp":
    from alwabp_gui.cli.main import main

    sys.exit(main())
else:
    from alwabp_gui.app import main

    sys.exit(main())
