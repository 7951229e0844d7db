/* The queries of an engine, made complete: what the 2-CNF engine leaves open goes to a warm copy of
 * the formula. All zero, with a context, is an unused one. */
#ifndef TM_GENERAL_H
#define TM_GENERAL_H

#include "core/general/mus/deletion.h"

typedef struct tm_general {
    tm_context context;
    tm_workspace whole; /* with the engine's numbers; none of its constraints is ever critical */
    uint32_t copied_clauses;
    bool is_copied;
    uint64_t uses; /* how often the 2-CNF engine was not enough */

    tm_deletion deletion;
    TM_VECTOR(uint8_t) seed;  /* the roles of the last shrink, or hard check */
    uint64_t interrupted_use; /* that one, if it can go on */
    bool is_deleting;         /* for a shrink, right now */
} tm_general;

static inline bool tm_has_solver(const tm_general *general) { return general->context.solver.init; }

/* Brings `whole` up to date, and counts a use. TM_DONE, TM_STOPPED or TM_NO_MEMORY. Whoever adds
 * clauses to its decider, or makes constraints critical there, must clear `is_copied`. */
tm_outcome tm_general_prepare(tm_general *general, const tm_engine *engine);

/* On the engine's roles. The model and the result are the engine's. */
tm_outcome tm_general_check(tm_general *general, tm_engine *engine);
tm_outcome tm_general_shrink(tm_general *general, tm_engine *engine);

/* During a shrink. */
tm_progress tm_general_progress(const tm_general *general, const tm_engine *engine);

/* Sets the engine's model (by literal), or its result (in any order). */
void tm_report_model(tm_engine *engine, const int8_t *value);
void tm_report_ids(tm_engine *engine, tm_span ids);

/* Keeps the context. */
void tm_general_release(tm_general *general);

#endif
