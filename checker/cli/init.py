"""bridgecheck init and bridgecheck schema"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from checker.base.errors import Problems, refusal
from checker.cli import options
from checker.cli.options import split_commas
from checker.cli.output import emit, save
from checker.packs.library import Library
from checker.project.loader import read_document
from checker.render.json_report import json_text
from checker.starters import json_schema
from checker.starters.outline import example_path, outline
from checker.starters.reference import all_models, reference_text
from checker.starters.starter_file import SCHEMA_FILE, starter_file

_TYPES = "bascule, swing, vertical-lift, steel-span or florida-i-beam."


class Subject(StrEnum):
    PROJECT = "project"
    PACK = "pack"
    RULES = "rules"
    KINDS = "kinds"


def init(
    target: Annotated[Path, typer.Argument(metavar="[FILE]", help="A new .yaml or .xlsx file.")] = Path("project.yaml"),
    bridge_type: Annotated[str | None, typer.Option("--type", help=_TYPES)] = None,
    kind: Annotated[list[str] | None, typer.Option("--kind", help="A kind of component. Repeatable.")] = None,
    example: Annotated[str | None, typer.Option(metavar="NAME", help="Copy this example project.")] = None,
    spec: Annotated[list[str] | None, typer.Option(metavar="SPEC@ED", help="The packs to check against.")] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="The same as FILE.")] = None,
    rules: options.RulesOption = None,
) -> None:
    """Write a commented starter project or workbook, or copy an example."""
    target, library = output or target, Library(rules or ())
    suffix = target.suffix.lower()
    if suffix not in (".yaml", ".yml", ".xlsx"):
        raise refusal(
            f"'{target}' is not a .yaml or .xlsx file",
            f"name it like '{target.with_suffix('.yaml')}'" if target.name else "",
        )
    if target.exists():
        raise refusal(f"'{target}' exists already", "choose another name")
    if example and (bridge_type or kind or spec):
        raise refusal("an example is copied as it is", "leave out --type, --kind and --spec")
    plan = (
        None
        if example
        else outline(library, bridge_type or (None if kind or spec else "bascule"), split_commas(kind), spec or ())
    )
    if plan:
        content = starter_file(plan, target.stem, suffix)
        if suffix != ".xlsx":
            save(target.with_name(SCHEMA_FILE), json_text(json_schema.project_schema(all_models(library))).encode())
    elif suffix == ".xlsx":
        from checker.starters.workbook_writer import workbook_bytes  # imports openpyxl

        content = workbook_bytes(read_document(example_path(example or ""), Problems()).data, all_models(library))
    else:
        content = example_path(example or "").read_bytes()
    save(target, content, is_project=True)
    typer.echo(f'Wrote {target}. {"Fill it in, then check" if plan else "Check"} it with: bridgecheck check "{target}"')


def schema(
    subject: Annotated[
        Subject, typer.Argument(help="A project, a pack.yaml, a rule file, or the kinds.")
    ] = Subject.PROJECT,
    output: options.OutputOption = None,
    rules: options.RulesOption = None,
) -> None:
    """Write a JSON Schema for an editor, or the reference of kinds and their inputs as Markdown."""
    library = Library(rules or ())
    if subject == Subject.KINDS:
        emit(reference_text(library), output)
    elif subject == Subject.PROJECT:
        emit(json_text(json_schema.project_schema(all_models(library))), output)
    else:
        emit(
            json_text(json_schema.pack_schema() if subject == Subject.PACK else json_schema.rule_file_schema()), output
        )
