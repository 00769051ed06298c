"""Compiles one rule, and keeps what is only recalled or judged from granting a pass."""

import pickle

from checker.base.errors import Problems, refusal
from checker.expressions.checks import require_input, translate_check
from checker.expressions.parser import parse
from checker.packs import format as fmt
from checker.packs.compiled import WITHHOLDING_BASES, CompiledRule, Pack, RuleCode, RuleExample
from checker.packs.gathering import Located
from checker.packs.namespace import Namespace, guarded, program_of, reported_at
from schemas.core.limit_states import usual_spelling


def rule_code(names: Namespace, located: Located[fmt.Rule], kind: str) -> RuleCode:
    rule, code, problems = located.entry, RuleCode(None, None), Problems()
    if rule.when is not None:
        with problems.collecting(), reported_at(located.place("when"), rule.id):
            translator = names.translator(kind)
            code.when = program_of(translator, translator.condition(parse(rule.when)))
    if rule.check is not None:
        with problems.collecting(), reported_at(located.place("check"), rule.id):
            translator = names.translator(kind)
            body = translate_check(translator, parse(rule.check), rule.unit).source
            if rule.when is None or rule.check != "False":  # a prohibition: whatever it applies to fails
                require_input(translator)
            code.check = program_of(translator, guarded(translator, located, body))
    problems.raise_any()
    for program in code.programs:
        program.depends = names.depends(kind, program)
    return code


def examples_of(located: Located[fmt.Cited], examples: list[fmt.Example]) -> list[RuleExample]:
    """Each with its inputs as they were written, which keeps their lines."""
    if not examples:
        return []
    section, key = located.path
    written = located.document.data[section][key]["examples"]
    return [
        RuleExample(written[position]["given"], example.expect, example.source, located.place("examples", position))
        for position, example in enumerate(examples)
    ]


def _check_basis(located: Located[fmt.Rule], withholds: bool) -> None:
    rule, basis = located.entry, located.citation.basis
    faults = [
        (basis == "judgement" and rule.article, "is our own judgment, so it cites no article", "remove 'article'"),
        (not withholds and not rule.article, "has no article", "add 'article: ...'"),
        (basis == "mechanics", "is a rule, and 'mechanics' is a basis for quantities", "give its true basis"),
        (withholds and rule.supersedes, f"is {basis}, so it cannot set a rule aside", "remove 'supersedes'"),
        (withholds and rule.review, f"is {basis}, so it must be a check", "give a 'check', or another basis"),
        (not withholds and rule.part, "could give a pass, so it cannot have 'part'", "add 'basis: judgement'"),
        (not withholds and rule.without_inputs, "could give a pass, so it needs its inputs", "remove 'without_inputs'"),
    ]
    for is_faulty, what, fix in faults:
        if is_faulty:
            raise refusal(f"{rule.id} {what}", fix, located.place())


def compile_rule(names: Namespace, located: Located[fmt.Rule]) -> CompiledRule:
    rule, spec = located.entry, located.source.header.spec
    citation = located.citation
    withholds = citation.basis in WITHHOLDING_BASES
    _check_basis(located, withholds)
    usual = {"judgement": "skip", "recalled": "require"}.get(citation.basis)
    return CompiledRule(
        id=f"{spec}/{rule.id}",
        title=rule.title or rule.id,
        citation=citation,
        level=rule.level,
        limit_states=tuple(usual_spelling(name) or name for name in rule.limit_state),
        when=rule.when,
        check=rule.check,
        review=rule.review,
        valid=tuple(rule.valid),
        has_ratio=rule.ratio and not withholds,
        supersedes=tuple(target if "/" in target else f"{spec}/{target}" for target in rule.supersedes),
        packed_examples=pickle.dumps(examples_of(located, rule.examples)),
        kinds={kind: rule_code(names, located, kind) for kind in located.kinds},
        statement=rule.statement,
        nature=rule.nature or located.file.nature,
        bookkeeping=rule.bookkeeping,
        withholds=withholds,
        without_inputs=rule.without_inputs or ("require" if rule.part else usual),
        part=rule.part,
    )


def refuse_unfounded_passes(pack: Pack, problems: Problems) -> None:
    """What can give a pass may rest on nothing recalled or judged, and may not ask whether an input is given."""
    roots = [
        (rule.id, rule.citation, [program for code in rule.kinds.values() for program in code.programs])
        for rule in pack.rules.values()
        if not rule.withholds
    ]
    for kind, derivations in pack.derivations.items():
        for derivation in derivations:
            definition = pack.definitions[kind][derivation.quantity]
            if definition.citation.basis in WITHHOLDING_BASES:
                message = f"{definition.name} is {definition.citation.basis}, so it cannot supply an input"
                problems.add(message, "compare the two in a rule", definition.citation.place)
            roots.append((definition.name, definition.citation, [definition.program]))
    for name, citation, programs in roots:
        under = [definition for _, definition in pack.beneath(programs)]
        reads = [read for program in (*programs, *(d.program for d in under)) for read in program.own_reads]
        unfit = [d.name for d in under if d.citation.basis in WITHHOLDING_BASES]
        unfit += [read for read in reads if read.startswith("Given(")]
        if unfit:
            message = f"{name} could give a pass, so it cannot rest on {unfit[0]}"
            problems.add(message, "make that an input, or give this 'basis: recalled' or 'judgement'", citation.place)
