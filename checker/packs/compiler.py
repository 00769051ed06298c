"""Compiles a pack: checks every expression, and leaves only data and float code."""

import marshal
from collections.abc import Mapping

from checker.base.errors import Problems
from checker.expressions.parser import parse
from checker.packs import format as fmt
from checker.packs.compiled import CompiledCombination, CompiledLoadType, Pack
from checker.packs.figure_compiler import compile_figure
from checker.packs.gathering import Gathered, Located, gather
from checker.packs.model_rules import add_model_rules
from checker.packs.models import models_for
from checker.packs.namespace import Namespace, program_of, reported_at
from checker.packs.precedence import check_precedence
from checker.packs.rule_compiler import compile_rule, refuse_unfounded_passes
from checker.packs.source import PackSource
from schemas.core.limit_states import usual_spelling
from schemas.core.messages import nearest


def _load_type(
    name: str, located: Located[fmt.LoadType], known: Mapping[str, object], problems: Problems
) -> CompiledLoadType:
    load = located.entry
    for key in ("acts_with", "share_of"):
        if (other := getattr(load, key)) and (other not in known or other == name):
            problems.add(f"'{other}' is not another load type", nearest(other, known), located.place(key))
    return CompiledLoadType(
        name, load.about, load.permanent, load.reversible, load.acts_with, load.share_of, load.share, located.citation
    )


def _combination(
    name: str, located: Located[fmt.Combination], found: Gathered, names: Namespace
) -> CompiledCombination:
    entry, when_code = located.entry, None
    for load_type in [load_type for load_type in entry.factors if load_type not in found.load_types]:
        fix = nearest(load_type, found.load_types, "declare it under 'load_types'")
        names.problems.add(f"'{load_type}' is not a load type", fix, located.place("factors", load_type))
    if entry.when is not None:
        with reported_at(located.place("when"), name):
            translator = names.translator("bridge")
            when_code = program_of(translator, translator.condition(parse(entry.when))).code
    factors = {load_type: tuple(values) for load_type, values in entry.factors.items()}
    limit_state = entry.limit_state or name
    return CompiledCombination(
        name,
        usual_spelling(limit_state) or limit_state,
        factors,
        entry.when,
        when_code,
        entry.optional,
        located.citation,
    )


def _check_names_are_free(source: PackSource, found: Gathered, problems: Problems) -> None:
    for (kind, name), located in found.definitions.items():
        if located.source is source and name in source.header.components.get(kind, {}):
            problems.add(f"'{name}' is also an input of a {kind}", "rename one of them", located.place())


def _add_figures(pack: Pack, found: Gathered, names: Namespace) -> None:
    for name, located in found.figures.items():
        for kind in located.kinds:
            rules = [rule_id for rule_id, rule in found.rules.items() if kind in rule.kinds]
            with names.problems.collecting():
                pack.figures.setdefault(kind, []).append(compile_figure(names, name, located, kind, rules))


def _drop_unread_definitions(pack: Pack) -> None:
    """A pack that comes with others is loaded on every run, and reads few of the quantities of those that it uses."""
    every = [(kind, definition) for kind, some in pack.definitions.items() for definition in some.values()]
    own = [(kind, definition) for kind, definition in every if definition.citation.spec == pack.info.spec]
    programs = [definition.program for _, definition in own]
    programs += [program for rule in pack.rules.values() for code in rule.kinds.values() for program in code.programs]
    kept = {(kind, definition.name) for kind, definition in (*own, *pack.beneath(programs))}
    for kind, definition in every:
        if (kind, definition.name) not in kept:
            del pack.definitions[kind][definition.name]


def compile_pack(source: PackSource, used: list[PackSource]) -> Pack:
    models = models_for((*used, source))
    found, problems = gather(source, used, sorted(models)), Problems()
    _check_names_are_free(source, found, problems)
    names = Namespace(found.definitions, models, problems)
    pack = Pack(source.info, tuple(lower.info for lower in used), {}, names.definitions, names.inputs_read)
    try:
        names.compile_all()
        for located in found.rules.values():
            with problems.collecting():
                rule = compile_rule(names, located)
                pack.rules[rule.id] = rule
        add_model_rules(pack, found, names, bool(source.header.accompanies))
        _add_figures(pack, found, names)
    except RecursionError:
        problems.add("its quantities rest on each other too deeply", "shorten the chain", source.document.place())
    for name, load_type in found.load_types.items():
        pack.load_types[name] = _load_type(name, load_type, found.load_types, problems)
    for name, combination in found.combinations.items():
        with problems.collecting():
            pack.combinations[name] = _combination(name, combination, found, names)
    check_precedence(pack.rules, problems)
    problems.raise_any()
    refuse_unfounded_passes(pack, problems)
    problems.raise_any()
    pack.withdrawn = tuple(f"{source.header.spec}/{name}" for name in found.withdrawn if name not in found.rules)
    if source.header.accompanies and not pack.figures:
        _drop_unread_definitions(pack)
    programs = [definition.program for kind in pack.definitions.values() for definition in kind.values()]
    programs += [program for rule in pack.rules.values() for code in rule.kinds.values() for program in code.programs]
    pack.bytecode = {code: marshal.dumps(compile(code, "<rule>", "eval")) for code in {p.code for p in programs}}
    pack.extends = tuple(edition.header.edition for edition in source.lineage[:-1])
    pack.not_encoded = tuple(found.not_encoded.values())
    return pack
