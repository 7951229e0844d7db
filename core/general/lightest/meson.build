subdir('oll')
core_sources += files(
  'cases.c',
  'components.c',
  'cone.c',
  'core_guided.c',
  'implicit_hitting.c',
  'lightest_repair.c',
  'mus_search.c',
  'mus_shortcuts.c',
  'portfolio.c',
  'repair_search.c',
)
