"""Edits one YAML file, keeping its comments, order, encoding and line endings."""

import os
import re
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from checker.base import limits
from checker.base.errors import InputError, Place, Problems, refusal
from checker.base.files import write_atomically
from checker.editing.aliases import writing_out
from checker.editing.extents import Extent, extents_of
from checker.editing.splices import Splice, addition, removal, replacement
from checker.editing.yaml_text import as_read, escaped
from checker.reading.document import Document, Key, KeyPath, LinedList
from checker.reading.text import decode, read_bytes
from checker.reading.yaml_file import parse_yaml

_ENCODINGS = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be", "cp1252")
_DASH = re.compile(" *- ")
_NEWLINE = re.compile(r"\r\n|\n|\r")


def _as_written(data: bytes, place: Place) -> tuple[str, str]:
    """The text with its own line endings and byte-order mark, and the encoding in which the reader takes it."""
    wanted = decode(data, place)[0].strip("\x1a")
    for encoding in _ENCODINGS:
        with suppress(UnicodeDecodeError):
            text = data.decode(encoding)
            if _NEWLINE.sub("\n", text).strip("\ufeff\x1a") == wanted:
                return text, encoding
    raise refusal("its encoding cannot be kept", "save it as UTF-8 text", place)


def _at(data: Any, keys: Sequence[Key]) -> Any:
    """None where there is nothing."""
    for key in keys:
        if isinstance(data, list) and isinstance(key, int):
            data = data[key] if 0 <= key < len(data) else None
        else:
            data = data.get(key) if isinstance(data, dict) else None
    return data


class YamlEditor:
    """Edits are made in memory, and `save` writes them. One that is refused raises InputError and changes nothing.

    `keys` lead to a value, as ("components", 0, "d") does. `data` is the content, in which every value is text.
    """

    def __init__(self, path: str | os.PathLike[str], if_absent: str | None = None) -> None:
        """`if_absent` is the text to start from where there is no such file."""
        self.path = Path(path)
        self._place = Place(self.path.name, path=str(path))
        is_new = if_absent is not None and not self.path.exists()
        self._on_disk = None if is_new else read_bytes(self.path, limits.YAML_BYTES)
        text, self._encoding = _as_written(self._on_disk or (if_absent or "").encode(), self._place)
        self.text = text.lstrip("\ufeff")
        self._mark = text[: len(text) - len(self.text)]
        self._newline = Counter(_NEWLINE.findall(text) or ["\n"]).most_common(1)[0][0]
        self.document = self._read(self.text)
        """The file as `check` would read it once saved."""
        self.data: dict[str, Any] = as_read(self.document.data)
        self.written_out: tuple[KeyPath, ...] = ()
        """The places that took a value from an alias until an edit gave them their own."""

    @property
    def content(self) -> bytes:
        """What `save` would write."""
        return self._encoded(self.text)

    def get(self, keys: Sequence[Key]) -> Any:
        return _at(self.data, keys)

    def set(self, keys: Sequence[Key], value: Any) -> None:
        """Replace a value or add it, with any mappings that lead to it. One past a list's last item adds an item."""
        *above, key = keys
        value, holder = as_read(value), self.get(above)
        if value is not None and self.get(keys) == value:
            return None
        if above and holder in (None, [], {}) and (isinstance(key, str) or key == 0):
            return self.set(above, {key: value} if isinstance(key, str) else [value])
        is_item = isinstance(holder, list) and isinstance(key, int) and 0 <= key <= len(holder)
        if not is_item and not (isinstance(holder, dict) and isinstance(key, str)):
            raise self._refusal(keys, "there is no such place", "check the names and positions that lead to it")
        expected = as_read(self.data)
        if is_item and key == len(holder):
            _at(expected, above).append(None)
        _at(expected, above)[key] = value

        def splice(parent: Extent) -> Splice:
            return (replacement if key in parent.children else addition)(self.text, parent, key, value)

        return self._apply(keys, splice, expected)

    def append(self, keys: Sequence[Key], value: Any) -> None:
        """Add an item to a list, which is made if there is none."""
        self.set((*keys, len(self.get(keys) or ())), value)

    def remove(self, keys: Sequence[Key]) -> None:
        *above, key = keys
        expected = as_read(self.data)
        holder = _at(expected, above)
        if key not in (holder if isinstance(holder, dict) else range(len(holder) if isinstance(holder, list) else 0)):
            raise self._refusal(keys, "it is not in the file", "check the names and positions that lead to it")
        del holder[key]
        if above and not holder:
            self.set(above, holder)
        else:
            self._apply(keys, lambda parent: removal(self.text, parent, key), expected)

    def save(self) -> None:
        """Write the file whole or not at all; never over a change that was made since it was read."""
        data, target = self.content, self.path
        try:
            if (target.read_bytes() if target.exists() else None) != self._on_disk:
                raise refusal("the file has changed since it was read, so it was not written", "try again", self._place)
            if data != self._on_disk:
                write_atomically(target, data)
        except OSError as error:
            fix = "close it if another program has it open, and check that its folder can be written"
            raise refusal(f"cannot write it: {error.strerror}", fix, self._place) from None
        self._on_disk = data

    def _encoded(self, text: str) -> bytes:
        return (self._mark + text).encode(self._encoding)

    def _read(self, text: str) -> Document:
        problems = Problems()
        document = parse_yaml(self._encoded(text), self.path.name, str(self.path), problems)
        problems.raise_any()
        return document

    def _refusal(self, keys: Sequence[Key], why: str, fix: str) -> InputError:
        name = "".join(f"[{key + 1}]" if isinstance(key, int) else f".{key}" for key in keys).lstrip(".")
        return refusal(f"{name} cannot be changed: {why}", fix, self._place)

    def _extent(self, keys: Sequence[Key]) -> Extent:
        """Within an item of a top-level list, such as a component, only that item's lines are parsed."""
        text, path, top = self.text, keys, self.document.data
        if len(keys) > 1 and isinstance(listed := top.get(keys[0]), LinedList):
            starts, first = [0, *(match.end() for match in _NEWLINE.finditer(text))], listed.lines[keys[1]]
            later = [starts[line - 1] for line in (*listed.lines.values(), *top.lines.values()) if line > first]
            start, end = starts[first - 1], min(later, default=len(text))
            if all(_DASH.match(text, starts[line - 1]) for line in listed.lines.values()):
                text, path = "\n" * start + text[start:end], [0, *keys[2:]]  # padded, so that positions stay true
        extent = extents_of(text)
        for key in path:
            extent = extent.children[key]
        return extent

    def _spliced(self, text: str, splice: Splice) -> tuple[str, Document]:
        new = "".join(each if each.encode(self._encoding, "ignore") else escaped(each) for each in splice.text)
        text = text[: splice.start] + new.replace("\n", self._newline) + text[splice.end :]
        return text, self._read(text)

    def _apply(self, keys: Sequence[Key], splice: Callable[[Extent], Splice], expected: dict[str, Any]) -> None:
        """The result is read back, so that an edit can never change anything but its own value."""
        text, document, written_out = self.text, self.document, self.written_out
        with suppress(InputError, LookupError, ValueError):
            with suppress(LookupError):  # what comes from an alias has no text of its own yet
                text, document = self._spliced(text, splice(self._extent(keys[:-1])))
            while document.data != expected:
                place, own_value = writing_out(text, document.data, expected)
                text, document = self._spliced(text, own_value)
                written_out += (place,)
            self.text, self.document, self.data, self.written_out = text, document, expected, written_out
            return
        why = "an alias (*) needs it, or it is written in an unusual form"
        raise self._refusal(keys, why, "change it in a text editor")
