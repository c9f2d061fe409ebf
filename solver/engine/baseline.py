"""The processor that shipped kernels are compiled for.

The builders read this by its path, since they must tell Numba before anything imports it.
"""

from typing import NamedTuple


class Processor(NamedTuple):
    name: str  # as LLVM has them
    features: str


# Any PC since about 2009, and the least that NumPy 2.4 itself runs on.
_X86 = Processor("x86-64-v2", "+cx16,+popcnt,+sahf,+sse3,+sse4.1,+sse4.2,+ssse3")


def baseline_of(triple: str) -> Processor:
    """The baseline of a platform that LLVM names, such as x86_64-pc-windows-msvc."""
    return _X86 if triple.startswith("x86_64") else Processor("generic", "")
