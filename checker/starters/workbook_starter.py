"""A starter as a workbook. It has headings and no rows, so a sheet that is left alone adds nothing to the project."""

from checker.project.workbook_project import PROJECT_SHEET
from checker.starters.input_sheets import Heading, InputBook, headings_for, list_sheet
from checker.starters.outline import COVER_KEYS, Need, Section, StarterPlan
from schemas.bridge import LISTED_COMPONENTS, WHOLE_BRIDGE


def _own_inputs(section: Section) -> list[Heading]:
    inputs = section.inputs.items()
    return [Heading(name, spec=spec, need=section.needs[name]) for name, spec in inputs if not spec.record]


def _add_lists(book: InputBook, section: Section) -> None:
    for name, spec in section.inputs.items():
        if spec.record:
            offered = section.offered(name)
            keys = ["component", *(["name"] if "name" in spec.record.model_fields else [])]
            own = [Heading(key, spec=offered[key], need=section.needs[f"{name}.{key}"]) for key in offered]
            headings = [*headings_for(keys, {}), *(heading for heading in own if heading.key not in keys)]
            book.add_table(list_sheet(section.kind, name), f"A row for each item: {spec.about}.", headings)


def _add_loadings(book: InputBook, section: Section) -> None:
    effects = headings_for(section.effects, section.inputs)
    if section.limit_states:
        state = Heading("limit_state", f"the limit state, such as {' or '.join(section.limit_states)}")
        headings = [Heading("component"), Heading("name"), state, *effects]
        about = "A row for each factored load case. Add a column for any other input that differs from case to case."
        book.add_table(list_sheet(section.kind, "cases"), about, headings)
    if section.takes_loads:
        labels = [Heading(key, need=Need.SOMETIMES) for key in ("alternative", "position")]
        headings = [Heading("component"), Heading("type"), *effects, *labels]
        book.add_table(
            list_sheet(section.kind, "loads"), "A row for each unfactored load, in place of cases.", headings
        )


def _add_section(book: InputBook, section: Section) -> None:
    headings = [Heading("id")]
    if len(section.kind) > 31:  # too long for the name of a sheet
        headings.append(Heading("kind", choices=(section.kind,)))
    if section.specs:
        headings.append(Heading("specs", f"its own packs, in place of the project's: {'; '.join(section.specs)}"))
    book.add_table(section.kind[:31], section.about, [*headings, *_own_inputs(section)])
    _add_lists(book, section)
    _add_loadings(book, section)


def starter_bytes(plan: StarterPlan, name: str) -> bytes:
    book, scope = InputBook(), WHOLE_BRIDGE if plan.bridge_type else LISTED_COMPONENTS
    header = {"name": name, **dict.fromkeys(COVER_KEYS), "scope": scope, "specs": plan.specs}
    book.add_project(PROJECT_SHEET, header | {"units": None, "reviews": None, "format": "1"})
    facts: dict[str, tuple[Heading, str | None]] = {own.key: (own, None) for own in _own_inputs(plan.bridge)}
    if plan.bridge_type:
        facts["type"] = (Heading("type", "how the span moves", choices=(plan.bridge_type,)), plan.bridge_type)
    if facts:
        book.add_pairs("bridge", list(facts.values()))
    _add_lists(book, plan.bridge)
    for section in plan.sections:
        _add_section(book, section)
    book.add_answer_sheets({})
    return book.saved(name)
