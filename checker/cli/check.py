"""bridgecheck check"""

import os
from pathlib import Path
from typing import Annotated, Any

import typer

from checker import api
from checker.api.portfolio import check_many
from checker.base.errors import refusal
from checker.cli import options
from checker.cli.formats import PORTFOLIO_FORMATS, portfolio_content, report_content
from checker.cli.options import ReportFormat, format_of, split_commas
from checker.cli.output import emit, print_problems, progress_bar
from checker.project.finding import is_pattern
from checker.render.wording import summary_line
from checker.result.filters import RowFilter

_FILTERS = "Filters (they never change the verdict)"


def _filter_option(name: str, about: str) -> Any:
    return typer.Option(f"--{name}", metavar=name.upper(), help=about, rich_help_panel=_FILTERS)


def check(
    projects: Annotated[
        list[Path], typer.Argument(metavar="PROJECT...", help="Project files, or folders of them.", readable=False)
    ],
    form: options.ReportFormatOption = None,
    output: options.OutputOption = None,
    spec: options.SpecOption = None,
    rules: options.RulesOption = None,
    units: options.UnitsOption = None,
    allow_folder: options.AllowOption = None,
    baseline: Annotated[
        Path | None,
        typer.Option("--baseline", metavar="OLD.json", help="Compare with an earlier JSON report.", readable=False),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Open review items exit 3, and advisories 1.")] = False,
    show_all: Annotated[
        bool, typer.Option("--all", help="As --full, with every rule that does not apply, and every review text.")
    ] = False,
    full: options.FullOption = False,
    jobs: Annotated[
        int | None, typer.Option("--jobs", "-j", min=1, help="Processes for many projects; else all cores.")
    ] = None,
    status: Annotated[list[str] | None, _filter_option("status", "Only these statuses: fail,missing.")] = None,
    component: Annotated[list[str] | None, _filter_option("component", "Only this component. Repeatable.")] = None,
    article: Annotated[list[str] | None, _filter_option("article", "Only this article and those under it.")] = None,
    rule: Annotated[list[str] | None, _filter_option("rule", "Only this rule; * stands for any text.")] = None,
) -> None:
    """Check a project: does it comply?

    Exits 0 if it passes, 1 if a check fails, 2 if the input cannot be used, and 3 if the check is incomplete.
    """
    statuses = [word.lower().replace("n/a", "not_applicable") for word in split_commas(status)]
    chosen = RowFilter(statuses, component or (), split_commas(article), split_commas(rule))
    settings: dict[str, Any] = {"rules": rules or (), "specs": spec or (), "allow_folders": allow_folder or ()}
    settings |= {"units": options.system_of(units), "strict": strict}
    if len(projects) == 1 and not projects[0].is_dir() and not is_pattern(projects[0]):
        wanted = format_of(form, output, ReportFormat, "a report")
        report = api.check(projects[0], **settings)
        inputs = [file.path for file in report.files]
        if baseline:
            from checker.analysis.baseline import compare_with_baseline

            report.baseline = compare_with_baseline(report, baseline)
            inputs.append(str(baseline))
        chosen.refuse_unknown([report])
        emit(report_content(report, wanted, chosen, output, show_all, full), output, inputs)
        if output:
            typer.echo(summary_line(report), err=True)
        raise typer.Exit(report.exit_code)
    if baseline:
        raise refusal("a baseline is compared with one project", "name one project file")
    wanted = format_of(form, output, PORTFOLIO_FORMATS, "a summary of several projects")
    with progress_bar("Checking") as progress:
        workers, traces = jobs or os.cpu_count() or 1, wanted == ReportFormat.JSON
        portfolio = check_many(projects, traces=traces, workers=workers, progress=progress, **settings)
    print_problems(dict.fromkeys(problem for entry in portfolio.entries for problem in entry.problems))
    chosen.refuse_unknown(filter(None, (entry.report for entry in portfolio.entries)))
    inputs = [path for entry in portfolio.entries for path in (entry.file, *entry.paths)]
    print_problems(portfolio.passed_over, "note")
    emit(portfolio_content(portfolio, wanted, chosen, output, full or show_all), output, inputs)
    raise typer.Exit(portfolio.exit_code)
