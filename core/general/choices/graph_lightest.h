/* The lightest repair from the conflict graph: what a heaviest independent set leaves out. */
#ifndef TM_GRAPH_LIGHTEST_H
#define TM_GRAPH_LIGHTEST_H

#include "core/general/base/weights.h"
#include "core/general/choices/conflict_graph.h"

/* Sets the engine's result, and the bounds. TM_DONE if the result is the lightest. It is the best
 * so far after TM_STOPPED, and after TM_UNDECIDED: a component has more than `most_vertices`. Else
 * TM_NO_MEMORY. The hard clauses are satisfiable. */
tm_outcome tm_conflict_graph_lightest(tm_engine *engine, const tm_conflict_graph *conflicts,
                                      const tm_weights *weights, uint32_t most_vertices,
                                      tm_bounds *bounds);

#endif
