core_sources += files(
  'deletion.c',
  'general.c',
  'model_rotation.c',
  'preferred_mus.c',
)
