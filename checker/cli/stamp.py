"""bridgecheck stamp"""

from typing import Annotated

import typer

from checker.analysis import stamping
from checker.cli import options
from checker.cli.output import emit, width_for
from checker.render.terminal.page import Page
from checker.result import Result

_RENEW = "Stamp a lapsed answer that you have looked at again: COMPONENT:RULE, COMPONENT or all. Repeatable."


def _lapse_line(result: Result) -> str:
    return f"{result.component}:{result.rule.partition('/')[2]}: {result.lapsed.text if result.lapsed else ''}"


def stamp(
    project: options.ProjectArgument,
    renew: Annotated[list[str] | None, typer.Option("--renew", metavar="ANSWER", help=_RENEW)] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Say what would be stamped, and write nothing.")] = False,
    rules: options.RulesOption = None,
    allow_folder: options.AllowOption = None,
) -> None:
    """Tie each waiver and review answer to today's date and to the inputs under it.

    When those inputs change, the item reopens. Exits 3 if a lapsed answer is left.
    """
    done = stamping.stamp(
        project, renew=renew or (), write=not dry_run, rules=rules or (), allow_folders=allow_folder or ()
    )
    page, count = Page(width_for()), len(done.stamped) + len(done.renewed)
    if count:
        answers = f"{count} answer{'s' * (count > 1)}"
        page.line(f"{'Would stamp' if dry_run else 'Stamped'} {answers} in {done.file}, dated {done.date}.", "bold")
    else:
        page.line("Nothing was stamped." if done.lapsed else "There is no answer to stamp.", "bold")
    if done.unchanged:
        page.line(f"Stamped before, and still holding: {len(done.unchanged)}.")
    page.section("Renewed", map(_lapse_line, done.renewed))
    page.section("LAPSED, and left so", map(_lapse_line, done.lapsed))
    if any(result.lapsed and result.lapsed.beyond_ratio for result in done.lapsed):
        page.line("A waiver cannot be renewed beyond its 'ratio'.")
    if any(result.lapsed and not result.lapsed.beyond_ratio for result in done.lapsed):
        page.line("Look at each again. If the answer stands, pass --renew COMPONENT:RULE.")
    page.section("Not stamped, since the row needs no answer", (f"{a.component}: {a.rule}" for a in done.unused))
    emit(page)
    raise typer.Exit(3 if done.lapsed else 0)
