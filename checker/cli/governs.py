"""bridgecheck governs"""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

import typer

from checker import api
from checker.analysis.governing import governing
from checker.analysis.weakest_links import weakest_links
from checker.api.portfolio import check_many
from checker.base.errors import refusal
from checker.cli import options
from checker.cli.options import Format
from checker.cli.output import emit, print_problems, progress_bar, width_for
from checker.render.json_report import json_text
from checker.render.terminal.article_pages import article_page, folder_data, folder_page
from checker.render.terminal.governing_pages import governing_data, governing_page, governing_summary
from checker.render.terminal.page import Page
from checker.result import Report
from checker.result.filters import RowFilter


def _across(path: Path, article: str | None, form: Format, output: Path | None, full: bool, **settings: Any) -> int:
    with progress_bar("Checking") as progress:
        portfolio = check_many([path], traces=False, workers=os.cpu_count() or 1, progress=progress, **settings)
    problems = dict.fromkeys(problem for entry in portfolio.entries for problem in entry.problems)
    print_problems(problems)
    print_problems(portfolio.passed_over, "note")

    def reports() -> Iterator[tuple[str, Report]]:
        folder = f"{path.as_posix()}/" if form == Format.TABLE else ""
        return ((entry.file.removeprefix(folder), report) for entry in portfolio.entries if (report := entry.report))

    if all(entry.problems for entry in portfolio.entries):
        return 2
    RowFilter(articles=[article] if article else []).refuse_unknown(report for _, report in reports())
    content: Page | str
    if form == Format.JSON:
        content = json_text(folder_data(reports(), article))
    elif article:
        content = article_page(reports(), article, width_for(output))
    else:
        content = folder_page(reports(), width_for(output), full)
    emit(content, output, [read for entry in portfolio.entries for read in (entry.file, *entry.paths)])
    return 2 if problems else 0


def governs(
    project: Annotated[Path, typer.Argument(metavar="PROJECT", help="A project file, or a folder.", readable=False)],
    component: Annotated[str | None, typer.Argument(metavar="[COMPONENT]", help="One component; else all.")] = None,
    article: Annotated[
        str | None, typer.Option("--article", metavar="ARTICLE", help="Where this article governs, and by how much.")
    ] = None,
    full: options.FullOption = False,
    form: options.FormatOption = Format.TABLE,
    output: options.OutputOption = None,
    spec: options.SpecOption = None,
    rules: options.RulesOption = None,
    units: options.UnitsOption = None,
    allow_folder: options.AllowOption = None,
) -> None:
    """Show the weakest link, which clause governs each component and why, and what amendments set aside."""
    settings: dict[str, Any] = {"rules": rules or (), "specs": spec or (), "allow_folders": allow_folder or ()}
    if article or project.is_dir() or "*" in str(project):
        if component:
            raise refusal("a component is named within one project", "leave it out with a folder or --article")
        raise typer.Exit(_across(project, article, form, output, full, units=options.system_of(units), **settings))
    loaded = api.load(project, **settings)
    report = api.check(loaded, units=options.system_of(units))
    found, links = governing(report, component), [] if component else weakest_links(loaded, report)
    content: Page | str
    if form == Format.JSON:
        content = json_text(governing_data(report, found, links))
    elif full or len(found) == 1:
        content = governing_page(report, found, width_for(output), links if len(found) > 1 else ())
    else:
        content = governing_summary(report, found, links, width_for(output))
    emit(content, output, [file.path for file in report.files])
