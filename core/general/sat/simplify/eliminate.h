#ifndef TM_ELIMINATE_H
#define TM_ELIMINATE_H

#include "core/general/sat/simplify/store.h"

/* Replaces the variable's clauses by their resolvents, unless those are more. False when memory
 * runs out. */
bool tm_try_to_eliminate(tm_simplifier *simplifier, uint32_t variable);

/* Makes a model of the clauses that are left one of all that there were. It is by literal, 1 or -1,
 * and has a value for every variable. */
void tm_extend_model(const tm_simplifier *simplifier, int8_t *value);

#endif
