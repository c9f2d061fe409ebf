"""What makes a sheet easy to misread. Each trap changes a `Cluttered` before its rows are made."""

from decimal import Decimal

_OTHER_HEADINGS = ("Reference", "Benchmark", "Norm", "Target", "Vergleich", "Referência")


def zero_shown_as_dash(line):
    for key in (key for key in line.columns if key.startswith("worker")):
        heading, *cells = line.columns[key]
        line.columns[key] = [heading, *(0 if isinstance(c, str) else c for c in cells)]
        line.formats[key] = line.draw.choice(['0.00;-0.00;"-"', '0.0;;"x"'])


def unit_in_the_format(line):
    """The first worker's cells show minutes, and the others' seconds."""
    line.times = [(row[0] * 60, *row[1:]) for row in line.times]
    for key in ("time", "unit"):
        line.columns.pop(key, None)
    for at in range(len(line.workers)):
        line.formats[f"worker {at}"] = '0.0" s"' if at else '0.0" min"'


def column_of_nobody(line):
    means = [round(sum(filter(None, row)) / len(row) * Decimal("1.1"), 1) for row in line.times]
    last = f"worker {len(line.workers) - 1}"
    line.insert(last, "nobody", [line.draw.choice(_OTHER_HEADINGS), *means])


def codes_under_another_heading(line):
    if "number" in line.columns and line.links_in == "column" and "task" in line.columns:
        line.columns["number"][0] = line.word(line.draw.choice(["station", "total"]))


def time_in_parts(line):
    first = [round(time * line.draw.randint(2, 8) / 10, 2) for time in line.standards]
    rest = [time - part for time, part in zip(line.standards, first, strict=True)]
    line.columns.pop("unit", None)
    heading = line.word("minutes" if line.in_minutes else "seconds")
    line.columns["time"] = [f"{heading} manual", *first]
    line.insert("time", "time 2", [f"{heading} auto", *rest])


def time_without_allowance(line):
    """The line's is the one with it."""
    line.columns.pop("unit", None)
    heading = line.word("minutes" if line.in_minutes else "seconds")
    line.columns["time"] = [heading, *(round(t / Decimal("1.15"), 4) for t in line.standards)]
    line.insert("time", "time 2", [f"{heading} + 15%", *line.standards])


def row_for_each_person(line):
    if "task" in line.columns and len(set(line.names)) == len(line.names):
        line.repeated = line.draw.sample(range(len(line.names)), 2)


def marks_for_variants(line):
    marks = [line.draw.choice(["xx", "xx", "x ", " x"]) for _ in line.names]
    for at, name in enumerate(line.draw.sample(["Basic", "Dimmer", "LX-2", "Export"], 2)):
        line.columns[f"variant {at}"] = [name, *(each[at].strip() for each in marks)]


def excerpt(line):
    if "task" in line.columns:
        tasks = sorted(line.draw.sample(range(len(line.names)), 3))
        rows = ([line.names[task], line.standards[task]] for task in tasks)
        line.sheets["E"] = [["Operation", "SMV"], *rows]


def sheet_of_flags(line):
    rows = ([label, *line.draw.choice([(0, 1), (1, 0), (1, 1)])] for label in line.labels)
    line.sheets["F"] = [[line.word("number"), "Hand", "Cobot"], *rows]


def people_with_limits(line):
    if "task" in line.columns and len(set(line.names)) == len(line.names):
        line.says_stations, line.workers = False, ("Worker A", "Worker B")
        line.columns.pop("unit", None)
        barred = line.draw.sample(range(len(line.names)), 2)
        line.times = [
            (time * 2, None if task in barred else time) for task, time in enumerate(line.standards)
        ]
        line.sheets["P"] = [
            ["Name", "Hours/week", "Pace %", "Cannot do", "Notes"],
            ["Worker A", 35, 50, "", "mornings"],
            ["Worker B", 20, 100, ", ".join(line.names[task] for task in barred), ""],
        ]


def zeros_filled_down(line):
    line.filler = line.draw.choice([30, 2500])


WITH_WORKERS = (zero_shown_as_dash, unit_in_the_format, column_of_nobody)
WITH_STANDARDS = (
    time_in_parts,
    time_without_allowance,
    row_for_each_person,
    people_with_limits,
    excerpt,
)
WITH_EITHER = (codes_under_another_heading, marks_for_variants, sheet_of_flags, zeros_filled_down)
