/* Linear 2-SAT on the active clauses. */
#ifndef TM_SOLVE_H
#define TM_SOLVE_H

#include "core/formula/engine.h"

/* TM_SAT with a model, TM_UNSAT with a refutation, TM_STOPPED, or TM_UNDECIDED if the binary
 * fragment's model misses an active longer clause. */
tm_outcome tm_solve(tm_engine *engine);

/* Could the active clauses hold a MUS without a unit-clause or an empty one? Spoils the model. */
bool tm_may_have_rings(tm_engine *engine);

/* In the model, a variable without a value is false. */
static inline bool tm_model_has(const tm_engine *engine, tm_literal literal) {
    return engine->value[literal] ? engine->value[literal] > 0 : tm_is_negative(literal);
}

bool tm_model_satisfies(const tm_engine *engine, uint32_t clause);
bool tm_model_satisfies_longs(const tm_engine *engine);

#endif
