"""bridgecheck explain"""

from typing import Annotated

import typer

from checker import api
from checker.cli import options
from checker.cli.options import Format
from checker.cli.output import emit, width_for
from checker.errors import refusal
from checker.filters import is_within, names_rule
from checker.render.explanation import explanation
from checker.render.json_report import json_text, report_data
from checker.result import Result
from schemas.messages import nearest


def _named(results: list[Result], wanted: str) -> list[Result]:
    found = [result for result in results if names_rule(wanted, result.rule)]
    found = found or [result for result in results if is_within(result.article, wanted)]
    if not found:
        known = [result.rule if "/" in wanted else result.rule.partition("/")[2] for result in results]
        raise refusal(f"there is no rule or article '{wanted}' for this component", nearest(wanted, known))
    return found


def explain(
    project: options.ProjectArgument,
    component: options.ComponentArgument,
    rule: Annotated[str | None, typer.Argument(metavar="[RULE]", help="A rule id or an article; else all.")] = None,
    form: options.FormatOption = Format.TABLE,
    output: options.OutputOption = None,
    spec: options.SpecOption = None,
    rules: options.RulesOption = None,
    units: options.UnitsOption = None,
    allow_folder: options.AllowOption = None,
) -> None:
    """Show why: the equation, the substitution, the result, and where each value came from."""
    loaded = api.load(project, rules=rules or (), specs=spec or (), allow_folders=allow_folder or ())
    part = loaded.part(component)
    report = api.check(loaded, units=options.system_of(units))
    results = sorted((result for result in report.results if result.component == part.id), key=lambda r: r.badness)
    results = _named(results, rule) if rule else results
    content = (
        json_text(report_data(report, results, in_full=True))
        if form == Format.JSON
        else explanation(report, results, width_for(output))
    )
    emit(content, output, [file.path for file in report.files])
