/* The lightest MUS or repair of any CNF. Each is a lightest hitting set of all of the other kind,
 * of which a few are usually enough (Davies and Bacchus; Ignatiev, Previti, Liffiton and
 * Marques-Silva). */
#ifndef TM_IMPLICIT_HITTING_H
#define TM_IMPLICIT_HITTING_H

#include "core/general/hitting/branch_and_bound.h"
#include "core/general/lightest/goal.h"
#include "core/general/repair/mcs_extraction.h"

typedef struct tm_implicit_hitting {
    tm_general *general;
    tm_engine *engine;
    const uint8_t *subset;
    const tm_goal *goal;
    tm_span critical; /* known to be in every MUS */

    tm_pool pool;
    size_t slots;
    uint32_t *stand_in; /* in sets and candidates, with the weights of all that it stands for */
    tm_weights weights;
    tm_hitting hitting;
    tm_mcs_extraction extraction;
    tm_ids core;
    uint8_t *role;

    uint64_t rounds;
    bool *in_candidate;
    uint64_t *paid, all_paid; /* of each weight, for the sets of this round */
} tm_implicit_hitting;

/* In the subset of the constraints that are not absent in `role`, on the warm copy. If the
 * bounds say `found`, the engine's result is one to beat; that is always the best so far.
 * TM_FOUND, TM_NONE, or an outcome that is no answer. */
tm_outcome tm_lightest_by_hitting_sets(tm_general *general, tm_engine *engine, const uint8_t *role,
                                       const tm_goal *goal, tm_span critical);

/* The same, on a search that is all zero at first. After TM_STOPPED it keeps the sets that it
 * knows for the same question, and goes on with a new candidate. */
tm_outcome tm_implicit_hitting_run(tm_implicit_hitting *work, tm_general *general,
                                   tm_engine *engine, const uint8_t *role, const tm_goal *goal);
void tm_implicit_hitting_release(tm_implicit_hitting *work);

#endif
