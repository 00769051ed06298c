"""Sends a command's output to the terminal or to a file."""

import os
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from checker.base.errors import InputError, Problem, Problems, refusal
from checker.base.files import write_atomically
from checker.project import finding
from checker.project.loader import read_document
from checker.render.safe_text import printable
from checker.render.terminal.page import Page

_FILE_WIDTH = 120


def width_for(target: Path | None = None) -> int:
    return _FILE_WIDTH if target else shutil.get_terminal_size().columns - (os.name == "nt")  # a full line wraps there


def _is_like_a_project(target: Path) -> bool:
    if target.suffix.lower() in (".yaml", ".yml"):
        return True
    with suppress(InputError):
        return finding.is_project(target) and "components" in read_document(target, Problems()).data
    return False


def save(
    target: Path, data: bytes | Iterator[bytes], inputs: Iterable[str | Path] = (), *, is_project: bool = False
) -> None:
    """Write a file whole, and never over an input or anything that could be one."""
    try:
        is_input = any(target.exists() and Path(path).exists() and target.samefile(path) for path in inputs)
        if not is_project and (is_input or _is_like_a_project(target)):
            raise refusal(f"'{target}' is an input, or looks like a project", "choose another name for the output")
        if target.exists() and not target.is_file():
            raise refusal(f"'{target}' is not a file", "name a file to write")
        write_atomically(target, data)
    except OSError as error:
        fix = "close it if another program has it open, and check that its folder exists and can be written"
        raise refusal(f"cannot write '{target}': {error.strerror}", fix) from None


def emit(
    content: Page | str | bytes | Iterator[bytes], target: Path | None = None, inputs: Iterable[str | Path] = ()
) -> None:
    if isinstance(content, Page) and not target:
        content.show()
        sys.stdout.flush()
        return
    text = content.text if isinstance(content, Page) else content
    data = text.encode() if isinstance(text, str) else text
    if target:
        save(target, data, inputs)
    else:
        sys.stdout.buffer.writelines([data] if isinstance(data, bytes) else data)
        sys.stdout.flush()


def print_problems(problems: Iterable[Problem], label: str = "error", *, to_stdout: bool = False) -> None:
    """Unwrapped, so that an editor can follow `file:line`."""
    for problem in problems:
        lines = map(printable, f"{label}: {problem}".split("\n"))
        print("\n".join(lines), file=sys.stdout if to_stdout else sys.stderr)


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[int, int], None]]:
    """A bar on standard error, if that is a terminal."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    console = Console(stderr=True)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task(title, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
