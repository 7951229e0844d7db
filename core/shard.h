/* Divides a walk among processes that do not talk to each other.
 *
 * Each path is cut where it has had enough choices, and the hash of that prefix names its shard.
 * A shard that meets another's prefix skips all that lies below it. */
#ifndef TM_SHARD_H
#define TM_SHARD_H

#include "core/path.h"

typedef struct tm_share {
    uint32_t shard;
    uint32_t prefix; /* in steps, each with the arc taken; 0 if the path ends before its cut */
} tm_share;

/* The walk keeps to variables whose `region` is not 0 for both literals. */
tm_share tm_shard_assign(const tm_path *path, const uint32_t *region, uint32_t shards);

/* The choices of step `index` split the walk's `parts` so far (1 at first) further. 0 at the cut.
 */
uint32_t tm_shard_split(const tm_path *path, const uint32_t *region, uint32_t shards,
                        uint32_t index, uint32_t parts);

#endif
