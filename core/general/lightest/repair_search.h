/* The queries about repairs, on an engine's roles. Each takes the cheapest method that applies.
 * Without a solver they are complete for 2-CNF. */
#ifndef TM_REPAIR_SEARCH_H
#define TM_REPAIR_SEARCH_H

#include "core/general/base/lister.h"
#include "core/general/base/snapshot.h"
#include "core/general/mus/general.h"

/* As tm_grow, and complete with a solver. */
tm_outcome tm_general_grow(tm_general *general, tm_engine *engine);

/* TM_SAT with a repair as the engine's result, which is empty if none is needed; TM_UNSAT if the
 * hard clauses conflict; or an outcome that is no answer, with an empty result. */
tm_outcome tm_find_repair(tm_general *general, tm_engine *engine);

/* Lists all repairs of a snapshot. TM_DONE, TM_STOPPED, TM_NO_MEMORY, or TM_UNDECIDED if that needs
 * a solver. */
tm_outcome tm_repairs_open(tm_lister *lister, tm_general *general, tm_engine *engine,
                           tm_selection selection);

#endif
