/* Groups of terms of which at most one can hold, found by unit propagation before any search (as
 * in RC2, by Ignatiev, Morgado and Marques-Silva). A group of n gives at once what would take n - 1
 * cores and a totalizer. All zero is an unused one. */
#ifndef TM_AT_MOST_ONE_H
#define TM_AT_MOST_ONE_H

#include "core/general/lightest/oll/objective.h"

typedef struct tm_at_most_one {
    tm_objective *objective;
    uint64_t steps_left; /* for probing */
    tm_sets rivals;      /* by place in the objective's terms: those that it propagates false */
    tm_ids place;        /* by literal, from 1 */
    TM_VECTOR(uint64_t) seeds; /* places, each below the number of its rivals */
    size_t next_seed;
    tm_ids group, candidates, votes; /* `votes` is by place */
} tm_at_most_one;

/* On an objective that was just opened. False when memory runs out. */
bool tm_at_most_one_begin(tm_at_most_one *finder, tm_objective *objective, uint64_t steps);

/* Merges the groups. TM_DONE; TM_UNSAT if the hard clauses conflict; TM_NO_MEMORY; or TM_STOPPED,
 * after which it goes on. */
tm_outcome tm_at_most_one_run(tm_at_most_one *finder);

void tm_at_most_one_release(tm_at_most_one *finder);

#endif
