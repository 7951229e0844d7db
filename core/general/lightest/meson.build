subdir('oll')
core_sources += files(
  'components.c',
  'core_guided.c',
  'implicit_hitting.c',
  'lightest_repair.c',
  'mus_search.c',
  'repair_search.c',
)
