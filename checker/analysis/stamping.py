"""Ties a project's answers to a date and to the inputs under them."""

import datetime
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from checker import api
from checker.api.checking import Rules
from checker.base.errors import refusal
from checker.editing import ProjectEditor
from checker.evaluation.answering import changes_since, ratio_name
from checker.packs.library import Folder
from checker.project.answers import STAMP_SECTIONS, StampKey, rule_named, stamp_key
from checker.project.loader import Project
from checker.result import Result
from schemas import Review, Waiver
from schemas.bridge import Stamp
from schemas.core.messages import BadValue

_Answered = tuple[Review | Waiver, Result]


@dataclass
class Stamping:
    """What `stamp` did. The rows are as they were before it."""

    file: Path
    date: str
    stamped: list[Result] = field(default_factory=list)
    renewed: list[Result] = field(default_factory=list)
    unchanged: list[Result] = field(default_factory=list)
    lapsed: list[Result] = field(default_factory=list)
    """These were left as they are."""
    unused: list[Review | Waiver] = field(default_factory=list)
    """Answers to rows that need none, which are not stamped."""


def _answered(project: Project, results: Iterable[Result]) -> Iterable[_Answered]:
    for result in results:
        key = (result.component, result.rule)
        review, waiver = project.answers.reviews.get(key), project.answers.waivers.get(key)
        if review and result.question is not None:
            yield review, result
        if waiver and (result.waiver or (result.lapsed and result.lapsed.answer is waiver)):
            yield waiver, result


def _names(project: Project, text: str, answer: Review | Waiver) -> bool:
    """Whether `all`, `COMPONENT` or `COMPONENT:RULE` names an answer."""
    component, _, rule = text.rpartition(":")
    with suppress(BadValue):
        if component == answer.component:
            return rule_named(project.parts[component], rule, isinstance(answer, Review)) == answer.rule
    return text in ("all", answer.component)


def _record(date: str, answered: Sequence[_Answered]) -> dict[str, Any]:
    """Answers that are stamped together share one list of inputs."""
    record: dict[str, Any] = {"date": date}
    inputs: dict[str, dict[str, str]] = {}
    for answer, result in answered:
        section, component, rule = stamp_key(answer)
        record.setdefault(section, {}).setdefault(component, []).append(rule)
        for owner, values in result.grounds.items():
            inputs.setdefault(owner, {}).update(values)
        if isinstance(answer, Waiver) and result.ratio is not None:
            inputs.setdefault(component, {})[ratio_name(result)] = f"{result.ratio:.5g}"
    return record | {"inputs": inputs}


def _drop_stamps(editor: ProjectEditor, kept: set[StampKey]) -> None:
    """Take out what other stamps say of answers that are renewed or gone."""
    for position, record in reversed(list(enumerate(editor.data.get("stamps") or []))):
        left: dict[str, dict[str, list[str]]] = {}
        for section in STAMP_SECTIONS:
            for component, rules in (record.get(section) or {}).items():
                for rule in [rules] if isinstance(rules, str) else rules:
                    if (section, component, rule) in kept:
                        left.setdefault(section, {}).setdefault(component, []).append(rule)
        if not left:
            editor.remove(["stamps", position])
        for section in (section for section in STAMP_SECTIONS if left and record.get(section)):
            if section in left:
                editor.set(["stamps", position, section], left[section])
            else:
                editor.remove(["stamps", position, section])


def _record_that_holds(editor: ProjectEditor, date: str, fresh: Sequence[_Answered]) -> int | None:
    """One of the same day with these very inputs, so that answers given one by one do not each repeat them."""
    if any(isinstance(answer, Waiver) for answer, _ in fresh):
        return None
    grounds = [(result.build_grounds(), result.component) for _, result in fresh]
    for position, record in enumerate(editor.data.get("stamps") or []):
        listed = [rules for section in STAMP_SECTIONS for rules in (record.get(section) or {}).values()]
        if record.get("date") == date and all(isinstance(rules, list) for rules in listed):
            earlier = Stamp.model_validate(record)
            if all(owner in earlier.inputs and not changes_since(earlier, found, owner) for found, owner in grounds):
                return position
    return None


def stamp_answers(editor: ProjectEditor, project: Project, fresh: Sequence[_Answered], date: str) -> None:
    """Stamp just these answers, each with its row, in place of any stamps that they had. Nothing is saved."""
    given: list[Review | Waiver] = [*project.answers.reviews.values(), *project.answers.waivers.values()]
    _drop_stamps(editor, set(map(stamp_key, given)) - {stamp_key(answer) for answer, _ in fresh})
    position = _record_that_holds(editor, date, fresh)
    if position is None:
        editor.append(["stamps"], _record(date, fresh))
        return
    for section, component, rule in (stamp_key(answer) for answer, _ in fresh):
        editor.append(["stamps", position, section, component], rule)


def unstamp(editor: ProjectEditor, project: Project, gone: Review | Waiver) -> None:
    """Take out the stamp of an answer that is withdrawn."""
    _drop_stamps(editor, set(project.answers.stamps) - {stamp_key(gone)})


def stamp(
    path: Folder,
    *,
    renew: Sequence[str] = (),
    date: datetime.date | None = None,
    write: bool = True,
    rules: Rules = (),
    allow_folders: Iterable[Folder] = (),
) -> Stamping:
    """Stamp the answers that have no stamp. A lapsed one is stamped only if `renew` names it."""
    editor = ProjectEditor.for_answers(path)  # read first, so that a change made during the check is noticed
    project = api.load(path, rules=rules, allow_folders=allow_folders)
    answers, answered = project.answers, list(_answered(project, api.check(project).results))
    for text in renew:
        if not any(_names(project, text, answer) for answer, _ in answered):
            raise refusal(f"'{text}' names no answer that is in use", "write --renew COMPONENT:RULE, COMPONENT or all")
    done, fresh = Stamping(editor.path, (date or datetime.date.today()).isoformat()), []
    for answer, result in answered:
        lapse = result.lapsed if result.lapsed and result.lapsed.answer is answer else None
        earlier = answers.stamps.get(stamp_key(answer))
        if lapse and (lapse.beyond_ratio or not any(_names(project, text, answer) for text in renew)):
            done.lapsed.append(result)
        elif not lapse and earlier and not changes_since(earlier, result.build_grounds(), result.component):
            done.unchanged.append(result)
        elif not lapse and result.lapsed and not isinstance(answer, Waiver) and answers.stamps_on(answer):
            done.unchanged.append(result)  # the row shows its waiver's lapse, which may hide this answer's
        else:
            (done.renewed if lapse else done.stamped).append(result)
            fresh.append((answer, result))
    given: list[Review | Waiver] = [*answers.reviews.values(), *answers.waivers.values()]
    in_use = {stamp_key(answer) for answer, _ in answered}
    done.unused = [answer for answer in given if stamp_key(answer) not in in_use]
    if fresh:
        stamp_answers(editor, project, fresh, done.date)
        if write:
            editor.save()
    return done
