/* Deletion by local evidence: constraints that a few clauses near them make redundant. */
#ifndef TM_REDUNDANCY_H
#define TM_REDUNDANCY_H

#include "core/formula/engine.h"

/* Makes such candidates absent, one after the other, so that the binary fragment stays
 * unsatisfiable. True if there were any. Overwrites the values and both lists. */
bool tm_drop_redundant(tm_engine *engine);

#endif
