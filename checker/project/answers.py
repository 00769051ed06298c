"""Matches a project's reviews and waivers to its rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from checker.base.errors import Place, Problems
from checker.project.parts import Part
from checker.reading.document import Document
from schemas import Bridge, Excuse, Review, Waiver
from schemas.core.messages import nearest


@dataclass
class Answers:
    """By component id and rule id."""

    reviews: dict[tuple[str, str], Review] = field(default_factory=dict)
    waivers: dict[tuple[str, str], Waiver] = field(default_factory=dict)
    excuses: dict[tuple[str, str], Excuse] = field(default_factory=dict)


Placed = tuple[Review | Waiver, Place]


def listed_answers(header: Bridge | None, document: Document) -> list[Placed]:
    sections = [(section, getattr(header, section, ())) for section in ("reviews", "waivers")]
    return [(entry, document.place(name, position)) for name, some in sections for position, entry in enumerate(some)]


def read_answers(
    entries: list[Placed], parts: Mapping[str, Part | None], other_editions: bool, problems: Problems, notes: list[str]
) -> Answers:
    """With `other_editions`, an answer to a rule that is not in force is only noted."""
    answers = Answers()
    lines: dict[tuple[str, str, str], int | None] = {}
    for entry, place in entries:
        section = "reviews" if isinstance(entry, Review) else "waivers"
        into: dict[tuple[str, str], Any] = getattr(answers, section)
        if entry.component not in parts:
            problems.add(f"there is no component '{entry.component}'", nearest(entry.component, parts), place)
        if (part := parts.get(entry.component)) is None:
            continue
        key, rules = (entry.component, entry.rule), part.rules
        is_known = entry.rule in rules or entry.rule in part.question_ids
        rule = rules[entry.rule][1] if entry.rule in rules else None
        if not is_known and other_editions:
            notes.append(f"{part.id}: {entry.rule} is not in force, so its entry in '{section}' is not used.")
        elif not is_known:
            problems.add(f"'{entry.rule}' is not a rule in force for {part.id}", nearest(entry.rule, rules), place)
        elif section == "reviews" and rule and rule.type == "check" and not rule.withholds and not other_editions:
            fix = "give its inputs; if it is not met and that is accepted, add a waiver"
            problems.add(f"'{entry.rule}' is computed, so a review cannot decide it", fix, place)
        elif key in into:
            message = f"this entry is given twice, on lines {lines[section, *key]} and {place.line}"
            problems.add(message, "remove one", place)
        else:
            into[key], lines[section, *key] = entry, place.line
    return answers
