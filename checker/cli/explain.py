"""bridgecheck explain"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any

import typer

from checker import api
from checker.analysis import questions
from checker.analysis.quantities import Calculation, definitions_of, names_quantity, with_arguments
from checker.analysis.sensitivity import influences
from checker.analysis.trace_reading import own_name
from checker.base.errors import refusal
from checker.cli import options
from checker.cli.options import Format
from checker.cli.output import emit, width_for
from checker.project.loader import Project
from checker.project.parts import Part
from checker.render.json_report import json_text, report_data
from checker.render.terminal import quantity_pages
from checker.render.terminal.component_summary import component_summary
from checker.render.terminal.explanation import explanation
from checker.render.terminal.page import Page
from checker.render.terminal.short_explanation import rule_page, value_page
from checker.render.wording import case_text
from checker.result import Report, Result, Status, TraceStep
from checker.result.filters import is_within, names_rule
from schemas.core.display import System
from schemas.core.messages import nearest


@dataclass(frozen=True)
class _Request:
    """What was asked, so that a page can print the command that goes one level down."""

    words: Sequence[str]
    flags: Sequence[str]
    opened: str | None
    system: System | None
    width: int

    def command(self, *more: str) -> str:
        """Double quotes work in cmd, PowerShell and a Unix shell alike."""
        words = ["bridgecheck", "explain", *self.words, *more, *self.flags]
        return " ".join(word if re.fullmatch(r"[\w./@:-]+", word) else f'"{word}"' for word in words)

    def opener(self, name: str) -> str:
        return self.command("--open", name)


def _named(results: list[Result], wanted: str) -> list[Result]:
    found = [result for result in results if names_rule(wanted, result.rule)]
    return found or [result for result in results if is_within(result.article, wanted)]


def _sole_case(part: Part) -> str | None:
    return part.groups[0].names[0] if [len(group) for group in part.groups] == [1] else None


def _step_named(trace: Sequence[TraceStep], wanted: str) -> TraceStep:
    """By its name as printed, or without its component or arguments where that leaves no doubt."""
    found = [step for step in trace if step.name == wanted]
    found = found or [step for step in trace if wanted in (step.name.partition("(")[0], own_name(step))]
    if len(found) == 1:
        return found[0]
    if found:
        raise refusal(f"'{wanted}' names several values", f"write one of {', '.join(s.name for s in found[:12])}")
    raise refusal(f"there is no value '{wanted}' under this one", nearest(wanted, (step.name for step in trace)))


def _value_page(request: _Request, step: TraceStep, trace: Sequence[TraceStep], *remarks: str | None) -> Page:
    return value_page(step, trace, list(filter(None, remarks)), request.system, request.width, request.opener)


def _quantity_page(request: _Request, found: Calculation) -> Page:
    step = _step_named(found.trace, request.opened) if request.opened else found.trace[-1]
    reason = None if request.opened else found.reason
    return _value_page(request, step, found.trace, found.case and case_text(found.case), reason)


def _rules_page(request: _Request, project: Project, report: Report, results: list[Result], is_named: bool) -> Page:
    applying = [result for result in results if result.status != Status.NOT_APPLICABLE] or results
    if not is_named or len(applying) > 1:
        if request.opened:
            raise refusal("--open takes a value of one rule", "name the rule by its id")
        whole = replace(request, words=request.words[:2])
        return component_summary(results, report, request.width, whole.command)
    (result,) = applying
    if request.opened:
        step = _step_named(result.trace, request.opened)
        return _value_page(request, step, result.trace, result.case and case_text(result.case))
    moving = influences(project, result.component, result.rule) if result.ratio is not None else []
    return rule_page(result, moving, request.system, request.width, request.opener)


def explain(
    project: options.ProjectArgument,
    component: options.ComponentArgument,
    subject: Annotated[
        str | None,
        typer.Argument(
            metavar="[RULE]", help='A rule id, an article, or a quantity such as T or "sigma(8 in to 15 in)"; else all.'
        ),
    ] = None,
    opened: Annotated[
        str | None, typer.Option("--open", metavar="VALUE", help="Show one value under the rule or quantity.")
    ] = None,
    full: options.FullOption = False,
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
    """Show why: the answer, the equation, the values under it, and the inputs that move it most."""
    loaded = api.load(project, rules=rules or (), specs=spec or (), allow_folders=allow_folder or ())
    part, report = loaded.part(component), api.check(loaded, units=options.system_of(units))
    every = sorted((result for result in report.results if result.component == part.id), key=lambda r: r.badness)
    results, width = _named(every, subject) if subject else every, width_for(output)
    given = {"--spec": spec, "--rules": rules, "--allow-folder": allow_folder, "--units": [units], "--case": [case]}
    flags = [word for flag, values in given.items() for value in values or () if value for word in (flag, str(value))]
    request = _Request([project.as_posix(), part.id, *filter(None, [subject])], flags, opened, report.units, width)
    is_short = form == Format.TABLE and not full
    if opened and not (is_short and subject):
        raise refusal("--open shows one value of a rule or quantity", "name the rule; leave out --full and --format")
    content: Any
    if quantities or (subject and not results and names_quantity(part, subject)):
        case = case or _sole_case(part)
        if subject:
            found = questions.profile(loaded, component, subject, case=case, intervals=steps)
        else:
            found = list(questions.quantities(loaded, component, case=case).values())
        if form == Format.JSON:
            content = json_text(quantity_pages.quantities_data(found, report.units))
        elif is_short and subject and len(found) == 1 and found[0].trace:
            content = _quantity_page(request, found[0])
        else:
            content = quantity_pages.quantities_page(
                found, report.units, width, () if subject else with_arguments(part)
            )
    elif subject and not results:
        known = [result.rule if "/" in subject else result.rule.partition("/")[2] for result in every]
        fix = nearest(subject, [*known, *definitions_of(part)])
        raise refusal(f"there is no rule, article or quantity '{subject}' for this component", fix)
    elif case and case != _sole_case(part):
        raise refusal("a rule is explained for its worst case", "leave out --case, or name a quantity")
    elif form == Format.JSON:
        content = json_text(report_data(report, results, in_full=True))
    elif is_short and results:
        content = _rules_page(request, loaded, report, results, is_named=bool(subject))
    else:
        content = explanation(report, results, width)
    emit(content, output, [file.path for file in report.files])
