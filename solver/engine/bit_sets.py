"""Sets of small numbers as rows of 64-bit words."""

from solver.engine.kernels import inner_kernel
from solver.model.times import Ints


def word_count(bits: int) -> int:
    return (bits + 63) // 64


@inner_kernel
def has_bit(words: Ints, bit: int) -> bool:
    return words[bit >> 6] >> (bit & 63) & 1 == 1


@inner_kernel
def flip_bit(words: Ints, bit: int) -> None:
    words[bit >> 6] ^= 1 << (bit & 63)


@inner_kernel
def are_equal(words: Ints, others: Ints) -> bool:
    differences = 0
    for index in range(len(words)):
        differences |= words[index] ^ others[index]
    return differences == 0


@inner_kernel
def hashed(words: Ints) -> int:
    """A hash of 32 bits."""
    mixed = 0
    for index in range(len(words)):
        mixed = (mixed ^ mixed >> 29 ^ words[index]) * 0x2545F4914F6CDD1D
    return mixed >> 32 & 0xFFFFFFFF
