"""Reading and writing OpenDocument spreadsheets."""

import io
import re
import zipfile
from collections.abc import Mapping, Sequence
from html import escape
from xml.etree.ElementTree import Element

from solver.formats.spreadsheet.cells import UNCALCULATED, Area, Cell, Sheet, cell_text
from solver.formats.spreadsheet.files.archive import Archive, attributes, local_name
from solver.formats.spreadsheet.files.builder import SheetBuilder
from solver.formats.spreadsheet.files.number_formats import as_shown, duration, number, percentage
from solver.formats.spreadsheet.limits import MAX_COLUMNS, MAX_ROWS, Allowance

_NAMESPACE = "urn:oasis:names:tc:opendocument:xmlns:{}:1.0"
_MEDIA_TYPE = "application/vnd.oasis.opendocument.spreadsheet"
_DURATION = re.compile(r"P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_SPACES = {"s": " ", "tab": " ", "line-break": "\n"}


def read_ods(archive: Archive) -> list[Sheet]:
    sheets, hidden_styles, allowance = [], set(), Allowance()
    builder, row, column = SheetBuilder(allowance), 0, 0
    for element in archive.elements("content.xml", "style", "table", "table-column", "table-row"):
        name, details = local_name(element.tag), attributes(element)
        is_hidden = details.get("visibility", "visible") != "visible"
        if name == "style":
            if any(attributes(part).get("display") == "false" for part in element):
                hidden_styles.add(details.get("name"))
        elif name == "table":
            is_hidden = details.get("style-name", "") in hidden_styles
            sheets.append(builder.sheet(details.get("name", ""), is_hidden))
            builder, row, column = SheetBuilder(allowance), 0, 0
        elif name == "table-column":
            end = column + max(1, int(details.get("number-columns-repeated", 1)))
            builder.hidden_columns.update(range(column, min(end, MAX_COLUMNS) * is_hidden))
            column = end
        elif not builder.too_large:
            cells = _row(element, row, builder.merges)
            end = row + max(1, int(details.get("number-rows-repeated", 1)))
            builder.hidden_rows.update(range(row, min(end, MAX_ROWS) * is_hidden))
            while cells and row < end and not builder.too_large:
                builder.add(row, list(cells))
                row = end if builder.is_in_filler else row + 1
            row = end
        element.clear()
    return sheets


def _row(row: Element, index: int, merges: list[Area]) -> list[Cell]:
    """Adds to `merges`."""
    cells: list[Cell] = []
    column = 0
    for element in row:
        details = attributes(element)
        end = min(column + int(details.get("number-columns-repeated", 1)), MAX_COLUMNS)
        if (cell := _cell(element, details)) != "":
            cells += [""] * (column - len(cells)) + [cell] * (end - column)
            if "number-rows-spanned" in details or "number-columns-spanned" in details:
                bottom = index + int(details.get("number-rows-spanned", 1))
                right = column + int(details.get("number-columns-spanned", 1))
                merges.append(Area(range(index, bottom), range(column, right)))
        column = end
    return cells


def _cell(element: Element, details: Mapping[str, str]) -> Cell:
    text = "\n".join(_text(part) for part in element if local_name(part.tag) == "p").strip()
    if "value" in details and details.get("value-type") not in ("string", "error"):
        value = float(details["value"])
        if details.get("value-type") == "percentage" and (value or "0" in text):
            return percentage(value)
        if len(element):
            return as_shown(value, text)
        # A program that calculates also writes what the cell shows.
        return UNCALCULATED if "formula" in details and not value else number(details["value"])
    if "date-value" in details:
        return details["date-value"]
    if time := _DURATION.fullmatch(details.get("time-value", "")):
        parts = zip(time.groups(), (86_400, 3600, 60, 1), strict=True)
        seconds = sum(float(count or 0) * size for count, size in parts)
        hours_and_minutes = f"{seconds // 3600:.0f}:{seconds // 60 % 60:02.0f}"
        return duration(seconds, text.lstrip("0") != hours_and_minutes.lstrip("0"))
    if "formula" in details and "value-type" not in details and not len(element):
        return UNCALCULATED
    return text or details.get("string-value", "")


def _text(element: Element) -> str:
    inner = (_SPACES.get(local_name(part.tag), _text(part)) + (part.tail or "") for part in element)
    return (element.text or "") + "".join(inner)


def ods_bytes(sheets: Sequence[Sheet], widths: Sequence[Sequence[int]]) -> bytes:
    """`widths` are in letters, by sheet and column."""
    styles = "".join(
        f'<style:style style:name="w{width}" style:family="table-column">'
        f'<style:table-column-properties style:column-width="{2 * width}mm"/></style:style>'
        for width in sorted({width for sheet in widths for width in sheet})
    )
    content = (
        f"<office:document-content {_declare('office', 'style', 'table', 'text')}"
        f' office:version="1.2"><office:automatic-styles>{styles}</office:automatic-styles>'
        f"<office:body><office:spreadsheet>{''.join(map(_sheet_xml, sheets, widths))}"
        "</office:spreadsheet></office:body></office:document-content>"
    )
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{path}" manifest:media-type="{kind}"/>'
        for path, kind in (("/", _MEDIA_TYPE), ("content.xml", "text/xml"))
    )
    head = f'<manifest:manifest {_declare("manifest")} manifest:version="1.2">'
    manifest = f"{head}{entries}</manifest:manifest>"
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", _MEDIA_TYPE, zipfile.ZIP_STORED)
        for name, xml in (("content.xml", content), ("META-INF/manifest.xml", manifest)):
            archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}')
    return output.getvalue()


def _declare(*prefixes: str) -> str:
    return " ".join(f'xmlns:{prefix}="{_NAMESPACE.format(prefix)}"' for prefix in prefixes)


def _sheet_xml(sheet: Sheet, widths: Sequence[int]) -> str:
    columns = "".join(f'<table:table-column table:style-name="w{width}"/>' for width in widths)
    rows = "".join(
        f"<table:table-row>{''.join(map(_cell_xml, row or ['']))}</table:table-row>"
        for row in sheet.rows
    )
    return f'<table:table table:name="{escape(sheet.name)}">{columns}{rows}</table:table>'


def _cell_xml(cell: Cell) -> str:
    if cell == "":
        return "<table:table-cell/>"
    if not isinstance(cell, str):
        return f'<table:table-cell office:value-type="float" office:value="{cell_text(cell)}"/>'
    lines = "".join(f"<text:p>{escape(line)}</text:p>" for line in cell.split("\n"))
    return f'<table:table-cell office:value-type="string">{lines}</table:table-cell>'
