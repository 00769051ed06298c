"""Options that several commands share."""

from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from checker.base.errors import refusal
from schemas.core.display import System


class Format(StrEnum):
    TABLE = "table"
    JSON = "json"


class ReportFormat(StrEnum):
    TABLE = "table"
    JSON = "json"
    CSV = "csv"
    HTML = "html"
    XLSX = "xlsx"
    PDF = "pdf"


class DiffFormat(StrEnum):
    TABLE = "table"
    JSON = "json"
    HTML = "html"


class Units(StrEnum):
    US = "us"
    SI = "si"


_SUFFIXES = {f".{form}": form for form in ReportFormat} | {".htm": ReportFormat.HTML}
_NOT_WRITTEN = (".xls", ".xlsm", ".ods", ".doc", ".docx")


def system_of(units: Units | None) -> System | None:
    return units.value if units else None


def format_of(asked: str | None, output: Path | None, offered: Iterable[str], subject: str) -> ReportFormat:
    """`--format` decides, and else the suffix of the output."""
    suffix = output.suffix.lower() if output else ""
    form = ReportFormat(asked) if asked else _SUFFIXES.get(suffix, ReportFormat.TABLE)
    if form not in (known := list(offered)):
        raise refusal(f"{subject} cannot be written as {form}", f"choose one of {', '.join(known)}")
    if form in (ReportFormat.XLSX, ReportFormat.PDF) and output is None:
        raise refusal(f"{form} cannot be shown in a terminal", f"add -o report.{form}")
    if not asked and suffix in _NOT_WRITTEN:
        raise refusal(f"a {suffix} file cannot be written", f"choose one of {', '.join(known)}")
    return form


def split_commas(values: list[str] | None) -> list[str]:
    return [piece.strip() for value in values or () for piece in value.split(",") if piece.strip()]


ProjectArgument = Annotated[Path, typer.Argument(metavar="PROJECT", help="A project file.", readable=False)]
ComponentArgument = Annotated[str, typer.Argument(metavar="COMPONENT", help="The id of a component.")]
FormatOption = Annotated[Format, typer.Option("--format", "-f", case_sensitive=False, help="Form of the output.")]
_BY_SUFFIX = typer.Option("--format", "-f", case_sensitive=False, help="Form of the output; else by the suffix of -o.")
ReportFormatOption = Annotated[ReportFormat | None, _BY_SUFFIX]
DiffFormatOption = Annotated[DiffFormat | None, _BY_SUFFIX]
OutputOption = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write to this file.", readable=False)
]
RulesOption = Annotated[
    list[Path] | None, typer.Option("--rules", metavar="DIR", help="Add a folder of rule packs. Repeatable.")
]
SpecOption = Annotated[
    list[str] | None,
    typer.Option("--spec", metavar="SPEC@ED", help="Use this edition in place of the project's. Repeatable."),
]
UnitsOption = Annotated[Units | None, typer.Option("--units", case_sensitive=False, help="Units of the figures.")]
AllowOption = Annotated[
    list[Path] | None,
    typer.Option("--allow-folder", metavar="DIR", help="Let the project read tables from this folder too."),
]
FullOption = Annotated[bool, typer.Option("--full", help="The long form, with nothing left out.")]
