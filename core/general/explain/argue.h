/* An argument by cases for any unsatisfiable clauses. */
#ifndef TM_ARGUE_H
#define TM_ARGUE_H

#include "core/general/base/context.h"
#include "core/general/explain/argument.h"

typedef struct tm_dispute {
    const tm_formula *formula;
    const uint8_t *role; /* by constraint: the clauses of absent ones take no part */
    tm_span granted;     /* literals of distinct variables, which need no argument */
    uint64_t effort;     /* the steps for finding the cases; 0 is no limit */
} tm_dispute;

/* TM_UNSAT, having appended moves that end in a clash or a gap; else what the decider gives. */
tm_outcome tm_argue(tm_argument *argument, tm_context *context, const tm_dispute *dispute);

#endif
