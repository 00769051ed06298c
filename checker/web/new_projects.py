"""Starts a project in the folder: empty, from the parts of a type of bridge, or as a copy of an example."""

import re
from pathlib import Path

from checker.base.errors import Problems, refusal
from checker.base.files import write_atomically
from checker.editing.yaml_text import inline_text
from checker.packs.library import Library
from checker.project.loader import read_document
from checker.starters.bridge_types import starter_examples
from checker.starters.outline import example_path, example_paths, outline
from checker.starters.reference import all_models
from checker.starters.starter_file import starter_file
from checker.web.asking import Data
from checker.web.desk import Desk


def _type_name(file_name: str, title: str) -> str:
    """Spelled as its example's title spells it, which a file's name cannot: Florida-I Beam span."""
    found = re.search("[- ]".join(map(re.escape, file_name.split("-"))), title, re.IGNORECASE)
    return found[0] if found else file_name.replace("-", " ")


def folder_view(desk: Desk) -> Data:
    examples = {name: read_document(path, Problems()).data for name, path in example_paths().items()}
    types = starter_examples(examples)
    headers = {address: desk.library.source(address).header for address in desk.library.addresses}
    return {
        "folder": str(desk.folder),
        "projects": desk.projects(),
        "examples": [{"id": name, "name": data["name"]} for name, data in examples.items()],
        "types": [{"id": name, "name": _type_name(name, data["name"])} for name, data in types.items()],
        "packs": [{"id": address, "name": each.title} for address, each in headers.items() if not each.accompanies],
    }


def _content(library: Library, name: str, start: str, choice: str, is_workbook: bool) -> bytes:
    from checker.starters.workbook_writer import workbook_bytes  # imports openpyxl

    if start == "example":
        path = example_path(choice)
        if is_workbook:
            return workbook_bytes(read_document(path, Problems()).data, all_models(library))
        return path.read_bytes()
    if start == "type":
        content = starter_file(outline(library, choice, (), ()), name, ".xlsx" if is_workbook else ".yaml")
        return content if is_workbook else content.partition(b"\n")[2]  # the first line names a text editor's schema
    library.source(choice)
    if is_workbook:
        return starter_file(outline(library, None, (), [choice]), name, ".xlsx")
    return f"format: 1\nname: {inline_text(name, 6, 2)}\nspecs: [{choice}]\n\ncomponents:\n".encode()


def start_project(desk: Desk, name: str, start: str, choice: str, suffix: str) -> Path:
    """The file is named for the project."""
    stem = "-".join(re.findall(r"\w+", name.lower()))[:60]
    if not stem:
        raise refusal("give the project a name")
    path = desk.path_of(f"{stem}.{'xlsx' if suffix == 'xlsx' else 'yaml'}")
    if path.exists():
        raise refusal(f"'{path.name}' exists already", "open it, or choose another name")
    write_atomically(path, _content(desk.library, name.strip(), start, choice, suffix == "xlsx"))
    return path
