core_sources += files(
  'at_most_one.c',
  'cores.c',
  'encoding.c',
  'objective.c',
  'search.c',
  'totalizer.c',
)
