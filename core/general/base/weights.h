/* What the constraints weigh, and what is known of a least weight. */
#ifndef TM_WEIGHTS_H
#define TM_WEIGHTS_H

#include "util/memory.h"

#include <stdint.h>

/* Holds each weight less 1, modulo 2^64, so that all zero means that everything weighs 1. */
typedef struct tm_weights {
    TM_VECTOR(uint64_t) surplus; /* by constraint, up to the last that was given a weight */
    uint64_t total_surplus;
} tm_weights;

/* The least weight lies between these. `upper` counts only once something is `found`. */
typedef struct tm_bounds {
    uint64_t lower, upper;
    bool found;
} tm_bounds;

static inline uint64_t tm_weight(const tm_weights *weights, uint32_t constraint) {
    return constraint < weights->surplus.count ? weights->surplus.items[constraint] + 1 : 1;
}

static inline uint64_t tm_weights_sum(const tm_weights *weights, const uint32_t *ids,
                                      size_t count) {
    uint64_t sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += tm_weight(weights, ids[i]);
    return sum;
}

static inline uint64_t tm_weights_total(const tm_weights *weights, uint32_t constraint_count) {
    return weights->total_surplus + constraint_count;
}

/* False when memory runs out. */
static inline bool tm_weights_set(tm_weights *weights, uint32_t constraint, uint64_t weight) {
    uint64_t before = tm_weight(weights, constraint);
    if (weight == before)
        return true;
    if (!TM_EXTEND(weights->surplus, (size_t)constraint + 1))
        return false;
    weights->surplus.items[constraint] = weight - 1;
    weights->total_surplus += weight - before;
    return true;
}

static inline void tm_weights_release(tm_weights *weights) { free(weights->surplus.items); }

#endif
