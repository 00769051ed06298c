"""STAAD.Pro: member end forces and support reactions, from its output file (.anl) or a spreadsheet."""

import re
from dataclasses import dataclass, field

from checker.base.errors import refusal
from checker.reading.cells import Sheet, negated
from checker.reading.document import Document
from checker.reading.programs.program import ProgramTable
from checker.reading.table_layout import TextTable

_LOCAL, _GLOBAL, _SUPPORTS = "MEMBER END FORCES", "MEMBER END FORCES (GLOBAL)", "SUPPORT REACTIONS"
_FORCE_UNITS = {"KIP": "kip", "KIPS": "kip", "POUN": "lbf", "KN": "kN", "KNS": "kN", "NEWT": "N", "MTON": "tonf"}
_FORCE_UNITS |= {"KG": "kgf", "MNS": "MN", "MN": "MN", "DNS": "daN"}
_LENGTH_UNITS = {"FEET": "ft", "FT": "ft", "INCH": "in", "METE": "m", "CM": "cm", "MMS": "mm", "MM": "mm"}
_UNITS = re.compile(r"(?:UNITS ARE\s*-*|-\s*UNITS?)\s+(\w+)\s+(\w+)")
_ECHO = re.compile(r"\d+\.\s+([A-Z*].*)")
_LOAD = re.compile(r"LOAD\w*\s+(COMB\w*\s+(?:(?:SRSS|ABS)\s+)?)?(\d+)")
_ROW = re.compile(r"((?:\d+\s+){1,3})((?:(?:\s+|(?<=\s)|(?=-))-?\d*\.\d+(?:E[+-]?\d+)?){6})")
_NUMBER = re.compile(r"-?\d*\.\d+(?:E[+-]?\d+)?")
_OTHER_TABLE = re.compile(r"(MEMBER|MEMB|JOINT|NODE|ELEMENT)\b|\*+ *END OF")

_CASES = ("LOAD", "L/C")
_REACTIONS = ProgramTable(
    "STAAD reactions",
    "A reaction acts on the structure: it is positive along the global axis, so uplift is negative.",
    ("JOINT", "Node"),
    _CASES,
    unoriented=("FORCE-X", "FORCE-Y", "FORCE-Z", "Fx", "Fy", "Fz"),
)
_INTERNAL_FORCES = ProgramTable(
    "STAAD member end forces",
    "End forces were turned into internal forces: AXIAL is positive in tension and MOM-Z in sagging, at both ends.",
    ("MEMBER",),
    _CASES,
    end_headings=("JT",),
    tension_positive=("AXIAL",),
)
_END_FORCES = ProgramTable(
    "STAAD member end forces",
    "The forces act on the member's ends, so their signs change from one end to the other.",
    ("MEMBER", "Beam"),
    _CASES,
    end_headings=("JT", "Node"),
    unoriented=("AXIAL", "Axial Force", "Fx", "Fy", "Fz"),
)


def recognize(table: TextTable) -> ProgramTable | None:
    if table.sheet.title == _LOCAL and table.column("CaseType"):
        return _INTERNAL_FORCES
    if table.column("L/C") or (table.column("LOAD") and table.column("JT", "FORCE-Y")):
        return _END_FORCES if table.column("MEMBER", "Beam") else _REACTIONS
    return None


def is_text_output(text: str) -> bool:
    has_title = _LOCAL in text or _SUPPORTS in text
    return has_title and bool(re.search(r"(?m)^ *(MEMBER +LOAD +JT|JOINT +LOAD +FORCE-X) ", text))


@dataclass
class _Printed:
    """The rows of one kind of table, from every page and every PRINT command."""

    headings: list[str]
    rows: list[list[str]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    units: list[list[str]] = field(default_factory=list)

    def as_sheet(self, title: str, kinds: dict[str, str]) -> Sheet:
        """Where the units change within the file, each cell carries its own."""
        is_uniform = all(units == self.units[0] for units in self.units)
        rows = [[*self.headings, "CaseType"]]
        rows.append(["Text"] * (len(self.headings) - 6) + (self.units[0] if is_uniform else [""] * 6) + ["Text"])
        for row, units in zip(self.rows, self.units, strict=True):
            forces = row[-6:] if is_uniform else list(map(" ".join, zip(row[-6:], units, strict=True)))
            rows.append([*row[:-6], *forces, kinds.get(row[1], "")])
        return Sheet("", rows, [self.lines[0] - 1] * 2 + self.lines, title)


class _OutputReader:
    def __init__(self, source: Document) -> None:
        self.source = source
        self.tables: dict[str, _Printed] = {}
        self.kinds: dict[str, str] = {}
        self.title, self.units, self.is_global = "", [""] * 6, False

    def take(self, text: str, line: int) -> None:
        words = text.replace("MOM Z", "MOM-Z").split()
        if echo := _ECHO.fullmatch(text):
            self.title = ""
            self.take_command(echo[1])
        elif units := _UNITS.search(text):
            force, length = _FORCE_UNITS.get(units[1][:4], units[1]), _LENGTH_UNITS.get(units[2][:4], units[2])
            self.units, self.is_global = [force] * 3 + [f"{force}-{length}"] * 3, "GLOBAL" in text
        elif words[:3] == ["MEMBER", "LOAD", "JT"] and len(words) == 9:
            self.title = _GLOBAL if self.is_global else _LOCAL
            self.tables.setdefault(self.title, _Printed(words))
        elif words[:3] == ["JOINT", "LOAD", "FORCE-X"] and len(words) == 8:
            self.title = _SUPPORTS
            self.tables.setdefault(self.title, _Printed(words))
        elif _OTHER_TABLE.match(text):
            self.title = self.title if text.startswith(_LOCAL) and self.title != _SUPPORTS else ""
        elif self.title and text[:1].isdigit() and "PAGE NO" not in text:
            self.take_row(text, line)

    def take_command(self, command: str) -> None:
        if load := _LOAD.match(command):
            self.kinds[load[2]] = "Combination" if load[1] else "Primary"
        elif command.startswith("REPEAT LOAD") and self.kinds:
            self.kinds[next(reversed(self.kinds))] = "Combination"

    def take_row(self, text: str, line: int) -> None:
        """A member or load that repeats is left blank."""
        table, match = self.tables[self.title], _ROW.fullmatch(text)
        names = match[1].split() if match else []
        repeated = len(table.headings) - 6 - len(names)
        if not match or repeated < 0 or (repeated and not table.rows):
            fix = "print the table again, in larger units if its numbers run together or show as stars"
            raise refusal(f"this row of {self.title} cannot be read", fix, self.source.at_line(line))
        forces = _NUMBER.findall(match[2])
        if self.title == _LOCAL:
            reversed_at = (1, 2) if len(names) == 1 else (0, 3, 4, 5)
            forces = [negated(force) if at in reversed_at else force for at, force in enumerate(forces)]
        table.rows.append([*(table.rows[-1][:repeated] if repeated else ()), *names, *forces])
        table.lines.append(line)
        table.units.append(self.units)


def text_tables(source: Document) -> list[Sheet]:
    reader = _OutputReader(source)
    for line, text in enumerate(source.text_lines, 1):
        reader.take(text.strip().upper(), line)
    return [table.as_sheet(title, reader.kinds) for title, table in reader.tables.items() if table.rows]
