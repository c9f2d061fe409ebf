import os
import shutil
import subprocess
import sys

import llvmlite.binding as llvm
import pytest

from solver.engine import kernel_cache
from solver.engine.baseline import baseline_of
from solver.engine.kernel_cache import fingerprint
from solver.engine.kernels import lean_kernel

SOURCE = """
from solver.engine.kernels import inner_kernel, lean_kernel
STEP = {step}
BYSTANDER = {bystander}

@inner_kernel
def callee(x):
    return x {sign} STEP

@lean_kernel
def caller(x):
    return callee(x)
"""


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("ALWABP_CACHE", str(tmp_path))
    monkeypatch.setattr("solver.engine.kernel_cache._cached", [])
    return tmp_path / "kernels"


def caller(step=1, bystander=0, sign="+"):
    names = {"__name__": __name__}
    exec(SOURCE.format(step=step, bystander=bystander, sign=sign), names)
    return names["caller"]


def test_the_key_follows_callees_and_their_constants_and_nothing_else():
    first = fingerprint(caller())
    assert fingerprint(caller(bystander=5)) == first
    assert fingerprint(caller(step=2)) != first
    assert fingerprint(caller(sign="-")) != first


def run(function):
    return function(10), sum(function.stats.cache_hits.values())


def test_a_kernel_is_loaded_again_unless_its_callee_changed_or_its_file_is_damaged(cache):
    assert run(caller()) == (11, 0)
    assert run(caller()) == (11, 1)
    assert run(caller(step=2)) == (12, 0)
    for file in cache.rglob("*.kernel"):
        file.write_bytes(b"damaged")
    assert run(caller()) == (11, 0)
    for file in cache.rglob("*.kernel"):  # pickle would not notice this
        file.write_bytes(file.read_bytes().replace(b"caller", b"celler", 1))
    assert run(caller()) == (11, 0)


@pytest.fixture(scope="module")
def baseline_build(tmp_path_factory):
    folder, processor = tmp_path_factory.mktemp("build"), baseline_of(llvm.get_process_triple())
    settings = {"NUMBA_CPU_NAME": processor.name, "NUMBA_CPU_FEATURES": processor.features}
    script = f"__name__ = {__name__!r}{SOURCE.format(step=1, bystander=0, sign='+')}caller(10)"
    environment = os.environ | settings | {"ALWABP_CACHE": str(folder)}
    subprocess.run([sys.executable, "-c", script], env=environment, check=True)
    (folder / "kernels" / kernel_cache.shipping_label()).touch()
    return folder / "kernels"


@pytest.fixture
def shipped(baseline_build, tmp_path, monkeypatch):
    monkeypatch.setattr(kernel_cache, "SHIPPED", shutil.copytree(baseline_build, tmp_path / "s"))
    return kernel_cache.SHIPPED


def test_a_shipped_kernel_serves_until_the_machine_has_its_own(shipped, cache, monkeypatch):
    assert run(caller()) == (11, 1)
    assert not cache.exists()
    with monkeypatch.context() as patch:
        patch.setattr(kernel_cache, "_ignores_shipped", True)
        assert run(caller()) == (11, 0)
    read, read_whole = [], kernel_cache._read_whole
    monkeypatch.setattr(kernel_cache, "_read_whole", lambda p: read.append(p) or read_whole(p))
    assert run(caller()) == (11, 1)
    assert [path.is_relative_to(cache) for path in read] == [True]


@pytest.mark.parametrize("obstacle", ["old processor", "another Numba", "damage"])
def test_a_shipped_kernel_that_does_not_suit_is_compiled_instead(shipped, monkeypatch, obstacle):
    if obstacle == "old processor":
        if not baseline_of(llvm.get_process_triple()).features:
            pytest.skip("every processor of this kind has the baseline")
        monkeypatch.setattr(kernel_cache, "_host", lambda: ("core2", "+sse3,+ssse3,-popcnt"))
    elif obstacle == "another Numba":
        monkeypatch.setattr(kernel_cache.numba, "__version__", "0.1")
    else:
        [file] = shipped.glob("*/*.kernel")
        file.write_bytes(file.read_bytes()[:-500])
    assert run(caller()) == (11, 0)


def test_without_numbas_private_parts_a_kernel_compiles_uncached(cache, monkeypatch):
    monkeypatch.setitem(sys.modules, "numba.core.serialize", None)
    assert lean_kernel(lambda x: x + 1)(1) == 2
    assert not cache.exists()
