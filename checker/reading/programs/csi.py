"""SAP2000, CSiBridge and ETABS: their tables, and their text files (.s2k, .$2k, .b2k, .$br)."""

import re
from collections.abc import Iterator, Sequence

from checker.base.errors import refusal
from checker.reading.cells import Sheet
from checker.reading.document import Document
from checker.reading.programs.program import ProgramTable
from checker.reading.table_layout import TextTable

_TITLE = re.compile(r'(?i)\s*TABLE:\s*"?(.*?)"?\s*')
_TEXT_FORM = re.compile(r'(?m)^\s*TABLE: +"[^"\n]+"\s*\n\s*\w+=')
_PAIR = re.compile(r'\s*("[^"]*"|[^\s="]+)=("[^"]*"|[^\s"]*)')
_DECIMAL_COMMA = re.compile(r"[+-]?\d*,\d+(?:[eE][+-]?\d+)?")
_LAST_LINE = "END TABLE DATA"
_FORCES = ("F1", "F2", "F3", "FX", "FY", "FZ", "GlobalFX", "GlobalFY", "GlobalFZ")
_UNITS = (
    dict.fromkeys((*_FORCES, "P", "V2", "V3"), "{force}")
    | dict.fromkeys(("T", "M1", "M2", "M3", "GlobalMX", "GlobalMY", "GlobalMZ"), "{force}-{length}")
    | dict.fromkeys(("Station", "ElemStation", "Distance", "GirderDist", "U1", "U2", "U3"), "{length}")
    | dict.fromkeys(("R1", "R2", "R3"), "rad")
)
_CASES = ("OutputCase", "Load Case/Combo")
_MEMBERS = ("UniqueName", "Girder", "Frame", "Link", "Joint", "SectionCut", "Label", "Beam", "BridgeObj")
_REACTIONS = ProgramTable(
    "CSI joint forces",
    "A reaction acts on the structure: F3 is positive upward, and uplift is negative.",
    _MEMBERS,
    _CASES,
    unoriented=_FORCES,
    has_metric_ton=True,
)
_MEMBER_FORCES = ProgramTable(
    "CSI member forces",
    "The program's P is positive in tension, and V2 goes with M3.",
    _MEMBERS,
    _CASES,
    tension_positive=("P",),
    has_metric_ton=True,
)
_OTHER = ProgramTable("CSI table", "", _MEMBERS, _CASES, has_metric_ton=True)


def recognize(table: TextTable) -> ProgramTable | None:
    if not table.column(*_CASES) and not (table.column("ItemType") and table.column("V2", "M3")):
        return None
    if table.column(*_FORCES):
        return _REACTIONS
    return _MEMBER_FORCES if table.column("P", "V2", "V3", "M3") else _OTHER


def title_offsets(text: str) -> Iterator[int]:
    return (text.rfind("\n", 0, match.start()) + 1 for match in re.finditer("TABLE:", text))


def title_in(row: Sequence[str]) -> str:
    """The name in a row such as `TABLE:  Joint Reactions`; empty for any other row."""
    filled = [cell for cell in row if cell.strip()]
    match = _TITLE.fullmatch(" ".join(filled))
    return (match[1] or "untitled") if match and len(filled) <= 2 else ""


def is_text_output(text: str) -> bool:
    return "TABLE:" in text and bool(_TEXT_FORM.search(text))


def _whole_lines(lines: Sequence[str]) -> Iterator[tuple[int, str]]:
    """A line that ends in a space and _ goes on in the next."""
    pending, start = "", 0
    for number, line in enumerate(map(str.rstrip, lines), 1):
        start = start if pending else number
        pending += line.removesuffix("_") if line.endswith(" _") else line
        if not line.endswith(" _"):
            yield start, pending.strip()
            pending = ""
    yield start, pending.strip()


def _record(text: str) -> dict[str, str]:
    pairs = ((key.strip('"'), value.strip('"')) for key, value in _PAIR.findall(text))
    return {key: value.replace(",", ".") if _DECIMAL_COMMA.fullmatch(value) else value for key, value in pairs}


def text_tables(source: Document) -> list[Sheet]:
    """Each table with a header and a units row, as the program's workbook has them."""
    tables: list[tuple[str, int, dict[int, dict[str, str]]]] = []
    stated_units = set()
    for line, text in _whole_lines(source.text_lines):
        if title := title_in([text]):
            tables.append((title, line, {}))
        elif tables and text and text.upper() != _LAST_LINE and not text.startswith("$"):
            record = tables[-1][2][line] = _record(text)
            if "OutputCase" in text and _PAIR.sub("", text).strip():
                raise refusal("this is not a row of Key=Value pairs", "export the file again", source.at_line(line))
            if "CurrUnits" in record:
                stated_units.add(record["CurrUnits"])
            if len(stated_units) > 1:
                raise refusal("the units change here", "keep each export in a file of its own", source.at_line(line))
    if not any(line.strip().upper() == _LAST_LINE for line in reversed(source.text_lines)):
        fix = f"export it again; if you shortened it yourself, end it with the line {_LAST_LINE}"
        raise refusal("the file is cut short", fix, source.at_line(max(tables[-1][2], default=1) if tables else 1))
    force, length, *_ = *(word.strip() for word in "".join(stated_units).split(",")), ""
    sheets = []
    for title, line, records in tables:
        keys = list(dict.fromkeys(key for record in records.values() for key in record))
        units = [_UNITS.get(key, "Text").format(force=force, length=length) if length else "Text" for key in keys]
        rows = [[record.get(key, "") for key in keys] for record in records.values()]
        sheets.append(Sheet("", [keys, units, *rows], [line, line, *records], title))
    return sheets
