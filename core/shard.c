#include "core/shard.h"

#include "util/hash.h"

enum {
    PARTS_PER_SHARD = 2048, /* enough for chance to balance them */
    MOST_CHOICES = 4,       /* most arcs of a hub may be dead ends */
};

static unsigned choices_at(const tm_path *path, const uint32_t *region, uint32_t index) {
    struct tm_arc_range range = path->graph->out[path->steps[index].literal];
    unsigned choices = 0;
    for (uint32_t i = range.begin; i < range.end && choices < MOST_CHOICES; i++) {
        tm_literal to = path->graph->arcs[i].to;
        choices += region[to] && region[tm_not(to)] && !tm_path_has_variable(path, to, index + 1);
    }
    return choices ? choices : 1;
}

uint32_t tm_shard_split(const tm_path *path, const uint32_t *region, uint32_t shards,
                        uint32_t index, uint32_t parts) {
    uint64_t more = (uint64_t)parts * choices_at(path, region, index);
    return more < (uint64_t)PARTS_PER_SHARD * shards && more <= UINT32_MAX ? (uint32_t)more : 0;
}

tm_share tm_shard_assign(const tm_path *path, const uint32_t *region, uint32_t shards) {
    uint64_t hash = 0;
    for (uint32_t i = 0, parts = 1; i < path->length; i++) {
        hash = tm_mix(hash, path->steps[i].next);
        parts = tm_shard_split(path, region, shards, i, parts);
        if (!parts)
            return (tm_share){(uint32_t)(hash % shards), i + 1};
    }
    return (tm_share){(uint32_t)(hash % shards), 0};
}
