"""The reference of kinds and their inputs, as Markdown."""

from collections.abc import Iterator, Mapping

from checker.packs.library import Library
from checker.packs.models import Models, models_for
from schemas.core.component import inputs_of
from schemas.core.inputs import Input

_PREFACE = """\
# Kinds and inputs

Generated from the models by `bridgecheck schema kinds -o docs/kinds.md`. Every input is optional, and any unit of the
same dimension may be used. [Writing a project](projects.md) gives the keys that all components share.
"""


def all_models(library: Library) -> Models:
    return models_for(tuple(map(library.source, library.addresses)))


def _form(spec: Input) -> str:
    if spec.record:
        return "list"
    form = ", ".join(spec.choices) or (spec.kinds and f"id of {' or '.join(spec.kinds)}") or spec.type_words
    bounds = {">": spec.above, "≥": spec.minimum, "≤": spec.maximum}
    limits = [f"{sign} {bound:g}" for sign, bound in bounds.items() if bound is not None]
    limits += [f"{sign} `{other}`" for sign, other in (("<", spec.below), ("≤", spec.at_most)) if other]
    return ("list: " if spec.many else "") + ", ".join([form or (f"`{spec.unit}`" if spec.unit else "number"), *limits])


def _rows(inputs: Mapping[str, Input], prefix: str = "") -> Iterator[str]:
    for name, spec in inputs.items():
        yield (
            "| "
            + " | ".join(text.replace("|", "\\|") for text in (f"`{prefix}{name}`", _form(spec), spec.about))
            + " |"
        )
        if spec.record:
            yield from _rows(inputs_of(spec.record), f"{prefix}{name}[].")


def reference_text(library: Library) -> str:
    models = dict(sorted(all_models(library).items()))
    lines = [_PREFACE, ", ".join(f"[{kind}](#{kind})" for kind in models)]
    for kind, model in models.items():
        packs = [address for address in library.addresses if kind in library.load(address).rules_by_kind]
        about = " ".join((model.__doc__ or "").split())
        checked = f"Checked by {', '.join(f'`{address}`' for address in packs)}." if packs else "No rule checks it."
        lines += ["", f"## {kind}", "", f"{about} {checked}".strip(), "", "| Input | Form | Meaning |", "|---|---|---|"]
        lines += _rows(inputs_of(model))
    return "\n".join(lines) + "\n"
