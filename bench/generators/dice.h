/* Seeded random numbers, the same on every machine. */
#ifndef DICE_H
#define DICE_H

#include "util/hash.h"

#include <stdbool.h>

typedef struct dice {
    uint64_t seed, thrown;
} dice;

static inline int32_t roll(dice *random, int32_t low, int32_t high) {
    uint64_t bits = tm_mix(tm_mix(0, random->seed), random->thrown++);
    return (int32_t)(low + (int64_t)(bits % (uint64_t)((int64_t)high - low + 1)));
}

static inline bool one_in(dice *random, int32_t cases) { return roll(random, 1, cases) == 1; }

static inline int32_t roll_literal(dice *random, int32_t variables) {
    int32_t variable = roll(random, 1, variables);
    return one_in(random, 2) ? variable : -variable;
}

#endif
