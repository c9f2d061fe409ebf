"""Where the icons, examples, translations and manual are: in the package, or in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
_INSTALLED = (_PACKAGE / "resources").is_dir()

RESOURCES = (_PACKAGE if _INSTALLED else _PACKAGE.parent) / "resources"
MANUAL = RESOURCES / "help" if _INSTALLED else _PACKAGE.parent / "docs"
EXAMPLES = RESOURCES / "examples"
