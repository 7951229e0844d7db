subdir('cdcl')
core_sources += files(
  'assignment.c',
  'decider.c',
  'external_solver.c',
  'workspace.c',
)
