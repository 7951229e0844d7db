/* An argument by cases for one forced literal, without a pass over the formula. All zero is an
 * unused one. */
#ifndef TM_LOCAL_CASES_H
#define TM_LOCAL_CASES_H

#include "core/general/explain/argue.h"
#include "core/general/repair/neighbourhood.h"

typedef struct tm_local_cases {
    tm_neighbourhood near;
    tm_assignment model;
    TM_VECTOR(uint8_t) role;
    size_t granted;  /* how many of the established literals are facts */
    tm_ids clauses;  /* the engine's, that the last literal was refuted with */
    tm_part renamed; /* those, in few variables */
} tm_local_cases;

/* For the constraints of the engine's whole part that are not absent in `role`, and a model of
 * them (by literal). False when memory runs out. */
bool tm_local_cases_open(tm_local_cases *local, tm_workspace *whole, const uint8_t *role,
                         const int8_t *model);

/* Finds `clauses` that imply the literal together with the established ones, which only ever grow.
 * TM_UNSAT; TM_NONE if that takes more than these steps; or a failure. */
tm_outcome tm_local_cases_find(tm_local_cases *local, tm_span established, tm_literal literal,
                               uint64_t steps);

/* After that: as tm_argue, from the literal's complement and the established ones. */
tm_outcome tm_local_cases_argue(tm_local_cases *local, tm_argument *argument,
                                const tm_formula *formula, uint64_t effort);

void tm_local_cases_release(tm_local_cases *local);

#endif
