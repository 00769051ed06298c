"""Plain data that remembers where each value was written."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, SupportsIndex

from checker.base.errors import Place

Key = str | int
KeyPath = tuple[Key, ...]


def fingerprint(text: str) -> str:
    """The same for a text file in any encoding and with any line endings."""
    return hashlib.sha256(text.encode()).hexdigest()


class LinedDict(dict[str, Any]):
    """A mapping with the line of each key. A key that is removed takes its line with it."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[Key, int] = {}

    def put(self, key: str, value: Any, line: int) -> None:
        self[key] = value
        self.lines[key] = line

    def __delitem__(self, key: str) -> None:
        super().__delitem__(key)
        self.lines.pop(key, None)

    def pop(self, key: str, /, *default: Any) -> Any:
        self.lines.pop(key, None)
        return super().pop(key, *default)

    def popitem(self) -> tuple[str, Any]:
        key, value = super().popitem()
        self.lines.pop(key, None)
        return key, value

    def clear(self) -> None:
        super().clear()
        self.lines.clear()


class LinedList(list[Any]):
    """A list with the line of each item. An item that is removed takes its line with it."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[Key, int] = {}

    def add(self, value: Any, line: int) -> None:
        self.lines[len(self)] = line
        self.append(value)

    def __delitem__(self, index: SupportsIndex | slice) -> None:
        kept = list(range(len(self)))
        del kept[index]
        super().__delitem__(index)
        self.lines = {new: self.lines[old] for new, old in enumerate(kept) if old in self.lines}

    def pop(self, index: SupportsIndex = -1, /) -> Any:
        value = self[index]
        del self[index]
        return value

    def remove(self, value: Any, /) -> None:
        del self[self.index(value)]

    def clear(self) -> None:
        del self[:]


@dataclass(frozen=True)
class Document:
    """The content of one file. Data built in Python has no lines."""

    data: Any
    file: str
    path: str = ""
    text_lines: Sequence[str] = field(default=(), repr=False)
    places: Sequence[Place] = field(default=(), repr=False)
    """For a workbook, the cell that each of its "lines" stands for."""
    sha256: str = ""
    notes: tuple[str, ...] = ()
    """What had to be guessed in reading it."""

    def at_line(self, line: int | None) -> Place:
        if self.places and line:
            return self.places[line - 1]
        text = self.text_lines[line - 1].strip() if line and line <= len(self.text_lines) else ""
        return Place(self.file, line, text, self.path)

    def place(self, *keys: Key) -> Place:
        """Where a value is, or the nearest thing that holds it."""
        node, line = self.data, 1 if self.text_lines or self.places else None
        for key in keys:
            if key not in getattr(node, "lines", ()):
                break
            line, node = node.lines[key], node[key]
        return self.at_line(line)
