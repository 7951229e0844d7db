/* A maximal satisfiable superset of the constraints that are present. */
#ifndef TM_GROW_H
#define TM_GROW_H

#include "core/formula/engine.h"

/* TM_SAT with the superset as the result, and a model; TM_UNSAT, TM_UNDECIDED or TM_STOPPED.
 * Only the `allowed` constraints (by constraint; null for all) may join. */
tm_outcome tm_grow(tm_engine *engine, const uint8_t *allowed);

#endif
