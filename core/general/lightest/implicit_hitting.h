/* The lightest MUS or repair of any CNF. Each is a lightest hitting set of all of the other kind,
 * of which a few are usually enough (Davies and Bacchus; Ignatiev, Previti, Liffiton and
 * Marques-Silva). */
#ifndef TM_IMPLICIT_HITTING_H
#define TM_IMPLICIT_HITTING_H

#include "core/general/lightest/goal.h"

/* In the subset of the constraints that are not absent in `role`, on the warm copy. If the
 * bounds say `found`, the engine's result is one to beat; that is always the best so far.
 * TM_FOUND, TM_NONE, or an outcome that is no answer. */
tm_outcome tm_lightest_by_hitting_sets(tm_general *general, tm_engine *engine, const uint8_t *role,
                                       const tm_goal *goal);

#endif
