/* Shrinks a short reason without a pass over the formula. All zero is an unused one, and it serves
 * one formula. */
#ifndef TM_LOCAL_REASON_H
#define TM_LOCAL_REASON_H

#include "core/general/explain/causes.h"
#include "core/general/repair/neighbourhood.h"

enum { TM_BASES = 4 };

typedef struct tm_local_reason {
    tm_neighbourhood near;
    tm_assignment bases[TM_BASES]; /* models of the hard clauses */
    size_t base_count;             /* ever made; the oldest make way */
    TM_VECTOR(uint8_t) role;
    tm_ids result;

    /* A share of the steps that deletion on the whole formula took, and how much must be saved
     * before the next attempt. */
    uint64_t credit, threshold;
} tm_local_reason;

/* The constraints imply the literal, which is one of the causes'. TM_UNSAT
 * with a minimal subset that does as the result; TM_NONE if that is too dear; or a failure. */
tm_outcome tm_local_reason_shrink(tm_local_reason *local, tm_workspace *whole,
                                  const tm_causes *causes, tm_span constraints, tm_literal literal);

/* After TM_NONE: the other method has taken these steps. */
static inline void tm_local_reason_earn(tm_local_reason *local, uint64_t steps) {
    local->credit += steps / TM_LOCAL_SHARE;
}

void tm_local_reason_release(tm_local_reason *local);

#endif
