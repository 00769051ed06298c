"""bridgecheck explain"""

from typing import Annotated, Any

import typer

from checker import api
from checker.analysis import questions
from checker.analysis.quantities import definitions_of, names_quantity, with_arguments
from checker.base.errors import refusal
from checker.cli import options
from checker.cli.options import Format
from checker.cli.output import emit, width_for
from checker.render.json_report import json_text, report_data
from checker.render.terminal import quantity_pages
from checker.render.terminal.explanation import explanation
from checker.result import Result
from checker.result.filters import is_within, names_rule
from schemas.core.messages import nearest


def _named(results: list[Result], wanted: str) -> list[Result]:
    found = [result for result in results if names_rule(wanted, result.rule)]
    return found or [result for result in results if is_within(result.article, wanted)]


def explain(
    project: options.ProjectArgument,
    component: options.ComponentArgument,
    subject: Annotated[
        str | None,
        typer.Argument(
            metavar="[RULE]", help='A rule id, an article, or a quantity such as T or "sigma(8 in to 15 in)"; else all.'
        ),
    ] = None,
    quantities: Annotated[bool, typer.Option("--quantities", help="List the computed quantities alone.")] = False,
    case: Annotated[str | None, typer.Option(metavar="NAME", help="The load case for a quantity.")] = None,
    steps: Annotated[int, typer.Option(min=1, max=1000, help="Intervals in a range of an argument.")] = 10,
    form: options.FormatOption = Format.TABLE,
    output: options.OutputOption = None,
    spec: options.SpecOption = None,
    rules: options.RulesOption = None,
    units: options.UnitsOption = None,
    allow_folder: options.AllowOption = None,
) -> None:
    """Show why: the equation, the substitution, the result, and where each value came from."""
    loaded = api.load(project, rules=rules or (), specs=spec or (), allow_folders=allow_folder or ())
    part, report = loaded.part(component), api.check(loaded, units=options.system_of(units))
    every = sorted((result for result in report.results if result.component == part.id), key=lambda r: r.badness)
    results, width = _named(every, subject) if subject else every, width_for(output)
    data: Any
    if quantities or (subject and not results and names_quantity(part, subject)):
        if subject:
            found = questions.profile(loaded, component, subject, case=case, intervals=steps)
        else:
            found = list(questions.quantities(loaded, component, case=case).values())
        data, page = (
            quantity_pages.quantities_data(found, report.units),
            quantity_pages.quantities_page(found, report.units, width, () if subject else with_arguments(part)),
        )
    elif subject and not results:
        known = [result.rule if "/" in subject else result.rule.partition("/")[2] for result in every]
        fix = nearest(subject, [*known, *definitions_of(part)])
        raise refusal(f"there is no rule, article or quantity '{subject}' for this component", fix)
    elif case:
        raise refusal("a rule is explained for its worst case", "leave out --case, or name a quantity")
    else:
        data, page = report_data(report, results, in_full=True), explanation(report, results, width)
    emit(json_text(data) if form == Format.JSON else page, output, [file.path for file in report.files])
