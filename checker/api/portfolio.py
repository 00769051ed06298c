"""Checks several projects. One that cannot be used is reported, and the rest go on."""

import gc
import math
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache, partial
from os import PathLike
from pathlib import Path
from typing import Any, NoReturn

from checker.api.checking import Rules, check, library_of
from checker.base.errors import InputError, Problem
from checker.packs.library import Folder, Library
from checker.project.finding import project_files
from checker.result import Report, Trace
from checker.result.status import EXIT_CODES

_DEAF = (signal.SIGINT, signal.SIG_IGN)
_WORKERS_PAY_FROM = 16
_LARGEST_BATCH = 10
_MOST_WORKERS = 61  # Windows allows no more


@dataclass
class PortfolioEntry:
    file: str
    report: Report | None = None
    problems: list[Problem] = field(default_factory=list)

    @property
    def verdict(self) -> str:
        return self.report.verdict if self.report else "unusable"


@dataclass
class Portfolio:
    entries: list[PortfolioEntry]

    @property
    def verdict(self) -> str:
        verdicts = {entry.verdict for entry in self.entries}
        return "fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} else "incomplete"

    @property
    def exit_code(self) -> int:
        is_usable = all(entry.report for entry in self.entries)
        return EXIT_CODES[self.verdict if is_usable else "unusable"]


def _entry(path: Path, library: Library, options: dict[str, Any]) -> PortfolioEntry:
    try:
        return PortfolioEntry(path.as_posix(), check(path, rules=library, **options))
    except InputError as error:
        return PortfolioEntry(path.as_posix(), problems=error.problems)


def _detached_entry(path: Path, library: Library, options: dict[str, Any], traces: bool) -> PortfolioEntry:
    """An entry that holds nothing of its evaluation, so that it is small and can leave a process."""
    entry = _entry(path, library, options)
    if entry.report is None:
        return entry
    for result in entry.report.results:
        trace = result.calculation if traces else None
        result.build_trace = partial(Trace, trace.steps, trace.uses, trace.reads) if trace else _no_trace
    entry.report.build_drawings = _no_drawings
    return entry


def _no_trace() -> Trace:
    raise ValueError("traces were not kept; pass traces=True, or check the one project")


def _no_drawings() -> NoReturn:
    raise ValueError("a portfolio keeps no drawings; check the one project")


def _start_worker(thresholds: tuple[int, int, int]) -> None:
    signal.signal(*_DEAF)
    gc.set_threshold(*thresholds)


@cache
def _worker_library(folders: tuple[Path, ...]) -> Library:
    return Library(folders)


def _in_worker(
    folders: tuple[Path, ...], options: dict[str, Any], traces: bool, paths: list[Path]
) -> list[PortfolioEntry]:
    return [_detached_entry(path, _worker_library(folders), options, traces) for path in paths]


@contextmanager
def _interrupts_ignored() -> Iterator[None]:
    """Processes that start meanwhile ignore Ctrl-C from their first instant, and leave it to this one."""
    before = signal.signal(*_DEAF) if threading.current_thread() is threading.main_thread() else None
    try:
        yield
    finally:
        if before is not None:
            signal.signal(signal.SIGINT, before)


def _entries(
    paths: list[Path], library: Library, options: dict[str, Any], traces: bool, workers: int
) -> Iterator[PortfolioEntry]:
    # The first project is checked here, which fills the pack cache for the workers.
    alone = paths[: 1 if workers > 1 and len(paths) >= _WORKERS_PAY_FROM else None]
    yield from (_detached_entry(path, library, options, traces) for path in alone)
    if rest := paths[len(alone) :]:
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        size = min(_LARGEST_BATCH, math.ceil(len(rest) / workers / 4))
        batches = [rest[start : start + size] for start in range(0, len(rest), size)]
        pool = ProcessPoolExecutor(
            min(workers, len(batches), _MOST_WORKERS), get_context("spawn"), _start_worker, (gc.get_threshold(),)
        )
        try:
            with _interrupts_ignored():
                pending = pool.map(partial(_in_worker, library.roots, options, traces), batches)
            for batch in pending:
                yield from batch
        finally:
            pool.shutdown(cancel_futures=True)


def check_many(
    paths: Folder | Iterable[Folder],
    *,
    rules: Rules = (),
    traces: bool = True,
    workers: int = 1,
    progress: Callable[[int, int], None] | None = None,
    **options: Any,
) -> Portfolio:
    """The options are those of `check`. `progress` is told how many projects are done, and of how many.

    With several `workers` a script must guard its work with `if __name__ == "__main__"`.
    """
    files, entries = project_files([paths] if isinstance(paths, str | PathLike) else paths), []
    for entry in _entries(files, library_of(rules), options, traces, workers):
        entries.append(entry)
        if progress:
            progress(len(entries), len(files))
    return Portfolio(entries)
