#include "core/binary/list/deepening.h"

#include <string.h>

enum {
    SIZE_BY_SIZE = 16, /* up to here each size has its own pass */
    PATIENCE_PER_RING = 4096,
    PATIENCE_PER_ARC = 32,
    PLENTY = 16, /* so many rings show that the passes are worth a longer wait */
    PATIENCE_FOR_PLENTY = 1 << 24,
    LEAP = 8,
};

void tm_deepening_take(tm_deepening *sizes, tm_pool *pool, const tm_digraph *graph) {
    *sizes = (tm_deepening){.ceiling = TM_UNBOUNDED};
    TM_TAKE(pool, sizes->bookmark, tm_digraph_most_clauses(graph));
}

static void set_bound(tm_deepening *sizes, uint64_t bound) {
    sizes->bound = bound < sizes->ceiling ? (uint32_t)bound : sizes->ceiling;
}

void tm_deepening_lower_ceiling(tm_deepening *sizes, uint32_t ceiling) {
    sizes->ceiling = ceiling;
    set_bound(sizes, sizes->bound);
}

/* In the order of the walk, which is the same in every pass. */
static bool is_past_bookmark(const tm_deepening *sizes, const tm_path *path) {
    const tm_step *mark = sizes->bookmark;
    if (mark[0].literal != path->steps[0].literal)
        return tm_digraph_before(path->graph, mark[0].literal, path->steps[0].literal);
    for (uint32_t i = 0; i < sizes->bookmark_length; i++)
        if (mark[i].next != path->steps[i].next)
            return mark[i].next < path->steps[i].next;
    return false;
}

bool tm_deepening_has_given(const tm_deepening *sizes, const tm_path *path, uint32_t size) {
    return size <= sizes->listed ||
           (size <= sizes->abandoned_bound && !is_past_bookmark(sizes, path));
}

void tm_deepening_give(tm_deepening *sizes, const tm_path *path) {
    sizes->deadline += PATIENCE_PER_RING + PATIENCE_PER_ARC * (uint64_t)path->length;
    if (++sizes->given == PLENTY)
        sizes->deadline += PATIENCE_FOR_PLENTY;
    if (sizes->bound < sizes->ceiling) {
        sizes->bookmark_length = path->length;
        memcpy(sizes->bookmark, path->steps, path->length * sizeof *path->steps);
    }
}

static void begin_pass(tm_deepening *sizes, uint64_t bound, uint64_t now) {
    set_bound(sizes, bound);
    sizes->pruned = false;
    sizes->pass_start = now;
}

void tm_deepening_start(tm_deepening *sizes, uint64_t bound, uint64_t patience, uint64_t now) {
    *sizes = (tm_deepening){.ceiling = sizes->ceiling,
                            .stride = 1,
                            .patience = patience,
                            .deadline = now + patience,
                            .bookmark = sizes->bookmark};
    begin_pass(sizes, bound, now);
}

bool tm_deepening_next_pass(tm_deepening *sizes, uint64_t now) {
    if (!sizes->pruned || sizes->bound >= sizes->ceiling)
        return false;
    /* Each pass repeats the last one's work, so that work should keep doubling. */
    uint64_t work = now - sizes->pass_start;
    if (sizes->bound >= SIZE_BY_SIZE && work < 2 * sizes->previous_work)
        sizes->stride = sizes->stride < sizes->bound ? 2 * sizes->stride : sizes->stride;
    sizes->previous_work = work;
    sizes->listed = sizes->bound;
    sizes->bookmark_length = 0;
    begin_pass(sizes, (uint64_t)sizes->bound + sizes->stride, now);
    return true;
}

/* There is one bookmark, so a pass that needs it is followed by the last pass of all. */
void tm_deepening_abandon_pass(tm_deepening *sizes, bool for_last, uint64_t now) {
    if (sizes->bookmark_length)
        sizes->abandoned_bound = sizes->bound;
    sizes->deadline = now + sizes->patience;
    for_last = for_last || sizes->bookmark_length;
    begin_pass(sizes, for_last ? TM_UNBOUNDED : (uint64_t)sizes->bound * LEAP, now);
}
