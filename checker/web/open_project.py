"""One project on the page. Its files are the truth: it follows them, and changes them whole or not at all."""

import copy
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from checker.api.following import recheck
from checker.base import limits
from checker.base.errors import InputError, Problem, refusal
from checker.base.files import write_atomically
from checker.editing import ProjectEditor
from checker.evaluation.rechecking import Recheck
from checker.packs.library import Library
from checker.project.answer_file import answer_file_of
from checker.reading.document import Document
from checker.web.asking import FormEntry
from checker.web.entering import enter, enter_in_data

_UNDOS_KEPT = 200


class Conflict(InputError):
    """The page was showing an earlier state of the file."""


@dataclass(frozen=True)
class Saved:
    """A change that can be taken back. None stands for no file."""

    label: str
    path: Path
    before: bytes | None
    after: bytes | None


def mark_of(path: Path) -> object:
    """What changes when a file does."""
    try:
        found = path.stat()
    except OSError:
        return None
    return found.st_mtime_ns, found.st_size, found.st_ino


def _content_of(path: Path) -> bytes | None:
    try:
        with path.open("rb") as stream:
            return stream.read(limits.YAML_BYTES + 1)
    except OSError:
        return None


class OpenProject:
    def __init__(self, path: Path, allowed: Sequence[Path]) -> None:
        self.path, self.allowed = path, allowed
        self.is_editable = path.suffix.lower() in (".yaml", ".yml")
        self.version = 0
        self.problems: list[Problem] = []
        self.undos: list[Saved] = []
        self.redos: list[Saved] = []
        self.library: Library
        self._latest: Recheck | None = None
        self._editor: ProjectEditor | None = None
        self._trial: tuple[list[FormEntry], Recheck] | None = None
        self._written = [answer_file_of(path), *([path] if self.is_editable else [])]
        self._marks: dict[Path, object] = {}

    def _mark(self, path: Path) -> object:
        """A file that the page writes is known by its bytes, since two saves may share a time."""
        return _content_of(path) if path in self._written else mark_of(path)

    def follow(self, library: Library) -> None:
        """Check it again if any file that it rests on has changed."""
        marks = {path: self._mark(path) for path in (self.path, *self._written, *self._marks)}
        if marks == self._marks and library is self.library:
            return
        self.library, self._marks, self._editor = library, marks, None
        try:
            self._take(self._rechecked(self.path))
        except InputError as error:
            self.problems, self.version = error.problems, self.version + 1
            named = (Path(problem.place.path) for problem in error.problems if problem.place and problem.place.path)
            self._watch([self.path.parent, *named])  # the folder changes when an absent table is put there

    def _watch(self, paths: Iterable[Path]) -> None:
        self._marks = {path: self._mark(path) for path in paths if path not in self._marks} | self._marks

    def _rechecked(self, source: Path | Document) -> Recheck:
        return recheck(source, self._latest, rules=self.library, allow_folders=self.allowed)

    def _take(self, checked: Recheck) -> None:
        self._latest, self._trial, self.problems = checked, None, []
        self.version += 1
        self._marks.pop(self.path.parent, None)
        self._watch(map(Path, checked.project.paths))

    @property
    def checked(self) -> Recheck:
        """Raises InputError while the file cannot be used: an earlier result is never shown in its place."""
        if self.problems or self._latest is None:
            raise InputError(*self.problems)
        return self._latest

    def _fresh_editor(self) -> ProjectEditor:
        """A copy, which can be thrown away: an edit replaces what an editor holds, and never changes it."""
        if self._editor is None:
            self._editor = ProjectEditor.for_answers(self.path)
        editor = copy.copy(self._editor)
        editor.written_out = ()
        return editor

    def _as_read(self, editor: ProjectEditor) -> Document:
        editor.document.data.pop("$schema", None)
        return editor.document

    def tried(self, entries: list[FormEntry]) -> Recheck:
        """The project with some other values. Nothing is written."""
        saved = self.checked
        if not entries:
            return saved
        if self._trial is None or self._trial[0] != entries:
            if self.is_editable:
                enter(editor := self._fresh_editor(), entries)
                document = self._as_read(editor)
            else:
                document = saved.project.documents[0]
                document = replace(document, data=enter_in_data(saved.project, entries))
            self._trial = (entries, self._rechecked(document))
        return self._trial[1]

    def _require_version(self, version: int | None) -> None:
        if version != self.version:
            message = f"{self.path.name} was changed elsewhere, so this was not saved"
            raise Conflict(Problem(message, "look at it as it is, and try again"))

    def change(
        self, version: int | None, label: str, edit: Callable[[ProjectEditor], None], of_answers: bool = False
    ) -> None:
        """A change that would leave the project unusable is refused, and nothing is written."""
        self._require_version(version)
        if not (self.is_editable or of_answers):
            raise refusal(
                f"the workbench never rewrites {self.path.name}", "change it there and save: the page follows"
            )
        editor = self._fresh_editor()
        before, unchanged = _content_of(editor.path), editor.text
        if before != self._marks[editor.path]:
            self._require_version(None)
        edit(editor)
        if editor.text == unchanged:
            return
        checked = self._rechecked(self._as_read(editor)) if self.is_editable else None
        editor.save()
        self.undos, self.redos = [*self.undos, Saved(label, editor.path, before, editor.content)][-_UNDOS_KEPT:], []
        if checked:
            self._editor, self._marks[editor.path] = editor, editor.content
            self._take(checked)
        else:
            self.follow(self.library)

    def take_back(self, version: int | None, redo: bool = False) -> None:
        """Undo, or redo. It never takes back a change that was made outside."""
        self._require_version(version)
        source, target = (self.redos, self.undos) if redo else (self.undos, self.redos)
        if not source:
            raise refusal(f"there is nothing to {'redo' if redo else 'undo'}")
        last = source[-1]
        if _content_of(last.path) != last.after:
            raise Conflict(Problem(f"{last.path.name} was changed elsewhere since then, so it is left as it is"))
        if last.before is None:
            last.path.unlink()
        else:
            write_atomically(last.path, last.before)
        target.append(replace(source.pop(), before=last.after, after=last.before))
        self.follow(self.library)
