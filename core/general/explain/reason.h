/* A minimal reason for a forced literal, from the argument for it. */
#ifndef TM_REASON_H
#define TM_REASON_H

#include "core/general/explain/causes.h"
#include "core/general/explain/local_reason.h"

/* Working memory for one set of causes. All zero is an unused one. */
typedef struct tm_reasoner {
    TM_VECTOR(uint8_t) mark; /* by variable; zero between uses */
    TM_VECTOR(uint8_t) role; /* by constraint; absent between uses */
    tm_ids marked, queue, constraints;
    tm_local_reason local;

    /* With hard clauses a long argument may rest on few constraints. By place, for the first so
     * many forced literals: those constraints, and whether they were few enough to be noted. */
    tm_sets supports;
    TM_VECTOR(bool) has_support;
} tm_reasoner;

/* The literal is one of the causes', and the formula is as it was then. TM_FOUND with the reason as
 * the engine's result, or a failure. */
tm_outcome tm_reason(tm_reasoner *reasoner, const tm_causes *causes, tm_general *general,
                     tm_engine *engine, tm_literal literal);
void tm_reasoner_release(tm_reasoner *reasoner);

#endif
