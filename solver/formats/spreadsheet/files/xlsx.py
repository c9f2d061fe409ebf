"""Reading xlsx.

A general library would give an error value or an uncalculated formula as an empty cell, which
here means "cannot", or would load the whole of an oversized sheet before we could refuse it.
"""

import posixpath
import re
from xml.etree.ElementTree import Element

from solver.formats.spreadsheet.cells import UNCALCULATED, Area, Cell, Sheet, column_index
from solver.formats.spreadsheet.files.archive import Archive, attributes, local_name
from solver.formats.spreadsheet.files.builder import SheetBuilder
from solver.formats.spreadsheet.files.number_formats import BUILT_IN_FORMATS, formatted, number
from solver.formats.spreadsheet.limits import MAX_COLUMNS, Allowance

_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_TRUE = ("1", "true")


def _links(archive: Archive, part: str) -> dict[str, tuple[str, str]]:
    """The kind and name of each part that this one refers to, by id."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    return {
        link.attrib["Id"]: (
            posixpath.basename(link.attrib["Type"]),
            posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
        )
        for link in archive.elements(listing, "Relationship")
    }


def _text(element: Element) -> str:
    """Plain or rich text, without the phonetic guides."""
    runs = [*element.iterfind("{*}t"), *element.iterfind("{*}r/{*}t")]
    text = "".join(run.text or "" for run in runs)
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text).strip()


def _formats(archive: Archive, part: str) -> dict[str, str]:
    """The number format of each cell style that shows more than a plain number."""
    codes, formats = dict(BUILT_IN_FORMATS), {}
    for group in archive.elements(part, "numFmts", "cellXfs"):
        for index, entry in enumerate(group):
            key = int(entry.get("numFmtId", 0))
            if local_name(group.tag) == "numFmts":
                codes[key] = entry.get("formatCode", "")
            elif codes.get(key, "").lower() not in ("", "general"):
                formats[str(index)] = codes[key]
    return formats


class Xlsx:
    def __init__(self, archive: Archive) -> None:
        [root] = (part for kind, part in _links(archive, "").values() if kind == "officeDocument")
        self.archive, self.links, self.allowance = archive, _links(archive, root), Allowance()
        parts = dict(self.links.values())
        strings, styles = parts.get("sharedStrings"), parts.get("styles")
        self.entries = [*map(attributes, archive.elements(root, "sheet", "calcPr", "workbookPr"))]
        self.strings = [_text(item) for item in archive.elements(strings, "si")] if strings else []
        self.formats = _formats(archive, styles) if styles else {}
        self.is_stale = any(entry.get("fullCalcOnLoad") in _TRUE for entry in self.entries)
        self.is_from_1904 = any(entry.get("date1904") in _TRUE for entry in self.entries)

    def sheets(self) -> list[Sheet]:
        listed = ((entry, *self.links[entry["id"]]) for entry in self.entries if "name" in entry)
        return [
            self._read(part).sheet(entry["name"], "idden" in entry.get("state", ""))
            for entry, kind, part in listed
            if kind == "worksheet"
        ]

    def _read(self, part: str) -> SheetBuilder:
        self._builder = builder = SheetBuilder(self.allowance)
        builder.is_stale, index = self.is_stale, -1
        for element in self.archive.elements(part, "row", "col", "mergeCell", "sheetView"):
            name, is_hidden = local_name(element.tag), element.get("hidden") in _TRUE
            if name == "row":
                index = int(element.get("r", index + 2)) - 1
                builder.add(index, self._row(element, index))
                builder.hidden_rows.update([index] * is_hidden)
            elif name == "col" and is_hidden:
                first, last = int(element.attrib["min"]), int(element.attrib["max"])
                builder.hidden_columns.update(range(max(first, 1) - 1, min(last, MAX_COLUMNS)))
            elif name == "sheetView":
                builder.hides_zeros = element.get("showZeros", "1") not in _TRUE
            elif area := Area.named(element.get("ref", "")):
                builder.merges.append(area)
            element.clear()
            if builder.too_large:
                break
        return builder

    def _row(self, row: Element, index: int) -> list[Cell]:
        cells: list[Cell] = []
        column = -1
        for cell in row:
            letters = cell.get("r", "").rstrip("0123456789")[:3]
            column = column_index(letters) if letters else column + 1
            if len(cell):
                cells += [""] * (column + 1 - len(cells))
                cells[column] = self._cell(cell, index, column)
        return cells

    def _cell(self, cell: Element, row: int, column: int) -> Cell:
        kind = cell.get("t", "n")
        first = cell[0]
        if kind == "n" and first.text and first.tag.endswith("}v") and not self.formats:
            return number(first.text)  # most cells
        parts = {local_name(part.tag): part for part in cell}
        if "is" in parts:
            return _text(parts["is"])
        value = parts["v"].text if "v" in parts else None
        if not value:
            return UNCALCULATED if "f" in parts and kind != "str" else ""
        if "f" in parts:
            self._builder.formulas.add((row, column))
            if value in ("0", "0.0"):
                self._builder.blank_formulas.add((row, column))
        if kind == "n":
            code = self.formats.get(cell.get("s", "0"))
            return formatted(float(value), code, self.is_from_1904) if code else number(value)
        if kind == "b":
            return "TRUE" if value == "1" else "FALSE"
        return self.strings[int(value)] if kind == "s" else value.strip()
