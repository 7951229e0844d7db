/* The lightest repair, and what lets its search go on after a stop. */
#ifndef TM_LIGHTEST_REPAIR_H
#define TM_LIGHTEST_REPAIR_H

#include "core/general/base/weights.h"
#include "core/general/mus/general.h"

typedef struct tm_lightest_repair tm_lightest_repair;

/* On the engine's roles, as tm_find_repair. When the bounds say `found`, the result is a repair,
 * and the best so far. After TM_STOPPED it leaves the search in `*stopped`, which is null at first.
 * That goes on if the clauses, the roles and the weights are the same next time. */
tm_outcome tm_resume_lightest_repair(tm_lightest_repair **stopped, tm_general *general,
                                     tm_engine *engine, const tm_weights *weights,
                                     tm_bounds *bounds);

/* Frees such a search, if there is one. It is due before the attached solver changes. */
void tm_forget_lightest_repair(tm_lightest_repair **stopped);

#endif
