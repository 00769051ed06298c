"""The sheets of a project workbook: each input's meaning in words above its symbol, and enforced drop-downs."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from checker.starters.instructions import write_instructions
from checker.starters.outline import Need, describe
from schemas import Bridge
from schemas.bridge import LISTED_COMPONENTS, WHOLE_BRIDGE
from schemas.core.component import Load
from schemas.core.inputs import Input
from schemas.core.values import split_measure

Row = dict[str, Any]
_BAND_ROW, _MEANING_ROW, SYMBOL_ROW = 1, 2, 3
_PREPARED_ROWS, _WIDTH, _LINE_HEIGHT = 500, 20, 12.5
_TEXT = "@"
_CHOICES_SHEET = "#choices"
_PLAIN_WORD = re.compile(r"[a-z'-]+[,:;]?")
"""A word that may take a capital, as a symbol such as sigma_ut may not."""
_FILLS = {Need.USUAL: "DDE5F0", Need.SOMETIMES: "FDF6E3", Need.DERIVED: "E6E6E6"}
_MEANINGS = {
    "id": "Your name for it, such as its mark on the plans",
    "component": "The id of the component that this row is for",
    "kind": "Its kind",
    "name": "What the plans or the analysis call it",
    "limit_state": "The limit state of this factored case",
    "input": "The symbol of the input that is assumed",
    "quantity": "The symbol of the computed quantity",
    "value": "The value to use, with its unit",
    "part": "The part, as the check names it",
    "rule": "The rule's id, as the check prints it in brackets",
    "ok": "Whether it is met",
    "reference": "The document that grants it",
    "reason": "Why",
    "by": "Who says so",
    "note": "Where the plans show it",
    "ratio": "The greatest ratio for which it holds",
} | {key: field.description or "" for key, field in Load.model_fields.items()}
_PROJECT_MEANINGS = {key: field.description or "" for key, field in Bridge.model_fields.items()} | {
    "format": "the version of this layout; leave it as it is",
    "name": "the title of the reports",
    "reviews": "the name of a filled-in review checklist that lies beside this workbook",
}
_CHOICES = {"scope": (WHOLE_BRIDGE, LISTED_COMPONENTS), "units": ("us", "si"), "ok": ("yes", "no")}
ANSWER_SHEETS = {
    "assumed": ("Inputs that are not yet confirmed.", ("component", "input", "reason")),
    "overrides": ("Values to use in place of computed ones.", ("component", "quantity", "value", "reason", "by")),
    "excused": ("Parts that a whole bridge needs and that are not listed.", ("part", "component", "reason", "by")),
    "reviews": ("Answers to review items and queries.", ("component", "rule", "ok", "by", "note")),
    "waivers": ("Misses that the owner accepts.", ("component", "rule", "reference", "by", "reason", "ratio")),
}


@dataclass(frozen=True)
class Heading:
    """One column, or one row of a sheet of pairs."""

    key: str
    words: str = ""
    spec: Input | None = None
    need: Need = Need.USUAL
    choices: tuple[str, ...] = ()

    @property
    def is_numeric(self) -> bool:
        return bool(self.spec and self.spec.is_numeric)

    @property
    def options(self) -> tuple[str, ...]:
        if not self.spec:
            return self.choices or _CHOICES.get(self.key, ())
        return () if self.spec.many else ("yes", "no") if self.spec.type == "boolean" else self.spec.choices

    @property
    def meaning(self) -> str:
        if not self.spec:
            words = self.words or _MEANINGS.get(self.key, "")
        elif self.spec.many:
            words = f"{describe(self.spec)}; put ; between items"
        else:
            words = f"{self.spec.about} (its id)" if self.spec.kinds else self.spec.about
        return words[:1].upper() + words[1:] if _PLAIN_WORD.fullmatch(words.partition(" ")[0]) else words


def list_sheet(kind: str, key: str) -> str:
    return f"{kind[: 30 - len(key)]}.{key}"


def headings_for(keys: Iterable[str], inputs: Mapping[str, Input]) -> list[Heading]:
    return [Heading(key, spec=inputs.get(key)) for key in keys]


def _put(sheet: Any, row: int, column: int, value: Any, is_numeric: bool = False) -> Any:
    """A cell for a number stays General, where a formula works. There 1/2 becomes a date, which the reader refuses."""
    cell = sheet.cell(row, column, "; ".join(map(str, value)) if isinstance(value, list) else value)
    if not is_numeric:
        cell.number_format = _TEXT
    if isinstance(cell.value, str):
        cell.data_type = "s"  # text that starts with = is not a formula
    return cell


def _in_one_unit(heading: Heading, values: list[Any]) -> tuple[str, list[Any]]:
    """The heading with its unit, and the values as numbers where they all share it."""
    if not (heading.spec and heading.is_numeric):
        return heading.key, values
    parts = [None if value is None else split_measure(str(value)) for value in values]
    units = {part[1] for part in parts if part} or {heading.spec.unit}
    unit = heading.spec.unit if len(units) > 1 else min(units)
    numbers = values if len(units) > 1 else [part[0] if part else None for part in parts]
    return f"{heading.key} [{unit.replace('**', '^')}]" if unit else heading.key, numbers


class InputBook:
    def __init__(self) -> None:
        self.book = Workbook()
        self.contents: list[tuple[str, str]] = []
        self.long_lists: dict[tuple[str, ...], None] = {}

    def _source_of(self, options: tuple[str, ...]) -> str:
        """Excel holds a list in place only if it is short and has no commas."""
        if len(",".join(options)) < 250 and not any(sign in option for option in options for sign in ',"'):
            return f'"{",".join(options)}"'
        self.long_lists[options] = None
        letter = get_column_letter(list(self.long_lists).index(options) + 1)
        return f"'{_CHOICES_SHEET}'!${letter}$1:${letter}${len(options)}"

    def _restrict(self, sheet: Any, cells: str, heading: Heading) -> None:
        if heading.options:
            rule = DataValidation(type="list", formula1=self._source_of(heading.options), allow_blank=True)
            rule.showErrorMessage, rule.errorTitle, rule.error = True, "Not one of the choices", "Pick from the list."
            rule.add(cells)
            sheet.add_data_validation(rule)

    def _sheet(self, name: str, about: str) -> Any:
        self.contents.append((name, about))
        return self.book.create_sheet(name)

    def add_pairs(self, name: str, pairs: Sequence[tuple[Heading, Any]], about: str = "Facts of the bridge.") -> None:
        sheet = self._sheet(name, about)
        for row, (heading, value) in enumerate(pairs, 1):
            symbol, (number,) = _in_one_unit(heading, [value])
            key = _put(sheet, row, 1, symbol)
            key.font, key.fill = Font(bold=True), PatternFill("solid", fgColor=_FILLS[heading.need])
            _put(sheet, row, 2, number, heading.is_numeric).alignment = Alignment("left", "top", wrap_text=True)
            if heading.key in ("specs", "load_cases"):  # a list may run along its row, so nothing else can stand there
                key.comment = Comment(heading.meaning, "bridgecheck")
            else:
                _put(sheet, row, 3, heading.meaning + ("" if heading.need == Need.USUAL else f". {heading.need}."))
            self._restrict(sheet, f"B{row}", heading)
        for letter, width in zip("ABC", (26, 50, 100), strict=True):
            sheet.column_dimensions[letter].width = width

    def add_project(self, name: str, header: Row) -> None:
        pairs = [(Heading(key, _PROJECT_MEANINGS.get(key, "")), value) for key, value in header.items()]
        self.add_pairs(name, pairs, "The title, the cover of the reports, the scope and the specifications.")

    def _add_column(self, sheet: Any, column: int, heading: Heading, values: list[Any]) -> None:
        letter, (symbol, values) = get_column_letter(column), _in_one_unit(heading, values)
        meaning, head = _put(sheet, _MEANING_ROW, column, heading.meaning), _put(sheet, SYMBOL_ROW, column, symbol)
        meaning.font, meaning.alignment = Font(size=9), Alignment(vertical="bottom", wrap_text=True)
        head.font = Font(bold=True)
        meaning.fill = head.fill = PatternFill("solid", fgColor=_FILLS[heading.need])
        if heading.spec and heading.spec.kinds:
            head.comment = Comment(describe(heading.spec), "bridgecheck", height=90, width=320)
        for row, value in enumerate(values, SYMBOL_ROW + 1):
            _put(sheet, row, column, value, heading.is_numeric)
        if not heading.is_numeric:
            sheet.column_dimensions[letter].number_format = _TEXT
        widest = max(len(str(text or "")) for text in (symbol, *values))
        sheet.column_dimensions[letter].width = min(50, max(_WIDTH, 3 + widest, len(heading.meaning) / 6))
        self._restrict(sheet, f"{letter}{SYMBOL_ROW + 1}:{letter}{len(values) + _PREPARED_ROWS}", heading)

    def add_table(self, name: str, about: str, headings: Sequence[Heading], rows: Sequence[Row] = ()) -> None:
        sheet = self._sheet(name, about)
        for column, heading in enumerate(headings, 1):
            self._add_column(sheet, column, heading, [row.get(heading.key) for row in rows])
        for need, run in groupby(enumerate(headings, 1), key=lambda pair: pair[1].need):
            _put(sheet, _BAND_ROW, next(run)[0], str(need)).font = Font(bold=True, italic=True)
        lines = min(8, 2 + max(len(heading.meaning) for heading in headings) // _WIDTH)
        sheet.row_dimensions[_MEANING_ROW].height = _LINE_HEIGHT * lines
        sheet.freeze_panes = f"B{SYMBOL_ROW + 1}"

    def add_answer_sheets(self, given: Mapping[str, Any]) -> None:
        for name, (about, keys) in ANSWER_SHEETS.items():
            rows = given.get(name) or []
            self.add_table(name, about, headings_for(dict.fromkeys([*keys, *(k for r in rows for k in r)]), {}), rows)

    def saved(self, title: str) -> bytes:
        write_instructions(self.book.worksheets[0], title, self.contents)
        if self.long_lists:
            sheet = self.book.create_sheet(_CHOICES_SHEET)
            sheet.sheet_state = "hidden"
            for column, options in enumerate(self.long_lists, 1):
                for row, option in enumerate(options, 1):
                    _put(sheet, row, column, option)
        stream = io.BytesIO()
        self.book.save(stream)
        return stream.getvalue()
