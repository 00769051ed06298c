"""What an .xlsx file shows apart from its values: formats, strikes, hidden rows, formulas and errors.

Calamine reads only values. openpyxl refuses Strict files and some ordinary ones, and streams little of this.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cache
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring, iterparse  # type: ignore[import-untyped]

from checker.reading.looks import PARTLY_STRUCK, Block, Looks, Position

_YES = ("1", "true")
_BUILT_IN_FORMATS = {"1": "0", "2": "0.00", "9": "0%", "10": "0.00%"}
_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _is_struck(font: Element | None) -> bool:
    strike = None if font is None else font.find("{*}strike")
    return strike is not None and strike.get("val", "1") in _YES


def _struck_share(text: Element) -> str:
    """Whether 'all', 'part' or none ('') of a rich text is struck out."""
    runs = [_is_struck(run.find("{*}rPr")) for run in text.iterfind("{*}r") if (run.findtext("{*}t") or "").strip()]
    return "" if not any(runs) else "all" if all(runs) else "part"


@cache
def _column_number(letters: str) -> int:
    return _column_number(letters[:-1]) * 26 + ord(letters[-1].upper()) - 64 if letters else 0


def _block(reference: str) -> Block:
    """Of `A2:E9`, `B3`, `A:E` or `2:9`."""
    letters, digits = re.findall(r"[A-Za-z]+", reference), re.findall(r"\d+", reference)
    columns = [_column_number(each) - 1 for each in letters] or [0, _LAST_COLUMN]
    rows = [int(each) - 1 for each in digits] or [0, _LAST_ROW]
    return (rows[0], columns[0]), (rows[-1], columns[-1])


class XlsxPackage:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        main = next(target for kind, target in self._related("").values() if kind == "officeDocument")
        self.book, self.parts = fromstring(archive.read(main)), self._related(main)
        calculation = self.book.find("{*}calcPr")
        settings = {} if calculation is None else calculation.attrib
        self.is_manual = settings.get("calcMode") == "manual"
        self.is_uncalculated = (
            settings.get("fullCalcOnLoad") in _YES
            or settings.get("calcCompleted", "1") not in _YES
            or (self.is_manual and settings.get("calcOnSave", "1") not in _YES)
        )
        styles = fromstring(self._part("styles"))
        self.styles = self._styles(styles)
        conditional = enumerate(styles.iterfind("{*}dxfs/{*}dxf"))
        self.striking = {str(number) for number, style in conditional if _is_struck(style.find("{*}font"))}
        self.struck_texts = self._struck_texts()

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that a part refers to, by id."""
        folder, name = posixpath.split(part)
        found = {}
        for link in fromstring(self.archive.read(posixpath.join(folder, "_rels", f"{name}.rels"))):
            target = posixpath.normpath(posixpath.join(folder, link.get("Target"))).lstrip("/")
            found[link.get("Id")] = (link.get("Type").rpartition("/")[2], target)
        return found

    def _part(self, wanted: str) -> bytes:
        paths = [path for kind, path in self.parts.values() if kind == wanted and path in self.archive.namelist()]
        return self.archive.read(paths[0]) if paths else b"<none/>"

    def _styles(self, root: Element) -> dict[str, tuple[str, bool]]:
        """By a cell's style: its number format, and whether it is struck out."""
        own = {each.get("numFmtId"): each.get("formatCode", "") for each in root.iterfind("{*}numFmts/{*}numFmt")}
        formats = _BUILT_IN_FORMATS | own
        struck = {str(number) for number, font in enumerate(root.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
        return {
            str(number): (formats.get(style.get("numFmtId"), ""), style.get("fontId") in struck)
            for number, style in enumerate(root.iterfind("{*}cellXfs/{*}xf"))
        }

    def _struck_texts(self) -> dict[str, str]:
        data = self._part("sharedStrings")
        texts = fromstring(data).iterfind("{*}si") if b"strike" in data else ()
        return {str(number): share for number, text in enumerate(texts) if (share := _struck_share(text))}

    def sheets(self) -> Iterator[tuple[str, Looks]]:
        for sheet in self.book.iterfind("{*}sheets/{*}sheet"):
            link = next((value for key, value in sheet.attrib.items() if key.endswith("}id")), "")
            kind, path = self.parts.get(link, ("", ""))
            if kind == "worksheet":
                yield sheet.get("name"), self._looks(path)

    def _looks(self, path: str) -> Looks:
        looks, row = Looks(), -1
        with self.archive.open(path) as stream:
            for _, element in iterparse(stream):
                if element.tag.endswith("}row"):
                    row = int(float(element.get("r", row + 2))) - 1
                    self._add_row(looks, element, row)
                    element.clear()
                elif element.tag.endswith("}col") and element.get("hidden") in _YES:
                    last = min(int(element.get("max")), _LAST_COLUMN)
                    looks.hidden_columns.update(range(max(int(element.get("min")) - 1, 0), last))
                elif element.tag.endswith("}conditionalFormatting") and self._may_strike(element):
                    references = element.get("sqref") or element.findtext("{*}sqref") or ""
                    looks.struck_on_condition += map(_block, references.split())
        return looks

    def _may_strike(self, conditional: Element) -> bool:
        rules = conditional.findall("{*}cfRule")
        return any(rule.get("dxfId") in self.striking or _is_struck(rule.find("{*}dxf/{*}font")) for rule in rules)

    def _add_row(self, looks: Looks, element: Element, row: int) -> None:
        if element.get("hidden") in _YES or float(element.get("ht") or 15) < 1:
            looks.hidden_rows.add(row)
        column = -1
        for cell in element:
            letters = cell.get("r", "").rstrip("0123456789")
            column = _column_number(letters) - 1 if letters else column + 1
            if len(cell):
                looks.height, looks.width = max(looks.height, row + 1), max(looks.width, column + 1)
                self._add_cell(looks, cell, (row, column))

    def _add_cell(self, looks: Looks, cell: Element, at: Position) -> None:
        number_format, is_struck = self.styles.get(cell.get("s", "0"), ("", False))
        children, kind = {_name(child): child for child in cell}, cell.get("t")
        value = children["v"].text if "v" in children else None
        share = self.struck_texts.get(value or "") if kind == "s" else None
        if "is" in children:
            share = _struck_share(children["is"])
        if number_format:
            looks.formats[at] = number_format
        if is_struck or share:
            looks.struck.add(at)
        if share == "part":
            looks.faults[at] = PARTLY_STRUCK
        elif kind == "e":
            looks.faults[at] = (f"is the error {value}", "correct its formula")
        elif "f" in children:
            looks.has_formulas = True
            fix = "open the workbook in Excel, press Ctrl+Alt+F9 to calculate it, and save it"
            if value is None and kind not in ("str", "inlineStr"):
                looks.faults[at] = ("is a formula with no stored value", fix)
            elif self.is_uncalculated:
                looks.faults[at] = ("is a formula that has not been calculated", fix)
