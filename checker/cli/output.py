"""Sends a command's output to the terminal or to a file."""

import sys
from collections.abc import Iterable
from pathlib import Path

from rich.console import Console

from checker.errors import Problem, refusal
from checker.files import write_atomically
from checker.render.terminal import Page, printable

_FILE_WIDTH = 120


def width_for(target: Path | None = None) -> int:
    return _FILE_WIDTH if target else Console().width


def save(target: Path, data: bytes, inputs: Iterable[str | Path] = ()) -> None:
    """Write a file whole, and never over an input or a rule file."""
    try:
        if target.suffix.lower() in (".yaml", ".yml") or any(
            target.exists() and Path(path).exists() and target.samefile(path) for path in inputs
        ):
            raise refusal(f"'{target}' is an input, or is named like one", "choose another name for the output")
        if target.exists() and not target.is_file():
            raise refusal(f"'{target}' is not a file", "name a file to write")
        write_atomically(target, data)
    except OSError as error:
        fix = "close it if another program has it open, and check that its folder exists and can be written"
        raise refusal(f"cannot write '{target}': {error.strerror}", fix) from None


def emit(content: Page | str, target: Path | None = None, inputs: Iterable[str | Path] = ()) -> None:
    if target:
        save(target, (content if isinstance(content, str) else content.text).encode(), inputs)
    elif isinstance(content, Page):
        content.show(Console())
    else:
        sys.stdout.buffer.write(content.encode())
        sys.stdout.flush()


def print_problems(problems: Iterable[Problem], label: str = "error", *, to_stdout: bool = False) -> None:
    """Unwrapped, so that an editor can follow `file:line`."""
    for problem in problems:
        lines = map(printable, f"{label}: {problem}".split("\n"))
        print("\n".join(lines), file=sys.stdout if to_stdout else sys.stderr)
