/* The number of repairs, from a diagram of the MUSes: the product, over the problems, of the number
 * of minimal hitting sets. Those may need an order of their own, so each problem's MUSes are
 * written out, and the two orders are tried in turn. All zero is an unused one, and it can be begun
 * many times. */
#ifndef TM_REPAIR_COUNT_H
#define TM_REPAIR_COUNT_H

#include "core/general/base/allowance.h"
#include "core/general/base/natural.h"
#include "core/general/diagram/hitting_sets.h"

typedef struct tm_repair_count {
    tm_context *context;
    const tm_family *muses;
    tm_sets tops;      /* by problem: the nodes that the root's low branches lead through */
    tm_ids element_of; /* by level: its rank within its problem, from 1 */
    tm_ids sizes;      /* by problem, from 1: its levels */
    size_t counted;
    tm_natural product;

    /* The problem at hand. */
    size_t attempts;
    bool is_attempting;
    tm_allowance allowance;
    tm_ids path, elements;
    tm_sets written;
    tm_hitting_sets hitting_sets;
    tm_family repairs;
} tm_repair_count;

/* The family does not have the empty set, and stays as it is. False when memory runs out. */
bool tm_repair_count_begin(tm_repair_count *count, tm_context *context, tm_family *muses);

/* The outcomes are those of tm_zdd_apply, and the result is `product`. */
tm_outcome tm_repair_count_run(tm_repair_count *count);

void tm_repair_count_release(tm_repair_count *count);

#endif
