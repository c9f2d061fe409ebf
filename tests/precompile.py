"""Fill the kernel cache on all cores, so that test processes do not each compile the same code."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor

from alwabp_gui.background.units import Unit, all_units

if __name__ == "__main__":
    if units := [unit for unit in all_units() if not unit.marker.exists()]:
        print(f"Compiling the kernels of {len(units)} methods and groups", flush=True)
        workers = min(multiprocessing.cpu_count(), 4)
        with ProcessPoolExecutor(workers, multiprocessing.get_context("spawn")) as pool:
            for unit, _ in zip(units, pool.map(Unit.prepare, units), strict=True):
                unit.marker.parent.mkdir(parents=True, exist_ok=True)
                unit.marker.touch()
