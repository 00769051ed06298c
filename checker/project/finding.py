"""Finds the projects in folders, among the reports, tables and packs that lie beside them."""

import glob
import re
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from checker.base.errors import refusal
from checker.base.ordering import natural_order
from checker.packs.library import Folder
from checker.packs.source import HEADER_FILE
from checker.reading.workbook_file import is_workbook

_OUR_OUTPUT = re.compile(rb'^  "(verdict|results|packs|\$defs|\$ref|quantities|ranges)":', re.MULTILINE)
_PROJECT_SHEET = re.compile(rb'<(\w+:)?sheet [^>]*name="[^"]*project', re.IGNORECASE)


def is_project(path: Path) -> bool:
    """A file that cannot be read counts as a project, so that it is reported and not passed over."""
    suffix = path.suffix.lower()
    with suppress(OSError, zipfile.BadZipFile, KeyError):
        if suffix == ".json":
            with path.open("rb") as stream:
                return not _OUR_OUTPUT.search(stream.read(4000))
        if suffix in (".xlsx", ".xlsm"):
            with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as listing:
                return bool(_PROJECT_SHEET.search(listing.read(1_000_000)))
    return suffix in (".yaml", ".yml", ".json", ".xlsx", ".xlsm")


def _projects_in(folder: Path) -> list[Path]:
    packs = {header.parent for header in folder.rglob(HEADER_FILE)}
    found = [
        path
        for path in folder.rglob("*")
        if packs.isdisjoint(path.parents)
        and not any(name.startswith((".", "~$")) for name in path.relative_to(folder).parts)
        and not path.is_dir()
        and is_project(path)
    ]
    if not found:
        raise refusal(f"there is no project in '{folder}'", "name a folder that holds .yaml, .json or .xlsx projects")
    return sorted(found, key=lambda path: natural_order(path.as_posix()))


def _expanded(path: Folder) -> list[Path]:
    """A Windows prompt leaves *.yaml for the program to expand."""
    is_pattern = "*" in str(path) and not Path(path).exists()
    return (is_pattern and sorted(map(Path, glob.glob(str(path))))) or [Path(path)]  # noqa: PTH207


def project_files(paths: Iterable[Folder]) -> list[Path]:
    """Files as they are named, and the projects in and under each folder."""
    named = [path for written in paths for path in _expanded(written)]
    found = [file for path in named for file in (_projects_in(path) if path.is_dir() else [path])]
    return list(dict.fromkeys(found))


def workbooks_passed_over(paths: Iterable[Folder], read: Iterable[str]) -> list[Path]:
    """Spreadsheets in the folders that were read neither as projects nor as tables."""
    used = {Path(path).resolve() for path in read}
    found = (file for path in map(Path, paths) if path.is_dir() for file in sorted(path.rglob("[!~.]*")))
    return [file for file in found if is_workbook(file) and file.resolve() not in used]
