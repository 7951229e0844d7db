/* The 2-CNF engine's list, on a snapshot of the active clauses of a plain formula. */
#ifndef TM_FRAGMENT_H
#define TM_FRAGMENT_H

#include "core/formula/filter.h"
#include "core/general/base/lister.h"

/* `order` is L, and the list takes over its pool. The list ends in `end`. TM_DONE, TM_STOPPED or
 * TM_NO_MEMORY. */
tm_outcome tm_fragment_open(tm_lister *lister, tm_engine *engine, const tm_filter *filter,
                            const tm_literal *order, tm_pool *order_pool, tm_outcome end);

#endif
