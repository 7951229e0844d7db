/* Light hitting sets of a growing family of sets. All zero, with its first three fields, is one
 * with no sets. */
#ifndef TM_BRANCH_AND_BOUND_H
#define TM_BRANCH_AND_BOUND_H

#include "core/formula/outcome.h"
#include "core/general/base/sets.h"
#include "core/general/base/weights.h"

typedef struct tm_hitting {
    const tm_weights *weights;
    tm_meter *meter;
    size_t slots; /* elements are below this */
    tm_sets sets;
    tm_sets forbidden;            /* a hitting set holds none of these whole */
    TM_VECTOR(double) multiplier; /* by set; kept, as it is a good start for the next search */
    tm_ids result;
} tm_hitting;

/* TM_FOUND with a hitting set that weighs less than `limit`, and is light but maybe not the
 * lightest; TM_NONE if there is none; TM_STOPPED or TM_NO_MEMORY. Meanwhile it raises `lower`, up
 * to the limit, to weights that no hitting set is below. */
tm_outcome tm_hitting_find(tm_hitting *hitting, uint64_t limit, uint64_t *lower);

void tm_hitting_release(tm_hitting *hitting);

#endif
