"""What an .ods file shows apart from its values, by the OpenDocument 1.3 schema. Calamine reads only the values."""

import zipfile
from collections.abc import Iterator
from itertools import product
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring  # type: ignore[import-untyped]

from checker.base import limits
from checker.reading.looks import PARTLY_STRUCK, Looks, Position

_LAST_COLUMN = 16_384
_CELLS = ("table-cell", "covered-table-cell")
_SIGN_CONDITIONS = (["[>=0]"], ["[>0]", "[<0]"])
"""Those that an Excel format implies by the order of its sections."""


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _get(element: Element, name: str, default: str = "") -> str:
    return next((value for key, value in element.attrib.items() if _local(key) == name), default)


def _is_hidden(row_or_column: Element) -> bool:
    return _get(row_or_column, "visibility", "visible") != "visible"


def _format_piece(part: Element) -> str:
    """A part of a number style, as Excel writes it."""
    kind = _local(part.tag)
    if kind in ("text", "currency-symbol"):
        text = (part.text or "").replace('"', "")
        return text if text.strip() == "%" else f'"{text}"'
    if kind == "text-properties":
        return "[Color]" if _get(part, "color") else ""
    if kind not in ("number", "scientific-number", "fraction"):
        return ""
    decimals = "0" * min(int(_get(part, "decimal-places", "0")), 20)
    digits = "#" + "0" * min(int(_get(part, "min-integer-digits", "1")), 20) + (decimals and f".{decimals}")
    return digits + ("," if float(_get(part, "display-factor", "1")) != 1 else "")


class OdsPackage:
    is_manual = False

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.content = fromstring(archive.read("content.xml"))
        shared = [fromstring(archive.read("styles.xml"))] if "styles.xml" in archive.namelist() else []
        groups = [group for root in (*shared, self.content) for group in root if _local(group.tag).endswith("styles")]
        self.styles = {_get(style, "name"): style for group in groups for style in group if _get(style, "name")}
        self.known: dict[str, tuple[str, bool]] = {}

    def _lineage(self, name: str) -> list[Element]:
        """A style, and those that it inherits from."""
        found: list[Element] = []
        while name in self.styles and self.styles[name] not in found:
            found.append(self.styles[name])
            name = _get(found[-1], "parent-style-name")
        return found

    def _is_struck(self, name: str, otherwise: bool = False) -> bool:
        fonts = (font for style in self._lineage(name) for font in style.iterfind("{*}text-properties"))
        line = next(filter(None, (_get(font, "text-line-through-style") for font in fonts)), "")
        return line != "none" if line else otherwise

    def _number_format(self, name: str) -> str:
        style = self.styles.get(next(filter(None, (_get(own, "data-style-name") for own in self._lineage(name))), ""))
        if style is None or _local(style.tag) in ("date-style", "time-style", "boolean-style"):
            return ""
        maps = style.findall("{*}map")
        conditions = [f"[{_get(each, 'condition').removeprefix('value()')}]" for each in maps]
        if conditions in _SIGN_CONDITIONS:
            conditions = [""] * len(maps)
        parts = [self.styles[_get(each, "apply-style-name")] for each in maps]
        sections = [when + "".join(map(_format_piece, part)) for when, part in zip(conditions, parts, strict=True)]
        return ";".join([*sections, "@" if _local(style.tag) == "text-style" else "".join(map(_format_piece, style))])

    def _struck_runs(self, text: Element, is_struck: bool) -> Iterator[bool]:
        """For each run of text, whether it is struck out."""
        is_struck = self._is_struck(_get(text, "style-name"), is_struck)
        if (text.text or "").strip():
            yield is_struck
        for inner in text:
            yield from self._struck_runs(inner, is_struck)
            if (inner.tail or "").strip():
                yield is_struck

    def sheets(self) -> Iterator[tuple[str, Looks]]:
        for table in self.content.iterfind("{*}body/{*}spreadsheet/{*}table"):
            looks, row = Looks(), 0
            column_styles: list[str] = []
            for column in table.iterfind(".//{*}table-column"):
                start = len(column_styles)
                count = min(int(_get(column, "number-columns-repeated", "1")), _LAST_COLUMN - start)
                column_styles += [_get(column, "default-cell-style-name")] * count
                looks.hidden_columns.update(range(start, start + count) if _is_hidden(column) else ())
            for element in table.iterfind(".//{*}table-row"):
                rows = range(row, row + int(_get(element, "number-rows-repeated", "1")))
                self._add_rows(looks, element, rows, column_styles)
                row = rows.stop
            yield _get(table, "name"), looks

    def _add_rows(self, looks: Looks, element: Element, rows: range, column_styles: list[str]) -> None:
        columns = range(0)
        for cell in (cell for cell in element if _local(cell.tag) in _CELLS):
            columns = range(columns.stop, columns.stop + int(_get(cell, "number-columns-repeated", "1")))
            if not (_get(cell, "value-type") or _get(cell, "formula") or cell.findall("{*}p")):
                continue
            looks.height, looks.width = rows.stop, max(looks.width, columns.stop)
            if looks.height * looks.width > limits.WORKBOOK_CELLS:
                return  # the caller refuses it for its size
            looks.hidden_rows.update(rows if _is_hidden(element) else ())
            own_style = _get(cell, "style-name") or _get(element, "default-cell-style-name")
            for row, column in product(rows, columns):
                self._add_cell(looks, cell, (row, column), own_style or "".join(column_styles[column : column + 1]))

    def _add_cell(self, looks: Looks, cell: Element, at: Position, style: str) -> None:
        if style not in self.known:
            self.known[style] = self._number_format(style), self._is_struck(style)
        number_format, is_struck = self.known[style]
        paragraphs = cell.findall("{*}p")
        runs = {run for text in paragraphs for run in self._struck_runs(text, is_struck)} or {is_struck}
        kinds = {value for key, value in cell.attrib.items() if _local(key) == "value-type"}
        if number_format or "percentage" in kinds:
            looks.formats[at] = number_format or "0%"
        if True in runs:
            looks.struck.add(at)
        conditional = (each for own in self._lineage(style) for each in own.iterfind("{*}map"))
        if any(self._is_struck(_get(each, "apply-style-name")) for each in conditional):
            looks.struck_on_condition.append((at, at))
        height, width = int(_get(cell, "number-rows-spanned", "1")), int(_get(cell, "number-columns-spanned", "1"))
        if height * width > 1:
            looks.merged.append((at, (at[0] + height - 1, at[1] + width - 1)))
        if len(runs) > 1:
            looks.faults[at] = PARTLY_STRUCK
        elif "error" in kinds:
            shown = "".join(piece for text in paragraphs for piece in text.itertext())
            looks.faults[at] = (f"is the error {shown}", "correct its formula")
        elif _get(cell, "formula") and not kinds and not paragraphs:
            looks.faults[at] = ("is a formula with no stored value", "calculate the workbook, and save it")
