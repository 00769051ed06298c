"""Compares a report with the JSON report of an earlier submittal."""

import json
from collections import Counter
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, FiniteFloat, ValidationError

from checker.base.errors import Place, refusal
from checker.reading.document import fingerprint
from checker.reading.text import decode, read_bytes
from checker.result import Change, InputFile, Progress, Report, Resubmittal, Result, Status

_LARGEST_BYTES = 500_000_000
_RATIO_NOISE = 1e-4
_HOW = "make it with 'bridgecheck check PROJECT -o OLD.json', on the earlier submittal"


class _Row(BaseModel):
    component: str
    rule: str
    status: Status
    article: str = ""
    title: str = ""
    ratio: FiniteFloat | None = None


class _Pack(BaseModel):
    spec: str
    edition: str
    sha256: str


class _Earlier(BaseModel):
    format: Literal[1]
    project: str
    results: list[_Row]
    packs: list[_Pack] = []
    summary: dict[Status, int] | None = None


def _read(path: Path) -> tuple[_Earlier, str]:
    place = Place(path.name, path=str(path))
    text = decode(read_bytes(path, _LARGEST_BYTES), place)[0]
    try:
        data = json.loads(text)
    except (ValueError, RecursionError) as error:
        place = Place(path.name, getattr(error, "lineno", None), path=str(path))
        raise refusal("the baseline is not JSON", _HOW, place) from None
    if isinstance(data, dict) and "projects" in data:
        raise refusal("the baseline is not the report of one project", _HOW, place)
    try:
        earlier = _Earlier.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        what = f"'{'.'.join(map(str, first['loc']))}' is {'absent' if first['type'] == 'missing' else 'not valid'}"
        raise refusal(f"the baseline is not a report{f': {what}' if first['loc'] else ''}", _HOW, place) from None
    if earlier.summary is not None and Counter(earlier.summary) != Counter(row.status for row in earlier.results):
        raise refusal("the baseline does not list all its rows", f"{_HOW}, with no filter", place)
    return earlier, fingerprint(text)


def _is_worse_under_waiver(before: Status | None, ratio: float | None, after: Result | None) -> bool:
    if not (after and after.waiver):
        return False
    if ratio is None or after.ratio is None:  # a miss with no ratio is the worst
        return before == Status.PASS or ratio is not None
    return after.ratio > ratio * (1 + _RATIO_NOISE)


def _progress(before: Status | None, after: Result | None, failing: set[Status]) -> Progress | None:
    if after and after.status in failing:
        return Progress.STILL_FAILING if before in failing else Progress.NEW
    if before not in failing:
        return None
    # A prohibition is met by ceasing to apply. Any other rule is met only by passing.
    met = after and (after.status == Status.PASS or (after.status, after.check) == (Status.NOT_APPLICABLE, "False"))
    return Progress.FIXED if met else Progress.UNRESOLVED


def _notes(earlier: _Earlier, report: Report) -> list[str]:
    notes = [f"The baseline is of a project named '{earlier.project}'."] if earlier.project != report.project else []
    old = {f"{pack.spec}@{pack.edition}": pack.sha256 for pack in earlier.packs}
    new = {pack.address: pack.sha256 for pack in report.packs}
    if differing := sorted(address for address in old | new if old.get(address) != new.get(address)):
        notes.append(f"The rules differ too, so a change may not be one of design: {', '.join(differing)}.")
    return notes


def compare_with_baseline(report: Report, path: Path) -> Resubmittal:
    """Under `strict` an advisory counts as a failure, as it does in the verdict."""
    earlier, sha256 = _read(path)
    failing = {status for status in Status if status.fails(report.strict)}
    old = {(row.component, row.rule): row for row in earlier.results}
    new = {(result.component, result.rule): result for result in report.results}
    changes = []
    for key in new | old:
        before, after = old.get(key), new.get(key)
        status, ratio = (before.status, before.ratio) if before else (None, None)
        is_worse = _is_worse_under_waiver(status, ratio, after)
        if progress := Progress.WORSE if is_worse else _progress(status, after, failing):
            named = after or old[key]
            changes.append(Change(progress, *key, named.article, named.title, status, ratio, after))
    changes.sort(key=lambda change: list(Progress).index(change.progress))
    return Resubmittal(InputFile(path.name, sha256, str(path)), changes, _notes(earlier, report))
