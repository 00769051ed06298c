"""bridgecheck size"""

import re
from typing import Annotated

import typer

from checker import api
from checker.analysis import questions
from checker.base.errors import refusal
from checker.cli import options
from checker.cli.options import Format
from checker.cli.output import emit, width_for
from checker.render.json_report import json_text
from checker.render.terminal.sizing_pages import add_sweep, sizing_data, sizing_page, sweep_data


def size(
    project: options.ProjectArgument,
    component: options.ComponentArgument,
    name: Annotated[str, typer.Argument(metavar="INPUT", help="A numeric input, such as n or circles[2].n.")],
    sweep: Annotated[
        str | None, typer.Option(metavar="FROM:TO[:STEP]", help='Tabulate ratios over a range: 20:30, "1 in:2 in".')
    ] = None,
    shall_only: Annotated[bool, typer.Option("--shall-only", help="Let advisories go unmet.")] = False,
    any_size: Annotated[bool, typer.Option("--any-size", help="Do not keep to the standard sizes.")] = False,
    alone: Annotated[bool, typer.Option("--alone", help="Do not move the dimensions linked to it.")] = False,
    form: options.FormatOption = Format.TABLE,
    output: options.OutputOption = None,
    spec: options.SpecOption = None,
    rules: options.RulesOption = None,
    units: options.UnitsOption = None,
    allow_folder: options.AllowOption = None,
) -> None:
    """Find the value of an input at which every rule that reads it passes, and the clause that sets it.

    Exits 1 if no value works, and 3 if no rule that could be checked limits the input.
    """
    loaded = api.load(project, rules=rules or (), specs=spec or (), allow_folders=allow_folder or ())
    system, ends = options.system_of(units) or loaded.model.units, re.split(r":|\.\.| to ", sweep or "")
    if sweep is not None and len(ends) not in (2, 3):
        raise refusal(f"'{sweep}' is not a range", 'write --sweep 20:30, or --sweep "1 in:2 in:1/8 in"')
    rows = questions.sweep(loaded, component, name, *ends, alone=alone) if sweep else None
    sizing = questions.size(
        loaded, component, name, advisories=not shall_only, standard_sizes=not any_size, alone=alone
    )
    page = sizing_page(sizing, system, width_for(output))
    if rows:
        add_sweep(page, sizing, rows, system)
    data = sweep_data(sizing, rows, system) if rows else sizing_data(sizing, system)
    emit(json_text(data) if form == Format.JSON else page, output, loaded.paths)
    raise typer.Exit(sizing.exit_code)
