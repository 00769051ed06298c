"""Keeps each module of bridgecheck importable under the name that it had in an earlier release."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

HOMES = {
    "checker.bundled_files": "checker.base.bundled_files",
    "checker.drawings": "checker.result.drawings",
    "checker.errors": "checker.base.errors",
    "checker.evaluation.figures": "checker.evaluation.plotting",
    "checker.files": "checker.base.files",
    "checker.filters": "checker.result.filters",
    "checker.limits": "checker.base.limits",
    "checker.ordering": "checker.base.ordering",
    "checker.packs.examples": "checker.authoring.rule_examples",
    "checker.packs.figures": "checker.packs.figure_compiler",
    "checker.packs.lint": "checker.authoring.lint",
    "checker.packs.mutation": "checker.authoring.mutation",
    "checker.packs.new_edition": "checker.authoring.new_edition",
    "checker.packs.tables": "checker.packs.grids",
    "checker.portfolio": "checker.api.portfolio",
    "checker.project.tables": "checker.project.named_tables",
    "checker.project.workbook": "checker.project.workbook_project",
    "checker.project_files": "checker.project.finding",
    "checker.render.coverage_pages": "checker.render.terminal.coverage_pages",
    "checker.render.diff_pages": "checker.render.terminal.diff_pages",
    "checker.render.document": "checker.render.contents",
    "checker.render.explanation": "checker.render.terminal.explanation",
    "checker.render.figures": "checker.render.numbers",
    "checker.render.governing_pages": "checker.render.terminal.governing_pages",
    "checker.render.html.diff": "checker.render.html.diff_page",
    "checker.render.html.portfolio": "checker.render.html.portfolio_page",
    "checker.render.html.report": "checker.render.html.report_page",
    "checker.render.matrix": "checker.render.terminal.matrix",
    "checker.render.quantity_pages": "checker.render.terminal.quantity_pages",
    "checker.render.rule_pages": "checker.render.terminal.rule_pages",
    "checker.render.sheets.cells": "checker.render.sheets.styled_cells",
    "checker.render.sheets.workbook": "checker.render.sheets.xlsx_report",
    "checker.render.sizing_pages": "checker.render.terminal.sizing_pages",
    "checker.version": "checker.base.version",
    "schemas.catalog": "schemas.core.catalog",
    "schemas.display": "schemas.core.display",
    "schemas.fields": "schemas.core.fields",
    "schemas.inputs": "schemas.core.inputs",
    "schemas.limit_states": "schemas.core.limit_states",
    "schemas.messages": "schemas.core.messages",
    "schemas.units": "schemas.core.units",
    "schemas.unused_inputs": "schemas.core.unused_inputs",
    "schemas.values": "schemas.core.values",
}
_RENAMED = {"Entry": "PortfolioEntry", "Filter": "RowFilter", "Plot": "Chart", "Scale": "ChartAxis"}


class _Redirection:
    """An import finder and loader. Python asks it only for a name that no file has."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in HOMES else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        names = {
            name: value
            for name, value in vars(import_module(HOMES[module.__name__])).items()
            if name[0] != "_" or name == "__version__"
        }
        vars(module).update(names | {old: names[new] for old, new in _RENAMED.items() if new in names})


def keep_earlier_names() -> None:
    sys.meta_path.append(_Redirection())
