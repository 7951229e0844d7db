/* One MUS that a filter admits, or a shortest one, among the active clauses of a plain CNF. */
#ifndef TM_SEARCH_H
#define TM_SEARCH_H

#include "core/formula/filter.h"

/* TM_FOUND with the MUS as the engine's result; TM_NONE; TM_NO_MEMORY; or TM_STOPPED, with the best
 * so far or an empty result. `order` is L. It looks at the binary fragment only. */
tm_outcome tm_search(tm_engine *engine, const tm_filter *filter, const tm_literal *order,
                     bool shortest);

#endif
