/* The number of repairs, from a diagram of the MUSes: the product, over the problems, of the number
 * of minimal hitting sets. All zero is an unused one, and it can be begun many times. */
#ifndef TM_REPAIR_COUNT_H
#define TM_REPAIR_COUNT_H

#include "core/general/base/natural.h"
#include "core/general/diagram/family.h"
#include "core/general/diagram/operations.h"

typedef struct tm_repair_count {
    tm_zdd_machine machine;
    tm_ids problems; /* their MUSes, while they are still to be counted */
    tm_family repairs;
    tm_natural product;
} tm_repair_count;

/* The family does not have the empty set. False when memory runs out. */
bool tm_repair_count_begin(tm_repair_count *count, tm_context *context, tm_family *muses);

/* The outcomes are those of tm_zdd_apply, and the result is `product`. */
tm_outcome tm_repair_count_run(tm_repair_count *count);

void tm_repair_count_release(tm_repair_count *count);

#endif
