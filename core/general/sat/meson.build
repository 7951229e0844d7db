subdir('cdcl')
subdir('simplify')
core_sources += files(
  'assignment.c',
  'decider.c',
  'external_solver.c',
  'reduct.c',
  'workspace.c',
)
core_sources += files(
  '../mus/candidates.c',
  '../mus/direct_deletion.c',
  '../mus/ejection_chains.c',
  '../mus/insertion.c',
  '../mus/passes.c',
  '../mus/trial.c',
)
