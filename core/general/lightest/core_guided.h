/* The lightest repair of any CNF, with a true repair at every moment after the first. What a model
 * of the core-guided search violates need not be minimal, so now and then that is mended into a
 * repair. It works on its own copy of the subset. All zero is an unused one. */
#ifndef TM_CORE_GUIDED_H
#define TM_CORE_GUIDED_H

#include "core/general/lightest/cases.h"
#include "core/general/lightest/goal.h"
#include "core/general/repair/mcs_extraction.h"

typedef struct tm_core_guided {
    tm_context *context;
    tm_workspace space;
    bool is_copied, is_loaded, is_split, is_extracting, is_finishing;
    TM_VECTOR(uint64_t) weight; /* by constraint of the copy */
    uint64_t grace;
    uint64_t first_lower; /* what the first repair shows by itself */
    tm_cases cases;
    tm_mcs_extraction extraction;
    uint64_t extraction_debt; /* the steps that the search gets before extraction goes on */
    tm_ids ids;
} tm_core_guided;

/* Takes one turn on the engine's roles: raises the goal's lower bound, and offers it repairs. If it
 * has one, that is the engine's result, and is one to beat. TM_DONE; TM_UNSAT if the hard clauses
 * conflict; or an outcome that is no answer. It goes on after TM_DONE and TM_STOPPED. */
tm_outcome tm_core_guided_advance(tm_core_guided *search, tm_context *context, tm_engine *engine,
                                  const tm_goal *goal);

static inline bool tm_core_guided_has_raised_bound(const tm_core_guided *search) {
    return tm_cases_lower(&search->cases) > search->first_lower;
}

void tm_core_guided_release(tm_core_guided *search);

#endif
