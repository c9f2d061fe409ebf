import json
from pathlib import Path

import pytest

from tests.promises.interface import interface

RELEASED = json.loads(Path(__file__).with_name("released-interface.json").read_text())


@pytest.fixture(scope="module")
def today():
    return interface()


def still_fits(released, now):
    """Positions, names and defaults stay; a parameter may gain a default; new ones have one."""
    now = [name if (name := each.partition("=")[0]) in released else each for each in now]
    positional = [each for each in released if not each.startswith("*")]
    return (
        now[: len(positional)] == positional
        and set(released) <= set(now)
        and all("=" in each for each in now if each not in released)
    )


def test_every_released_name_flag_field_and_json_key_is_still_there(today):
    assert RELEASED.keys() - today.keys() == set()


def test_every_released_call_still_fits(today):
    shared = RELEASED.keys() & today.keys()
    assert {n: today[n] for n in shared if not still_fits(RELEASED[n], today[n])} == {}


@pytest.mark.parametrize(
    ("now", "fits"),
    [
        (["a", "b=1", "c=", "*d="], True),
        (["a=None", "b=1"], True),
        (["a", "c=", "b=1"], False),
        (["a", "b=2"], False),
        (["a", "b=1", "*c"], False),
    ],
)
def test_what_counts_as_fitting(now, fits):
    assert still_fits(["a", "b=1"], now) == fits
