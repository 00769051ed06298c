"""YAML as text. Nothing is guessed (6.10 stays "6.10", no stays "no"): each field's type decides later."""

import json
import re
from dataclasses import dataclass
from typing import Any

import yaml

from checker.base import limits
from checker.base.errors import InputError, Place, Problems, refusal
from checker.reading.document import Document, LinedDict, LinedList, fingerprint
from checker.reading.text import decode

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_SPLIT_NUMBER = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?(?![\d,]).*")
_SURROGATES = re.compile(r"(?i)(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}")
_OTHER_LINE_BREAKS = re.compile("[\x85\u2028\u2029]")  # YAML counts them as lines, and editors do not
_WORDED_KEYS = ("name", "title", "description", "reason", "reference", "note", "by", "revision", "file", "sheet")
_NOTHING = ("", "~", "null", "Null", "NULL")


@dataclass
class _Open:
    """A mapping or list that is still being read."""

    node: LinedDict | LinedList
    anchor: str | None
    line: int
    size_before: int
    key: str | None = None
    key_line: int = 0


class _Builder:
    """Builds data from parser events without recursion, so that depth and aliases can be limited."""

    def __init__(self, source: Document) -> None:
        self.source = source
        self.problems = Problems()
        self.documents: list[Any] = []
        self.stack: list[_Open] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0
        self.expanded = 0
        self.notes: list[str] = []

    def refuse(self, message: str, fix: str, line: int) -> InputError:
        return refusal(message, fix, self.source.at_line(line))

    def take(self, event: Any) -> None:
        line = event.start_mark.line + 1
        self.size += 1
        if getattr(event, "tag", None) not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.refuse("YAML tags are not read", "remove the word that starts with !", line)
        if isinstance(event, yaml.ScalarEvent):
            is_key = self.stack and isinstance(self.stack[-1].node, dict) and self.stack[-1].key is None
            value = None if event.value in _NOTHING and not event.style and not is_key else event.value
            if not event.style and not is_key:
                self.note_cut_text(event)
            self.finish(value, event.anchor, line, 1)
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(self.stack) >= limits.NESTING:
                raise self.refuse(f"nested more than {limits.NESTING} deep", "flatten it", line)
            node = LinedDict() if isinstance(event, yaml.MappingStartEvent) else LinedList()
            self.stack.append(_Open(node, event.anchor, line, self.size))
        elif isinstance(event, yaml.CollectionEndEvent):
            done = self.stack.pop()
            self.merge(done.node)
            self.finish(done.node, done.anchor, done.line, self.size - done.size_before)
        elif isinstance(event, yaml.AliasEvent):
            self.repeat(str(event.anchor), line)

    def note_cut_text(self, event: Any) -> None:
        """In `pier #2 only`, YAML takes all from the # as a comment."""
        end, lines = event.end_mark, self.source.text_lines
        if end.line >= len(lines) or "#" not in lines[end.line]:
            return
        key = self.stack[-1].key if self.stack else None
        is_worded = key in _WORDED_KEYS or str(key).endswith("_number")
        cut = re.fullmatch(
            r" (#[^\s#].*|# \d.*)|\s+(#\d.*)" if is_worded else r"\s+(#\d.*)", lines[end.line][end.column :]
        )
        if cut:
            self.notes.append(
                f"{self.source.at_line(end.line + 1)}: '{cut[0].strip()}' was read as a comment, which leaves "
                f"'{event.value}'. If it is part of the text, put the whole text in quotes."
            )

    def repeat(self, anchor: str, line: int) -> None:
        if anchor not in self.anchors:
            raise self.refuse(f"*{anchor} has no &{anchor} before it", "define it, or put the text in quotes", line)
        value, size = self.anchors[anchor]
        self.size += size
        self.expanded += size
        if self.expanded > limits.ALIAS_EXPANSION:
            raise self.refuse(f"aliases repeat more than {limits.ALIAS_EXPANSION:,} values", "use fewer", line)
        self.finish(value, None, line, size)

    def merge(self, node: LinedDict | LinedList) -> None:
        if isinstance(node, LinedDict) and "<<" in node:
            line = node.lines["<<"]
            shared = node.pop("<<")
            for other in shared if isinstance(shared, list) else [shared]:
                if not isinstance(other, LinedDict):
                    raise self.refuse("<< must name a mapping", "write <<: *name", line)
                for key, value in other.items():
                    if key not in node:
                        node.put(key, value, other.lines[key])

    def rejoin_number(self, node: LinedDict, key: str) -> bool:
        """YAML reads {V: 1,150 kip} as V: 1 and a key "150 kip" with no value, which nobody means."""
        last = next(reversed(node), None)
        if last is None or not isinstance(node[last], str) or not re.fullmatch(r"[+-]?[\d,]+", node[last]):
            return False
        whole = f"{node[last]},{key}"
        if not _SPLIT_NUMBER.fullmatch(whole) or whole not in self.source.text_lines[node.lines[last] - 1]:
            return False
        node[last] = whole
        return True

    def finish(self, value: Any, anchor: str | None, line: int, size: int) -> None:
        if anchor:
            self.anchors[anchor] = (value, size)
        if not self.stack:
            if self.documents and value is not None:
                raise self.refuse("a second document starts here", "remove the --- line above", line)
            if value is not None:
                self.documents.append(value)
            return
        parent = self.stack[-1]
        if isinstance(parent.node, LinedList):
            parent.node.add(value, line)
        elif parent.key is None:
            if not isinstance(value, str):
                raise self.refuse("a key must be plain text", "put text that has brackets in quotes", line)
            parent.key, parent.key_line = value.strip(), line
        elif value is None and self.rejoin_number(parent.node, parent.key):
            parent.key = None
        else:
            if parent.key in parent.node:
                message = (
                    f"'{parent.key}' is given twice, on lines {parent.node.lines[parent.key]} and {parent.key_line}"
                )
                self.problems.add(message, "remove one", self.source.at_line(parent.key_line))
            parent.node.put(parent.key, value, parent.key_line)
            parent.key = None


def _syntax_error(error: yaml.YAMLError, source: Document, text: str) -> InputError:
    mark = getattr(error, "problem_mark", None)
    reason = getattr(error, "problem", None) or getattr(error, "reason", None) or "it cannot be read"
    if mark and (mark.line >= len(source.text_lines) - 1 or "expected ':'" in reason):
        mark = getattr(error, "context_mark", None) or mark
    line = mark.line + 1 if mark else text.encode()[: getattr(error, "position", 0)].count(b"\n") + 1
    has_tab = "\t" in "".join(source.text_lines[line - 1 : line])
    fix = "indent with spaces, not tabs" if has_tab else "check the indentation, and quote text that holds : # [ or {"
    if source.file.lower().endswith(".json"):
        return refusal(
            f"this is not valid JSON: {reason}", "check its commas, quotes and brackets", source.at_line(line)
        )
    return refusal(f"this is not valid YAML: {reason}", fix, source.at_line(line))


def parse_yaml(data: bytes, file: str, path: str, problems: Problems) -> Document:
    """Read a file whose top level is a mapping. Repeated keys go to `problems`; anything worse is raised."""
    text, notes = decode(data, Place(file, path=path))
    text = text.replace("\u00a0", " ")
    if file.lower().endswith(".json"):  # JSON is YAML, but for tabs and for escapes of two halves
        text = _SURROGATES.sub(lambda pair: str(json.loads(f'"{pair[0]}"')), text.replace("\t", " "))
    sha256, text = fingerprint(text), _OTHER_LINE_BREAKS.sub(" ", text)
    source = Document(None, file, path, text.split("\n"))
    builder = _Builder(source)
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            builder.take(event)
    except yaml.YAMLError as error:
        raise _syntax_error(error, source, text) from None
    if not builder.documents:
        raise builder.refuse("the file is empty", "see the examples in docs/", 1)
    if not isinstance(builder.documents[0], dict):
        raise builder.refuse("the file must be lines of 'key: value'", "see the examples in docs/", 1)
    problems.extend(builder.problems.found)
    return Document(builder.documents[0], file, path, source.text_lines, sha256=sha256, notes=(*notes, *builder.notes))
