"""Finds the projects in folders, and accounts for the reports, tables and packs that lie beside them."""

import glob
import os
import re
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from checker.base.errors import InputError, Place, refusal
from checker.base.ordering import natural_order
from checker.packs.library import Folder
from checker.packs.source import HEADER_FILE
from checker.reading.text import decode
from checker.reading.workbook_file import is_workbook
from schemas.core.spelling import as_key

_OUR_OUTPUT = re.compile(r'^  "(verdict|results|packs|\$defs|\$ref|quantities|ranges)":', re.MULTILINE)
_PROJECT_KEY = re.compile(r'^(?:name:|\s*"name":)', re.MULTILINE)
_PACK_KEY = re.compile(r"^spec:", re.MULTILINE)
_SHEET_NAME = re.compile(rb'<(?:\w+:)?sheet [^>]*?\bname="([^"]*)"')
_TEXT_SUFFIXES = (".yaml", ".yml", ".json")
_LOCK_PREFIXES = ("~$", ".~lock.", "._")
_TOOL_FOLDERS = (".git", ".venv", ".vscode", ".svn", ".hg", "__pycache__")


@dataclass
class Survey:
    projects: list[Path] = field(default_factory=list)
    """A folder that cannot be read is among them, so that it is reported as unusable."""
    passed_over: dict[Path, str] = field(default_factory=dict)
    """What might have been a project and is not taken for one, with the reason."""


def _start_of(path: Path) -> str:
    """The first lines of a text file in any encoding; nothing if it cannot be read."""
    with suppress(OSError, InputError), path.open("rb") as stream:
        return decode(stream.read(8000), Place(path.name))[0]
    return ""


def _sheet_names(path: Path) -> list[str] | None:
    """None if the workbook cannot be read."""
    with (
        suppress(OSError, zipfile.BadZipFile, KeyError),
        zipfile.ZipFile(path) as archive,
        archive.open("xl/workbook.xml") as listing,
    ):
        return [name.decode(errors="replace") for name in _SHEET_NAME.findall(listing.read(1_000_000))] or None
    with suppress(Exception):  # calamine raises many types for a damaged file
        from python_calamine import CalamineWorkbook

        return list(CalamineWorkbook.from_path(str(path)).sheet_names)
    return None


def is_project(path: Path) -> bool:
    """A file that cannot be read counts as a project, so that it is reported and not passed over."""
    if is_workbook(path):
        names = _sheet_names(path) if path.is_file() else None
        return names is None or "project" in map(as_key, names)
    if path.suffix.lower() == ".json" and path.is_file():
        return not _OUR_OUTPUT.search(_start_of(path))
    return path.suffix.lower() in _TEXT_SUFFIXES and not path.name.lower().endswith(".answers.yaml")


class _Walk:
    def __init__(self, root: Path, survey: Survey) -> None:
        self.root, self.survey = root.resolve(), survey
        self.found: list[Path] = []
        self.visited: set[Path] = set()

    def folder(self, folder: Path, in_pack: bool = False) -> None:
        self.visited.add(folder.resolve())
        try:
            paths = sorted(folder.iterdir())
            subfolders = [path for path in paths if path.is_dir()]
        except OSError:
            self.found.append(folder)
            return
        if not in_pack and folder / HEADER_FILE in paths and _PACK_KEY.search(_start_of(folder / HEADER_FILE)):
            self.survey.passed_over[folder], in_pack = "it is a rule pack", True
        for path in paths:
            if path in subfolders:
                self.subfolder(path, in_pack)
            else:
                self.file(path, in_pack)

    def subfolder(self, path: Path, in_pack: bool) -> None:
        target = path.resolve()
        is_elsewhere_in_root = target != path.parent.resolve() / path.name and target.is_relative_to(self.root)
        if path.name in _TOOL_FOLDERS or target in self.visited or is_elsewhere_in_root:
            return
        if path.name.startswith("."):
            self.survey.passed_over[path] = "it is a hidden folder"
        elif self.root.is_relative_to(target):
            self.survey.passed_over[path] = "it is a link to a folder above this one"
        else:
            self.folder(path, in_pack)

    def file(self, path: Path, in_pack: bool) -> None:
        if path.is_symlink() and not path.exists():
            self.found.append(path)
        elif not is_workbook(path) and path.suffix.lower() not in _TEXT_SUFFIXES:
            return
        elif path.name.startswith(_LOCK_PREFIXES):
            self.survey.passed_over[path] = "it is a lock file: its workbook may have changes that are not saved"
        elif path.name.startswith("."):
            self.survey.passed_over[path] = "it is a hidden file"
        elif in_pack and not is_workbook(path) and not _PROJECT_KEY.search(_start_of(path)):
            return
        elif is_project(path):
            self.found.append(path)
        elif is_workbook(path):
            self.survey.passed_over[path] = "a project's workbook has a sheet named 'project'"


def is_pattern(written: Folder) -> bool:
    """A Windows prompt leaves *.yaml for the program to expand."""
    return bool(re.search(r"[*?]", os.fspath(written))) and not Path(written).exists()


def _matches(written: Folder) -> list[Path]:
    if not is_pattern(written):
        return []
    literal_brackets = os.fspath(written).replace("[", "[[]")
    return sorted(map(Path, glob.glob(literal_brackets)))  # noqa: PTH207


def survey_of(paths: Iterable[Folder]) -> Survey:
    """Files as they are named, and the projects in and under each folder."""
    survey = Survey()
    for written in paths:
        for path in _matches(written) or [Path(written)]:
            if path.is_dir():
                walk = _Walk(path, survey)
                walk.folder(path)
                if not walk.found:
                    fix = "name a folder that holds .yaml, .json or .xlsx projects"
                    raise refusal(f"there is no project in '{path}'", fix)
                survey.projects += sorted(walk.found, key=lambda found: natural_order(found.as_posix()))
            elif path.name.startswith(_LOCK_PREFIXES) or path.name.lower().endswith(".answers.yaml"):
                survey.passed_over[path] = "it is a lock file, or the answers of a workbook"
            else:
                survey.projects.append(path)
    survey.projects = list(dict.fromkeys(survey.projects))
    return survey


def project_files(paths: Iterable[Folder]) -> list[Path]:
    return survey_of(paths).projects


def workbooks_passed_over(paths: Iterable[Folder], read: Iterable[str]) -> list[Path]:
    """Spreadsheets in the folders that were read neither as projects nor as tables."""
    used = {Path(path).resolve() for path in read}
    return [path for path in survey_of(paths).passed_over if is_workbook(path) and path.resolve() not in used]
