/* The weight of a repair, as a constant and weighted literals, its terms. Each model weighs at
 * least `lower` plus the weights of the terms that it falsifies. Once no core is waiting to be
 * relaxed, a model of all terms weighs no more than `lower`. All zero is an unused one. */
#ifndef TM_OBJECTIVE_H
#define TM_OBJECTIVE_H

#include "core/general/base/sets.h"
#include "core/general/lightest/oll/totalizer.h"

typedef struct tm_term {
    uint64_t weight;    /* 0 if the literal is no term, or no longer */
    uint64_t unclaimed; /* of that, by the cores that are not yet paid for */
    uint32_t sum;       /* from 1, if it is the highest bound on a sum */
} tm_term;

/* A relaxed core: each false member after the first costs `weight`. */
typedef struct tm_sum {
    uint64_t weight;
    size_t totalizer;
    uint32_t bound; /* the highest that became a term */
} tm_sum;

typedef struct tm_ranked_term {
    uint64_t weight;
    tm_literal literal;
} tm_ranked_term;

typedef struct tm_objective {
    tm_encoding encoding;
    uint64_t lower;
    TM_VECTOR(tm_term) about; /* by literal */
    tm_ids terms;             /* some may have lost their weight */
    tm_totalizers totalizers;
    TM_VECTOR(tm_sum) sums;
    tm_ids outgrown; /* the sums whose next bound is due */
    TM_VECTOR(tm_ranked_term) ranking;
} tm_objective;

/* For a part, whose constraints weigh `weight[source constraint]`. Here and below, the encoding's
 * `failed` tells if memory ran out. */
void tm_objective_open(tm_objective *objective, tm_context *context, const tm_part *part,
                       const uint64_t *weight);
void tm_objective_release(tm_objective *objective);

/* Not all of these terms can hold: moves their least weight to `lower`. */
void tm_objective_pay(tm_objective *objective, tm_span core);

/* Adds the terms that make up for what was paid. False if there are none. */
bool tm_objective_relax(tm_objective *objective);

/* At most one of these terms can hold. Leaves the heaviest alone with weight, and reorders them. */
void tm_objective_merge(tm_objective *objective, tm_ids *rivals);

/* Makes true the terms that no model lighter than `upper` falsifies, and drops the weightless. */
void tm_objective_harden(tm_objective *objective, uint64_t upper);

/* Puts heavy terms first, and else low literals. */
void tm_objective_sort(tm_objective *objective, tm_ids *terms);

static inline uint64_t tm_term_weight(const tm_objective *objective, tm_literal literal) {
    return objective->about.items[literal].weight;
}

#endif
