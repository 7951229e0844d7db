/* What can be read off a family in a pass or two, without going through its sets. The family does
 * not have the empty set. */
#ifndef TM_STATISTICS_H
#define TM_STATISTICS_H

#include "core/general/base/natural.h"
#include "core/general/base/weights.h"
#include "core/general/diagram/family.h"

/* These two give TM_DONE, TM_STOPPED or TM_NO_MEMORY. */

/* Adds the number of sets. */
tm_outcome tm_family_count(const tm_family *family, tm_natural *count, tm_meter *meter);

/* Adds, by id, how many sets hold it, and how many have it on top: those are each set once. */
tm_outcome tm_family_count_by_member(const tm_family *family, tm_natural *holding,
                                     tm_natural *on_top, tm_meter *meter);

/* Unites the levels that are in a set together, in a forest as in util/union_find.h. */
void tm_family_connect(tm_family *family, uint32_t *parent);

/* The least weight of each node's sets; UINT64_MAX for TM_NO_SET. Null when memory runs out; the
 * caller frees it. */
uint64_t *tm_family_weigh(const tm_family *family, const tm_weights *weights);

/* A lightest set of those below this node, in rising order. With `takes_top`, of those that hold
 * its element. False when memory runs out. */
bool tm_family_lightest(const tm_family *family, const uint64_t *least, tm_zdd node, bool takes_top,
                        tm_ids *set);

#endif
