core_sources += files(
  'candidates.c',
  'deletion.c',
  'direct_deletion.c',
  'ejection_chains.c',
  'general.c',
  'insertion.c',
  'model_rotation.c',
  'passes.c',
  'preferred_mus.c',
  'trial.c',
)
