core_sources += files(
  'branch_and_bound.c',
  'lagrangian.c',
  'subproblem.c',
  'transversals.c',
)
