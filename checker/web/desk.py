"""The folder that is served, and the projects that are open in it."""

import os
import threading
from collections.abc import Iterable, Iterator
from pathlib import Path

from checker.base.errors import refusal
from checker.base.ordering import natural_order
from checker.packs.library import Library
from checker.packs.source import HEADER_FILE
from checker.project.answer_file import answer_file_of
from checker.project.finding import is_project
from checker.web.open_project import OpenProject, mark_of

_DEPTH_LISTED = 2


class Desk:
    """One request is answered at a time: hold `lock`."""

    def __init__(self, path: Path, rules: Iterable[Path] = (), allowed: Iterable[Path] = ()) -> None:
        if not path.exists():
            raise refusal(f"there is no file or folder '{path}'", "name a project, or a folder in which to start one")
        path = path.resolve()
        self.folder = path if path.is_dir() else path.parent
        self.first = None if path.is_dir() else path.name
        self.lock = threading.Lock()
        self._rules, self._allowed = list(rules), list(allowed)
        self._pack_marks, self._library = self._marks_of_packs(), Library(self._rules)
        self._open: dict[Path, OpenProject] = {}

    def _marks_of_packs(self) -> list[object]:
        return [(path, mark_of(path)) for root in self._rules for path in sorted(root.rglob("*.yaml"))]

    @property
    def library(self) -> Library:
        """Read again when a pack of the user's own has changed."""
        if (marks := self._marks_of_packs()) != self._pack_marks:
            self._library, self._pack_marks = Library(self._rules), marks
        return self._library

    def _holds(self, path: Path) -> bool:
        return Path(os.path.realpath(path)).is_relative_to(self.folder)

    def path_of(self, name: str) -> Path:
        """The name is judged before the disk is asked, since Windows would call another machine for //host/share."""
        parts = name.replace("\\", "/").split("/")
        path = self.folder.joinpath(*parts)
        is_plain = all(part.strip(". ") and ":" not in part and part.isprintable() for part in parts)
        if not (is_plain and self._holds(path) and self._holds(answer_file_of(path))):
            raise refusal(f"'{name}' is not a file of this folder", f"use a file in {self.folder}")
        return path

    def files(self) -> list[str]:
        """Those of the folder and of the folders just under it, but for hidden ones and rule packs."""

        def under(folder: Path, depth: int) -> Iterator[Path]:
            try:
                paths = [path for path in folder.iterdir() if path.name[0] not in ".~" and self._holds(path)]
            except OSError:
                return
            for path in paths if folder / HEADER_FILE not in paths else ():
                if path.is_file():
                    yield path
                elif depth < _DEPTH_LISTED:
                    yield from under(path, depth + 1)

        return sorted((path.relative_to(self.folder).as_posix() for path in under(self.folder, 0)), key=natural_order)

    def projects(self) -> list[str]:
        return [name for name in self.files() if is_project(self.folder / name)]

    def open(self, name: str) -> OpenProject:
        """The project as its files are at this moment."""
        path = self.path_of(name)
        if path not in self._open:
            self._open[path] = OpenProject(path, self._allowed)
        self._open[path].follow(self.library)
        return self._open[path]
