"""Compile every kernel for the baseline processor. Run it with the Python that is being packaged.

ship_kernels.py WORK_FOLDER TARGET_FOLDER
"""

import gc
import os
import runpy
import shutil
import sys
from pathlib import Path

import llvmlite.binding as llvm

_BASELINE = Path(__file__).resolve().parents[1] / "solver/engine/baseline.py"


def main(work: Path, target: Path) -> None:
    """The work folder is a cache, so that the next build compiles only what has changed."""
    processor = runpy.run_path(str(_BASELINE))["baseline_of"](llvm.get_process_triple())
    os.environ["NUMBA_CPU_NAME"], os.environ["NUMBA_CPU_FEATURES"] = processor
    gc.set_threshold(200_000)  # the compiler makes millions of small objects

    from alwabp_gui.background.units import all_units
    from solver.engine import kernel_cache

    label = kernel_cache.shipping_label()
    os.environ["ALWABP_CACHE"] = str(work / label)
    kernel_cache.ignore_shipped()
    for unit in all_units():
        unit.prepare()
    target.mkdir(parents=True)
    for name in set(kernel_cache.fingerprints()):
        if (compiled := work / label / "kernels" / name).is_dir():
            shutil.copytree(compiled, target / name, copy_function=shutil.copyfile)
    (target / label).touch()


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
