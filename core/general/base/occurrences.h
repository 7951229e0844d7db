/* The hard clauses, listed under each of their literals, so that those which a flip breaks are
 * found fast in assignments near one model. */
#ifndef TM_LISTINGS_H
#define TM_LISTINGS_H

#include "core/general/base/part.h"

enum { TM_STRIDE = 8 };

typedef struct tm_listing {
    tm_literal other; /* the last that was seen to satisfy it too */
    uint32_t clause;  /* its place in `clauses`, or 0 if it is binary */
} tm_listing;

/* Listings whose clauses share a literal. While that is true, none of them needs a look. */
typedef struct tm_run {
    tm_literal shared;
    uint32_t length;
} tm_run;

typedef struct tm_listings {
    size_t *start; /* by literal: in `items` and `runs` */
    tm_listing *items;
    tm_run *runs;      /* at the place of each run's first listing */
    uint32_t *clauses; /* each is its length, its literals, and zeros up to a whole stride */
} tm_listings;

/* `model` is by literal. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_listings_build(tm_listings *listings, tm_pool *pool, const tm_formula *formula,
                             const int8_t *model, tm_meter *meter);

static inline tm_span tm_listings_clause(const tm_listings *listings, uint32_t clause) {
    return (tm_span){listings->clauses + clause + 1, listings->clauses[clause]};
}

static inline size_t tm_listings_count(const tm_listings *listings, tm_literal literal) {
    return listings->start[literal + 1] - listings->start[literal];
}

#endif
