# The names that each package exports.
checker: [InputError, Library, Portfolio, Problem, Project, Report, Result, Status, TraceStep, Value, __version__, check,
  check_many, diff, governing, load, profile, quantities, quantity, size, sweep]
schemas: [Bridge, Case, Component, Load, Override, Review, Waiver, WholeBridge, kinds]
