/* Model rotation on a reduct. All zero is unused. */
#ifndef TM_EJECTION_CHAINS_H
#define TM_EJECTION_CHAINS_H

#include "core/general/mus/candidates.h"
#include "util/random.h"

typedef struct tm_ejection_start {
    uint32_t clause, next; /* a false clause, and the next of its literals to flip */
    size_t flips;          /* how many led here */
} tm_ejection_start;

typedef struct tm_ejection {
    tm_candidates *candidates;
    tm_assignment *assignment;
    TM_VECTOR(tm_ejection_start) starts;
    tm_ids flips;
    TM_VECTOR(uint64_t) visited;    /* by clause, the round */
    TM_VECTOR(uint64_t) flipped_in; /* by variable, the chain */
    uint64_t round, chain, last_find;
    tm_random random;
} tm_ejection;

/* Confirms the candidates that assignments near the reduct's own show to be critical, until
 * `patience` steps have found none, or the meter stops it. False when memory runs out. */
bool tm_ejection_rotate(tm_ejection *chains, tm_candidates *candidates, uint64_t patience);

void tm_ejection_release(tm_ejection *chains);

#endif
