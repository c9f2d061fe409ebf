"""CPU time to read and write a large line in each format, and to lay out a week's sheets."""

import os
import time
from contextlib import suppress

from PySide6.QtGui import QGuiApplication

from alwabp_gui.reports.form import sections
from alwabp_gui.reports.painting import pages_of, pdf_bytes
from alwabp_gui.reports.printouts import week_printout
from alwabp_gui.reports.subject import Choices
from solver import InputError, generate
from solver.formats import benchmark_text, parse_source
from solver.formats.spreadsheet import SUFFIXES, Book, Table, TableTask, read_table, table_bytes
from tests.support.sheets import planned_project


def timed(work, *arguments):
    start = time.process_time()
    result = work(*arguments)
    return result, f"{time.process_time() - start:.2f}"


def write(line, suffix):
    if suffix == ".txt":
        return benchmark_text(line).encode()
    return table_bytes(Table.from_instance(line), suffix)


def read(content):
    source = parse_source(content)
    return read_table(source).to_instance() if isinstance(source, Book) else source


def is_refused(content):
    with suppress(InputError):
        read(content)
        return False
    return True


def oversized(suffix):
    if suffix == ".txt":
        return b"3000\n" + (b"1 " * 100 + b"\n") * 3000
    workers = tuple(map(str, range(100)))
    [times] = (task.times for task in Table.from_instance(generate(1, 100)).tasks)
    return table_bytes(
        Table(workers, tuple(TableTask(f"t{n}", times) for n in range(3000))), suffix
    )


def main():
    line = generate(1000, 100)
    print("| Format | Read (s) | Write (s) | Refuse 3,000 tasks (s) |\n|---|---|---|---|")
    for suffix in (".txt", *SUFFIXES):
        content, writing = timed(write, line, suffix)
        again, reading = timed(read, content)
        refused, refusing = timed(is_refused, oversized(suffix))
        assert refused and (again.times == line.times).all()
        print(f"| {suffix} | {reading} | {writing} | {refusing} |")
    print("\n| Tasks x workers | Pages | Lay out (s) | PDF (s) |\n|---|---|---|---|")
    for size in ((75, 19), (1000, 100)):
        project = planned_project(*size)
        printout = week_printout(project, project.weeks[0], "")
        pages, laying_out = timed(pages_of, sections(printout, Choices()), "A4", "")
        _, writing = timed(pdf_bytes, pages, "A4", "")
        print(f"| {size[0]} x {size[1]} | {len(pages)} | {laying_out} | {writing} |")


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QGuiApplication([])
    main()
