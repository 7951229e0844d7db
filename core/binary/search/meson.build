core_sources += files(
  'chains.c',
  'dijkstra.c',
  'junction_graph.c',
  'lasso_search.c',
  'regular_search.c',
  'ring_search.c',
  'search.c',
  'two_loops.c',
  'walk_search.c',
)
