"""bridgecheck examples"""

from pathlib import Path
from typing import Annotated

import typer

from checker.base import bundled_files
from checker.base.errors import refusal
from checker.base.files import write_atomically


def examples(
    folder: Annotated[Path | None, typer.Argument(metavar="[FOLDER]", help="Where to copy them.")] = None,
) -> None:
    """List the example projects, or copy them to a folder."""
    files = sorted(path for path in bundled_files.PROJECTS.rglob("*") if path.is_file())
    if folder is None:
        typer.echo("\n".join(str(path) for path in files if path.suffix == ".yaml"))
        return
    copies = {folder / path.relative_to(bundled_files.PROJECTS): path.read_bytes() for path in files}
    try:
        for target, data in copies.items():
            if target.exists() and target.read_bytes() != data:
                raise refusal(f"'{target}' exists, and differs from the example", "name a new folder")
        for target, data in copies.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(target, data)
    except OSError as error:
        raise refusal(f"cannot write in '{folder}': {error.strerror}", "name a folder that you can write") from None
    typer.echo(f"Copied {len(copies)} files to {folder}")
