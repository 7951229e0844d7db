core_sources += files(
  'core_cache.c',
  'mcs_blocking.c',
  'mcs_enumeration.c',
  'mcs_extraction.c',
  'mcs_rotation.c',
  'moves.c',
  'preferred_mcs.c',
  'sparse_model.c',
)
