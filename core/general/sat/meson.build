subdir('cdcl')
core_sources += files(
  'assignment.c',
  'decider.c',
  'hand_over.c',
  'workspace.c',
)
