core_sources += files(
  'implicit_hitting.c',
  'mus_search.c',
  'repair_search.c',
)
