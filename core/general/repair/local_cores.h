/* Refutations that were found in a neighbourhood, kept so that they need not be found again under
 * another assignment. A local core is the constraints and facts that one took, and it holds while
 * these do. All zero is an empty store. */
#ifndef TM_LOCAL_CORES_H
#define TM_LOCAL_CORES_H

#include "core/general/base/sets.h"
#include "core/general/repair/facts.h"

typedef struct tm_local_core {
    tm_span constraints, facts; /* without what is hard or permanent */
} tm_local_core;

typedef struct tm_local_cores {
    tm_sets sets;   /* two for each core */
    tm_ids against; /* by constraint: the number of its latest, from 1, or 0 */
} tm_local_cores;

/* The core refutes this constraint. When the store outgrows the part by far, it forgets the
 * earlier ones. False when memory runs out. */
bool tm_local_cores_add(tm_local_cores *store, const tm_part *part, uint32_t id,
                        tm_local_core local_core);

/* Does a local core show that what the facts' assignment keeps refutes the constraint? */
bool tm_local_cores_refute(const tm_local_cores *store, const tm_facts *facts, uint32_t id);

void tm_local_cores_release(tm_local_cores *store);

#endif
