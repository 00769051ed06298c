"""The file beside a project that holds its answers and stamps, so that a workbook need never be rewritten."""

from pathlib import Path

from checker.base import limits
from checker.base.errors import Problems
from checker.reading.document import Document
from checker.reading.text import read_bytes
from checker.reading.validation import validate
from checker.reading.yaml_file import parse_yaml
from schemas.bridge import AnswerFile

ANSWERS_SUFFIX = ".answers.yaml"


def answer_file_of(project: Path) -> Path:
    """It keeps the project's suffix, so that bridge.xlsx and bridge.json do not share one."""
    return project.with_name(project.name + ANSWERS_SUFFIX)


def read_answer_file(project: Document, problems: Problems) -> tuple[AnswerFile, Document] | None:
    if not project.path or not (path := answer_file_of(Path(project.path))).exists():
        return None
    document = parse_yaml(read_bytes(path, limits.YAML_BYTES), path.name, str(path), problems)
    return validate(AnswerFile, document.data, document), document
