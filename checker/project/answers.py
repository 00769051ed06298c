"""Matches a project's reviews, waivers and stamps to its rules."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from pydantic import ValidationError

from checker.base.errors import Place, Problems
from checker.project.answer_file import answer_documents
from checker.project.parts import Part
from checker.reading.document import Document
from checker.reading.validation import validate
from schemas import Bridge, Excuse, Review, Waiver
from schemas.bridge import AnswerFile, Stamp
from schemas.core.messages import BadValue, nearest

STAMP_SECTIONS = ("waivers", "reviews", "reviews_not_met")
StampKey = tuple[str, str, str]
"""One of STAMP_SECTIONS, a component id and a rule id."""


@dataclass
class Answers:
    """By component id and rule id."""

    reviews: dict[tuple[str, str], Review] = field(default_factory=dict)
    waivers: dict[tuple[str, str], Waiver] = field(default_factory=dict)
    excuses: dict[tuple[str, str], Excuse] = field(default_factory=dict)
    stamps: dict[StampKey, Stamp] = field(default_factory=dict)
    parts: Mapping[str, Part | None] = field(default_factory=dict, repr=False)
    """The components, whose inputs a stamp is compared with."""

    @cached_property
    def rules_answered(self) -> dict[str, set[str]]:
        """By component, the rules that have a review or a waiver. Ask only once all are read."""
        found: dict[str, set[str]] = {}
        for component, rule in (*self.reviews, *self.waivers):
            found.setdefault(component, set()).add(rule)
        return found

    def add_stamp(self, stamp: Stamp) -> None:
        """Of two stamps on one answer, the later counts."""
        for section in STAMP_SECTIONS:
            for component, rules in getattr(stamp, section).items():
                self.stamps |= {(section, component, rule): stamp for rule in rules}

    def stamps_on(self, answer: Review | Waiver) -> list[Stamp]:
        """The project's, and then the one that came with the answer from a checklist."""
        own = read_stamp_cell(answer.stamp) if isinstance(answer, Review) and answer.stamp else None
        return [stamp for stamp in (self.stamps.get(stamp_key(answer)), own) if stamp]


def stamp_key(answer: Review | Waiver) -> StampKey:
    section = "waivers" if isinstance(answer, Waiver) else "reviews" if answer.ok else "reviews_not_met"
    return (section, answer.component, answer.rule)


def stamp_cell(stamp: Stamp) -> str:
    """A stamp as one cell of a checklist."""
    return json.dumps(stamp.model_dump(include={"date", "inputs"}, exclude_none=True), ensure_ascii=False)


def read_stamp_cell(text: str) -> Stamp:
    try:
        return Stamp.model_validate_json(text)
    except ValidationError:
        fix = "copy the cell from the checklist as it was written, or empty it and run 'bridgecheck stamp'"
        raise BadValue("this answer's stamp cannot be read", fix) from None


Placed = tuple[Review | Waiver | Stamp, Place]


def listed_answers(header: Bridge | None, document: Document) -> list[Placed]:
    """The answers and stamps of a project, and then those of the file beside it."""
    sources: list[tuple[Bridge | AnswerFile | None, Document]] = [(header, document)]
    sources += [(validate(AnswerFile, beside.data, beside), beside) for beside in answer_documents(document)]
    return [
        (entry, file.place(section, position))
        for holder, file in sources
        for section in ("reviews", "waivers", "stamps")
        for position, entry in enumerate(getattr(holder, section, ()))
    ]


def rule_named(part: Part, name: str, for_review: bool = False) -> str | None:
    """The full id of the rule or query that a full id, a short id or an article names. Raises BadValue if several."""
    known = [*part.rules, *part.question_ids]
    if name in known:
        return name
    found = [rule_id for rule_id in known if rule_id.partition("/")[2] == name]
    if not found:
        rules = [rule for _, rule in part.rules.values() if rule.citation.article == name]
        suited = [rule for rule in rules if for_review == (rule.type == "review" or rule.withholds)]
        found = [rule.id for rule in suited or rules]
    if len(set(found)) > 1:
        raise BadValue(f"'{name}' names {len(found)} rules of {part.id}", f"write one of {', '.join(found)}")
    return found[0] if found else None


def _checked(entry: Review | Waiver, part: Part, other_editions: bool) -> Review | Waiver | None:
    """The entry with its rule's full id; None if another edition lacks the rule."""
    rule_id = rule_named(part, entry.rule, isinstance(entry, Review))
    if rule_id is None and other_editions:
        return None
    if rule_id is None:
        known = [*part.rules, *part.question_ids]
        spelled_alike = known if "/" in entry.rule else [name.partition("/")[2] for name in known]
        raise BadValue(f"'{entry.rule}' is not a rule in force for {part.id}", nearest(entry.rule, spelled_alike))
    if isinstance(entry, Review):
        rule = part.rules[rule_id][1] if rule_id in part.rules else None
        if rule and rule.type == "check" and not rule.withholds and not other_editions:
            fix = "give its inputs; if it is not met and that is accepted, add a waiver"
            raise BadValue(f"'{entry.rule}' is computed, so a review cannot decide it", fix)
        if entry.stamp:
            read_stamp_cell(entry.stamp)
    return entry.model_copy(update={"rule": rule_id})


def read_answers(
    entries: list[Placed], parts: Mapping[str, Part | None], other_editions: bool, problems: Problems, notes: list[str]
) -> Answers:
    """With `other_editions`, an answer to a rule that is not in force is only noted."""
    answers = Answers(parts=parts)
    places: dict[tuple[str, str, str], Place] = {}
    for written, place in entries:
        if isinstance(written, Stamp):
            answers.add_stamp(written)
            continue
        section = "reviews" if isinstance(written, Review) else "waivers"
        into: dict[tuple[str, str], Any] = getattr(answers, section)
        if written.component not in parts:
            problems.add(f"there is no component '{written.component}'", nearest(written.component, parts), place)
        if (part := parts.get(written.component)) is None:
            continue
        try:
            entry = _checked(written, part, other_editions)
        except BadValue as error:
            problems.add(error.message, error.fix, place)
            continue
        if entry is None:
            notes.append(f"{part.id}: {written.rule} is not in force, so its entry in '{section}' is not used.")
        elif first := places.get((section, part.id, entry.rule)):
            where = f"on lines {first.line} and {place.line}" if first.file == place.file else f"here and at {first}"
            problems.add(f"this entry is given twice, {where}", "remove one", place)
        else:
            into[part.id, entry.rule], places[section, part.id, entry.rule] = entry, place
    return answers
