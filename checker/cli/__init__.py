"""The `bridgecheck` command."""

import io
import os
import sys
from collections.abc import Sequence
from typing import Annotated

import typer

from checker.cli import rules
from checker.cli.check import check
from checker.cli.diff import diff
from checker.cli.examples import examples
from checker.cli.explain import explain
from checker.cli.governs import governs
from checker.cli.init import init, schema
from checker.cli.output import print_problems
from checker.cli.size import size
from checker.errors import InputError, Problem
from checker.version import __version__

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
for command in (check, explain, governs, size, diff, init, examples, schema):
    app.command()(command)
app.add_typer(rules.app, name="rules")


def _print_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"bridgecheck {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the release.")
    ] = False,
) -> None:
    """Check a bridge against design specifications, with a trail for every number."""


def main(arguments: Sequence[str] | None = None) -> None:
    """Always ends in SystemExit. A fault of the program exits 2, so that it is never taken for a verdict."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Windows code page cannot show every name
    try:
        app(arguments, prog_name="bridgecheck")
    except InputError as error:
        print_problems(error.problems)
        sys.exit(2)
    except Exception as error:
        if os.environ.get("BRIDGECHECK_DEBUG"):
            raise
        fix = "please report it with your input; set BRIDGECHECK_DEBUG=1 for the details"
        print_problems([Problem(f"bridgecheck itself went wrong ({type(error).__name__}: {error})", fix)])
        sys.exit(2)
