"""bridgecheck diff"""

from pathlib import Path
from typing import Annotated

import typer

from checker.analysis import impact
from checker.cli import options
from checker.cli.options import Format
from checker.cli.output import emit, print_problems, width_for
from checker.render.diff_pages import diff_data, diff_page
from checker.render.json_report import json_text


def diff(
    before: Annotated[str, typer.Argument(metavar="SPEC@A", help="The earlier edition.")],
    after: Annotated[str, typer.Argument(metavar="SPEC@B", help="The later edition.")],
    projects: Annotated[
        list[Path] | None, typer.Argument(metavar="[PROJECT]...", help="Project files, or folders.", readable=False)
    ] = None,
    form: options.FormatOption = Format.TABLE,
    output: options.OutputOption = None,
    rules: options.RulesOption = None,
    allow_folder: options.AllowOption = None,
) -> None:
    """Show what changed between two editions, and which verdicts it changes.

    Exits 2 if a project cannot be used, and otherwise 0.
    """
    found = impact.diff(before, after, projects or (), rules=rules or (), allow_folders=allow_folder or ())
    problems = dict.fromkeys(problem for project in found.projects for problem in project.problems)
    print_problems(problems)
    content = json_text(diff_data(found)) if form == Format.JSON else diff_page(found, width_for(output))
    emit(content, output, [path for project in found.projects for path in (project.file, *project.paths)])
    raise typer.Exit(2 if problems else 0)
