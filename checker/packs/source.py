"""A pack as it lies on disk: its header, the bytes of its files and their fingerprint."""

import hashlib
import os
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from checker.base import limits
from checker.base.errors import Problems, refusal
from checker.packs.compiled import PackInfo
from checker.packs.format import Header
from checker.reading.document import Document
from checker.reading.text import read_bytes
from checker.reading.validation import validate
from checker.reading.yaml_file import parse_yaml

HEADER_FILE = "pack.yaml"


@dataclass(eq=False)
class PackSource:
    folder: Path
    header: Header
    document: Document
    parent: "PackSource | None" = None

    @cached_property
    def files(self) -> dict[str, bytes]:
        """Every YAML file of the pack by its name within the folder, with plain newlines."""
        found = {}
        for folder, subfolders, names in os.walk(self.folder):
            within = Path(folder).relative_to(self.folder)
            for name in (*subfolders, *names):
                path, is_yaml = (
                    Path(folder, name),
                    name.lower().endswith((".yaml", ".yml")) and not name.startswith("."),
                )
                if (is_yaml or name in subfolders) and path.is_symlink():
                    raise refusal(f"'{within / name}' is a link", "copy it into the pack", self.document.place())
                if is_yaml and name in names:
                    found[(within / name).as_posix()] = read_bytes(path, limits.YAML_BYTES).replace(b"\r\n", b"\n")
        return dict(sorted(found.items()))

    @cached_property
    def info(self) -> PackInfo:
        digest = hashlib.sha256(self.parent.info.sha256.encode() if self.parent else b"")
        for name, data in self.files.items():
            digest.update(f"{name}\0{len(data)}\0".encode() + data)
        header = self.header
        return PackInfo(
            header.spec, header.edition, header.title, header.short or header.spec, header.about, digest.hexdigest()
        )

    @property
    def lineage(self) -> list["PackSource"]:
        """The editions that this one extends, oldest first, and then itself."""
        return [*self.parent.lineage, self] if self.parent else [self]

    def label(self, name: str) -> str:
        return f"{self.header.spec}/{self.header.edition}/{name}"


def read_header(folder: Path) -> PackSource:
    problems, path = Problems(), folder / HEADER_FILE
    spec, edition = folder.absolute().parent.name, folder.absolute().name
    document = parse_yaml(read_bytes(path, limits.YAML_BYTES), f"{spec}/{edition}/{HEADER_FILE}", str(path), problems)
    with problems.collecting():
        header = validate(Header, document.data, document)
        for key, wanted in (("spec", spec), ("edition", edition)):
            if getattr(header, key) != wanted:
                message = f"{key} is '{getattr(header, key)}', but its folder is '{wanted}'"
                problems.add(message, "a pack lies in the folder SPEC/EDITION: change one", document.place(key))
    problems.raise_any()
    return PackSource(folder, header, document)
