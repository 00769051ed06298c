# The keys in the JSON report of hatchet-creek.yaml.
[assumptions, assumptions.component, assumptions.input, assumptions.reason, assumptions.unit, assumptions.value, coverage,
  coverage.about, coverage.basis, coverage.basis.primary, coverage.basis.secondary, coverage.computed, coverage.edition,
  coverage.kinds_not_checked, coverage.not_encoded, coverage.not_encoded.article, coverage.not_encoded.reason, coverage.not_encoded.title,
  coverage.review, coverage.spec, format, inputs, inputs.file, inputs.sha256, notes, overrides, overrides.by, overrides.component,
  overrides.quantity, overrides.reason, overrides.unit, overrides.value, packs, packs.edition, packs.sha256, packs.spec,
  packs.title, project, results, results.article, results.assumed, results.attested, results.basis, results.capacity,
  results.capacity.unit, results.capacity.value, results.case, results.check, results.component, results.demand, results.demand.unit,
  results.demand.value, results.edition, results.governs, results.item, results.kind, results.level, results.limit_state,
  results.missing, results.overridden, results.ratio, results.reason, results.rule, results.status, results.superseded_by,
  results.title, results.trace, results.trace.article, results.trace.assumed, results.trace.expr, results.trace.name,
  results.trace.origin, results.trace.unit, results.trace.value, results.type, results.waiver, strict, summary, summary.advisory,
  summary.error, summary.fail, summary.missing, summary.not_applicable, summary.pass, summary.review, summary.superseded,
  summary.waived, verdict]
