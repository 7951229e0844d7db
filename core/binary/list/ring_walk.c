#include "core/binary/list/ring_walk.h"

#include "core/binary/list/dead_ends.h"
#include "core/binary/list/ring_passes.h"
#include "core/binary/list/shard.h"

tm_outcome tm_ring_walk_open(tm_ring_walk *walk, tm_pool *pool, const tm_digraph *graph,
                             const tm_filter *filter, tm_meter *meter) {
    *walk = (tm_ring_walk){.families = filter->families,
                           .shard = filter->shard,
                           .shards = filter->shards,
                           .meter = meter};
    tm_path_take(&walk->path, pool, graph);
    TM_TAKE(pool, walk->states, tm_digraph_most_clauses(graph));
    tm_reach_take(&walk->reach, pool, graph, meter);
    tm_regular_take(&walk->regular, pool, graph, meter);
    tm_outcome outcome = tm_components_find(&walk->components, pool, &walk->path, NULL, meter);
    return outcome == TM_DONE ? tm_ring_passes_open(walk, pool) : outcome;
}

static void push(tm_ring_walk *walk, tm_literal literal, tm_ring_state state) {
    if (walk->trip_root &&
        !tm_deepening_fits(&walk->round_trips,
                           tm_round_trip_over(walk, walk->path.length, literal, state.part)))
        return;
    walk->states[walk->path.length] = state;
    tm_path_push(&walk->path, literal);
}

/* A ring could be walked from any literal that it leaves by two arcs. Its y is the leader if that
 * is one of them, and else the first in L. */
static bool may_fork(const tm_ring_walk *walk, tm_literal literal) {
    tm_literal y = walk->path.steps[0].literal, leader = walk->leader[walk->component];
    return literal != leader && (y == leader || tm_digraph_before(walk->path.graph, y, literal));
}

/* By contraposition, the way from a literal to -y is as long as that from y to its complement. */
static uint32_t least_arcs_to_loop_end(const tm_ring_walk *walk, tm_literal literal) {
    uint32_t depth = walk->near_root.depth[tm_not(literal)];
    return depth ? depth - 1 : walk->radius + 1;
}

static void extend_loop(tm_ring_walk *walk, tm_ring_state state, tm_literal to) {
    tm_path *path = &walk->path;
    uint64_t least = (uint64_t)state.size + TM_SHORTEST_WAY_BACK;
    if (to == tm_not(path->steps[0].literal)) {
        if (path->length > 1 && tm_path_precedes_sibling(path, 0, tm_path_tip(path)) &&
            tm_deepening_fits(&walk->sizes, least)) {
            walk->loop_end = path->length;
            push(walk, to,
                 (tm_ring_state){.part = TM_ON_STEM,
                                 .size = state.size,
                                 .landing = walk->loop_end,
                                 .limit = 0,
                                 .parts = state.parts});
        }
    } else if (!tm_path_has_variable(path, to, path->length) &&
               tm_deepening_fits(&walk->sizes, least + least_arcs_to_loop_end(walk, to))) {
        push(walk, to, state);
    }
}

/* The next arc clashes with step `base` of the way back. Does that make a wanted ring? */
static bool closes_ring(const tm_ring_walk *walk, tm_ring_part part, uint32_t base) {
    const tm_path *path = &walk->path;
    if (!may_fork(walk, path->steps[base].literal))
        return false;
    if (part != TM_ON_STEM)
        return base <= walk->stem_end;
    return walk->families & (base == walk->loop_end ? TM_FAMILY_III : TM_FAMILY_IV) &&
           base + 1 < path->length && tm_path_precedes_sibling(path, base, tm_path_tip(path));
}

static void land(tm_ring_walk *walk, tm_ring_state state, tm_literal to) {
    uint32_t at = walk->path.place[to] - 1;
    if (walk->families & TM_FAMILY_HIGHER && at < state.landing && may_fork(walk, tm_not(to)) &&
        tm_deepening_fits(&walk->sizes, (uint64_t)state.size + 1)) {
        if (state.part == TM_ON_STEM)
            walk->stem_end = walk->path.length - 1;
        push(walk, to,
             (tm_ring_state){.part = TM_ON_RUN,
                             .size = state.size,
                             .landing = at,
                             .limit = state.landing,
                             .parts = state.parts});
    }
}

/* True if the arc to `to` completes a ring. */
static bool extend_way_back(tm_ring_walk *walk, tm_ring_state state, tm_literal to) {
    const tm_path *path = &walk->path;
    if (state.part == TM_ON_RUN) {
        uint32_t following = path->place[tm_path_tip(path)];
        if (to == path->steps[following].literal) {
            state.size--; /* the loop has this clause already */
            if (following < state.limit)
                push(walk, to, state);
            return false;
        }
        if (!may_fork(walk, tm_path_tip(path)))
            return false;
    }
    uint32_t clash = path->place[tm_not(to)];
    if (clash) {
        walk->size = state.size;
        walk->is_shared = state.parts;
        return clash > walk->loop_end && closes_ring(walk, state.part, clash - 1) &&
               tm_deepening_fits(&walk->sizes, state.size);
    }
    if (path->place[to]) {
        land(walk, state, to);
    } else if (tm_deepening_fits(&walk->sizes, (uint64_t)state.size + 1)) {
        state.part = state.part == TM_ON_STEM ? TM_ON_STEM : TM_ON_EAR;
        push(walk, to, state);
    }
    return false;
}

/* Much of this walk finds nothing, so it is divided on the way down and not at its results. */
static bool enters_other_shard(const tm_ring_walk *walk, tm_ring_state *state) {
    const tm_path *path = &walk->path;
    tm_outlook from = {
        .region = walk->components.of, .index = path->length - 1, .open = state->landing};
    state->parts = tm_shard_split(path, from, walk->shards, state->parts);
    return !state->parts && tm_shard_of(path, path->length, walk->shards) != walk->shard;
}

/* Tries the tip's next arc. True if it completes a ring. */
static bool advance(tm_ring_walk *walk) {
    const tm_out_arc *arc = tm_path_next_arc(&walk->path);
    if (!arc) {
        tm_path_pop(&walk->path);
        return false;
    }
    if (walk->components.of[arc->to] != walk->component)
        return false;
    tm_ring_state state = walk->states[walk->path.length - 1];
    if (state.parts && enters_other_shard(walk, &state))
        return false;
    state.size++;
    if (state.part != TM_ON_LOOP)
        return extend_way_back(walk, state, arc->to);
    extend_loop(walk, state, arc->to);
    return false;
}

static tm_outcome walk_on(tm_ring_walk *walk) {
    uint64_t others_steps = walk->meter->steps - walk->steps;
    while (!tm_meter_turn(walk->meter)) {
        uint64_t now = walk->meter->steps - others_steps;
        if (walk->dead) {
            tm_path_pop(&walk->path);
            walk->dead = walk->path.length < walk->dead ? 0 : walk->dead;
        } else if (tm_deepening_is_stalled(walk->trip_root ? &walk->round_trips : &walk->sizes,
                                           now)) {
            if (walk->path.length)
                walk->dead = 1;
            else
                tm_ring_passes_abandon(walk, now);
        } else if (!walk->path.length) {
            if (!tm_ring_passes_start(walk, now))
                return TM_NONE;
        } else if (now > walk->next_check) {
            tm_dead_ends_cut(walk, now);
        } else if (advance(walk)) {
            tm_dead_ends_postpone(walk, now);
            if (tm_ring_passes_accept(walk))
                return TM_FOUND;
        }
    }
    return TM_STOPPED;
}

/* A turn that is cut short is not counted, so stops do not change the order of the list. */
tm_outcome tm_ring_walk_next(tm_ring_walk *walk) {
    uint64_t before = walk->meter->turn_start = walk->meter->steps;
    tm_outcome outcome = walk_on(walk);
    walk->steps += (outcome == TM_STOPPED ? walk->meter->turn_start : walk->meter->steps) - before;
    /* A ring that is all of its component is the only one there. */
    if (outcome == TM_FOUND && walk->size == walk->components.clauses[walk->component])
        walk->components.clauses[walk->component] = 0;
    return outcome;
}
