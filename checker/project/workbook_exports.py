"""The `load_cases` sheet of a project workbook, where a cell holds pairs such as `V: F1; P: -F3`."""

import re

from checker.base.errors import refusal
from checker.reading.document import Document, LinedDict

EXPORTS_SHEET = "load_cases"
_PAIRED = ("columns", "units", "limit_states", "components", "rows", "skip_rows", "load_types", "starts_at")


def _pieces(text: str, separators: str) -> list[str]:
    return [piece.strip() for piece in re.split(f"[{separators}]", text) if piece.strip()]


def _value(key: str, text: str) -> str | list[str] | dict[str, str]:
    if key in ("rows", "skip_rows"):
        return _pieces(text, ",")
    if key == "load_types":
        return dict(zip(("type", "alternative", "position"), map(str.strip, text.split(",", 2)), strict=False))
    return text


def as_export(record: LinedDict, document: Document) -> LinedDict:
    for key in _PAIRED:
        if record.get(key):
            pairs = {}
            for piece in _pieces(record[key], ";\n"):
                name, _, text = map(str.strip, piece.rpartition(":"))
                if not name or name in pairs:
                    message = f"{key}: '{name}' is given twice" if name else f"{key}: '{piece}' is not a pair"
                    raise refusal(message, "write pairs such as 'V: F1; P: -F3'", document.at_line(record.lines[key]))
                pairs[name] = _value(key, text)
            record[key] = pairs
    if record.get("factored"):
        record["factored"] = _pieces(record["factored"], ";\n")
    return record
