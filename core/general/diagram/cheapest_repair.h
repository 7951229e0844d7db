/* The lightest repair, from a diagram of the MUSes. A hitting set takes the top element and hits
 * the sets without it, or leaves it and hits all sets by their other elements. Each family that
 * arises is solved once. That is far quicker than a search where they are few, as under a
 * cardinality constraint, and hopeless elsewhere. All zero is an unused one. */
#ifndef TM_CHEAPEST_REPAIR_H
#define TM_CHEAPEST_REPAIR_H

#include "core/general/base/weights.h"
#include "core/general/diagram/family.h"
#include "core/general/diagram/operations.h"

typedef struct tm_hitting_choice {
    uint64_t weight; /* the least; UINT64_MAX if the family has the empty set */
    tm_zdd rest;     /* what is left to hit */
    bool is_known, takes;
} tm_hitting_choice;

typedef struct tm_cheapest_repair {
    tm_zdd_machine machine;
    TM_VECTOR(tm_hitting_choice) best; /* by node of the machine */
    tm_ids stack, parent, problems;
    tm_ids repair;
} tm_cheapest_repair;

/* The family does not have the empty set. TM_DONE, having appended to `repair`; else an outcome of
 * tm_zdd_apply, after which it cannot go on. */
tm_outcome tm_cheapest_repair_add(tm_cheapest_repair *work, tm_context *context, tm_family *muses,
                                  const tm_weights *weights);

void tm_cheapest_repair_release(tm_cheapest_repair *work);

#endif
