/* Seeded formulas whose parts share a few variables. */
#ifndef HUBS_H
#define HUBS_H

#include "tests/support/harness.h"

typedef TM_VECTOR(int32_t) numbers;

static inline twomus_list list_of(const numbers *items) {
    return (twomus_list){items->items, items->count};
}

/* Random parts that share two hubs, with groups, hard clauses, and one clause across all parts. */
cnf parts_sample(dice *random);

#endif
