"""bridgecheck rules new-edition, and rules new-amendment"""

from pathlib import Path
from typing import Annotated

import typer

from checker.authoring.new_amendment import AMENDMENTS_FILE, start_amendment
from checker.authoring.new_edition import REVISIONS_FILE, start_edition
from checker.packs.library import Library, packs_in

HomeOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules",
        "--into",
        "-o",
        metavar="DIR",
        help="Your folder of packs; the new one goes in the last. Default: my-rules.",
    ),
]


def _library_and_home(folders: list[Path] | None) -> tuple[Library, Path]:
    *others, home = folders or [Path("my-rules")]
    return Library([*others, *([home] if packs_in(home) else [])]), home


def _print_next_steps(pack: str, address: str, file: Path, folders: list[Path]) -> None:
    typer.echo(f"Started {address} in {file.parent}. Revise {file.name} there, and then:")
    flags = " ".join(f'--rules "{folder}"' for folder in folders)
    for command in (f"rules test {address}", f"diff {pack} {address} YOUR-PROJECTS"):
        typer.echo(f"  bridgecheck {command} {flags}")


def new_edition(
    pack: Annotated[str, typer.Argument(metavar="SPEC@EDITION", help="The edition to start from.")],
    edition: Annotated[str, typer.Argument(metavar="NEW_EDITION", help="The name of the new one, such as 2027.")],
    copy: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME", help="Copy in a rule, quantity, table, combination or article to revise. Repeatable."
        ),
    ] = None,
    rules: HomeOption = None,
) -> None:
    """Start an edition in your own folder. It inherits everything, until you revise it."""
    library, home = _library_and_home(rules)
    folder, address = start_edition(library, pack, edition, home, copy or [])
    _print_next_steps(pack, address, folder / REVISIONS_FILE, rules or [home])


def new_amendment(
    pack: Annotated[str, typer.Argument(metavar="SPEC@EDITION", help="The edition to amend.")],
    name: Annotated[str, typer.Argument(metavar="NAME@EDITION", help="Your pack, such as county@2027.")],
    supersede: Annotated[
        list[str] | None,
        typer.Option(
            "--supersede",
            "--supersedes",
            "--copy",
            metavar="RULE",
            help="A rule or article to replace; else a simple one, to learn from. Repeatable.",
        ),
    ] = None,
    rules: HomeOption = None,
) -> None:
    """Start an owner's pack, whose rules supersede those of a specification."""
    library, home = _library_and_home(rules)
    folder, address = start_amendment(library, pack, name, home, supersede or [])
    _print_next_steps(pack, address, folder / AMENDMENTS_FILE, rules or [home])
