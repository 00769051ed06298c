"""Matches a project's excuses to the parts that its components need."""

from collections.abc import Mapping

from checker.base.errors import Problems
from checker.project.parts import Part
from checker.reading.document import Document
from schemas import Bridge, Excuse
from schemas.core.messages import nearest
from schemas.core.spelling import squeezed


def read_excuses(
    header: Bridge | None,
    document: Document,
    parts: Mapping[str, Part | None],
    other_editions: bool,
    problems: Problems,
) -> dict[tuple[str, str], Excuse]:
    """By component id and rule id. With `other_editions`, an excuse for a part that nothing needs is passed over."""
    found: dict[tuple[str, str], Excuse] = {}
    for position, excuse in enumerate(header.excused if header else []):
        place = document.place("excused", position)
        if excuse.component and excuse.component not in parts:
            problems.add(f"there is no component '{excuse.component}'", nearest(excuse.component, parts), place)
            continue
        owners = [part for name, part in parts.items() if excuse.component in (None, name)]
        needs = {
            (part.id, rule.id): rule.part for part in owners if part for _, rule in part.rules.values() if rule.part
        }
        excused = [key for key, needed in needs.items() if squeezed(needed) == squeezed(excuse.part)]
        if not excused and all(owners) and not other_editions:
            who = excuse.component or "this project"
            problems.add(f"'{excuse.part}' is not a part that {who} needs", nearest(excuse.part, needs.values()), place)
        found |= dict.fromkeys(excused, excuse)
    return found
