/* All repairs from the graph of pairs, by its maximal independent sets. Memory is linear beside the
 * graph, and nothing is allocated once the list is open. */
#ifndef TM_PAIR_REPAIRS_H
#define TM_PAIR_REPAIRS_H

#include "core/general/base/lister.h"
#include "core/general/base/snapshot.h"

/* Its needs and its outcomes are those of tm_pairs_build. */
tm_outcome tm_pair_repairs_open(tm_lister *lister, tm_engine *engine, tm_selection selection,
                                size_t most_words);

#endif
