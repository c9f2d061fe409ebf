"""Sets of workers, tasks or periods as the bits of an integer."""

from collections.abc import Iterable


def mask_of(members: Iterable[int]) -> int:
    return sum(1 << int(member) for member in set(members))


def members_of(mask: int) -> list[int]:
    members = []
    while mask:
        lowest = mask & -mask
        members.append(lowest.bit_length() - 1)
        mask ^= lowest
    return members
