/* One MUS of the constraints that are present, minimal relative to the hard clauses. */
#ifndef TM_SHRINK_H
#define TM_SHRINK_H

#include "core/formula/engine.h"

/* TM_UNSAT with the MUS as the result, TM_SAT, TM_UNDECIDED or TM_STOPPED. */
tm_outcome tm_shrink(tm_engine *engine);

#endif
