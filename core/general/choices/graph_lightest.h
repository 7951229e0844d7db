/* The lightest repair from the conflict graph: what a heaviest independent set leaves out. */
#ifndef TM_GRAPH_LIGHTEST_H
#define TM_GRAPH_LIGHTEST_H

#include "core/general/base/part.h"
#include "core/general/base/weights.h"
#include "core/general/choices/conflict_graph.h"

typedef struct tm_graph_lightest tm_graph_lightest;

/* The hard clauses are satisfiable, and the graph outlives the search. Components of more than
 * `most_vertices` are not searched. Null when memory runs out. */
tm_graph_lightest *tm_graph_lightest_new(const tm_conflict_graph *conflicts,
                                         const tm_weights *weights, uint32_t most_vertices,
                                         tm_meter *meter);
void tm_graph_lightest_free(tm_graph_lightest *work);

/* TM_NONE when nothing is left to search, TM_NO_MEMORY, or TM_STOPPED, after which it goes on. */
tm_outcome tm_graph_lightest_run(tm_graph_lightest *work);

/* The best repair so far, and a weight that none is below. */
tm_span tm_graph_lightest_repair(tm_graph_lightest *work);
uint64_t tm_graph_lightest_lower(const tm_graph_lightest *work);

/* Is the component at hand one in which few choices fit together, so that the search is shallow? */
bool tm_graph_lightest_is_dense(const tm_graph_lightest *work);

#endif
