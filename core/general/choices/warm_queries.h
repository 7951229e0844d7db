/* A conflict or a repair among unit-clauses, for a handle that is asked again and again about the
 * same hard clauses. All zero is an unused one. */
#ifndef TM_CHOOSING_H
#define TM_CHOOSING_H

#include "core/general/choices/local_search.h"
#include "core/general/mus/general.h"

typedef struct tm_choosing {
    enum { TM_CHOOSING_COLD, TM_CHOOSING_ASKED, TM_CHOOSING_READY, TM_CHOOSING_UNFIT } stage;
    bool was_stopped;
    uint32_t seen_clauses, seen_variables;
    tm_ids unit_of; /* by constraint: 0 if it has no clause, UINT32_MAX unless it is one unit */
    tm_ids chosen;
    tm_nearby nearby;
} tm_choosing;

/* These have the outcomes of tm_general_shrink and of tm_find_repair. TM_UNDECIDED says that the
 * method does not apply or did not get there soon, and that another must do the work. */
tm_outcome tm_choosing_shrink(tm_choosing *choosing, tm_general *general, tm_engine *engine);
tm_outcome tm_choosing_repair(tm_choosing *choosing, tm_general *general, tm_engine *engine);

void tm_choosing_release(tm_choosing *choosing);

#endif
