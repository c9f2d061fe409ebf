"""Kill a process at random moments of saving, and see that its file always opens whole.

python -m tests.benchmarks.kills [--kills 1000]      (needs fork, so not on Windows)
"""

import argparse
import itertools
import multiprocessing
import os
import random
import tempfile
import time
from collections import Counter
from contextlib import suppress
from functools import cache
from pathlib import Path

from alwabp_gui.project import file
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.examples import EXAMPLES
from alwabp_gui.project.file.writing import backup_of
from alwabp_gui.project.jobs.line import Line
from solver import InputError, generate


def save_forever(versions, encoded, path, in_place):
    if in_place:  # the control: it shows that the kills can damage a file
        file.write_atomically = lambda path, content, backup: path.write_bytes(content)
    # Encoding touches no file, so it is done beforehand: every kill then lands in the writing.
    file.encode_project = lambda project: encoded[project.title]
    for project in itertools.cycle(versions):
        file.save_project(project, path, backup=True)


@cache
def project_in(content):
    with suppress(InputError):
        return file.decode_project(content)


def opens_whole(path, versions):
    return path.exists() and project_in(path.read_bytes()) in versions


def trial(kills, in_place):
    large = Centre.of(Line.from_instance(generate(120, 20, seed=1)), title="Large")
    versions = [large, *(example.load() for example in EXAMPLES)]
    encoded = {project.title: file.encode_project(project) for project in versions}
    rng, tally = random.Random(1), Counter()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "line.alwabp")
        for _ in range(kills):
            for each in (path, backup_of(path)):
                each.write_bytes(encoded[versions[-1].title])
            os.utime(path, (0, 0))
            saver = multiprocessing.get_context("fork").Process(
                target=save_forever, args=(versions, encoded, path, in_place)
            )
            saver.start()
            while not path.stat().st_mtime:
                time.sleep(0.001)
            time.sleep(rng.uniform(0, 0.02))
            saver.kill()
            saver.join()
            drafts = list(path.parent.glob(".*.tmp"))
            tally["drafts"] += bool(drafts)
            for draft in drafts:
                draft.unlink()
            tally["file"] += opens_whole(path, versions)
            tally["backup"] += opens_whole(backup_of(path), versions)
    return tally


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=1000)
    kills = parser.parse_args().kills
    ours, control = trial(kills, in_place=False), trial(kills, in_place=True)
    print("| Way of saving | Kills | With a draft half-way | File whole | Backup whole |")
    print("|---|--:|--:|--:|--:|")
    print(f"| The application's | {kills} | {ours['drafts']} | {ours['file']} | {ours['backup']} |")
    print(f"| Control: overwriting in place | {kills} | | {control['file']} | |")
    return ours["file"] < kills or ours["backup"] < kills


if __name__ == "__main__":
    raise SystemExit(main())
