/* The search itself. */
#ifndef TM_CDCL_SEARCH_H
#define TM_CDCL_SEARCH_H

#include "core/general/sat/cdcl/state.h"

/* Sets the assumptions. Gives TM_FOUND if the question is the last one again, whose search then
 * goes on; TM_DONE if it is new; or TM_NO_MEMORY. */
tm_outcome tm_cdcl_ask(tm_cdcl *cdcl, tm_span assumptions);

/* TM_SAT with the model in `value`; TM_UNSAT with `core` and `failed`; TM_UNDECIDED once the count
 * of conflicts reaches `last_conflict`; TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_cdcl_search(tm_cdcl *cdcl, uint64_t last_conflict, tm_meter *meter);

void tm_cdcl_backtrack(tm_cdcl *cdcl, uint32_t level);

#endif
