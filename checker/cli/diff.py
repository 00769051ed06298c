"""bridgecheck diff"""

from pathlib import Path
from typing import Annotated

import typer

from checker.analysis import impact
from checker.cli import options
from checker.cli.options import DiffFormat, ReportFormat, format_of
from checker.cli.output import emit, print_problems, width_for
from checker.render.json_report import json_text
from checker.render.terminal.diff_pages import diff_data, diff_page
from checker.render.terminal.page import Page


def _content(found: impact.Diff, form: ReportFormat, output: Path | None, full: bool) -> Page | str:
    if form == ReportFormat.HTML:
        from checker.render.html.diff_page import diff_html

        return diff_html(found)
    return json_text(diff_data(found)) if form == ReportFormat.JSON else diff_page(found, width_for(output), full)


def diff(
    before: Annotated[str, typer.Argument(metavar="SPEC@A", help="The earlier edition.")],
    after: Annotated[
        str, typer.Argument(metavar="SPEC@B", help="The later edition, or an owner's pack that amends the first.")
    ],
    projects: Annotated[
        list[Path] | None, typer.Argument(metavar="[PROJECT]...", help="Project files, or folders.", readable=False)
    ] = None,
    full: options.FullOption = False,
    form: options.DiffFormatOption = None,
    output: options.OutputOption = None,
    rules: options.RulesOption = None,
    allow_folder: options.AllowOption = None,
) -> None:
    """Show what changed between two editions, or what an amendment adds, and which verdicts it changes.

    Exits 2 if a project cannot be used, and otherwise 0.
    """
    chosen = format_of(form, output, DiffFormat, "a comparison of editions")
    found = impact.diff(before, after, projects or (), rules=rules or (), allow_folders=allow_folder or ())
    problems = dict.fromkeys(problem for project in found.projects for problem in project.problems)
    print_problems(problems)
    emit(
        _content(found, chosen, output, full),
        output,
        [path for project in found.projects for path in (project.file, *project.paths)],
    )
    raise typer.Exit(2 if problems else 0)
