"""Compiles what a pack says of the model: derived inputs, ranges, low ratios and omitted provisions."""

import pickle
from dataclasses import replace

from checker.base.errors import refusal
from checker.expressions.parser import parse
from checker.packs import format as fmt
from checker.packs.compiled import CompiledRule, Derivation, LeastRatio, Pack, UsualRange
from checker.packs.gathering import Gathered, Located
from checker.packs.namespace import Namespace, program_of, reported_at
from checker.packs.rule_compiler import compile_rule, examples_of
from schemas.core.component import inputs_of
from schemas.core.inputs import Input
from schemas.core.messages import BadValue, nearest

_RELATIONS = {"same": "agrees with", "at_most": "is not above", "at_least": "is not below"}


def _input_at(names: Namespace, kind: str, path: str, located: Located[fmt.Cited], *at: str) -> Input:
    """The input that `name` or `list.name` stands for."""
    with reported_at(located.place(*at), kind):
        inputs = names.inputs(kind)
    for name in path.split("."):
        if name not in inputs:
            raise refusal(f"'{name}' is not an input of a {kind}", nearest(name, inputs), located.place(*at))
        spec = inputs[name]
        inputs = inputs_of(spec.record) if spec.record else {}
    return spec


def _generated(names: Namespace, rule: fmt.Rule, located: Located[fmt.Cited]) -> CompiledRule:
    written = Located(rule, located.file, located.document, located.path, located.source)
    return replace(compile_rule(names, written), generated=True)


def _agreement(derives: fmt.Derives, quantity: str, is_numeric: bool) -> str:
    stated, margin = derives.input, f"{derives.within!r} * Abs({quantity})"
    if derives.stated in ("at_most", "at_least"):
        return (
            f"{stated} <= {quantity} + {margin}"
            if derives.stated == "at_most"
            else f"{stated} >= {quantity} - {margin}"
        )
    return f"Abs({stated} - {quantity}) <= {margin}" if is_numeric and derives.within else f"{stated} == {quantity}"


def _add_derivation(pack: Pack, names: Namespace, kind: str, name: str, located: Located[fmt.Quantity]) -> None:
    entry, derives, when = located.entry, located.entry.derives, None
    assert derives
    spec = _input_at(names, kind, derives.input, located, "derives")
    if spec.many or spec.kinds:
        raise refusal(f"'{derives.input}' is a list or a link", "derive a single value", located.place("derives"))
    if derives.when:
        with reported_at(located.place("derives"), name):
            translator = names.translator(kind)
            when = program_of(translator, translator.condition(parse(derives.when)))
    derivation = Derivation(derives.input, name, when, derives.stated, derives.prevails)
    pack.derivations.setdefault(kind, []).append(derivation)
    if located.source.header.spec != pack.info.spec:  # the comparison is a rule, and a used pack lends no rules
        return
    comparison = fmt.Rule.model_construct(
        id=f"agrees-{kind}-{name}",
        component=[kind],
        basis="judgement",
        title=f"{derives.input} {_RELATIONS.get(derives.stated, 'is compared with')} {entry.about or name}",
        statement="Where one fact is both stated and derived, the two values must agree.",
        note="One of two values for one fact is wrong.",
        when=derives.when,
        check=_agreement(derives, name, spec.is_numeric),
        without_inputs=derives.without_inputs,
    )
    examples = [e for e in examples_of(located, entry.examples) if e.given.get("kind", located.kinds[0]) == kind]
    rule = _generated(names, comparison, located)
    pack.rules[rule.id] = replace(rule, derivation=derivation, packed_examples=pickle.dumps(examples))


def _add_range(pack: Pack, names: Namespace, kind: str, path: str, file: Located[fmt.Cited]) -> None:
    name = path.rpartition(".")[2] if path.startswith(("loads.", "cases.")) else path
    spec, place = _input_at(names, kind, name, file, "ranges", kind, path), file.place("ranges", kind, path)
    if not replace(spec, many=False).is_numeric:
        raise refusal(f"'{path}' is not a number", "give a range only to a number", place)
    reader = Input("measure" if spec.unit else "number", unit=spec.unit)
    try:
        low, high = (None if end is None else reader.to_base(reader.read(end)) for end in file.file.ranges[kind][path])
    except BadValue as error:
        raise refusal(f"{path}: {error.message}", error.fix, place) from None
    if low is not None and high is not None and low >= high:
        raise refusal(f"the range of {path} is empty", "write [least, greatest]", place)
    citation = replace(file.citation, basis="judgement", place=place)
    usual = UsualRange(f"{pack.info.spec}/range-{path}", tuple(name.split(".")), low, high, citation)
    pack.ranges.setdefault(kind, {})[path] = usual


def _add_omission(pack: Pack, names: Namespace, position: int, file: Located[fmt.Cited]) -> None:
    """A query for an input that was given, and that no encoded rule will read."""
    omission = file.file.not_encoded[position]
    given = " or ".join(f"Given({name})" for name in omission.reads)
    query = fmt.Rule.model_construct(
        id=f"unchecked-{omission.reads[0]}-{omission.component[0]}",
        component=omission.component,
        basis="judgement",
        title=f"Not checked: {omission.title}",
        statement=f"{', '.join(omission.reads)}: only {omission.article} would read this, and it is not encoded. "
        "Check it by other means.",
        note=omission.reason,
        when=f"({given}) and ({omission.when})" if omission.when else given,
        check="False",
        without_inputs="require",
    )
    rule = _generated(names, query, replace(file, path=("not_encoded", position)))
    pack.rules[rule.id] = rule


def _add_sections(pack: Pack, found: Gathered, names: Namespace, file: Located[fmt.Cited]) -> None:
    sections, collecting = file.file, names.problems.collecting
    for kind, ranges in sections.ranges.items():
        for path in ranges:
            with collecting():
                _add_range(pack, names, kind, path, file)
    for rule_id, ratio in sections.least_ratios.items():
        citation = replace(file.citation, basis="judgement", place=file.place("least_ratios", rule_id))
        pack.least_ratios[rule_id] = LeastRatio(f"{pack.info.spec}/low-{rule_id.rpartition('/')[2]}", ratio, citation)
    for kind, inputs in sections.supplied.items():
        for name in inputs:
            with collecting():
                _input_at(names, kind, name, file, "supplied", kind)
        pack.supplied[kind] = pack.supplied.get(kind, frozenset()).union(inputs)
    for position, omission in enumerate(sections.not_encoded):
        if omission.reads and f"{omission.article} {omission.title}" in found.not_encoded:
            with collecting():
                _add_omission(pack, names, position, file)


def add_model_rules(pack: Pack, found: Gathered, names: Namespace, is_companion: bool) -> None:
    for (kind, name), located in found.definitions.items():
        entry, is_own = located.entry, located.source.header.spec == pack.info.spec
        is_wanted = is_own or not is_companion  # a companion's host is in force, and brings its own
        if is_wanted and isinstance(entry, fmt.Quantity) and entry.derives and name in pack.definitions.get(kind, {}):
            with names.problems.collecting():
                quantity = Located(entry, located.file, located.document, located.path, located.source)
                _add_derivation(pack, names, kind, name, quantity)
    for file in found.files:
        _add_sections(pack, found, names, file)
