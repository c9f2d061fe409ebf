import sys

import pytest

from solver.engine.kernel_cache import fingerprint
from solver.engine.kernels import kernel

SOURCE = """
from solver.engine.kernels import inner_kernel, kernel
STEP = {step}
BYSTANDER = {bystander}

@inner_kernel
def callee(x):
    return x {sign} STEP

@kernel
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


def test_a_kernel_is_loaded_again_unless_its_callee_changed_or_its_file_is_damaged(cache):
    def run(function):
        return function(10), sum(function.stats.cache_hits.values())

    assert run(caller()) == (11, 0)
    assert run(caller()) == (11, 1)
    assert run(caller(step=2)) == (12, 0)
    for file in cache.iterdir():
        file.write_bytes(b"damaged")
    assert run(caller()) == (11, 0)


def test_without_numbas_private_parts_a_kernel_compiles_uncached(cache, monkeypatch):
    monkeypatch.setitem(sys.modules, "numba.core.serialize", None)
    assert kernel(lambda x: x + 1)(1) == 2
    assert not cache.exists()
