subdir('cdcl')
subdir('simplify')
core_sources += files(
  'assignment.c',
  'decider.c',
  'external_solver.c',
  'reduct.c',
  'workspace.c',
)
