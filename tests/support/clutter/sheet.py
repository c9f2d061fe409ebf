"""A random line, and the sheet that a factory might keep of it."""

from decimal import Decimal
from itertools import accumulate

from tests.support.clutter import traps
from tests.support.clutter.languages import COMMON_NAMES, LANGUAGES, RARE_NAMES


class Cluttered:
    def __init__(self, draw, language, has_trap):
        self.draw, self.language, self.words = draw, language, LANGUAGES[language]
        self._make_line()
        self.columns = self._columns()
        self.merges, self.formats, self.sheets, self.repeated, self.filler = [], {}, {}, (), 0
        own = traps.WITH_WORKERS if self.workers else traps.WITH_STANDARDS
        self.trap = draw.choice(own + traps.WITH_EITHER) if has_trap else None
        if self.trap:
            self.trap(self)
        self.keys = list(self.columns)
        self.rows = self._rows()
        self.rows += [[""] * (len(self.rows[-1]) + 1) + [0]] * self.filler

    def insert(self, after, key, cells):
        items = list(self.columns.items())
        items.insert(list(self.columns).index(after) + 1, (key, cells))
        self.columns = dict(items)

    def word(self, key):
        return self.draw.choice(self.words[key])

    def chance(self, share):
        return self.draw.random() < share

    def _make_line(self):
        draw, count = self.draw, self.draw.choice([5, 6, 8, 10, 14, 20, 28, 45])
        wordings = [f"{v} {p}" for v in self.words["verbs"] for p in self.words["parts"]]
        self.names = draw.sample(wordings, count)
        self.in_minutes = self.chance(0.3)
        scale = Decimal(100 if self.in_minutes else draw.choice([1, 1, 10]))
        longest = draw.choice([15, 60, 150]) * (10 if scale == 10 else 1)
        self.standards = [draw.randint(longest // 8 + 1, longest) / scale for _ in range(count)]
        self.factors = [1]  # of the standard, in the units that the sheet has
        self.links_in = draw.choice(["column"] * 6 + ["sheet", "sheet", "nowhere"])
        self.arcs = {
            (before, task)
            for task in range(1, count * (self.links_in != "nowhere"))
            for before in draw.sample(
                range(max(0, task - 5), task),
                min(task, draw.choice([0, 1, 1, 1, 1, 2, 2, 3]) or task < 3),
            )
        }
        self.workers = self._workers() if self.chance(0.3) else ()
        paces = [draw.uniform(0.8, 2) for _ in self.workers]
        self.times = [
            tuple(
                None
                if at and self.chance(0.1)
                else round(time * Decimal(pace * draw.uniform(0.8, 1.25)), 2)
                for at, pace in enumerate(paces)
            )
            for time in self.standards
        ]
        self.says_stations = not self.workers and self.chance(0.5)
        self.codes = draw.choice(
            [
                list(range(1, count + 1)),
                list(range(1, count + 1)),
                list(range(10, 10 * count + 1, 10)),
                [f"OP{n + 1:02}" for n in range(count)],
                [chr(65 + n % 26) * (1 + n // 26) for n in range(count)],
                None,
            ]
        )
        if self.codes and self.chance(0.15):
            self.names[-1] = self.names[1]

    def _workers(self):
        count, title = self.draw.randint(2, 7), self.word("worker")
        return tuple(
            self.draw.choice(
                [
                    self.draw.sample(COMMON_NAMES, count),
                    self.draw.sample(RARE_NAMES, count),
                    self.draw.sample(COMMON_NAMES + RARE_NAMES, count),
                    [f"{title} {chr(65 + n)}" for n in range(count)],
                    [f"{title} {n + 1}" for n in range(count)],
                ]
            )
        )

    @property
    def labels(self):
        return self.codes or self.names

    def _columns(self):
        """By key: the heading, then the cells."""
        draw = self.draw
        left = {"number": [self.word("number"), *self.codes]} if self.codes else {}
        if not self.codes or self.chance(0.85):
            left["task"] = [self.word("task"), *self.names]
        groups = [{key: cells} for key, cells in self._junk().items() if self.chance(0.25)]
        if not self.workers or self.chance(0.5):
            groups.append(self._standards())
        if self.links_in == "column":
            groups.append({"links": [self.word("links"), *self._link_cells()]})
        cannot = draw.choice(["x", "x", "-", ""])
        groups.append(
            {
                f"worker {at}": [
                    name,
                    *(cannot if row[at] is None else row[at] for row in self.times),
                ]
                for at, name in enumerate(self.workers)
            }
        )
        draw.shuffle(groups)
        return left | {key: cells for group in groups for key, cells in group.items()}

    def _standards(self):
        if not self.chance(0.15):
            heading = self.word("time")
            while self.in_minutes and "(" in heading:
                heading = self.word("time")
            return {"time": [heading, *self.standards]}
        own, other = ("minutes", "seconds") if self.in_minutes else ("seconds", "minutes")
        self.factors.append(Decimal(60) if self.in_minutes else 1 / Decimal(60))
        converted = [round(time * self.factors[1], 10) for time in self.standards]
        columns = [
            ("time", [self.word(own), *self.standards]),
            ("unit", [self.word(other), *converted]),
        ]
        return dict(self.draw.sample(columns, 2))

    def _junk(self):
        draw, times = self.draw, self.standards
        hour, rate = (
            (60 if self.in_minutes else 3600),
            Decimal(draw.choice(["0.013", "0.07", "6.4"])),
        )
        count, size = len(times), draw.randint(2, 4)
        cells = {
            "station": [1 + at // size for at in range(count)],
            "grade": [draw.randint(1, 4) for _ in times],
            "machine": draw.choices(["SNLS", "O/L", "Manual", "FL", "Iron"], k=count),
            "machines": draw.choices([1, 1, 1, 2, 3], k=count),
            "target": [round(hour / time) for time in times],
            "cost": [round(time * rate, 3) for time in times],
            "running": list(accumulate(times)),
            "notes": [self.word("signed")[2:] if self.chance(0.15) else "" for _ in times],
        }
        junk = {key: [self.word(key), *column] for key, column in cells.items()}
        junk["empty"] = [draw.choice(["", "Side", "OK?", "Foto"]), *[""] * count]
        if self.codes and isinstance(self.codes[0], str):
            junk["sequence"] = [draw.choice(["Seq", "#", "Rang"]), *range(1, count + 1)]
        return junk

    def _link_cells(self):
        none = self.word("none")
        separator = self.draw.choice([",", ", ", ";", "; ", *[" "] * bool(self.codes)])
        becomes_number = separator == "," and self.chance(0.5)
        cells = []
        for task in range(len(self.names)):
            labels = [self.labels[before] for before, after in sorted(self.arcs) if after == task]
            if becomes_number and len(labels) == 2 and isinstance(labels[0], int):
                cells.append(Decimal(f"{labels[0]}.{labels[1]}").normalize())
            else:
                cells.append(
                    labels[0] if len(labels) == 1 else separator.join(map(str, labels)) or none
                )
        return cells

    def _rows(self):
        headings, *body = map(list, zip(*self.columns.values(), strict=True))
        count, parts = len(body), [range(len(body))]
        if count > 8 and self.chance(0.3):
            cuts = [0, *sorted(self.draw.sample(range(3, count - 2, 3), 1 + (count > 12))), count]
            parts = list(map(range, cuts, cuts[1:]))
        style = self.draw.sample(["title", "subtotal", "gap", "headings"], self.draw.randint(1, 3))
        rows = [*self._titles(), headings]
        if self.chance(0.1):
            rows.append(self._sums(self.word("total"), range(count)))
        for at, part in enumerate(parts):
            does = style if len(parts) > 1 else ()
            rows += [[]] * ("gap" in does and at > 0) + [headings] * ("headings" in does and at > 0)
            if "title" in does:
                if self.chance(0.5):
                    self.merges.append((len(rows), 0, 1, len(headings)))
                    rows.append([self.words["section"][at % 2]])
                else:
                    rows.append(self._labelled(self.words["section"][at % 2]))
            rows += [body[task] for task in part for _ in range(1 + (task in self.repeated))]
            if "subtotal" in does:
                rows.append(self._sums(self.words["subtotal"][0], part))
        if self.chance(0.4):
            rows += [[]] * self.chance(0.3) + [self._sums(self.word("total"), range(count))]
        return self._with_side_notes(rows + self._blocks())

    def _titles(self):
        form = [["Style", "LX-204", "", "Date", "2027-03-01"], [self.word("settings"), 480]]
        titles = [[f"{self.word('section')} 2027"], *form, []]
        return [row for row in titles if self.chance(0.35)]

    def _labelled(self, label, **cells):
        row = [cells.get(key, "") for key in self.keys]
        row[self.keys.index("task") if "task" in self.keys and self.chance(0.7) else 0] = label
        return row

    def _sums(self, label, tasks):
        keys = [
            key
            for key in self.keys
            if key.startswith(("time", "unit", "cost", "worker", "machines"))
        ]
        cells = {key: [self.columns[key][task + 1] for task in tasks] for key in keys}
        return self._labelled(
            label, **{k: sum(c for c in cells[k] if not isinstance(c, str)) for k in keys}
        )

    def _blocks(self):
        draw, rows = self.draw, []
        if self.chance(0.3):
            indent = [""] * draw.choice([0, "task" in self.keys and self.keys.index("task")])
            labels = draw.sample(self.words["settings"], draw.randint(1, 3))
            rows += [[], *([*indent, label, draw.randint(2, 480)] for label in labels)]
        if self.chance(0.2):
            heading = [self.word("machine"), self.word("machines")]
            rows += [[], heading, *([name, draw.randint(1, 6)] for name in ("SNLS", "O/L", "FL"))]
        if self.chance(0.15):
            rows += [[], ["SNLS = single needle"], ["O/L = overlock"]]
        if self.chance(0.3):
            rows += [[]] * self.chance(0.7) + [[self.word("signed"), "", self.word("signed")]]
        return rows

    def _with_side_notes(self, rows):
        width = max(len(self.keys), 5)
        rows = [[*row, *[""] * (width - len(row))] for row in rows]
        for row in self.draw.sample(rows, 2) if self.chance(0.25) else ():
            row += ["", self.draw.choice([self.word("signed"), self.word("settings"), 42])]
        return rows
