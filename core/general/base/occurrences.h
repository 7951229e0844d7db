/* Occurrence lists of the hard clauses, laid out so that those which a flip breaks are
 * found fast in assignments near one model. */
#ifndef TM_OCCURRENCES_H
#define TM_OCCURRENCES_H

#include "core/general/base/part.h"

enum { TM_STRIDE = 8 };

typedef struct tm_occurrence {
    tm_literal other; /* the last that was seen to satisfy it too */
    uint32_t clause;  /* its place in `clauses`, or 0 if it is binary */
} tm_occurrence;

/* Occurrences whose clauses share a literal. While that is true, none of them needs a look. */
typedef struct tm_run {
    tm_literal shared;
    uint32_t length;
} tm_run;

typedef struct tm_occurrences {
    size_t *start; /* by literal: in `items` and `runs` */
    tm_occurrence *items;
    tm_run *runs;      /* at the place of each run's first occurrence */
    uint32_t *clauses; /* each is its length, its literals, and zeros up to a whole stride */
} tm_occurrences;

/* `model` is by literal. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_occurrences_build(tm_occurrences *occurrences, tm_pool *pool,
                                const tm_formula *formula, const int8_t *model, tm_meter *meter);

static inline tm_span tm_occurrences_clause(const tm_occurrences *occurrences, uint32_t clause) {
    return (tm_span){occurrences->clauses + clause + 1, occurrences->clauses[clause]};
}

static inline size_t tm_occurrences_count(const tm_occurrences *occurrences, tm_literal literal) {
    return occurrences->start[literal + 1] - occurrences->start[literal];
}

#endif
