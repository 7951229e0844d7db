core_sources += files(
  'clashes.c',
  'condensation.c',
  'conflict_graph.c',
  'graph_lightest.c',
  'graph_mcses.c',
  'graph_muses.c',
  'independent_set.c',
  'kernel.c',
  'local_search.c',
  'warm_queries.c',
)
