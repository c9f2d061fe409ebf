"""How known lines buried in random clutter are read: `python -m tests.benchmarks.clutter`."""

import sys
from collections import Counter

from tests.support.clutter import ASKED, REFUSED, RIGHT, WRONG, buried, verdict
from tests.support.clutter.languages import KNOWN, LANGUAGES

FIRST_SEED = 100_000  # the tests use the lowest seeds


def main(count=600, first=FIRST_SEED):
    print("| Sheets | Files | Right | Question | Refusal | Another line |\n|" + "---|" * 6)
    others = tuple(language for language in LANGUAGES if language not in KNOWN)
    for title, languages, has_trap, files in (
        ("Known languages", KNOWN, False, count),
        ("With a trap", KNOWN, True, count),
        ("Unknown languages", others, False, count // 3),
    ):
        seeds = range(first, first + files)
        verdicts = {seed: verdict(*buried(seed, languages, has_trap)) for seed in seeds}
        counts = Counter(verdicts.values())
        shares = (f"{counts[each] / files:.1%}" for each in (RIGHT, ASKED, REFUSED, WRONG))
        print(f"| {title} | {files} | {' | '.join(shares)} |")
        if bad := {seed: each for seed, each in verdicts.items() if each in (REFUSED, WRONG)}:
            print("By seed:", bad, file=sys.stderr)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
