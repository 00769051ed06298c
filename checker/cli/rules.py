"""bridgecheck rules ..."""

from pathlib import Path
from typing import Annotated

import typer

from checker.analysis.rule_search import search_rules
from checker.authoring.lint import lint as lint_pack
from checker.authoring.rule_examples import run_examples
from checker.base.errors import InputError, Problem, Problems, refusal
from checker.base.ordering import article_order
from checker.cli import new_packs, options
from checker.cli.options import Format
from checker.cli.output import emit, print_problems, width_for
from checker.packs.compiled import CompiledRule, Pack
from checker.packs.coverage import coverage_of
from checker.packs.library import Library, spec_of
from checker.render.json_report import json_text, problem_data
from checker.render.terminal import coverage_pages, provision_pages, rule_pages
from checker.render.terminal.page import Page
from checker.result.filters import is_within, names_rule
from schemas.core.messages import nearest

app = typer.Typer(help="What is encoded, and whether a pack is sound.", no_args_is_help=True)

PacksArgument = Annotated[
    list[str] | None,
    typer.Argument(metavar="[PACK]...", help="SPEC@EDITION, a spec, or a folder of packs; else all the packs."),
]
PackOption = Annotated[list[str] | None, typer.Option("--spec", metavar="SPEC@ED", help="The same as PACK.")]


def chosen_packs(named: list[str], folders: list[Path] | None, own_first: bool = False) -> tuple[Library, list[str]]:
    """The library, and the addresses that the arguments name. With `own_first`, --rules alone names its own packs."""
    shipped = Library(folders or ())
    as_folders = [name for name in named if not shipped.editions_of(spec_of(name)) and Path(name).is_dir()]
    library = Library([*(folders or ()), *as_folders])
    addresses = [address for folder in as_folders for address in Library(folder).own]
    for name in named:
        if name not in as_folders:
            addresses += ("@" not in name and library.editions_of(name)) or [library.source(name).info.address]
    return library, sorted(set(addresses or (own_first and library.own) or library.addresses))


def _rules_of(library: Library, addresses: list[str]) -> list[tuple[Pack, CompiledRule]]:
    problems, found = Problems(), []
    for address in addresses:
        with problems.collecting():
            pack = library.load(address)
            in_order = sorted(pack.rules.values(), key=lambda rule: article_order(rule.citation.article or ""))
            found += [(pack, rule) for rule in in_order]
    problems.raise_any()
    return found


def _named(
    found: list[tuple[Pack, CompiledRule]], wanted: str, or_none: bool = False
) -> list[tuple[Pack, CompiledRule]]:
    name, _, edition = wanted.partition("@")
    found = [(pack, rule) for pack, rule in found if edition in ("", pack.info.edition)]
    named = [(pack, rule) for pack, rule in found if names_rule(name, rule.id)]
    named = named or [(pack, rule) for pack, rule in found if is_within(rule.citation.article or "", name)]
    if not (named or or_none):
        ids = (rule.id if "/" in name else rule.id.partition("/")[2] for _, rule in found)
        fix = f"{nearest(name, ids, 'check the id')} ('bridgecheck rules search WORDS' finds rules by their words)"
        raise refusal(f"there is no rule or article '{wanted}'", fix)
    return named


@app.command("packs")
def list_packs(rules: options.RulesOption = None, form: options.FormatOption = Format.TABLE) -> None:
    """List the specifications and editions."""
    library = Library(rules or ())
    infos = [library.source(address).info for address in library.addresses]
    if form == Format.JSON:
        return emit(json_text([vars(info) for info in infos]))
    page = Page(width_for())
    for info in infos:
        page.line(f"{info.address}: {info.title}", "bold", hanging=2)
        page.line(info.about or "", indent=2)
    return emit(page)


@app.command("list")
def list_rules(
    packs: PacksArgument = None,
    spec: PackOption = None,
    kind: Annotated[str | None, typer.Option(help="Only rules for this kind of component.")] = None,
    article: Annotated[str | None, typer.Option(help="Only this article and those under it.")] = None,
    rules: options.RulesOption = None,
    form: options.FormatOption = Format.TABLE,
) -> None:
    """List the rules."""
    for word in packs or ():
        if word.isalpha() and not Path(word).is_dir() and not Library(rules or ()).editions_of(word):
            raise refusal(
                f"there is no pack '{word}'", f"to find rules by a word, use 'bridgecheck rules search {word}'"
            )
    found = _rules_of(*chosen_packs([*(packs or ()), *(spec or ())], rules))
    kinds = sorted({name for _, rule in found for name in rule.kinds})
    if kind and kind not in kinds:
        raise refusal(f"no rule is for a '{kind}'", nearest(kind, kinds))
    found = [
        (pack, rule) for pack, rule in (_named(found, article) if article else found) if not kind or kind in rule.kinds
    ]
    data = [rule_pages.listing_data(pack, rule) for pack, rule in found]
    emit(json_text(data) if form == Format.JSON else rule_pages.listing(found, width_for()))


@app.command()
def show(
    rule: Annotated[str, typer.Argument(metavar="RULE", help="A rule id, with @EDITION if wanted, or an article.")],
    full: options.FullOption = False,
    spec: PackOption = None,
    rules: options.RulesOption = None,
    form: options.FormatOption = Format.TABLE,
) -> None:
    """Show what a rule or an article requires."""
    library, addresses = chosen_packs(spec or [], rules)
    of_spec = [address for address in addresses if spec_of(address) == rule.partition("/")[0]]
    every = _rules_of(library, of_spec or addresses)
    name, _, edition = rule.partition("@")
    packs = dict.fromkeys(pack for pack, _ in every if edition in ("", pack.info.edition))
    omitted = list(dict.fromkeys(item for pack in packs for item in pack.not_encoded if is_within(item.article, name)))
    found = _named(every, rule, or_none=bool(omitted))
    if form == Format.JSON:
        return emit(json_text([rule_pages.rule_data(pack, item) for pack, item in found]))
    if not (full and found):
        return emit(provision_pages.provision_page(found, omitted, width_for()))
    page = Page(width_for())
    for pack, item in found:
        rule_pages.add_rule(page, pack, item)
    return emit(page)


@app.command()
def search(
    words: Annotated[list[str], typer.Argument(metavar="WORDS...", help="Words, symbols or an article; all must fit.")],
    full: options.FullOption = False,
    spec: PackOption = None,
    rules: options.RulesOption = None,
    form: options.FormatOption = Format.TABLE,
) -> None:
    """Find rules by title, statement, symbol and article. Exits 1 if there are none."""
    found = search_rules(_rules_of(*chosen_packs(spec or [], rules)), words)
    if form == Format.JSON:
        emit(json_text([rule_pages.listing_data(pack, rule) for pack, rule in found]))
    elif found:
        emit(provision_pages.search_page(found, width_for(), full))
    else:
        typer.echo("No rule has all of those words. Try fewer; 'bridgecheck rules coverage' lists what is not encoded.")
    raise typer.Exit(0 if found else 1)


@app.command()
def coverage(
    packs: PacksArgument = None,
    spec: PackOption = None,
    rules: options.RulesOption = None,
    form: options.FormatOption = Format.TABLE,
) -> None:
    """Show by article what is computed, what is a review item, and what is left out and why."""
    library, addresses = chosen_packs([*(packs or ()), *(spec or ())], rules)
    loaded = list(map(library.load, addresses))
    found = list(map(coverage_of, loaded))
    emit(
        json_text(coverage_pages.articles_data(found))
        if form == Format.JSON
        else coverage_pages.coverage_page(found, width_for(), loaded)
    )


app.command()(new_packs.new_edition)
app.command()(new_packs.new_amendment)


@app.command()
def lint(
    packs: PacksArgument = None,
    spec: PackOption = None,
    rules: options.RulesOption = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit 1 on warnings.")] = False,
    form: options.FormatOption = Format.TABLE,
) -> None:
    """Check that packs load, state their sources, and have examples on both sides of each limit.

    Exits 2 if there is an error.
    """
    library, addresses = chosen_packs([*(packs or ()), *(spec or ())], rules, own_first=True)
    errors: dict[Problem, None] = {}
    warnings: dict[Problem, None] = {}
    for address in addresses:
        try:
            findings = lint_pack(library, address)
            errors |= dict.fromkeys(findings.errors)
            warnings |= dict.fromkeys(findings.warnings)
        except InputError as error:
            errors |= dict.fromkeys(error.problems)
    if form == Format.JSON:
        found = {"errors": list(map(problem_data, errors)), "warnings": list(map(problem_data, warnings))}
        emit(json_text({"packs": addresses} | found))
    else:
        print_problems(warnings, "warning", to_stdout=True)
        print_problems(errors)
        typer.echo(f"{', '.join(addresses)}: {len(errors)} errors, {len(warnings)} warnings")
    raise typer.Exit(2 if errors else 1 if warnings and strict else 0)


@app.command()
def test(
    packs: PacksArgument = None,
    spec: PackOption = None,
    rule: Annotated[str | None, typer.Option("--rule", help="Only this rule or article.")] = None,
    mutate: Annotated[
        bool,
        typer.Option("--mutate", help="Nudge each constant, flip each comparison, and list what no example catches."),
    ] = False,
    rules: options.RulesOption = None,
    form: options.FormatOption = Format.TABLE,
) -> None:
    """Run the examples of each rule.

    Exits 1 if one does not hold, or with --mutate if under 95% are caught; and 3 if there are none.
    """
    library, addresses = chosen_packs([*(packs or ()), *(spec or ())], rules, own_first=True)
    found = _rules_of(library, addresses)
    runs = [
        run for pack, item in (_named(found, rule) if rule else found) for run in run_examples(library, pack, [item])
    ]
    failed = [run for run in runs if run.problems]
    problems = [problem for run in failed for problem in run.problems]
    if mutate and not failed:
        raise typer.Exit(_report_mutants(library, addresses, rule, form))
    if form == Format.JSON:
        counts = {"passed": len(runs) - len(failed), "failed": len(failed)}
        emit(json_text({"packs": addresses, **counts, "failures": list(map(problem_data, problems))}))
    else:
        print_problems(problems, "failed", to_stdout=True)
        typer.echo(f"{', '.join(addresses)}: {len(runs) - len(failed)} examples hold, {len(failed)} do not")
    raise typer.Exit(1 if failed else 0 if runs else 3)


def _report_mutants(library: Library, addresses: list[str], only: str | None, form: Format) -> int:
    from checker.authoring.mutation import LEAST_CAUGHT, mutants_of  # imports SymPy

    found = {address: mutants_of(library, address, only) for address in addresses}
    escaped = {address: [mutant for mutant in mutants if not mutant.caught] for address, mutants in found.items()}
    if form == Format.JSON:
        packs = [
            {"pack": address, "mutants": len(found[address]), "caught": len(found[address]) - len(survivors)}
            | {"survivors": [problem_data(mutant.as_problem()) for mutant in survivors]}
            for address, survivors in escaped.items()
        ]
        emit(json_text({"packs": packs}))
    else:
        print_problems(
            dict.fromkeys(m.as_problem() for some in escaped.values() for m in some), "missed", to_stdout=True
        )
        for address, mutants in found.items():
            caught = len(mutants) - len(escaped[address])
            typer.echo(f"{address}: {caught} of {len(mutants)} caught ({caught / (len(mutants) or 1):.1%})")
    return int(any(len(escaped[address]) > (1 - LEAST_CAUGHT) * len(found[address]) for address in found))
