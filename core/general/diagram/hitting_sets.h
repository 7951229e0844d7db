/* The minimal hitting sets of some sets, as a diagram. All zero is an unused one, and it can be
 * begun many times. */
#ifndef TM_HITTING_SETS_H
#define TM_HITTING_SETS_H

#include "core/general/diagram/family.h"
#include "core/general/diagram/operations.h"

typedef struct tm_ranked_member {
    uint32_t element, degree, hash; /* of its sets */
} tm_ranked_member;

typedef struct tm_hitting_sets {
    const tm_sets *sets;
    tm_zdd_machine machine;

    tm_sets sets_of;             /* by element */
    tm_ids unplaced;             /* by set: its elements without a level */
    tm_ids open;                 /* the sets that may have some */
    tm_ids element_at, level_of; /* by level; by element */
    uint32_t next_level;         /* they are given out downwards */
    TM_VECTOR(tm_ranked_member) ranked;

    tm_ids levels; /* of one set */
    size_t united;
    tm_zdd all, newest; /* the sets that are united, and the next if it is made */
} tm_hitting_sets;

/* No set holds another, and their elements are below `limit`. They stay as they are. With
 * `keeps_order`, each element is its own level, and none is 0. False when memory runs out. */
bool tm_hitting_sets_begin(tm_hitting_sets *work, tm_context *context, const tm_sets *sets,
                           size_t limit, bool keeps_order);

/* The outcomes are those of tm_zdd_apply. */
tm_outcome tm_hitting_sets_run(tm_hitting_sets *work, tm_family *family);

void tm_hitting_sets_release(tm_hitting_sets *work);

#endif
