/* One MUS for a goal, or the lightest. Each gives TM_FOUND, TM_NONE, or an outcome that is no
 * answer. Whenever the goal's bounds say `found`, the engine's result is the best so far. */
#ifndef TM_MUS_SEARCH_H
#define TM_MUS_SEARCH_H

#include "core/formula/filter.h"
#include "core/general/base/lister.h"
#include "core/general/lightest/goal.h"

/* Among the active constraints of any formula. It needs a solver if there are longer clauses. */
tm_outcome tm_search_general(tm_general *general, tm_engine *engine, const tm_goal *goal);

/* As tm_search, so `shortest` counts clauses. It leaves the roles as they were. */
tm_outcome tm_search_fragment(tm_engine *engine, const tm_goal *goal, const tm_filter *filter,
                              const tm_literal *order, bool shortest);

/* Among those of the lister, which it releases. */
tm_outcome tm_search_list(tm_lister lister, tm_engine *engine, const tm_goal *goal);

#endif
