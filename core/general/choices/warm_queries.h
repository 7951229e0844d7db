/* A conflict or a repair among unit-clauses, for a handle that is asked again and again about the
 * same hard clauses. All zero is an unused one. */
#ifndef TM_WARM_QUERIES_H
#define TM_WARM_QUERIES_H

#include "core/general/choices/local_search.h"
#include "core/general/mus/general.h"

typedef struct tm_warm_queries {
    enum { TM_WARM_COLD, TM_WARM_ASKED, TM_WARM_READY, TM_WARM_UNFIT } stage;
    bool was_stopped;
    uint32_t seen_clauses, seen_variables;
    tm_ids unit_of; /* by constraint: 0 if it has no clause, UINT32_MAX unless it is one unit */
    tm_ids chosen;
    tm_local_search search;
} tm_warm_queries;

/* These have the outcomes of tm_general_shrink and of tm_find_repair. TM_UNDECIDED says that the
 * method does not apply or did not get there soon, and that another must do the work. */
tm_outcome tm_warm_queries_shrink(tm_warm_queries *warm, tm_general *general, tm_engine *engine);
tm_outcome tm_warm_queries_repair(tm_warm_queries *warm, tm_general *general, tm_engine *engine);

void tm_warm_queries_release(tm_warm_queries *warm);

#endif
