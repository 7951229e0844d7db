/* Binary clauses, sorted so that the other half of an equivalence can be looked up. */
#ifndef PAIRS_H
#define PAIRS_H

#include "util/memory.h"

#include <stdint.h>

typedef struct pair {
    int32_t low, high; /* the literals */
    int32_t clause;
} pair;

typedef TM_VECTOR(pair) pairs;

static inline pair pair_of(int32_t one, int32_t other, int32_t clause) {
    return one < other ? (pair){.low = one, .high = other, .clause = clause}
                       : (pair){.low = other, .high = one, .clause = clause};
}

static inline int compare_pairs(const void *left, const void *right) {
    const pair *a = left, *b = right;
    return a->low != b->low ? (a->low > b->low) - (a->low < b->low)
                            : (a->high > b->high) - (a->high < b->high);
}

static inline void pairs_sort(pairs *list) {
    if (list->count)
        qsort(list->items, list->count, sizeof *list->items, compare_pairs);
}

/* Null if there is none. Of equal ones it is always the same. */
static inline pair *pairs_find(const pairs *list, int32_t one, int32_t other) {
    pair wanted = pair_of(one, other, 0);
    return list->count ? bsearch(&wanted, list->items, list->count, sizeof wanted, compare_pairs)
                       : NULL;
}

#endif
