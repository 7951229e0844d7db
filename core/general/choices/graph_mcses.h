/* All repairs from the conflict graph, by its maximal independent sets. Memory is linear beside the
 * graph, and nothing is allocated once the list is open. */
#ifndef TM_GRAPH_MCSES_H
#define TM_GRAPH_MCSES_H

#include "core/general/base/lister.h"
#include "core/general/base/snapshot.h"

/* Its needs and its outcomes are those of tm_conflict_graph_build. */
tm_outcome tm_graph_mcses_open(tm_lister *lister, tm_engine *engine, tm_selection selection,
                               size_t most_words);

#endif
