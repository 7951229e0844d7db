core_sources += files(
  'duality.c',
  'mus_search.c',
  'repairs.c',
)
