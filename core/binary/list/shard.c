#include "core/binary/list/shard.h"

#include "util/hash.h"

enum {
    PARTS_PER_SHARD = 2048, /* enough for chance to balance them */
    MOST_CHOICES = 4,       /* most arcs of a hub may be dead ends */
    FORESIGHT = 16,         /* in forced steps */
};

static bool is_on_prefix(const tm_path *path, tm_outlook from, tm_literal literal) {
    return path->place[literal] - 1 <= from.index;
}

static bool may_enter(const tm_path *path, tm_outlook from, tm_literal to) {
    return from.region[to] && from.region[tm_not(to)] &&
           (!is_on_prefix(path, from, to) || path->place[to] - 1 < from.open);
}

/* Counting a dead end would put the cut too early, perhaps above all real choices. */
static bool is_real_choice(const tm_path *path, tm_outlook from, tm_literal to) {
    if (is_on_prefix(path, from, tm_not(to)))
        return false;
    for (unsigned forced = 0; may_enter(path, from, to); forced++) {
        struct tm_arc_range range = path->graph->out[to];
        if (forced == FORESIGHT || range.end - range.begin != 1 ||
            tm_path_has_variable(path, to, from.index + 1))
            return true;
        to = path->graph->arcs[range.begin].to;
    }
    return false;
}

uint32_t tm_shard_split(const tm_path *path, tm_outlook from, uint32_t shards, uint32_t parts) {
    struct tm_arc_range range = path->graph->out[path->steps[from.index].literal];
    uint64_t choices = 0;
    for (uint32_t i = range.begin; i < range.end && choices < MOST_CHOICES; i++)
        choices += is_real_choice(path, from, path->graph->arcs[i].to);
    uint64_t more = choices ? parts * choices : parts;
    return more < (uint64_t)PARTS_PER_SHARD * shards && more <= UINT32_MAX ? (uint32_t)more : 0;
}

uint32_t tm_shard_cut(const tm_path *path, const uint32_t *region, uint32_t shards) {
    for (uint32_t i = 0, parts = 1; i < path->length; i++) {
        parts = tm_shard_split(path, (tm_outlook){.region = region, .index = i, .open = 0}, shards,
                               parts);
        if (!parts)
            return i + 1;
    }
    return 0;
}

uint32_t tm_shard_of(const tm_path *path, uint32_t length, uint32_t shards) {
    uint64_t hash = 0;
    for (uint32_t i = 0; i < length; i++)
        hash = tm_mix(hash, path->steps[i].next);
    return (uint32_t)(hash % shards);
}
