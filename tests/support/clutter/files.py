"""A cluttered sheet, and the sheets around it, as a file."""

import csv
import io
from decimal import Decimal

from tests.support.workbooks import workbook


def file_of(line, draw):
    needs_workbook = line.links_in == "sheet" or line.merges or line.sheets or line.formats
    if needs_workbook or draw.random() < 0.1:
        return _workbook(line, draw)
    delimiter, mark = draw.choice([",.", ";,", "\t.", "\t,"])
    rows = [[_text(cell, mark) for cell in row] for row in line.rows]
    output = io.StringIO()
    csv.writer(output, delimiter=delimiter).writerows(rows)
    return output.getvalue().encode(draw.choice(["utf-8", "utf-8-sig", "utf-16"]))


def _text(cell, mark):
    return f"{cell:f}".replace(".", mark) if isinstance(cell, Decimal) else cell


def _workbook(line, draw):
    sheets = {"A": line.rows, **line.sheets}
    if line.links_in == "sheet":
        sheets["B"] = _links(line, draw)
    if draw.random() < 0.5:
        sheets["C"] = [[label, draw.randint(2, 480)] for label in line.words["settings"]]
    if draw.random() < 0.3:
        heading = [line.word("station"), line.word("seconds"), "%"]
        sheets["D"] = [
            heading,
            *([n, draw.randint(40, 70), draw.randint(60, 99)] for n in (1, 2, 3)),
        ]
    order = draw.sample(list(sheets), len(sheets))

    def add_formats(book):
        for key, code in line.formats.items():
            for row in range(len(line.rows)):
                book["A"].cell(row + 1, line.keys.index(key) + 1).number_format = code

    return workbook({name: sheets[name] for name in order}, {"A": line.merges}, add_formats)


def _links(line, draw):
    labels, arcs = line.labels, sorted(line.arcs)
    form = draw.choice(["pairs", "cells", "matrix", "lists"])
    if form == "pairs":
        return [line.words["pair"]] * (draw.random() < 0.8) + [
            [labels[a], labels[b]] for a, b in arcs
        ]
    if form == "cells":
        return [[line.word("links")], *([f"{labels[a]};{labels[b]}"] for a, b in arcs)]
    tasks = range(len(labels))
    if form == "lists":
        lists = ("; ".join(str(labels[a]) for a, b in arcs if b == task) for task in tasks)
        return [
            [line.word("task"), line.word("links")],
            *map(list, zip(labels, lists, strict=True)),
        ]
    zero, is_turned = draw.choice([0, ""]), draw.random() < 0.3
    marks = {arc[::-1] if is_turned else arc for arc in arcs}
    return [
        ["", *labels],
        *([labels[a], *(1 if (a, b) in marks else zero for b in tasks)] for a in tasks),
    ]
