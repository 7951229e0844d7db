/* Why the backbone is forced: one argument that establishes its literals in turn. */
#ifndef TM_CAUSES_H
#define TM_CAUSES_H

#include "core/general/explain/argument.h"
#include "core/general/mus/general.h"

typedef struct tm_forced {
    tm_literal literal;
    size_t first_move, end_move;
    /* If it took nested cases, `reasons` has its reason; or, if they were found locally, clauses
     * that imply it together with the earlier literals. */
    bool took_cases, is_local;
    size_t first_id, end_id;
} tm_forced;

/* All zero is an empty one. */
typedef struct tm_causes {
    tm_argument argument;
    TM_VECTOR(tm_forced) forced; /* in the argument's order */
    tm_ids place;                /* by variable: its place in `forced` from 1, or 0 */
    tm_ids reasons;
    TM_VECTOR(int8_t) model; /* by literal */
} tm_causes;

/* Fills empty causes, on the engine's roles and with the outcomes of tm_backbone. What the hard
 * clauses force alone comes first, and rests on them alone. `effort` is as for tm_argue, for each
 * literal. */
tm_outcome tm_find_causes(tm_causes *causes, tm_general *general, tm_engine *engine,
                          uint64_t effort);
void tm_causes_release(tm_causes *causes);

/* Shrinks the constraints in `role`, which imply the literal, to a minimal set that does. TM_UNSAT
 * with that as the result of the general deletion, or a failure. */
tm_outcome tm_shrink_reason(tm_general *general, const tm_engine *engine, const uint8_t *role,
                            tm_literal literal);

#endif
