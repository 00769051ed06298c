"""Makes a project of a file, a model or a document."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from checker.base.errors import Problems
from checker.evaluation.scope import Session
from checker.evaluation.unknown import Unknown
from checker.packs.compiled import CompiledCombination, Pack
from checker.packs.library import Library
from checker.project.combinations import Applies
from checker.project.loader import Project, ProjectSource, assemble, read_document
from checker.project.parts import Part
from checker.reading.document import Document


def _combination_applies(bridge: Part | None, pack: Pack, combination: CompiledCombination) -> bool | str:
    if combination.when_code is None or bridge is None:
        return True
    session = Session(bridge)
    holds, _ = session.run(combination.when_code, session.scope(bridge, pack))
    if isinstance(holds, Unknown):
        return ", ".join(holds.missing_names()) or f"an answer to {combination.when}"
    return bool(holds)


def project_of(
    document: Document,
    library: Library,
    specs: Sequence[str],
    allowed_folders: Sequence[Path],
    problems: Problems,
    kept: Sequence[str] = (),
    earlier: Project | None = None,
) -> Project:
    """`specs` replace the project's editions, but for those in `kept`."""

    def applies_to(bridge: Part | None) -> Applies:
        return partial(_combination_applies, bridge)

    return assemble(document, library, specs, allowed_folders, problems, kept, applies_to, earlier)


def load_project(
    source: ProjectSource, library: Library, specs: Sequence[str] = (), allowed_folders: Sequence[Path] = ()
) -> Project:
    """Raises InputError with every problem that was found."""
    problems = Problems()
    return project_of(read_document(source, problems), library, specs, allowed_folders, problems)
