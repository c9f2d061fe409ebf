"""Output in words and in JSON, with no more digits than are known. `mark` is the decimal mark."""

import math
from decimal import Decimal

from alwabp_gui.project.forecasting.output import Output
from solver.text import tr

_MOST_DIGITS = 3
_STEPS_IN_RANGE = 5  # at least


def per_hour_text(output: Output, mark: str = ".") -> str:
    """As "about 68 an hour (61 to 74)", or "68.4 an hour" on measured times."""
    words = tr("{likely} an hour")
    if not output.is_exact:
        words = tr("about {likely} an hour ({low} to {high})")
    return words.format(**_texts(output, mark))


def units_text(output: Output, mark: str = ".") -> str:
    """As "about 410 (370 to 440)", or "412" on measured times."""
    words = "{likely}" if output.is_exact else tr("about {likely} ({low} to {high})")
    return words.format(**_texts(output, mark))


def likely_text(output: Output, mark: str = ".") -> str:
    """As "≈68" or "68.4", for a cell or a large figure that has `range_text` beside it."""
    return ("" if output.is_exact else "≈") + _texts(output, mark)["likely"]


def range_text(output: Output, mark: str = ".") -> str:
    """As "61 to 74". Empty on measured times."""
    return "" if output.is_exact else tr("{low} to {high}").format(**_texts(output, mark))


def per_hour_record(output: Output | None, *, is_estimated: bool) -> dict[str, dict[str, Decimal]]:
    """The JSON key `units_per_hour`, which a line of measured times has only after counts."""
    if not output or math.isinf(output.high) or (output.is_exact and not is_estimated):
        return {}
    return {"units_per_hour": _rounded(output)}


def _texts(output: Output, mark: str) -> dict[str, str]:
    if math.isinf(output.high):
        return dict.fromkeys(output.range._fields, "∞")
    return {name: f"{each:f}".replace(".", mark) for name, each in _rounded(output).items()}


def _rounded(output: Output) -> dict[str, Decimal]:
    decimals = 1
    if not output.is_exact:
        step = max(
            (output.high - output.low) / _STEPS_IN_RANGE, output.high / 10 ** (_MOST_DIGITS - 1)
        )
        decimals = -math.floor(math.log10(step))
        if output.low >= 10:
            decimals = min(decimals, 0)
    return {
        name: Decimal(f"{round(Decimal(amount), decimals).normalize():f}")
        for name, amount in output.range._asdict().items()
    }
