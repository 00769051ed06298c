"""The `bridgecheck` command."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from checker.base.errors import InputError, Problem
from checker.base.version import __version__
from checker.cli.streams import guard_streams

_RELEASE = f"bridgecheck {__version__}"
_MODULES = {
    "check": "check", "explain": "explain", "governs": "governs", "size": "size", "stamp": "stamp", "diff": "diff",
    "init": "init", "examples": "examples", "schema": "init", "rules": "rules", "serve": "serve",
}  # fmt: skip


def _print_version(wanted: bool) -> None:
    if wanted:
        typer.echo(_RELEASE)
        raise typer.Exit


def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the release.")
    ] = False,
) -> None:
    """Check a bridge against design specifications, with a trail for every number."""


def application(command: str | None = None) -> typer.Typer:
    """The one command that is asked for, which starts sooner; or all of them."""
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, callback=_options)
    for name in [command] if command in _MODULES else _MODULES:
        module = import_module(f"checker.cli.{_MODULES[str(name)]}")
        if name == "rules":
            app.add_typer(module.app, name=name)
        else:
            app.command()(getattr(module, str(name)))
    return app


def _run(arguments: Sequence[str]) -> None:
    try:
        if list(arguments) == ["--version"]:  # answered without importing any command
            typer.echo(_RELEASE)
            sys.exit(0)
        app = application(arguments[0] if arguments else None)
        sys.exit(app(arguments, prog_name="bridgecheck"))
    except InputError as error:
        problems = error.problems
    except KeyboardInterrupt:
        sys.exit(130)
    except Exception as error:
        if os.environ.get("BRIDGECHECK_DEBUG"):
            raise
        fix = "please report it with your input; set BRIDGECHECK_DEBUG=1 for the details"
        problems = [Problem(f"bridgecheck itself went wrong ({type(error).__name__}: {error})", fix)]
    from checker.cli.output import print_problems

    print_problems(problems)
    sys.exit(2)


def main(arguments: Sequence[str] | None = None) -> None:
    """Always ends in SystemExit. A fault of the program exits 2, so that it is never taken for a verdict."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Windows code page cannot show every name
    if arguments is not None:
        return _run(arguments)
    guard_streams()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are tiny, and starting threads is slow
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # looking for them reads every installed package
    gc.set_threshold(700_000, 20, 20)  # searching for garbage among imports, and at exit, takes a fifth of a short run
    try:
        return _run(sys.argv[1:])
    finally:
        gc.freeze()
