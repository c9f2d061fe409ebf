"""Translation of user-facing text, without Qt: the application installs the translator."""

from collections.abc import Callable, Sequence

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """Translate a literal. Fill in its {placeholders} afterwards, with `format`."""
    return _translate(text)


def tr_later(text: str) -> str:
    """Mark a literal that is stored in English and passed to `tr` where it is shown."""
    return text


def tr_count(one: str, many: str, count: int) -> str:
    """Translate the singular or plural literal, and fill in its {count}."""
    return tr(one if count == 1 else many).format(count=count)


def listed(names: Sequence[str], most: int = 8) -> str:
    """Quote names for a message, cutting a long list short."""
    return shortened([f'"{name}"' for name in names], most)


def shortened(items: Sequence[str], most: int = 12) -> str:
    shown = ", ".join(items[:most])
    if len(items) <= most:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=len(items) - most)
