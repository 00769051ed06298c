"""Checks several projects. One that cannot be used is reported, and the rest go on."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from checker.api import Rules, check, library_of
from checker.errors import InputError, Problem, refusal
from checker.ordering import natural_order
from checker.packs.library import Folder
from checker.packs.source import HEADER_FILE
from checker.result import Report

PROJECT_SUFFIXES = (".yaml", ".yml")


@dataclass
class Entry:
    file: str
    report: Report | None = None
    problems: list[Problem] = field(default_factory=list)

    @property
    def verdict(self) -> str:
        return self.report.verdict if self.report else "unusable"


@dataclass
class Portfolio:
    entries: list[Entry]

    @property
    def verdict(self) -> str:
        verdicts = {entry.verdict for entry in self.entries}
        return "fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} else "incomplete"

    @property
    def exit_code(self) -> int:
        if any(entry.report is None for entry in self.entries):
            return 2
        return {"pass": 0, "fail": 1, "incomplete": 3}[self.verdict]


def _projects_in(folder: Path) -> list[Path]:
    packs = {header.parent for header in folder.rglob(HEADER_FILE)}
    found = [
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in PROJECT_SUFFIXES
        and packs.isdisjoint(path.parents)
        and not any(name.startswith((".", "~$")) for name in path.relative_to(folder).parts)
    ]
    if not found:
        raise refusal(f"there is no project in '{folder}'", "name a folder that holds .yaml projects")
    return sorted(found, key=lambda path: natural_order(path.as_posix()))


def project_files(paths: Iterable[Folder]) -> list[Path]:
    """Files as they are named, and the projects in and under each folder."""
    found = [file for path in map(Path, paths) for file in (_projects_in(path) if path.is_dir() else [path])]
    return list(dict.fromkeys(found))


def check_many(paths: Iterable[Folder], *, rules: Rules = (), **options: Any) -> Portfolio:
    """The options are those of `check`."""
    library, entries = library_of(rules), []
    for path in project_files(paths):
        try:
            entries.append(Entry(path.as_posix(), check(path, rules=library, **options)))
        except InputError as error:
            entries.append(Entry(path.as_posix(), problems=error.problems))
    return Portfolio(entries)
