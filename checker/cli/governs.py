"""bridgecheck governs"""

from typing import Annotated

import typer

from checker import api
from checker.analysis.governing import governing
from checker.cli import options
from checker.cli.options import Format
from checker.cli.output import emit, width_for
from checker.render.json_report import json_text
from checker.render.terminal.governing_pages import governing_data, governing_page


def governs(
    project: options.ProjectArgument,
    component: Annotated[str | None, typer.Argument(metavar="[COMPONENT]", help="One component; else all.")] = None,
    form: options.FormatOption = Format.TABLE,
    output: options.OutputOption = None,
    spec: options.SpecOption = None,
    rules: options.RulesOption = None,
    units: options.UnitsOption = None,
    allow_folder: options.AllowOption = None,
) -> None:
    """Show which clause and load case govern, the runner-up, and what amendments set aside."""
    loaded = api.load(project, rules=rules or (), specs=spec or (), allow_folders=allow_folder or ())
    report = api.check(loaded, units=options.system_of(units))
    found = governing(report, component)
    content = (
        json_text(governing_data(report, found))
        if form == Format.JSON
        else governing_page(report, found, width_for(output))
    )
    emit(content, output, [file.path for file in report.files])
