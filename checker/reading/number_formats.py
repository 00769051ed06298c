"""What an Excel number format makes of a stored number. Rounding is ignored: the stored digits are read."""

import operator
import re
from dataclasses import dataclass
from functools import cache

from checker.reading.cells import Formatted, unreadable
from schemas.core.units import is_unit

_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|[eE][+-]|.', re.DOTALL | re.IGNORECASE)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+(?:\.\d*)?)\]")
_SYMBOL = re.compile(r"\[\$([^-].*?)(?:-[0-9A-Fa-f]+)?\]")
"""A currency, or a unit that is written as one: [$kip]."""
_COMPARE = {"<": operator.lt, ">": operator.gt, "=": operator.eq, "<=": operator.le, ">=": operator.ge}
_MULTIPLIER = re.compile(r"(?i).*\d.*|thousands?|millions?")


@dataclass(frozen=True)
class _Section:
    """One of the parts that semicolons divide a format into."""

    before: str
    digits: str
    after: str
    within: str
    """Text that is set between the digits."""
    brackets: tuple[str, ...]
    """Colors and conditions."""

    def holds_for(self, value: float) -> bool | None:
        """None if it states no condition."""
        for match in filter(None, map(_CONDITION.fullmatch, self.brackets)):
            return bool(_COMPARE.get(match[1], operator.ne)(value, float(match[2])))
        return None


def _section(tokens: list[str]) -> _Section:
    before = digits = after = within = ""
    for token in tokens:
        if symbol := _SYMBOL.fullmatch(token):
            token = f'"{symbol[1]}"'
        if token[0] in "[_*":
            continue
        is_placeholder = token in "0#?@" or token.lower() in ("general", "e+", "e-")
        if is_placeholder or token in ".%" or (digits and not after.strip() and token in ",/123456789"):
            digits += token
            if token != "%":
                within, after = within + after, ""
            continue
        text = token[1:-1] if token[0] == '"' else token[-1]
        if digits:
            after += text
        else:
            before += text
    return _Section(before, digits, after, within.strip(), tuple(token for token in tokens if token[0] == "["))


@cache
def _sections(number_format: str) -> list[_Section]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return [_section(tokens) for tokens in parts if "@" not in tokens][:3] or [_section(["General"])]


def _section_for(value: float, sections: list[_Section]) -> tuple[_Section, bool]:
    """The section that shows a value, and whether the value's sign can be seen."""
    if any(section.holds_for(value) is not None for section in sections):
        return next((section for section in sections if section.holds_for(value) is not False), sections[-1]), True
    if value < 0 and len(sections) > 1:
        own = sections[1]
        return own, bool(own.brackets or set(own.before + own.after) & set("-−–(<"))
    return sections[0], not value or "-" not in sections[0].before.strip()[:1]


def _label(value: float, section: _Section, stored: str) -> str:
    """007, 6.10 or B7, where the format adds to the number and rounds nothing away."""
    match = re.fullmatch(r"#*(0*)(?:\.(0+))?", section.digits)
    if not match or value < 0:
        return stored
    decimals = len(match[2] or "")
    text = f"{value:0{len(match[1]) + decimals + bool(decimals)}.{decimals}f}"
    return f"{section.before}{text}{section.after}".strip() if float(text) == value else stored


def _disguise(value: float, section: _Section, shows_sign: bool) -> str:
    """How a format shows another number than the one stored; empty if it does not."""
    if not value:
        return ""
    if not section.digits:
        return "does not show it"
    if re.search(r",(?![0#?,])", section.digits):
        return "shows it divided by thousands"
    if section.within:
        return "sets text between its digits"
    if not is_unit(words := section.after.strip(" )")) and _MULTIPLIER.fullmatch(words):
        return f"adds '{words}' to it"
    return "" if shows_sign else "shows it with the other sign"


def hides_text(number_format: str) -> bool:
    return not number_format.replace('""', "").strip("; ") and number_format.count(";") == 3


def shown_number(value: float, number_format: str, address: str) -> str:
    stored = f"{value:.15g}"
    section, shows_sign = _section_for(value, _sections(number_format))
    if disguise := _disguise(value, section, shows_sign):
        message = f"cell {address} holds {stored}, but its number format {disguise}"
        return unreadable(stored, message, "give the cell the format General, and check its value and unit")
    if "%" in section.digits:
        return f"{value * 100:.15g}%"
    leading = section.before.strip(" (-")
    words = section.after.strip(" ()[]-") or (leading if section.before.endswith(" ") and is_unit(leading) else "")
    shown = _label(value, section, stored)
    if shown == stored and not words:
        return stored
    cell = Formatted(stored)
    cell.shown, cell.words, cell.address = shown, words, address
    return cell
