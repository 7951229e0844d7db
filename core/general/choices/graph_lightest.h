/* The lightest repair from the graph of pairs: what a heaviest independent set leaves out. */
#ifndef TM_PAIR_LIGHTEST_H
#define TM_PAIR_LIGHTEST_H

#include "core/general/base/weights.h"
#include "core/general/choices/conflict_graph.h"

/* Sets the engine's result, and the bounds. TM_DONE if the result is the lightest. It is the best
 * so far after TM_STOPPED, and after TM_UNDECIDED: a component has more than `most_vertices`. Else
 * TM_NO_MEMORY. The pairs are not hopeless. */
tm_outcome tm_pairs_lightest(tm_engine *engine, const tm_pairs *pairs, const tm_weights *weights,
                             uint32_t most_vertices, tm_bounds *bounds);

#endif
