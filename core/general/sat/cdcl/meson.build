core_sources += files(
  'analyse.c',
  'search.c',
  'store.c',
  'support.c',
)
