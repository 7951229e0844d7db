/* The MUSes of a working set that nobody has given yet: the minimal hitting sets of its repairs.
 * All zero is an unused one, and it can be begun many times. */
#ifndef TM_DUALISATION_H
#define TM_DUALISATION_H

#include "core/general/hitting/transversals.h"
#include "core/general/list/mcs_collection.h"
#include "core/general/list/reported.h"

typedef struct tm_dualisation {
    const tm_mcs_collection *mcses; /* null unless it runs */
    const tm_reported *reported;
    tm_transversals transversals;
    tm_pool pool;

    /* The set at hand: a bit for each position in the working set, its fingerprint and its key. */
    uint64_t *positions;
    tm_fingerprint fingerprint, *class_fingerprint;
    uint64_t key;
    uint32_t *class_key;

    /* A bit for each earlier working set that shares a MUS with this one. */
    size_t width, depth;
    uint64_t *class_within; /* by class: those that hold it */
    uint64_t *within;       /* by depth: those that hold all classes taken */

    uint8_t *has_class;
    uint32_t *result;
} tm_dualisation;

/* The collection is complete, and stays as it is. False when memory runs out. */
bool tm_dualisation_begin(tm_dualisation *dualisation, const tm_mcs_collection *mcses,
                          const tm_reported *reported);

/* TM_FOUND, TM_NONE or TM_STOPPED. */
tm_outcome tm_dualisation_next(tm_dualisation *dualisation, tm_span *mus);

/* Has it already come past this MUS? */
bool tm_dualisation_has_passed(tm_dualisation *dualisation, tm_span mus);

void tm_dualisation_release(tm_dualisation *dualisation);

#endif
