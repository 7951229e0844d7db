/* Blocked clauses (Kullmann) are in no MUS and no repair, so a list can do without them. */
#ifndef TM_BLOCKED_CLAUSES_H
#define TM_BLOCKED_CLAUSES_H

#include "core/formula/outcome.h"
#include "core/general/base/part.h"

/* Removes those that are cheap to find. Variables and constraints keep their numbers. TM_DONE,
 * TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_drop_blocked(tm_part *part, tm_meter *meter);

#endif
