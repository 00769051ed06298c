"""Checks several projects. One that cannot be used is reported, and the rest go on."""

import gc
import inspect
import math
import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from typing import Any, NoReturn

from checker.api.checking import Rules, check, library_of
from checker.api.spool import Spool, packed
from checker.api.workers import in_workers
from checker.base.errors import InputError, Place, Problem, refusal
from checker.packs.library import Folder, Library
from checker.project.finding import survey_of
from checker.result import Report, Trace
from checker.result.status import EXIT_CODES

_WORKERS_PAY_FROM = 16
_LARGEST_BATCH = 10


class PortfolioEntry:
    """One project. Its `report` is read back from disk on each use, so keep it only while you need it."""

    def __init__(self, file: str, report: Report | None = None, problems: Iterable[Problem] = ()) -> None:
        self.file, self.problems = file, list(problems)
        self.verdict = report.verdict if report else "unusable"
        self.paths = [read.path for read in report.files] if report else []
        """The files that were read for it."""
        self.read_report: Callable[[], Report | None] = partial(_as_it_is, report)

    @property
    def report(self) -> Report | None:
        return self.read_report()

    def __repr__(self) -> str:
        return f"PortfolioEntry({self.file!r}, {self.verdict})"


def _as_it_is(report: Report | None) -> Report | None:
    return report


@dataclass
class Portfolio:
    entries: list[PortfolioEntry]
    passed_over: list[Problem] = field(default_factory=list)
    """What lies in the folders, might have been a project, and was not checked."""

    @property
    def verdict(self) -> str:
        verdicts = {entry.verdict for entry in self.entries}
        if "fail" in verdicts:
            return "fail"
        return "pass" if verdicts == {"pass"} else "incomplete"

    @property
    def exit_code(self) -> int:
        is_usable = all(entry.verdict != "unusable" for entry in self.entries)
        return EXIT_CODES[self.verdict if is_usable else "unusable"]


Checked = tuple[PortfolioEntry, bytes | None]
"""An entry without its report, and that report packed."""


def _no_trace() -> Trace:
    raise ValueError("traces were not kept; pass traces=True, or check the one project")


def _no_drawings() -> NoReturn:
    raise ValueError("a portfolio keeps no drawings; check the one project")


def _detached_report(path: Path, library: Library, options: dict[str, Any], traces: bool) -> Report:
    """A report that holds nothing of its evaluation, so that it is small and can leave a process."""
    if os.path.isdir(path):  # noqa: PTH112  (Path.is_dir raises where access is denied)
        raise refusal(f"the folder '{path}' cannot be read, so no project in it was checked", "get access to it")
    report = check(path, rules=library, **options)
    for result in report.results:
        trace = result.calculation if traces else None
        result.build_trace = partial(Trace, trace.steps, trace.uses, trace.reads) if trace else _no_trace
        result.build_grounds = dict
    report.build_drawings = _no_drawings
    return report


def _checked(path: Path, library: Library, options: dict[str, Any], traces: bool) -> Checked:
    try:
        report = _detached_report(path, library, options, traces)
        entry, data = PortfolioEntry(path.as_posix(), report), packed(report)
    except InputError as error:
        return PortfolioEntry(path.as_posix(), problems=error.problems), None
    except Exception as error:
        message = f"bridgecheck itself went wrong ({type(error).__name__}: {error})"
        fault = Problem(message, "please report it with this project", Place(path.name, path=str(path)))
        return PortfolioEntry(path.as_posix(), problems=[fault]), None
    entry.read_report = partial(_as_it_is, None)
    return entry, data


@cache
def _worker_library(folders: tuple[Path, ...]) -> Library:
    return Library(folders)


def _in_worker(folders: tuple[Path, ...], options: dict[str, Any], traces: bool, paths: list[Path]) -> list[Checked]:
    checked = [_checked(path, _worker_library(folders), options, traces) for path in paths]
    gc.collect()  # the command seldom collects by itself
    return checked


def _all_checked(
    paths: list[Path], library: Library, options: dict[str, Any], traces: bool, workers: int
) -> Iterator[Checked]:
    # The first project is checked here, which fills the pack cache for the workers.
    alone = paths[:1] if workers > 1 and len(paths) >= _WORKERS_PAY_FROM else paths
    for count, path in enumerate(alone, 1):
        yield _checked(path, library, options, traces)
        if count % _LARGEST_BATCH == 0:
            gc.collect()
    if rest := paths[len(alone) :]:
        size = min(_LARGEST_BATCH, math.ceil(len(rest) / workers / 4))
        batches = [rest[start : start + size] for start in range(0, len(rest), size)]
        for batch in in_workers(partial(_in_worker, library.roots, options, traces), batches, workers):
            yield from batch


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
    inspect.signature(check).bind(None, **options)  # a misspelt option is the caller's fault, not each project's
    survey = survey_of([paths] if isinstance(paths, str | os.PathLike) else paths)
    spool, entries = Spool(), []
    for entry, data in _all_checked(survey.projects, library_of(rules), options, traces, workers):
        if data:
            entry.read_report = spool.add(data)
        entries.append(entry)
        if progress:
            progress(len(entries), len(survey.projects))
    read = {Path(path).resolve() for entry in entries for path in entry.paths}
    unread = {path: why for path, why in survey.passed_over.items() if path.resolve() not in read}
    return Portfolio(entries, [Problem(f"'{path}' was not checked: {why}") for path, why in unread.items()])
