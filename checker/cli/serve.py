"""bridgecheck serve"""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli import options


def serve(
    path: Annotated[
        Path, typer.Argument(metavar="[PROJECT or FOLDER]", help="A project file, or a folder.", readable=False)
    ] = Path(),
    port: Annotated[int, typer.Option(min=0, max=65535, help="The port; 0 takes any that is free.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    rules: options.RulesOption = None,
    allow_folder: options.AllowOption = None,
) -> None:
    """Open the workbench in a browser: enter a bridge, see its results, answer its review items, get its reports."""
    from checker.web.desk import Desk
    from checker.web.server import Server  # imports Starlette and uvicorn

    server = Server(Desk(path, rules or (), allow_folder or ()), port)
    typer.echo(f"The workbench is at {server.address}\nOnly this computer can reach it. Press Ctrl+C to stop it.")
    server.run(open_browser=not no_browser)
