#include "core/general/list/walks.h"

bool tm_walks_begin(tm_walks *walks, tm_context *context) {
    size_t slots = (size_t)walks->wide.space.part.constraint_count + 1;
    walks->near_is_over = true;
    return tm_walk_begin(&walks->wide, context) && TM_EXTEND(walks->in_union, slots) &&
           TM_RESERVE(walks->found, slots);
}

void tm_walks_add_to_union(tm_walks *walks, tm_span constraints) {
    for (size_t i = 0; i < constraints.count; i++) {
        walks->union_size += !walks->in_union.items[constraints.items[i]];
        walks->in_union.items[constraints.items[i]] = 1;
    }
}

tm_outcome tm_walks_go_wide(tm_walks *walks, tm_random *random, tm_span *mus) {
    tm_outcome outcome = tm_walk_next(&walks->wide, random, mus);
    if (outcome == TM_FOUND && !walks->union_size)
        walks->near_size = mus->count; /* one MUS is nothing to walk in */
    if (outcome == TM_FOUND)
        tm_walks_add_to_union(walks, *mus);
    return outcome;
}

static bool union_has_grown(const tm_walks *walks) {
    return walks->union_size > walks->near_size + walks->near_size / 4;
}

bool tm_walks_may_go_near(const tm_walks *walks) {
    return !walks->near_is_over || union_has_grown(walks);
}

static bool move_near_walk(tm_walks *walks) {
    walks->found.count = 0;
    for (uint32_t id = 1; id < walks->in_union.count; id++)
        if (walks->in_union.items[id])
            walks->found.items[walks->found.count++] = id;
    if (!tm_part_select(&walks->near.space.part, &walks->wide.space.part, TM_SPAN(walks->found)) ||
        !tm_walk_begin(&walks->near, walks->wide.space.decider.context))
        return false;
    walks->near_size = walks->union_size;
    return true;
}

tm_outcome tm_walks_go_near(tm_walks *walks, tm_random *random, tm_span *mus) {
    if (union_has_grown(walks) && !walks->near.is_shrinking && !move_near_walk(walks))
        return TM_NO_MEMORY;
    tm_outcome outcome = tm_walk_next(&walks->near, random, mus);
    walks->near_is_over = outcome == TM_NONE;
    if (outcome == TM_FOUND)
        *mus = tm_part_source_ids(&walks->near.space.part, *mus, &walks->found);
    return outcome;
}

void tm_walks_release(tm_walks *walks) {
    tm_walk_release(&walks->wide);
    tm_walk_release(&walks->near);
    free(walks->in_union.items);
    free(walks->found.items);
}
