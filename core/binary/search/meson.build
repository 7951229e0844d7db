core_sources += files(
  'chains.c',
  'frontier.c',
  'kernel.c',
  'lasso_search.c',
  'regular_search.c',
  'ring_search.c',
  'search.c',
  'two_loops.c',
  'walk_search.c',
)
