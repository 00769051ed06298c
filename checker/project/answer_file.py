"""The file beside a project that holds its answers and stamps, so that a workbook need never be rewritten."""

from pathlib import Path

from checker.base import limits
from checker.base.errors import Problems
from checker.reading.document import Document
from checker.reading.text import read_bytes
from checker.reading.yaml_file import parse_yaml

ANSWERS_SUFFIX = ".answers.yaml"


def answer_file_of(project: Path) -> Path:
    """It keeps the project's suffix, so that bridge.xlsx and bridge.json do not share one."""
    return project.with_name(project.name + ANSWERS_SUFFIX)


def answer_documents(project: Document) -> list[Document]:
    """The file beside a project, if there is one."""
    if not project.path or not (path := answer_file_of(Path(project.path))).exists():
        return []
    problems = Problems()
    document = parse_yaml(read_bytes(path, limits.YAML_BYTES), path.name, str(path), problems)
    problems.raise_any()
    return [document]
