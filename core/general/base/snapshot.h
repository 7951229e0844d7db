/* The constraints that a list draws on. */
#ifndef TM_SNAPSHOT_H
#define TM_SNAPSHOT_H

#include "core/formula/engine.h"
#include "core/general/base/part.h"

typedef struct tm_selection {
    uint32_t with[2];       /* constraints that a MUS must hold, or 0 */
    bool distinct;          /* of constraints that are the same one clause, use only the first */
    uint32_t shard, shards; /* shard < shards */
} tm_selection;

/* Copies the constraints that are not absent, in their order, and puts `with` in the part's terms;
 * one that is absent becomes UINT32_MAX. TM_DONE, TM_STOPPED or TM_NO_MEMORY. */
tm_outcome tm_snapshot(tm_part *part, const tm_engine *engine, tm_selection *selection,
                       tm_meter *meter);

/* The first constraint that was entered with this one's clause; a group is its own. `slots` is a
 * hash table: zeros at first, more than there are constraints. */
uint32_t tm_first_equal(const tm_part *part, tm_ids *slots, uint32_t id);

#endif
