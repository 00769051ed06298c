"""Options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from schemas.display import System


class Format(StrEnum):
    TABLE = "table"
    JSON = "json"


class Units(StrEnum):
    US = "us"
    SI = "si"


def system_of(units: Units | None) -> System | None:
    return units.value if units else None


def split_commas(values: list[str] | None) -> list[str]:
    return [piece.strip() for value in values or () for piece in value.split(",") if piece.strip()]


ProjectArgument = Annotated[Path, typer.Argument(metavar="PROJECT", help="A project file.", readable=False)]
ComponentArgument = Annotated[str, typer.Argument(metavar="COMPONENT", help="The id of a component.")]
FormatOption = Annotated[Format, typer.Option("--format", "-f", case_sensitive=False, help="Form of the output.")]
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
