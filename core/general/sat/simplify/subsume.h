#ifndef TM_SUBSUME_H
#define TM_SUBSUME_H

#include "core/general/sat/simplify/store.h"

/* Removes or shortens the clauses that this one allows to. False when memory runs out. */
bool tm_subsume_with(tm_simplifier *simplifier, size_t place);

#endif
