/* Divides a walk among processes that do not talk to each other.
 *
 * Each path is cut where it has had enough choices, and the hash of that prefix names its shard.
 * A shard that meets another's prefix skips all that lies below it. */
#ifndef TM_SHARD_H
#define TM_SHARD_H

#include "core/formula/path.h"

/* Where a walk may go from step `index` of its path. */
typedef struct tm_outlook {
    const uint32_t *region; /* not 0 for both literals of the variables that it keeps to */
    uint32_t index;
    uint32_t open; /* it may return to the steps before this one */
} tm_outlook;

/* The choices at this step split the walk's `parts` so far (1 at first) further. 0 at the cut. */
uint32_t tm_shard_split(const tm_path *path, tm_outlook from, uint32_t shards, uint32_t parts);

/* The cut of a walk that never returns to its path, in steps; 0 if the path ends before it. */
uint32_t tm_shard_cut(const tm_path *path, const uint32_t *region, uint32_t shards);

/* The shard of the first `length` steps, each with the arc taken. */
uint32_t tm_shard_of(const tm_path *path, uint32_t length, uint32_t shards);

#endif
