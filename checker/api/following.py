"""Checks one version of a project after another."""

from collections.abc import Iterable
from pathlib import Path

from checker.api.checking import Rules, library_of
from checker.api.loading import project_of
from checker.base.errors import Problems
from checker.evaluation.rechecking import Recheck
from checker.packs.library import Folder
from checker.project.loader import ProjectSource, read_document
from checker.reading.document import Document


def recheck(
    project: ProjectSource | Document,
    earlier: Recheck | None = None,
    *,
    rules: Rules = (),
    allow_folders: Iterable[Folder] = (),
) -> Recheck:
    """Check a project, evaluating only what differs from an `earlier` recheck. Pass the same Library each time."""
    problems = Problems()
    document = project if isinstance(project, Document) else read_document(project, problems)
    allowed, before = list(map(Path, allow_folders)), earlier.project if earlier else None
    return Recheck(project_of(document, library_of(rules), (), allowed, problems, earlier=before), earlier)
